package intarsia

// #include <intarsia/intarsia.h>
import "C"

import (
	"context"
	"runtime"
	"sync"
)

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
// at the place, and at a limit or the end of ctx it is an [ErrStopped]. The limits hold for the whole
// call, the explanation included.
func (p *Parser) Tree(ctx context.Context, sentence Sentence, limits ...Limit) (tree Tree, err error) {
	err = p.run(ctx, []Sentence{sentence}, limits, func(j job) error {
		var trees *C.intarsia_trees
		err := call(func(failure errorOut) status {
			return C.intarsia_parser_tree(j.parser, j.batch, C.INTARSIA_BEST_TREE, j.limits, &trees, failure)
		})
		if err != nil {
			return err
		}
		defer C.intarsia_trees_free(trees)
		origin, err := p.origin.of(j.parser)
		if err != nil {
			return err
		}
		tree = copyTree(C.intarsia_trees_at(trees, 0), origin)
		return nil
	})
	return tree, err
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
		origin, err := p.origin.of(j.parser)
		if err != nil {
			return err
		}
		for i := range j.batch.count {
			entry := C.intarsia_trees_at(trees, i)
			answers = append(answers, TreeOutcome{fromC(entry.outcome), copyTree(entry, origin)})
		}
		return nil
	})
	if err != nil {
		return nil, err
	}
	return answers, ctx.Err()
}

// A lazyOrigin is made when a parser's first tree needs it. Trees are never closed, so the garbage
// collector frees its evaluator.
type lazyOrigin struct {
	names *nodeNames
	mu    sync.Mutex
	made  *origin
}

func (l *lazyOrigin) of(parser *C.intarsia_parser) (*origin, error) {
	l.mu.Lock()
	defer l.mu.Unlock()
	if l.made == nil {
		var evaluator *C.intarsia_evaluator
		err := call(func(failure errorOut) status { return C.intarsia_evaluator_new(parser, &evaluator, failure) })
		if err != nil {
			return nil, err
		}
		l.made = &origin{l.names.of(parser), evaluator}
		runtime.AddCleanup(l.made, func(e *C.intarsia_evaluator) { C.intarsia_evaluator_free(e) }, evaluator)
	}
	return l.made, nil
}

// nodeNames holds names by number. Parsers that differ only in their lists share one copy.
type nodeNames struct {
	once  sync.Once
	names []string
}

func (n *nodeNames) of(parser *C.intarsia_parser) []string {
	n.once.Do(func() {
		n.names = copyNames(func(name C.uint32_t) C.intarsia_view { return C.intarsia_parser_node_name(parser, name) })
	})
	return n.names
}
