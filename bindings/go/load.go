package intarsia

// #include <intarsia/intarsia.h>
import "C"

import (
	"bytes"
	"cmp"
	"context"
	"runtime"
	"strings"

	"intarsia.example/intarsia/intarsiapb"
)

// GrammarOptions override a grammar file. A zero field leaves the choice to the file.
type GrammarOptions struct {
	Notation   string           // "auto", "intarsia", "abnf", "letters" or "words"
	Start      string           // the nonterminal to start from
	Split      intarsiapb.Split // how a sentence's text is cut into pieces
	IgnoreCase bool             // whether every terminal matches in any case
}

// A Loader reads grammars with more overrides than [GrammarOptions] has. It may gain fields.
type Loader struct {
	GrammarOptions
	KeepNewlines bool     // whether line ends are pieces, under SPLIT_TOKENS
	Skip         []string // beside the file's own; each a terminal's text, or a pattern in slashes

	_ struct{}
}

// LoadGrammar reads a file of grammar text, binary protobuf or protobuf JSON, or a built-in grammar
// by name.
func LoadGrammar(path string) (*Grammar, error) {
	return LoadGrammarContext(context.Background(), path, GrammarOptions{})
}

// LoadGrammarContext is like [LoadGrammar], with options and under a context and limits.
func LoadGrammarContext(
	ctx context.Context, path string, options GrammarOptions, limits ...Limit,
) (*Grammar, error) {
	return Loader{GrammarOptions: options}.Load(ctx, path, limits...)
}

// Load is like [LoadGrammarContext].
func (l Loader) Load(ctx context.Context, path string, limits ...Limit) (*Grammar, error) {
	return readWith(ctx, path, l, limits,
		func(name *C.char, options *C.intarsia_read_options, grammar, warnings *buffer, failure errorOut) status {
			return C.intarsia_grammar_load_with(name, options, grammar, warnings, failure)
		})
}

// ReadGrammar is like [LoadGrammar], for a file's contents. The name stands for the file in
// messages, and may be empty.
func ReadGrammar(name string, contents []byte) (*Grammar, error) {
	return ReadGrammarContext(context.Background(), name, contents, GrammarOptions{})
}

// ReadGrammarContext is like [ReadGrammar], with options and under a context and limits.
func ReadGrammarContext(
	ctx context.Context, name string, contents []byte, options GrammarOptions, limits ...Limit,
) (*Grammar, error) {
	return Loader{GrammarOptions: options}.Read(ctx, name, contents, limits...)
}

// Read is like [ReadGrammarContext].
func (l Loader) Read(ctx context.Context, name string, contents []byte, limits ...Limit) (*Grammar, error) {
	return readWith(ctx, name, l, limits,
		func(name *C.char, options *C.intarsia_read_options, grammar, warnings *buffer, failure errorOut) status {
			return C.intarsia_grammar_read_with(name, view(contents), options, grammar, warnings, failure)
		})
}

// ParseGrammar reads grammar text.
func ParseGrammar(text string) (*Grammar, error) { return ReadGrammar("", []byte(text)) }

// NewGrammar validates a message. A [Builder] is the easier way to write a grammar in code.
func NewGrammar(message *intarsiapb.Grammar) (*Grammar, error) {
	contents, err := encode(message)
	if err != nil {
		return nil, err
	}
	return ReadGrammar(message.GetSource(), bytesOf(contents))
}

// A grammarReader is one of the library's functions that read a grammar.
type grammarReader func(
	name *C.char, options *C.intarsia_read_options, grammar, warnings *buffer, failure errorOut,
) status

func readWith(
	ctx context.Context, file string, overrides Loader, limits []Limit, read grammarReader,
) (*Grammar, error) {
	var pinner runtime.Pinner
	defer pinner.Unpin()
	name, nameErr := cString(file)
	notation, notationErr := pinnedString(&pinner, overrides.Notation)
	start, startErr := pinnedString(&pinner, overrides.Start)
	split, splitErr := pinnedString(&pinner, splitName(overrides.Split))
	skip, skipErr := pinnedStrings(&pinner, overrides.Skip)
	if err := cmp.Or(nameErr, notationErr, startErr, splitErr, skipErr); err != nil {
		return nil, err
	}
	var data buffer
	defer C.intarsia_buffer_free(&data)
	warnings, err := answerUnder(ctx, limits, func(raw *C.intarsia_limits) (*intarsiapb.Diagnostics, error) {
		options := C.intarsia_read_options{
			size:          C.sizeof_intarsia_read_options,
			notation:      notation,
			start:         start,
			split:         split,
			limits:        raw,
			ignore_case:   flag(overrides.IgnoreCase),
			skip:          skip,
			skip_count:    C.size_t(len(overrides.Skip)),
			keep_newlines: flag(overrides.KeepNewlines),
		}
		return callForMessage[intarsiapb.Diagnostics](func(out *buffer, failure errorOut) status {
			return read(name, &options, &data, out, failure)
		})
	})
	if err != nil {
		return nil, err
	}
	return &Grammar{bytes.Clone(contentsOf(data)), warnings.Diagnostics}, nil
}

// splitName gives "text" for SPLIT_TEXT, and so on.
func splitName(split intarsiapb.Split) string {
	if split == intarsiapb.Split_SPLIT_UNSPECIFIED {
		return ""
	}
	return strings.ToLower(strings.TrimPrefix(split.String(), "SPLIT_"))
}
