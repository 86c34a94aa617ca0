package intarsia

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"intarsia.example/intarsia/intarsiapb"
)

// TreeOf gives the tree of a result's first derivation. The result is one of [Parser.Parse] with the
// option Tree. Where it has no tree, the errors are those of [Parser.Tree].
func TreeOf(result *intarsiapb.Result) (Tree, error) {
	if OutcomeOf(result).Verdict == Rejected {
		return Tree{}, rejected(result, "")
	}
	if len(result.GetDerivations()) == 0 {
		return Tree{}, whyNoDerivation(result)
	}
	return treeFrom(result.Derivations[0], result.GetText())
}

// TreesOf is like [TreeOf], for each of the result's derivations. A rejected sentence has none.
func TreesOf(result *intarsiapb.Result) ([]Tree, error) {
	if len(result.GetDerivations()) == 0 && OutcomeOf(result).Verdict != Rejected {
		return nil, whyNoDerivation(result)
	}
	var trees []Tree
	for _, derivation := range result.Derivations {
		tree, err := treeFrom(derivation, result.GetText())
		if err != nil {
			return nil, err
		}
		trees = append(trees, tree)
	}
	return trees, nil
}

func whyNoDerivation(result *intarsiapb.Result) error {
	if !OutcomeOf(result).Accepted() {
		return treeKeptBack(result.GetReason())
	}
	for _, omission := range result.Omissions {
		switch omission.GetExtra() {
		case intarsiapb.Extra_EXTRA_DERIVATIONS, intarsiapb.Extra_EXTRA_BEST:
			return treeKeptBack(omission.Reason)
		}
	}
	return treeNotAskedFor()
}

func treeNotAskedFor() error {
	return errorf(ErrInvalidArgument,
		"the sentence is accepted, but no tree was asked for; parse with ParseOptions.Tree")
}

// treeKeptBack gives the error for a sentence that is not rejected, and yet has no tree.
func treeKeptBack(reason intarsiapb.Reason) error {
	kind, why := ErrStopped, reason.String()
	switch reason {
	case intarsiapb.Reason_REASON_TIME_LIMIT:
		why = "the time limit was reached"
	case intarsiapb.Reason_REASON_MEMORY_LIMIT:
		why = "the memory limit was reached"
	case intarsiapb.Reason_REASON_CANCELLED:
		why = "the work was cancelled"
	case intarsiapb.Reason_REASON_INPUT_LIMIT:
		why = "it is longer than the library allows"
	case intarsiapb.Reason_REASON_UNDECIDABLE:
		why = "the grammar shortens forms, and neither verdict could be proved"
	case intarsiapb.Reason_REASON_UNSUPPORTED:
		kind, why = ErrUnsupported, "the backend cannot give the one asked for; try AnyTree, or another backend"
	}
	diagnostic := place{}.diagnostic("the sentence has no tree: " + why)
	return &Error{Kind: kind, Diagnostics: []*intarsiapb.Diagnostic{diagnostic}, Reason: reason}
}

// rejected gives the error for a rejected result. The account is the result as text, or empty.
func rejected(result *intarsiapb.Result, account string) error {
	line := result.GetLine()
	if within := result.Rejection.GetLine(); within > 0 {
		line = max(line, 1) + uint64(within) - 1
	}
	diagnostic := place{line: line}.diagnostic("the sentence is rejected")
	diagnostic.Column = result.Rejection.GetColumn()
	diagnostic.Text = cmp.Or(strings.TrimSuffix(account, "\n"), diagnostic.Text)
	return &Error{Kind: ErrRejected, Diagnostics: []*intarsiapb.Diagnostic{diagnostic}, Rejection: result.Rejection}
}

// treeFrom checks the message, which may come from anywhere, so that no method of its Tree can panic.
func treeFrom(derivation *intarsiapb.Derivation, source string) (Tree, error) {
	flat := derivation.GetTree()
	if flat == nil {
		return Tree{}, treeNotAskedFor()
	}
	count := len(flat.Size)
	if count == 0 || int(flat.Size[0]) != count || len(flat.Name) != count ||
		len(flat.Rule) != count || len(flat.Begin) != count || len(flat.End) != count {
		return Tree{}, errorf(ErrBadMessage, "the tree's arrays do not each have an entry for each node")
	}
	nodes := make([]node, count)
	ends := []uint64{uint64(count)} // where each subtree around the next node ends
	for i := range nodes {
		n := node{flat.Name[i], flat.Rule[i], flat.Begin[i], flat.End[i], flat.Size[i]}
		for ends[len(ends)-1] == uint64(i) {
			ends = ends[:len(ends)-1]
		}
		end := uint64(i) + uint64(n.size)
		if n.size == 0 || end > ends[len(ends)-1] || n.name >= uint32(len(flat.Names)) ||
			n.begin > n.end || n.end > uint32(len(source)) {
			return Tree{}, errorf(ErrBadMessage, "node %d of the tree has a size, name or span out of range", i)
		}
		nodes[i], ends = n, append(ends, end)
	}
	logWeight := math.NaN()
	if derivation.LogWeight != nil {
		logWeight = *derivation.LogWeight
	}
	return Tree{nodes, &whole{slices.Clone(flat.Names), source, logWeight}}, nil
}
