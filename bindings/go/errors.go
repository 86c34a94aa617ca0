package intarsia

// #include <intarsia/intarsia.h>
import "C"

import (
	"cmp"
	"errors"
	"fmt"
	"strings"

	"intarsia.example/intarsia/intarsiapb"
)

// ErrClosed is the error of a call on a [Host], [Parser] or [List] that has been closed.
var ErrClosed = errors.New("intarsia: use after Close")

// A Kind says what kind of thing went wrong. Test for one with [errors.Is].
type Kind int32

// The kinds of [Error].
const (
	ErrInvalidArgument Kind = C.INTARSIA_INVALID_ARGUMENT // a value out of range, or a stray NUL
	ErrBadGrammar      Kind = C.INTARSIA_BAD_GRAMMAR      // a grammar with a mistake in it
	ErrBadMessage      Kind = C.INTARSIA_BAD_MESSAGE      // bytes that are not the message asked for
	ErrBadInput        Kind = C.INTARSIA_BAD_INPUT        // a malformed sentence, file or treebank
	ErrBadDerivation   Kind = C.INTARSIA_BAD_DERIVATION   // a derivation that does not replay
	ErrBadPlugin       Kind = C.INTARSIA_BAD_PLUGIN       // a plugin that does not load, or misbehaves
	ErrUnknownBackend  Kind = C.INTARSIA_UNKNOWN_BACKEND  // no backend has that name
	ErrUnsupported     Kind = C.INTARSIA_UNSUPPORTED      // a grammar outside the class that is needed
	ErrTooLarge        Kind = C.INTARSIA_TOO_LARGE        // input past one of the stated limits
	ErrIO              Kind = C.INTARSIA_IO_ERROR         // a file that cannot be read
	ErrOutOfMemory     Kind = C.INTARSIA_OUT_OF_MEMORY    // the system refused memory
	ErrInternal        Kind = C.INTARSIA_INTERNAL_ERROR   // a fault in the library
	ErrStopped         Kind = C.INTARSIA_STOPPED          // a limit or the context ended the work
	ErrRejected        Kind = -1                          // a tree is wanted of a rejected sentence
	ErrBadValue        Kind = -2                          // a value that does not fit the Go type
)

var kindNames = map[Kind]string{
	ErrInvalidArgument: "invalid argument",
	ErrBadGrammar:      "bad grammar",
	ErrBadMessage:      "bad message",
	ErrBadInput:        "bad input",
	ErrBadDerivation:   "bad derivation",
	ErrBadPlugin:       "bad plugin",
	ErrUnknownBackend:  "unknown backend",
	ErrUnsupported:     "unsupported grammar",
	ErrTooLarge:        "input too large",
	ErrIO:              "cannot read",
	ErrOutOfMemory:     "out of memory",
	ErrInternal:        "internal error",
	ErrStopped:         "stopped",
	ErrRejected:        "sentence rejected",
	ErrBadValue:        "bad value",
}

func (k Kind) Error() string {
	if name, ok := kindNames[k]; ok {
		return "intarsia: " + name
	}
	return fmt.Sprintf("intarsia: status %d", int32(k))
}

// An Error is a failed call, with its causes and their places.
type Error struct {
	Kind Kind

	// Diagnostics holds each cause with its file, line and column, the most useful first. There is
	// at least one.
	Diagnostics []*intarsiapb.Diagnostic

	// Reason says, for an [ErrStopped], which limit it was.
	Reason intarsiapb.Reason

	// StoppedAt is, for the [ErrStopped] of a search, a byte of the sentence. Every match that begins
	// before it has been given.
	StoppedAt int

	// Rejection says, for an [ErrRejected], where the sentence goes wrong and what could stand there.
	// It is nil if there is no explanation.
	Rejection *intarsiapb.Rejection

	cause error // the Go error behind this one, if any
}

// Error gives a line for each cause, as "FILE:LINE:COLUMN: error: what".
func (e *Error) Error() string {
	lines := make([]string, len(e.Diagnostics))
	for i, diagnostic := range e.Diagnostics {
		lines[i] = diagnostic.GetText()
	}
	return strings.Join(lines, "\n")
}

// Is reports whether target is the error's [Kind].
func (e *Error) Is(target error) bool { return target == e.Kind }

// Unwrap gives the Go error that led to this one, such as that of an [io.Reader], or nil.
func (e *Error) Unwrap() error { return e.cause }

// A place is where a fault lies. Its zero parts do not apply.
type place struct {
	file string
	line uint64
}

// errorf makes an error at the place, in the library's own form. It takes %w as [fmt.Errorf] does.
func (p place) errorf(kind Kind, format string, args ...any) error {
	cause := fmt.Errorf(format, args...)
	text := "error: " + cause.Error()
	if p.line != 0 {
		text = fmt.Sprintf("%s:%d: %s", cmp.Or(p.file, "<input>"), p.line, text)
	} else if p.file != "" {
		text = p.file + ": " + text
	}
	diagnostic := &intarsiapb.Diagnostic{
		Severity: intarsiapb.Severity_SEVERITY_ERROR,
		File:     escape(p.file), Line: p.line, Message: escape(cause.Error()), Text: escape(text),
	}
	return &Error{Kind: kind, Diagnostics: []*intarsiapb.Diagnostic{diagnostic}, cause: errors.Unwrap(cause)}
}

func errorf(kind Kind, format string, args ...any) error {
	return place{}.errorf(kind, format, args...)
}
