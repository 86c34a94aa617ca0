package intarsia

// #include <intarsia/intarsia.h>
import "C"

import (
	"context"

	"intarsia.example/intarsia/intarsiapb"
)

// Induced is what [Induce] makes of a treebank.
type Induced struct {
	Grammar   *Grammar                 // a weighted insertion system, with markers
	TreesUsed int                      // the number of trees that it was read off
	Skipped   []*intarsiapb.Diagnostic // for each tree that was left out, its line and the reason
}

// InduceOptions say what to make of a treebank.
type InduceOptions struct {
	Column Column // the field that serves as a word's token
	Smooth bool   // whether the system accepts unseen orders too, and its best weight scores them
}

// Induce reads a weighted insertion system off the contents of a CoNLL-U file.
func Induce(name string, treebank []byte, column Column) (*Induced, error) {
	return InduceContext(context.Background(), name, treebank, InduceOptions{Column: column})
}

// InduceContext is like [Induce], with options and under a context and limits.
func InduceContext(
	ctx context.Context, name string, treebank []byte, options InduceOptions, limits ...Limit,
) (*Induced, error) {
	cName, err := cString(name)
	if err != nil {
		return nil, err
	}
	induced, err := answerUnder(ctx, limits, func(raw *C.intarsia_limits) (*intarsiapb.Induced, error) {
		wanted := C.intarsia_induce_options{
			size:   C.sizeof_intarsia_induce_options,
			limits: raw,
			column: C.intarsia_column(options.Column),
			smooth: flag(options.Smooth),
		}
		return callForMessage[intarsiapb.Induced](func(out *buffer, failure errorOut) status {
			return C.intarsia_grammar_induce_with(cName, view(treebank), &wanted, out, failure)
		})
	})
	if err != nil {
		return nil, err
	}
	data, err := encode(induced.Grammar)
	if err != nil {
		return nil, err
	}
	return &Induced{&Grammar{data: bytesOf(data)}, int(induced.TreesUsed), induced.Skipped}, nil
}
