package intarsia

// #include <intarsia/intarsia.h>
import "C"

import (
	"bytes"
	"context"
)

// JSON gives the grammar as protobuf JSON, with the fields' own names.
func (g *Grammar) JSON() (string, error) { return g.JSONContext(context.Background()) }

// JSONContext is like [Grammar.JSON], under a context and limits.
func (g *Grammar) JSONContext(ctx context.Context, limits ...Limit) (string, error) {
	return g.write(ctx, C.INTARSIA_NOTATION_JSON, limits)
}

// MarshalJSON gives what [Grammar.JSON] does. The zero Grammar is an empty object.
func (g *Grammar) MarshalJSON() ([]byte, error) {
	if len(g.data) == 0 {
		return []byte("{}"), nil
	}
	text, err := g.JSON()
	return []byte(text), err
}

// UnmarshalJSON replaces the grammar with one in protobuf JSON. By convention, null leaves it alone.
func (g *Grammar) UnmarshalJSON(text []byte) error {
	if string(text) == "null" {
		return nil
	}
	if !bytes.HasPrefix(bytes.TrimSpace(text), []byte("{")) {
		return errorf(ErrBadGrammar, "this is not a grammar in JSON: expected an object")
	}
	return g.become(ReadGrammar("", text))
}
