package intarsia_test

import (
	"context"
	"encoding/binary"
	"fmt"
	"strings"
	"testing"
	"unicode/utf16"

	"intarsia.example/intarsia"
	pb "intarsia.example/intarsia/intarsiapb"
)

func ended(t *testing.T) context.Context {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	return ctx
}

func TestOptionsOverrideEveryFormOfFile(t *testing.T) {
	text := "S -> Pair Pair\nPair -> 'a' '!'"
	options := intarsia.GrammarOptions{Start: "Pair", Split: pb.Split_SPLIT_TEXT, IgnoreCase: true}
	for _, contents := range [][]byte{[]byte(text), must(grammar(text).MarshalBinary()), must(grammar(text).MarshalJSON())} {
		wantLanguage(t, must(intarsia.ReadGrammarContext(t.Context(), "", contents, options)), "A!", "a ! a !")
	}
	read := func(options intarsia.GrammarOptions) (*intarsia.Grammar, error) {
		return intarsia.ReadGrammarContext(t.Context(), "", []byte("id = 2DIGIT\n"), options)
	}
	wantLanguage(t, must(read(intarsia.GrammarOptions{Notation: "abnf"})), "42", "4 2")
	wantError(t, errorOf(read(intarsia.GrammarOptions{Notation: "yacc"})), intarsia.ErrInvalidArgument, "yacc")
	wantError(t, errorOf(read(intarsia.GrammarOptions{Split: 9})), intarsia.ErrInvalidArgument, "split")
}

func TestSkippingAndLineEndsAreOptionsAndPartsOfABuilder(t *testing.T) {
	loader := intarsia.Loader{KeepNewlines: true, Skip: []string{"um", "/#.*/"}}
	loader.Split = pb.Split_SPLIT_TOKENS
	wantLanguage(t, must(loader.Read(t.Context(), "", []byte("%axiom a b"))), "a um b # c", "a\nb")

	builder := intarsia.TextBuilder{KeepNewlines: true, Skip: []string{"um", "note"}}
	builder.Axioms = []intarsia.Axiom{{Tokens: []string{"a", "b"}}}
	builder.Split = pb.Split_SPLIT_TOKENS
	builder.Patterns = map[string]string{"note": "#.*"}
	wantLanguage(t, must(builder.Build()), "a um b # c", "a\nb")
}

func TestJSONIsReadInUTF16(t *testing.T) {
	text := utf16.Encode([]rune("\uFEFF" + string(must(grammar(sums).MarshalJSON()))))
	for _, order := range []binary.ByteOrder{binary.LittleEndian, binary.BigEndian} {
		wantLanguage(t, must(intarsia.ReadGrammar("", must(binary.Append(nil, order, text)))), "n", "+")
	}
}

func TestAFileNameIsSafeForATerminal(t *testing.T) {
	wantEqual(t, strings.Contains(errorOf(intarsia.LoadGrammar("\x1B[2J")).Error(), "\x1B"), false)
}

func TestTheBuilderMergesNamesThatAreEqualInNFC(t *testing.T) {
	const composed, decomposed = "\u00E9", "e\u0301"
	builder := intarsia.Builder{Rules: []intarsia.Rule{
		intarsia.Production("S", intarsia.N(composed), intarsia.T(composed)),
		intarsia.Production(decomposed, intarsia.T(decomposed)),
	}}
	wantEqual(t, len(must(must(builder.Build()).Message()).Symbols), 3)
	wantLanguage(t, must(builder.Build()), composed+" "+decomposed, composed)
	builder.Split = pb.Split_SPLIT_RAW
	wantLanguage(t, must(builder.Build()), decomposed+composed, composed+composed)
}

func TestTheBuilderTakesEveryKindOfSymbol(t *testing.T) {
	T, N := intarsia.T, intarsia.N
	builder := intarsia.Builder{
		Rules: []intarsia.Rule{
			intarsia.Production("S", T("buy"), N("_goods"), T("!")),
			intarsia.Production("_goods", T("NUMBER"), T("THING")),
		},
		Split:    pb.Split_SPLIT_TEXT,
		Patterns: map[string]string{"NUMBER": "[0-9]+x"},
		Any:      []string{"THING"},
		Caseless: []string{"buy"},
		Hidden:   []string{"_goods"},
	}
	built := must(builder.Build())
	for _, same := range []*intarsia.Grammar{built, grammar(must(built.Text()))} {
		wantLanguage(t, same, "BUY 12x eggs!", "buy 12X eggs!")
		tree := must(newParser(t, same).Tree(t.Context(), intarsia.Words("Buy 12x eggs!")))
		wantEqual(t, tree.String(), "(S Buy 12x eggs !)")
	}
	builder.IgnoreCase = true
	wantLanguage(t, must(builder.Build()), "buy 12X eggs!", "buy NUMBER eggs!")

	builder.Patterns["NUMBER"] = "("
	wantError(t, errorOf(builder.Build()), intarsia.ErrBadGrammar, "pattern")
	builder.Hidden = []string{"_gods"}
	wantError(t, errorOf(builder.Build()), intarsia.ErrBadGrammar, `nonterminal "_gods"`)
}

func TestWorkOnAGrammarStops(t *testing.T) {
	var text strings.Builder
	for i := range 5000 {
		fmt.Fprintf(&text, "S -> S 'w%d' | 'v%[1]d'\n", i)
	}
	host, large := newHost(t), grammar(text.String())
	ctx, options := ended(t), intarsia.InduceOptions{Column: intarsia.Form}
	for name, err := range map[string]error{
		"read":    errorOf(intarsia.ReadGrammarContext(ctx, "", []byte(text.String()), intarsia.GrammarOptions{})),
		"compile": errorOf(intarsia.NewParserContext(ctx, large)),
		"check":   errorOf(host.CheckContext(ctx, large)),
		"text":    errorOf(large.TextContext(ctx)),
		"cfg":     errorOf(large.CFGContext(ctx)),
		"induce":  errorOf(intarsia.InduceContext(ctx, "", []byte(strings.Repeat(treebank+"\n", 5000)), options)),
	} {
		t.Run(name, func(t *testing.T) {
			wantError(t, err, intarsia.ErrStopped, "")
			wantError(t, err, context.Canceled, "")
		})
	}
	_, err := intarsia.NewParserContext(t.Context(), large, intarsia.MaxMemory(1<<10))
	wantEqual(t, failureOf(t, err).Reason, pb.Reason_REASON_MEMORY_LIMIT)
}

func TestASmoothedSystemScoresUnseenOrders(t *testing.T) {
	options := intarsia.InduceOptions{Column: intarsia.UPOS, Smooth: true}
	parser := newParser(t, must(intarsia.InduceContext(t.Context(), "", []byte(treebank), options)).Grammar)
	score := func(text string) float64 { return must(parser.Tree(t.Context(), intarsia.Words(text))).LogWeight() }
	wantEqual(t, score("NOUN VERB") > score("VERB NOUN"), true)
}
