package intarsia

// #include <intarsia/intarsia.h>
import "C"

import (
	"bytes"
	"cmp"
	"context"
	"io"
	"os"
	"runtime"
	"strings"

	"intarsia.example/intarsia/intarsiapb"
)

// maxFileMiB is the library's limit for a grammar file.
const maxFileMiB = 512

// GrammarOptions override a grammar file. A zero field leaves the choice to the file.
type GrammarOptions struct {
	Notation   string           // "auto", "intarsia", "abnf" or "letters"
	Start      string           // the nonterminal to start from
	Split      intarsiapb.Split // how a sentence's text is cut into pieces
	IgnoreCase bool             // whether every terminal matches in any case
}

// LoadGrammar reads a file of grammar text, binary protobuf or protobuf JSON.
func LoadGrammar(path string) (*Grammar, error) {
	return LoadGrammarContext(context.Background(), path, GrammarOptions{})
}

// LoadGrammarContext is like [LoadGrammar], with options and under a context and limits.
func LoadGrammarContext(
	ctx context.Context, path string, options GrammarOptions, limits ...Limit,
) (*Grammar, error) {
	contents, err := readStart(path, maxFileMiB<<20+1)
	if err != nil {
		return nil, place{file: path}.errorf(ErrIO, "cannot read the grammar: %w", err)
	}
	if len(contents) > maxFileMiB<<20 {
		return nil, place{file: path}.errorf(ErrTooLarge, "the file is over the limit of %d MiB", maxFileMiB)
	}
	return ReadGrammarContext(ctx, path, contents, options, limits...)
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
	return ReadGrammarContext(context.Background(), name, contents, GrammarOptions{})
}

// ReadGrammarContext is like [ReadGrammar], with options and under a context and limits. JSON is
// decoded in Go, before the limits begin.
func ReadGrammarContext(
	ctx context.Context, name string, contents []byte, options GrammarOptions, limits ...Limit,
) (*Grammar, error) {
	cName, err := cString(name)
	if err != nil {
		return nil, err
	}
	json, err := callForText(func(out *buffer, failure errorOut) status {
		return C.intarsia_grammar_json(cName, view(contents), out, failure)
	})
	if err != nil {
		return nil, err
	}
	l := loader{ctx, name, options, limits}
	if json != "" {
		return l.readJSON([]byte(json))
	}
	return l.read(view(contents))
}

// ParseGrammar reads grammar text.
func ParseGrammar(text string) (*Grammar, error) { return ReadGrammar("", []byte(text)) }

// NewGrammar validates a message. A [Builder] is the easier way to write a grammar in code.
func NewGrammar(message *intarsiapb.Grammar) (*Grammar, error) {
	return loader{ctx: context.Background(), name: message.GetSource()}.readMessage(message)
}

// A loader holds all that goes with the contents of a grammar file.
type loader struct {
	ctx     context.Context
	name    string
	options GrammarOptions
	limits  []Limit
}

func (l loader) readMessage(message *intarsiapb.Grammar) (*Grammar, error) {
	contents, err := encode(message)
	if err != nil {
		return nil, err
	}
	return l.read(contents)
}

func (l loader) read(contents C.intarsia_view) (*Grammar, error) {
	var pinner runtime.Pinner
	defer pinner.Unpin()
	name, nameErr := cString(l.name)
	notation, notationErr := pinnedString(&pinner, l.options.Notation)
	start, startErr := pinnedString(&pinner, l.options.Start)
	split, splitErr := pinnedString(&pinner, splitName(l.options.Split))
	if err := cmp.Or(nameErr, notationErr, startErr, splitErr); err != nil {
		return nil, err
	}
	var data buffer
	defer C.intarsia_buffer_free(&data)
	warnings, err := answerUnder(l.ctx, l.limits, func(raw *C.intarsia_limits) (*intarsiapb.Diagnostics, error) {
		options := C.intarsia_read_options{
			size:        C.sizeof_intarsia_read_options,
			notation:    notation,
			start:       start,
			split:       split,
			limits:      raw,
			ignore_case: flag(l.options.IgnoreCase),
		}
		return callForMessage[intarsiapb.Diagnostics](func(out *buffer, failure errorOut) status {
			return C.intarsia_grammar_read_with(name, contents, &options, &data, out, failure)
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
