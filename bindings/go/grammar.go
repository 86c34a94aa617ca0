package intarsia

// #include <intarsia/intarsia.h>
import "C"

import (
	"bytes"
	"context"
	"io"
	"os"
	"slices"

	"intarsia.example/intarsia/intarsiapb"
)

// maxFileMiB is the library's limit for a grammar file.
const maxFileMiB = 512

// A Grammar is a grammar that the library has found valid. It needs no closing, and only
// unmarshalling into it changes it.
type Grammar struct {
	data     []byte // a serialized intarsiapb.Grammar
	warnings []*intarsiapb.Diagnostic
}

// LoadGrammar reads a file of grammar text, binary protobuf or protobuf JSON.
func LoadGrammar(path string) (*Grammar, error) {
	contents, err := readStart(path, maxFileMiB<<20+1)
	if err != nil {
		return nil, place{file: path}.errorf(ErrIO, "cannot read the grammar: %w", err)
	}
	if len(contents) > maxFileMiB<<20 {
		return nil, place{file: path}.errorf(ErrTooLarge, "the file is over the limit of %d MiB", maxFileMiB)
	}
	return ReadGrammar(path, contents)
}

// readStart reads no more than size bytes, since a pipe or a device may be endless.
func readStart(path string, size int64) ([]byte, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	return io.ReadAll(io.LimitReader(file, size))
}

// ReadGrammar is like [LoadGrammar], for a file's contents. The name stands for the file in
// messages, and may be empty.
func ReadGrammar(name string, contents []byte) (*Grammar, error) {
	if text, ok := asJSON(contents); ok {
		return readJSON(name, text)
	}
	return readView(name, view(contents))
}

// ParseGrammar reads grammar text.
func ParseGrammar(text string) (*Grammar, error) { return ReadGrammar("", []byte(text)) }

// NewGrammar validates a message. A [Builder] is the easier way to write a grammar in code.
func NewGrammar(message *intarsiapb.Grammar) (*Grammar, error) {
	return readMessage(message.GetSource(), message)
}

// Induced is what [Induce] makes of a treebank.
type Induced struct {
	Grammar   *Grammar                 // a weighted insertion system, with markers
	TreesUsed int                      // the number of trees that it was read off
	Skipped   []*intarsiapb.Diagnostic // for each tree that was left out, its line and the reason
}

// Induce reads a weighted insertion system off the contents of a CoNLL-U file.
func Induce(name string, treebank []byte, column Column) (*Induced, error) {
	cName, err := cString(name)
	if err != nil {
		return nil, err
	}
	induced, err := callForMessage[intarsiapb.Induced](func(out *buffer, failure errorOut) status {
		return C.intarsia_grammar_induce(cName, view(treebank), C.intarsia_column(column), out, failure)
	})
	if err != nil {
		return nil, err
	}
	grammar, err := NewGrammar(induced.Grammar)
	if err != nil {
		return nil, err
	}
	return &Induced{grammar, int(induced.TreesUsed), induced.Skipped}, nil
}

// Warnings gives the likely mistakes that were noticed in reading. [Host.Check] looks further.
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
func (g *Grammar) Text() (string, error) { return g.write(C.INTARSIA_NOTATION_TEXT) }

// CFG gives a context-free grammar for the same language, as NLTK reads it.
func (g *Grammar) CFG() (string, error) { return g.write(C.INTARSIA_NOTATION_CFG) }

// Generate lists or samples sentences of the language. The options may be nil. The limits hold for
// the whole call, and reaching one keeps the sentences found so far. So does the end of ctx, whose
// error then comes with them.
func (g *Grammar) Generate(
	ctx context.Context, options *intarsiapb.GenerateOptions, limits ...Limit,
) (*intarsiapb.Generated, error) {
	wanted, err := encode(options)
	if err != nil {
		return nil, err
	}
	var generated *intarsiapb.Generated
	err = underLimits(ctx, limits, func(raw *C.intarsia_limits) (err error) {
		generated, err = callForMessage[intarsiapb.Generated](func(out *buffer, f errorOut) status {
			return C.intarsia_grammar_generate(g.view(), wanted, raw, out, f)
		})
		return err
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

func (g *Grammar) write(notation C.intarsia_notation) (string, error) {
	return callForText(func(out *buffer, failure errorOut) status {
		return C.intarsia_grammar_write(g.view(), notation, out, failure)
	})
}

func readMessage(name string, message *intarsiapb.Grammar) (*Grammar, error) {
	contents, err := encode(message)
	if err != nil {
		return nil, err
	}
	return readView(name, contents)
}

func readView(name string, contents C.intarsia_view) (*Grammar, error) {
	cName, err := cString(name)
	if err != nil {
		return nil, err
	}
	var data buffer
	defer C.intarsia_buffer_free(&data)
	warnings, err := callForMessage[intarsiapb.Diagnostics](func(out *buffer, failure errorOut) status {
		return C.intarsia_grammar_read(cName, contents, &data, out, failure)
	})
	if err != nil {
		return nil, err
	}
	return &Grammar{bytes.Clone(contentsOf(data)), warnings.Diagnostics}, nil
}
