package intarsia

import (
	"bytes"
	"regexp"
	"strconv"

	"google.golang.org/protobuf/encoding/protojson"

	"intarsia.example/intarsia/intarsiapb"
)

// jsonLine finds the line in an error of protojson, which gives it in no other way.
var jsonLine = regexp.MustCompile(`\(line (\d+):\d+\)`)

// MarshalJSON gives the grammar as protobuf JSON, with the fields' own names.
func (g *Grammar) MarshalJSON() ([]byte, error) {
	message, err := g.Message()
	if err != nil {
		return nil, err
	}
	return protojson.MarshalOptions{UseProtoNames: true}.Marshal(message)
}

// UnmarshalJSON replaces the grammar with one in protobuf JSON. By convention, null leaves it alone.
func (g *Grammar) UnmarshalJSON(text []byte) error {
	if string(text) == "null" {
		return nil
	}
	return g.become(readJSON("", text))
}

// asJSON reports whether the contents open with a brace, as no other form of grammar does. It gives
// them less any byte-order mark.
func asJSON(contents []byte) ([]byte, bool) {
	text := bytes.TrimPrefix(contents, []byte("\uFEFF"))
	return text, bytes.HasPrefix(bytes.TrimLeft(text, " \t\r\n"), []byte("{"))
}

// readJSON tolerates an unknown field, which a later release may have added, but warns of it.
func readJSON(name string, text []byte) (*Grammar, error) {
	message := new(intarsiapb.Grammar)
	unknown := protojson.Unmarshal(text, message)
	if unknown != nil {
		if err := (protojson.UnmarshalOptions{DiscardUnknown: true}).Unmarshal(text, message); err != nil {
			return nil, placeOf(name, err).errorf(ErrBadGrammar, "not a grammar in JSON: %w", err)
		}
	}
	grammar, err := readMessage(name, message)
	if err == nil && unknown != nil {
		warning := placeOf(name, unknown).diagnostic(
			intarsiapb.Severity_SEVERITY_WARNING, "unknown fields are ignored: "+unknown.Error())
		grammar.warnings = append(grammar.warnings, warning)
	}
	return grammar, err
}

func placeOf(name string, err error) place {
	fault := place{file: name}
	if match := jsonLine.FindStringSubmatch(err.Error()); match != nil {
		fault.line, _ = strconv.ParseUint(match[1], 10, 64)
	}
	return fault
}
