package intarsia

import (
	"context"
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
	return g.become(loader{ctx: context.Background()}.readJSON(text))
}

// readJSON tolerates an unknown field, which a later release may have added, but warns of it.
func (l loader) readJSON(text []byte) (*Grammar, error) {
	message := new(intarsiapb.Grammar)
	unknown := protojson.Unmarshal(text, message)
	if unknown != nil {
		if err := (protojson.UnmarshalOptions{DiscardUnknown: true}).Unmarshal(text, message); err != nil {
			return nil, placeOf(l.name, err).errorf(ErrBadGrammar, "not a grammar in JSON: %w", err)
		}
	}
	grammar, err := l.readMessage(message)
	if err == nil && unknown != nil {
		warning := placeOf(l.name, unknown).diagnostic(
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
