package intarsia_test

import (
	"go/ast"
	"go/parser"
	"go/token"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"google.golang.org/protobuf/encoding/protowire"
	"google.golang.org/protobuf/proto"

	"intarsia.example/intarsia"
	pb "intarsia.example/intarsia/intarsiapb"
)

// These tests keep the way open for later releases: a new type can grow, and an old one loses nothing.

// A program can spell out a struct, or implement an interface, unless a member is unexported. A new
// type therefore needs such a member, if only a field `_ struct{}`.
func TestOnlyReleasedTypesCanBeSpeltOutInFull(t *testing.T) {
	var fixed []string
	for _, path := range must(filepath.Glob("*.go")) {
		if strings.HasSuffix(path, "_test.go") {
			continue
		}
		for node := range ast.Preorder(must(parser.ParseFile(token.NewFileSet(), path, nil, 0))) {
			if spec, ok := node.(*ast.TypeSpec); ok && spec.Name.IsExported() && hasFixedShape(spec.Type) {
				fixed = append(fixed, spec.Name.Name)
			}
		}
	}
	slices.Sort(fixed)
	wantEqual(t, fixed, []string{
		"Axiom", "Builder", "GrammarOptions", "InduceOptions", "Induced", "Markers", "Outcome", "Printout",
		"ReadOptions", "Reading", "Rule", "Symbol", "TreeOutcome",
	})
}

func hasFixedShape(definition ast.Expr) bool {
	var members *ast.FieldList
	switch definition := definition.(type) {
	case *ast.StructType:
		members = definition.Fields
	case *ast.InterfaceType:
		members = definition.Methods
	default:
		return false
	}
	return !slices.ContainsFunc(members.List, func(member *ast.Field) bool {
		return slices.ContainsFunc(member.Names, func(name *ast.Ident) bool { return !name.IsExported() })
	})
}

// The package takes these messages apart, so no caller sees a field that it does not pass on.
func TestEveryFieldOfAnUnpackedMessageIsPassedOn(t *testing.T) {
	for message, passedOn := range map[proto.Message][]string{
		&pb.Diagnostics{}: {"diagnostics"},
		&pb.Results{}:     {"results"},
		&pb.Induced{}:     {"grammar", "trees_used", "skipped"},
		&pb.Tree{}:        {"names", "name", "rule", "begin", "end", "size"},
	} {
		fields := message.ProtoReflect().Descriptor().Fields()
		for i := range fields.Len() {
			if field := fields.Get(i); !slices.Contains(passedOn, string(field.Name())) {
				t.Errorf("%s is lost; give it to callers through a type that can grow", field.FullName())
			}
		}
	}
}

// withLaterField gives the message a field that no release has yet.
func withLaterField[M proto.Message](message M) M {
	tag := protowire.AppendTag(nil, 9999, protowire.BytesType)
	message.ProtoReflect().SetUnknown(protowire.AppendString(tag, "later"))
	return message
}

func TestAGrammarKeepsTheFieldsOfALaterRelease(t *testing.T) {
	sent := withLaterField(must(grammar(sums).Message()))
	withLaterField(sent.Symbols[0])
	withLaterField(sent.Rules[0])
	var stored intarsia.Grammar
	wantEqual(t, stored.UnmarshalBinary(must(must(intarsia.NewGrammar(sent)).MarshalBinary())), nil)
	if got := must(stored.Message()); !proto.Equal(got, sent) {
		t.Errorf("got %v, want %v", got, sent)
	}
	wantLanguage(t, &stored, "n + n", "n +")
}

func TestASentenceKeepsTheFieldsOfALaterRelease(t *testing.T) {
	got := intarsia.SentenceOf(withLaterField(&pb.Sentence{Text: "x"})).With(intarsia.Reading{To: 1, Name: "n"})
	want := intarsia.SentenceOf(withLaterField(&pb.Sentence{Text: "x", Readings: []*pb.Reading{{To: 1, Name: "n"}}}))
	wantEqual(t, got, want)
}

func TestAConstantOfALaterReleaseIsKeptOrRefused(t *testing.T) {
	const later = 99
	outcome := intarsia.OutcomeOf(&pb.Result{Verdict: later, Reason: pb.Reason(later).Enum()})
	wantEqual(t, outcome, intarsia.Outcome{Verdict: intarsia.Undecided, Reason: later})

	builder := intarsia.Builder{Rules: []intarsia.Rule{intarsia.Production("S")}, Split: later}
	wantError(t, errorOf(builder.Build()), intarsia.ErrBadGrammar, "split")
	wantError(t, errorOf(intarsia.Induce("", []byte(treebank), later)), intarsia.ErrInvalidArgument, "column")
}
