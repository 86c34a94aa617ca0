package intarsia

// #include <intarsia/intarsia.h>
import "C"

import (
	"context"
	"slices"
	"sync"
	"unsafe"

	"intarsia.example/intarsia/intarsiapb"
)

// mostExpected bounds the terminals that the error of [Parser.Tree] lists.
const mostExpected = 1000

// A Choice says which of a sentence's trees is wanted.
type Choice int

// The choices.
const (
	BestTree Choice = iota // the one with the highest product of weights
	AnyTree                // the one that is quickest to find
)

// A TreeOutcome is what [Parser.TreeBatch] gives for a sentence.
type TreeOutcome struct {
	Outcome Outcome // if the sentence is accepted and has no tree, its Reason says what kept that back
	Tree    Tree    // the zero Tree if there is none
}

// HasTree reports whether there is a tree.
func (o TreeOutcome) HasTree() bool { return o.Tree.Size() > 0 }

// Tree gives the best tree of a sentence. For a rejected one the error is an [ErrRejected] that points
// at the place, and at a limit or the end of ctx it is an [ErrStopped].
func (p *Parser) Tree(ctx context.Context, sentence Sentence, limits ...Limit) (Tree, error) {
	// A rejection takes further calls to explain, and closing p must not fail them.
	held, err := p.Clone()
	if err != nil {
		return Tree{}, err
	}
	defer held.Close()
	answers, err := held.TreeBatch(ctx, []Sentence{sentence}, BestTree, limits...)
	if answers == nil {
		return Tree{}, err
	}
	answer := answers[0]
	if answer.HasTree() {
		return answer.Tree, nil
	}
	if answer.Outcome.Verdict != Rejected {
		return Tree{}, blame(ctx, treeKeptBack(answer.Outcome.Reason))
	}
	return Tree{}, held.explain(ctx, sentence, limits)
}

// TreeBatch decides each sentence, and gives one tree for each that is accepted. It builds no message,
// and explains no rejection.
func (p *Parser) TreeBatch(
	ctx context.Context, sentences []Sentence, choice Choice, limits ...Limit,
) ([]TreeOutcome, error) {
	wanted := C.intarsia_choice(C.INTARSIA_BEST_TREE)
	if choice == AnyTree {
		wanted = C.INTARSIA_ANY_TREE
	}
	answers := make([]TreeOutcome, 0, len(sentences))
	err := p.run(ctx, sentences, limits, func(j job) error {
		var trees *C.intarsia_trees
		err := call(func(failure errorOut) status {
			return C.intarsia_parser_trees(j.parser, j.batch, wanted, j.limits, &trees, failure)
		})
		if err != nil {
			return err
		}
		defer C.intarsia_trees_free(trees)
		names := p.names.of(j.parser)
		for i := range j.batch.count {
			answers = append(answers, copyTree(C.intarsia_trees_at(trees, i), names))
		}
		return nil
	})
	if err != nil {
		return nil, err
	}
	return answers, ctx.Err()
}

// explain gives the error for a sentence that is known to be rejected.
func (p *Parser) explain(ctx context.Context, sentence Sentence, limits []Limit) error {
	// With Tree, the rejection has its place in the text.
	options := &intarsiapb.ParseOptions{Explain: true, Tree: true, MostExpected: mostExpected}
	result, err := p.Parse(ctx, sentence, options, limits...)
	if result == nil {
		return err
	}
	if result.Verdict != intarsiapb.Verdict_VERDICT_REJECTED {
		return rejected(&intarsiapb.Result{Line: result.Line}, "")
	}
	account, err := p.Render(result, nil)
	if err != nil {
		return err
	}
	return rejected(result, account)
}

// A node and an intarsia_node are the same size.
var _ [C.sizeof_intarsia_node]byte = [unsafe.Sizeof(node{})]byte{}

func copyTree(raw *C.intarsia_tree, names []string) TreeOutcome {
	answer := TreeOutcome{Outcome: fromC(raw.outcome)}
	if raw.node_count > 0 {
		nodes := slices.Clone(unsafe.Slice((*node)(unsafe.Pointer(raw.nodes)), raw.node_count))
		answer.Tree = Tree{nodes, &whole{names, string(bytesOf(raw.text)), float64(raw.log_weight)}}
	}
	return answer
}

// nodeNames holds a parser's names by number. They are copied once, when its first tree needs them.
type nodeNames struct {
	once  sync.Once
	names []string
}

func (n *nodeNames) of(parser *C.intarsia_parser) []string {
	n.once.Do(func() {
		for {
			name := C.intarsia_parser_node_name(parser, C.uint32_t(len(n.names)))
			if name.data == nil {
				return
			}
			n.names = append(n.names, string(bytesOf(name)))
		}
	})
	return n.names
}
