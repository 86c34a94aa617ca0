package intarsia_test

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"testing"

	"intarsia.example/intarsia"
	pb "intarsia.example/intarsia/intarsiapb"
)

const amounts = `%ebnf
%split tokens
Amount -> Price | Weight
Price -> '$' N => {dollars: N}
Weight -> N 'kg' => {grams: N * 1000}
N -> /[0-9]+/ => number(text)`

func TestMatchesOutliveTheirParser(t *testing.T) {
	parser := newParser(t, grammar(amounts))
	matches := must(parser.FindAll(t.Context(), intarsia.ByGrammar("é: 2 kg for $15"), nil))
	parser.Close()
	wantEqual(t, fmt.Sprint(matches), "[2 kg $15]")
	wantEqual(t, matches[0].Name(), "Weight")
	wantEqual(t, fmt.Sprint(matches[0].Span()), "4 8")
	wantEqual(t, matches[1].Tree().String(), "(Amount (Price $ (N 15)))")
	var weight struct{ Grams int }
	wantEqual(t, matches[0].Value(&weight), nil)
	wantEqual(t, weight.Grams, 2000)
	wantError(t, errorOf(parser.FindAll(t.Context(), intarsia.ByGrammar("$1"), nil)), intarsia.ErrClosed, "")
}

func TestASearchTakesOptions(t *testing.T) {
	runs := newParser(t, grammar("%ebnf\nS -> /[a-c]/+"))
	find := func(text string, options *intarsia.FindOptions) string {
		return fmt.Sprintf("%q", must(runs.FindAll(t.Context(), intarsia.ByGrammar(text), options)))
	}
	wantEqual(t, find("a b c x a", nil), `["a b c" "a"]`)
	wantEqual(t, find("a b c", &intarsia.FindOptions{MaxSpan: 2}), `["a b" "c"]`)
	wantEqual(t, find("a b", &intarsia.FindOptions{All: true}), `["a b" "a" "b"]`)
}

func TestASearchTakesABatchOfAnySentences(t *testing.T) {
	batch := append(intarsia.Sentences("$1 $2", ""), intarsia.Tokens("just", "3", "kg"))
	var found []string
	for _, findings := range must(newParser(t, grammar(amounts)).FindBatch(t.Context(), batch, nil, intarsia.Threads(2))) {
		found = append(found, fmt.Sprint(must(findings.Matches())))
	}
	wantEqual(t, found, []string{"[$1 $2]", "[]", "[3 kg]"})
}

func TestAStoppedSearchGivesItsMatchesAndThenThePlace(t *testing.T) {
	parser := newParser(t, grammar(amounts))
	text := intarsia.ByGrammar(strings.Repeat("$1 ", 20_000))
	var seen int
	var stop *intarsia.Error
	for match, err := range parser.FindAllSeq(t.Context(), text, nil, intarsia.MaxMemory(1<<20)) {
		if !errors.As(err, &stop) {
			wantEqual(t, match.Text(), "$1")
			seen++
		}
	}
	if seen == 0 || stop == nil {
		t.Fatalf("got %d matches and the error %v, want some and a stop", seen, stop)
	}
	wantError(t, stop, intarsia.ErrStopped, "memory limit")
	wantEqual(t, stop.Reason, pb.Reason_REASON_MEMORY_LIMIT)
	wantEqual(t, stop.StoppedAt, 3*seen)

	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	err := errorOf(parser.FindAll(ctx, text, nil))
	wantError(t, err, context.Canceled, "error: the search stopped at byte 0: the work was cancelled")
}

func TestASearchTakesABuiltInGrammarAndEndsWithItsLoop(t *testing.T) {
	parser := newParser(t, must(intarsia.LoadGrammar("en/numbers")))
	var first int
	for match, err := range parser.FindAllSeq(t.Context(), intarsia.ByGrammar("twenty-five owls, 3 hawks"), nil) {
		wantEqual(t, must(match, err).Value(&first), nil)
		break
	}
	wantEqual(t, first, 25)
}

func TestABuiltGrammarHasNegatedContexts(t *testing.T) {
	builder := intarsia.TextBuilder{
		Builder:  intarsia.Builder{Rules: []intarsia.Rule{intarsia.Production("S", intarsia.T("a"))}},
		NotLeft:  map[int][]intarsia.Symbol{0: {intarsia.T("x")}},
		NotRight: map[int][]intarsia.Symbol{0: {intarsia.T("y"), intarsia.T("z")}},
	}
	parser := newParser(t, must(builder.Build()))
	matches := must(parser.FindAll(t.Context(), intarsia.ByGrammar("x a , a y a z a x"), nil))
	wantEqual(t, len(matches), 1)
	wantEqual(t, fmt.Sprint(matches[0].Span()), "14 15")

	builder.NotRight[1] = nil
	wantError(t, errorOf(builder.Build()), intarsia.ErrBadGrammar, "no rule 1, which NotRight")
}
