package intarsia

// #include <intarsia/intarsia.h>
import "C"

import (
	"bytes"
	"context"
	"slices"

	"intarsia.example/intarsia/intarsiapb"
)

// A Grammar is a grammar that the library has found valid. It needs no closing, and only
// unmarshalling into it changes it.
type Grammar struct {
	data     []byte // a serialized intarsiapb.Grammar
	warnings []*intarsiapb.Diagnostic
}

// Warnings gives the likely mistakes that were noticed in reading, each with a Code for programs to
// test. [Host.Check] looks further.
func (g *Grammar) Warnings() []*intarsiapb.Diagnostic { return slices.Clone(g.warnings) }

// Message gives a copy of the symbols, rules and axioms, which derivations refer to by number.
func (g *Grammar) Message() (*intarsiapb.Grammar, error) {
	return decode[intarsiapb.Grammar](g.data)
}

// MarshalBinary gives the grammar as binary protobuf.
func (g *Grammar) MarshalBinary() ([]byte, error) { return bytes.Clone(g.data), nil }

// UnmarshalBinary replaces the grammar with the one that [ReadGrammar] finds in data.
func (g *Grammar) UnmarshalBinary(data []byte) error { return g.become(ReadGrammar("", data)) }

func (g *Grammar) become(other *Grammar, err error) error {
	if err == nil {
		*g = *other
	}
	return err
}

// Text gives grammar text that reads back as the same grammar.
func (g *Grammar) Text() (string, error) { return g.TextContext(context.Background()) }

// TextContext is like [Grammar.Text], under a context and limits.
func (g *Grammar) TextContext(ctx context.Context, limits ...Limit) (string, error) {
	return g.write(ctx, C.INTARSIA_NOTATION_TEXT, limits)
}

// CFG gives a context-free grammar for the same language, as NLTK reads it.
func (g *Grammar) CFG() (string, error) { return g.CFGContext(context.Background()) }

// CFGContext is like [Grammar.CFG], under a context and limits.
func (g *Grammar) CFGContext(ctx context.Context, limits ...Limit) (string, error) {
	return g.write(ctx, C.INTARSIA_NOTATION_CFG, limits)
}

// Generate lists or samples sentences of the language. The options may be nil. The limits hold for
// the whole call, and reaching one keeps the sentences found so far. So does the end of ctx, whose
// error then comes with them.
func (g *Grammar) Generate(
	ctx context.Context, options *intarsiapb.GenerateOptions, limits ...Limit,
) (*intarsiapb.Generated, error) {
	return g.GenerateWith(ctx, nil, options, limits...)
}

// GenerateWith is like [Grammar.Generate], and draws on the lists.
func (g *Grammar) GenerateWith(
	ctx context.Context, lists Lists, options *intarsiapb.GenerateOptions, limits ...Limit,
) (*intarsiapb.Generated, error) {
	wanted, err := encode(options)
	if err != nil {
		return nil, err
	}
	var generated *intarsiapb.Generated
	err = lists.lend(func(bindings *C.intarsia_binding, count C.size_t) error {
		return underLimits(ctx, limits, func(raw *C.intarsia_limits) (err error) {
			generated, err = callForMessage[intarsiapb.Generated](func(out *buffer, f errorOut) status {
				return C.intarsia_grammar_generate_with(g.view(), wanted, bindings, count, raw, out, f)
			})
			return err
		})
	})
	if err != nil {
		return nil, err
	}
	return generated, ctx.Err()
}

// view gives the serialized grammar. A nil grammar is an empty one, which the library refuses.
func (g *Grammar) view() C.intarsia_view {
	if g == nil {
		return view(nil)
	}
	return view(g.data)
}

func (g *Grammar) write(ctx context.Context, notation C.intarsia_notation, limits []Limit) (string, error) {
	return answerUnder(ctx, limits, func(raw *C.intarsia_limits) (string, error) {
		return callForText(func(out *buffer, failure errorOut) status {
			return C.intarsia_grammar_write_with(g.view(), notation, raw, out, failure)
		})
	})
}
