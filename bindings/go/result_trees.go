package intarsia

// #include <intarsia/intarsia.h>
import "C"

import (
	"errors"

	"intarsia.example/intarsia/intarsiapb"
)

// TreeOf gives the tree of a result's first derivation. The result is one of [Parser.Parse] with the
// option Tree. Where it has no tree, the errors are those of [Parser.Tree].
func TreeOf(result *intarsiapb.Result) (Tree, error) {
	derivations := result.GetDerivations()
	return only(treesOf(result, derivations[:min(len(derivations), 1)]))
}

// TreesOf is like [TreeOf], for each of the result's derivations. A rejected sentence has none.
func TreesOf(result *intarsiapb.Result) ([]Tree, error) {
	trees, err := treesOf(result, result.GetDerivations())
	if errors.Is(err, ErrRejected) {
		return nil, nil
	}
	return trees, err
}

// treesOf gives the trees of some of a result's derivations. The library is spared the rest of the
// result, whose chart may be large, and whose ID may not be valid UTF-8.
func treesOf(result *intarsiapb.Result, derivations []*intarsiapb.Derivation) ([]Tree, error) {
	if result == nil {
		result = new(intarsiapb.Result)
	}
	message, err := encode(&intarsiapb.Result{
		Verdict: result.Verdict, Reason: result.Reason, Line: result.Line, Text: result.Text,
		Rejection: result.Rejection, Omissions: result.Omissions, Derivations: derivations,
	})
	if err != nil {
		return nil, err
	}
	var entries *C.intarsia_trees
	err = call(func(failure errorOut) status { return C.intarsia_result_trees(message, &entries, failure) })
	if failure, failed := err.(*Error); failed {
		switch failure.Kind {
		case ErrRejected:
			failure.Rejection = result.Rejection
		case ErrInvalidArgument: // The library cannot know how Go spells the option.
			err = errorf(ErrInvalidArgument,
				"the sentence is accepted, but no tree was asked for; parse with ParseOptions.Tree")
		}
		return nil, err
	}
	defer C.intarsia_trees_free(entries)
	trees := make([]Tree, len(derivations))
	for i := range C.size_t(len(trees)) {
		names := copyNames(func(name C.uint32_t) C.intarsia_view { return C.intarsia_trees_node_name(entries, i, name) })
		trees[i] = copyTree(C.intarsia_trees_at(entries, i), &origin{names: names})
	}
	return trees, nil
}
