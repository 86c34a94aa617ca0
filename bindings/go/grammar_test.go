package intarsia_test

import (
	"bytes"
	"context"
	"encoding/gob"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"

	"intarsia.example/intarsia"
	pb "intarsia.example/intarsia/intarsiapb"
)

func TestAMistakeHasItsPlace(t *testing.T) {
	_, err := intarsia.ReadGrammar("pets.cfg", []byte("S -> N\nN -> 'cat"))
	wantError(t, err, intarsia.ErrBadGrammar, "pets.cfg:2:6: error: ")
	var failure *intarsia.Error
	if !errors.As(err, &failure) {
		t.Fatalf("got %T, want *intarsia.Error", err)
	}
	wantEqual(t, failure.Diagnostics[0].Line, 2)
	wantEqual(t, errors.Is(err, intarsia.ErrBadInput), false)

	_, err = intarsia.ReadGrammar("bad.json", []byte("{\n\"start\": ?}"))
	wantError(t, err, intarsia.ErrBadGrammar, "bad.json:2:10: error: ")
}

func TestAMissingFileIsNamed(t *testing.T) {
	_, err := intarsia.LoadGrammar("absent.cfg")
	wantError(t, err, intarsia.ErrIO, "absent.cfg")
	wantError(t, err, fs.ErrNotExist, "")
}

func TestAWarningHasItsPlace(t *testing.T) {
	wantEqual(t, grammar("S -> Noun\nS -> Nuon\nNoun -> 'owl'").Warnings()[0].Line, 2)
}

func TestAWarningHasItsCode(t *testing.T) {
	warning := grammar("S -> Noun\nS -> Nuon\nNoun -> 'owl'").Warnings()[0]
	wantEqual(t, warning.Code, pb.Code_CODE_UNDEFINED_NAME)
}

func TestAnUnknownJSONFieldIsAWarning(t *testing.T) {
	warnings := grammar(`{"axioms": [{"wieght": 2}]}`).Warnings()
	text := warnings[len(warnings)-1].Text
	if !strings.HasPrefix(text, "<input>:1:14: warning: ") || !strings.Contains(text, "wieght") {
		t.Errorf("got the warning %q", text)
	}
}

func TestEveryFormLoadsBack(t *testing.T) {
	original := grammar(sums)
	for name, contents := range map[string][]byte{
		"text":   []byte(must(original.Text())),
		"binary": must(original.MarshalBinary()),
		"json":   append([]byte("\uFEFF\n"), must(original.MarshalJSON())...),
	} {
		t.Run(name, func(t *testing.T) {
			path := filepath.Join(t.TempDir(), "grammar")
			wantEqual(t, os.WriteFile(path, contents, 0o600), nil)
			loaded := must(intarsia.LoadGrammar(path))
			wantEqual(t, must(loaded.Message()).Rules[1].GetWeight(), 0.75)
			wantLanguage(t, loaded, "n + n", "n +")
		})
	}
}

func TestJSONLoadsFromAPipe(t *testing.T) {
	reading, writing, err := os.Pipe()
	wantEqual(t, err, nil)
	defer reading.Close()
	must(writing.Write(must(grammar(sums).MarshalJSON())))
	wantEqual(t, writing.Close(), nil)
	wantLanguage(t, must(intarsia.LoadGrammar(fmt.Sprint("/dev/fd/", reading.Fd()))), "n", "+")
}

func TestLoadingASilentPipeEndsWithItsContext(t *testing.T) {
	pipe := filepath.Join(t.TempDir(), "pipe")
	wantEqual(t, syscall.Mkfifo(pipe, 0o600), nil)
	ctx, cancel := context.WithTimeout(context.Background(), 30*time.Millisecond)
	defer cancel()
	_, err := intarsia.LoadGrammarContext(ctx, pipe, intarsia.GrammarOptions{})
	wantError(t, err, context.DeadlineExceeded, "cancelled")
}

func TestAGrammarTravelsInsideOtherValues(t *testing.T) {
	type job struct{ Grammar *intarsia.Grammar }
	sent := job{grammar(sums)}

	var viaJSON, viaGob job
	wantEqual(t, json.Unmarshal(must(json.Marshal(sent)), &viaJSON), nil)
	wantLanguage(t, viaJSON.Grammar, "n + n", "n +")
	var wire bytes.Buffer
	wantEqual(t, gob.NewEncoder(&wire).Encode(sent), nil)
	wantEqual(t, gob.NewDecoder(&wire).Decode(&viaGob), nil)
	wantLanguage(t, viaGob.Grammar, "n + n", "n +")

	wantError(t, json.Unmarshal([]byte(`{"Grammar": 7}`), &viaJSON), intarsia.ErrBadGrammar, "JSON")
}

func TestAnInsertionSystemBecomesContextFree(t *testing.T) {
	cfg := grammar(must(grammar(brackets).CFG()))
	wantEqual(t, len(must(cfg.Message()).Axioms), 0)
	wantLanguage(t, cfg, "a a b b", "a b a b")
}

func TestBuiltGrammars(t *testing.T) {
	type symbols = []intarsia.Symbol
	T, N, production := intarsia.T, intarsia.N, intarsia.Production
	for _, c := range []struct {
		name               string
		builder            intarsia.Builder
		accepted, rejected string
	}{
		{"contexts", intarsia.Builder{Rules: []intarsia.Rule{
			production("S", N("Det"), N("Noun")),
			production("Det", T("an")).Between(nil, symbols{T("owl")}),
			production("Noun", T("owl")),
			production("Noun", T("Noun")),
		}}, "an owl", "an Noun"},
		{"start", intarsia.Builder{Start: "S", Rules: []intarsia.Rule{
			{Replaced: symbols{N("A"), N("B")}, Replacement: symbols{T("b"), T("a")}},
			production("S", N("A"), N("B")),
		}}, "b a", "a b"},
		{"markers", intarsia.Builder{
			Markers: &intarsia.Markers{Begin: "<", End: ">"},
			Axioms:  []intarsia.Axiom{{Tokens: []string{"<", ">"}, Weight: 0.5}},
			Rules:   []intarsia.Rule{intarsia.Insertion([]string{"<"}, []string{"x"}, []string{">"})},
		}, "x", "x x"},
		{"empty axiom", intarsia.Builder{Axioms: []intarsia.Axiom{{}}}, "", "x"},
	} {
		t.Run(c.name, func(t *testing.T) {
			wantLanguage(t, must(c.builder.Build()), c.accepted, c.rejected)
		})
	}
}

func TestABadMessageIsRefused(t *testing.T) {
	negative := intarsia.Builder{Rules: []intarsia.Rule{intarsia.Production("S").Weighted(-1)}}
	wantError(t, errorOf(negative.Build()), intarsia.ErrBadGrammar, "rule 0")
	notText := intarsia.Builder{Start: "\xFF"}
	wantError(t, errorOf(notText.Build()), intarsia.ErrBadMessage, "UTF-8")
	wantError(t, errorOf(intarsia.NewGrammar(nil)), intarsia.ErrBadGrammar, "")
	wantError(t, errorOf(intarsia.NewParser(nil)), intarsia.ErrBadGrammar, "")
}

func TestSentencesAreGeneratedShortestFirst(t *testing.T) {
	count := uint32(2)
	generated := must(grammar(sums).Generate(t.Context(), &pb.GenerateOptions{Count: &count}))
	wantEqual(t, generated.Sentences[1].Tokens, []string{"n", "+", "n"})
	wantEqual(t, generated.Ending, pb.Ending_ENDING_COUNT)
}

func TestAGrammarIsInducedFromAnyColumn(t *testing.T) {
	for column, sentences := range map[intarsia.Column][2]string{
		intarsia.Form:  {"Owls hunt", "hunt Owls"},
		intarsia.Lemma: {"owl hunt", "hunt owl"},
		intarsia.UPOS:  {"NOUN VERB", "VERB NOUN"},
		intarsia.XPOS:  {"NNS VBP", "VBP NNS"},
	} {
		induced := must(intarsia.Induce("owls.conllu", []byte(treebank), column))
		wantEqual(t, induced.TreesUsed, 2)
		wantLanguage(t, induced.Grammar, sentences[0], sentences[1])
	}
}
