package intarsia_test

import (
	"context"
	"errors"
	"fmt"
	"math"
	"runtime/debug"
	"slices"
	"strings"
	"testing"

	"google.golang.org/protobuf/proto"

	"intarsia.example/intarsia"
	pb "intarsia.example/intarsia/intarsiapb"
)

const calls = "%ebnf\n%split text\nCall -> 'call' Name 'at' Hour\nName -> .+\nHour -> /[0-9]+/"

func failureOf(t *testing.T, err error) *intarsia.Error {
	t.Helper()
	var failure *intarsia.Error
	if !errors.As(err, &failure) {
		t.Fatalf("got %v, want an *intarsia.Error", err)
	}
	return failure
}

func TestSpansIndexTheTextAsItWasGiven(t *testing.T) {
	parser, text := newParser(t, grammar(calls)), "  call Zoe\u0308 李 at 5 "
	tree := must(parser.Tree(t.Context(), intarsia.Words(text)))
	wantEqual(t, parser.Close(), nil)

	name, _ := tree.Find("Name")
	begin, end := name.Span()
	wantEqual(t, []string{text[begin:end], name.Text()}, []string{"Zoe\u0308 李", "Zoe\u0308 李"})
	wantEqual(t, name.Source(), text)
	wantEqual(t, fmt.Sprint(tree.Children()), "[call (Name Zoe\u0308 李) at (Hour 5)]")
	wantEqual(t, fmt.Sprint(slices.Collect(tree.FindAll("Hour", "Call"))[1]), "(Hour 5)")
	wantEqual(t, fmt.Sprint(name.Rule()), "1 true")
	wantEqual(t, fmt.Sprint(name.Children()[0].Rule()), "0 false")

	absent, ok := name.Find("Hour")
	wantEqual(t, ok, false)
	wantEqual(t, absent.Name()+absent.Text()+absent.String(), "")
}

func TestTheTreeIsTheBestOne(t *testing.T) {
	parser := newParser(t, grammar("S -> A [0.2] | B [0.5] | C [0.3]\nA -> 'x'\nB -> 'x'\nC -> 'x'"))
	tree := must(parser.Tree(t.Context(), intarsia.Words("x")))
	wantEqual(t, tree.String(), "(S (B x))")
	wantEqual(t, math.Round(10*math.Exp(tree.LogWeight())), 5)

	options := &pb.ParseOptions{Tree: true, Best: true, Derivations: 3}
	trees := must(intarsia.TreesOf(must(parser.Parse(t.Context(), intarsia.Words("x"), options))))
	wantEqual(t, fmt.Sprint(trees), "[(S (B x)) (S (C x)) (S (A x))]")
	wantEqual(t, []bool{tree.Equal(trees[0]), tree.Equal(trees[1])}, []bool{true, false})
}

func TestNoLighterTreeStandsInForTheBest(t *testing.T) {
	parser := must(newHost(t).NewParser(grammar("S -> 'a' [0.5]"), "acsg-basic"))
	batch := []intarsia.Sentence{intarsia.Words("a")}
	_, err := parser.Tree(t.Context(), batch[0])
	wantEqual(t, err != nil, true)
	wantEqual(t, must(parser.TreeBatch(t.Context(), batch, intarsia.BestTree))[0].HasTree(), false)
	wantEqual(t, must(parser.TreeBatch(t.Context(), batch, intarsia.AnyTree))[0].HasTree(), true)
}

func TestABatchHasATreeForEachAcceptedSentence(t *testing.T) {
	batch := []intarsia.Sentence{intarsia.Words("a b"), intarsia.Words("b a"), intarsia.Characters("aabb")}
	answers := must(newParser(t, grammar(brackets)).TreeBatch(t.Context(), batch, intarsia.AnyTree))
	wantEqual(t, fmt.Sprint(answers),
		"[{accepted (axiom0 a b)} {rejected } {accepted (axiom0 a (rule0 a b) b)}]")
	wantEqual(t, []bool{answers[0].HasTree(), answers[1].HasTree()}, []bool{true, false})
}

func TestARejectionPointsAtItsPlace(t *testing.T) {
	sentence := intarsia.Words("n +\n  + n")
	sentence.Line = 7
	_, err := newParser(t, grammar(sums)).Tree(t.Context(), sentence)
	wantError(t, err, intarsia.ErrRejected, "expected 'n'")
	wantError(t, err, intarsia.ErrRejected, "at line 8, column 3")
	failure := failureOf(t, err)
	wantEqual(t, fmt.Sprint(failure.Diagnostics[0].Line, failure.Diagnostics[0].Column), "8 3")
	wantEqual(t, fmt.Sprint(failure.Rejection.GetOffset(), failure.Rejection.Expected), "6 [n]")
}

// counting gives a limit that also counts how often it is put in force.
func counting[L any](limit func(L), count *int) func(L) {
	return func(limits L) {
		*count++
		limit(limits)
	}
}

func TestARejectionIsExplainedUnderTheSameLimits(t *testing.T) {
	count := 0
	limit := counting(intarsia.MaxMemory(64<<20), &count)
	_, err := newParser(t, grammar(sums)).Tree(t.Context(), intarsia.ByGrammar("n + +"), limit)
	wantError(t, err, intarsia.ErrRejected, "expected 'n'")
	wantEqual(t, count, 1)
}

func TestARejectedResultGivesItsRejectionToTheError(t *testing.T) {
	result := must(newParser(t, grammar(sums)).Parse(t.Context(), intarsia.ByGrammar("+"), &pb.ParseOptions{Explain: true}))
	wantEqual(t, failureOf(t, errorOf(intarsia.TreeOf(result))).Rejection.GetExpected(), []string{"n"})
}

func TestAResultHasItsTreeWhateverItsID(t *testing.T) {
	sentence := intarsia.ByGrammar("n")
	sentence.ID = "\xff"
	result := must(newParser(t, grammar(sums)).Parse(t.Context(), sentence, &pb.ParseOptions{Tree: true}))
	wantEqual(t, must(intarsia.TreeOf(result)).String(), "(E n)")
}

func TestAStoppedSentenceHasNoTree(t *testing.T) {
	parser, endless := endlessJob(t)
	_, err := parser.Tree(t.Context(), intarsia.Words(endless), intarsia.MaxMemory(1<<20))
	wantError(t, err, intarsia.ErrStopped, "memory limit")
	wantEqual(t, failureOf(t, err).Reason, pb.Reason_REASON_MEMORY_LIMIT)

	_, err = parser.Tree(ended(t), intarsia.Words(endless))
	wantError(t, err, intarsia.ErrStopped, "cancelled")
	wantError(t, err, context.Canceled, "")
}

func TestATreeThatWasNotAskedForNamesTheOption(t *testing.T) {
	parser := newParser(t, grammar(sums))
	for _, options := range []*pb.ParseOptions{nil, {Best: true}} {
		result := must(parser.Parse(t.Context(), intarsia.Words("n"), options))
		wantError(t, errorOf(intarsia.TreeOf(result)), intarsia.ErrInvalidArgument, "ParseOptions.Tree")
		wantError(t, errorOf(intarsia.TreesOf(result)), intarsia.ErrInvalidArgument, "ParseOptions.Tree")
	}
	bare := must(parser.Parse(t.Context(), intarsia.Words("n"), nil))
	_, err := parser.Render(bare, &pb.RenderOptions{Format: pb.Format_FORMAT_TREE})
	wantError(t, err, intarsia.ErrInvalidArgument, "`tree`")

	rejected := must(parser.Parse(t.Context(), intarsia.Words("+"), &pb.ParseOptions{Tree: true}))
	wantError(t, errorOf(intarsia.TreeOf(rejected)), intarsia.ErrRejected, "rejected")
	wantEqual(t, len(must(intarsia.TreesOf(rejected))), 0)
}

func TestAMalformedTreeIsRefused(t *testing.T) {
	sound := must(newParser(t, grammar(sums)).Parse(t.Context(), intarsia.Words("n + n"), &pb.ParseOptions{Tree: true}))
	for _, spoil := range []func(*pb.Tree){
		func(tree *pb.Tree) { tree.Reset() },
		func(tree *pb.Tree) { tree.End = tree.End[1:] },
		func(tree *pb.Tree) { tree.End[1] = 6 },
		func(tree *pb.Tree) { tree.Begin[1] = 2 },
		func(tree *pb.Tree) { tree.Name[1] = 9 },
		func(tree *pb.Tree) { tree.Size[2] = 0 },
		func(tree *pb.Tree) { tree.Size[2] = 2 },
	} {
		result := proto.CloneOf(sound)
		spoil(result.Derivations[0].Tree)
		wantError(t, errorOf(intarsia.TreeOf(result)), intarsia.ErrBadMessage, "tree")
	}
}

func TestNoDepthNeedsAStack(t *testing.T) {
	const depth = 100_000
	parser := newParser(t, grammar("S -> S 'a' | 'a'"))
	sentence := intarsia.Words(strings.Repeat("a ", depth))
	defer debug.SetMaxStack(debug.SetMaxStack(256 << 10))
	tree := must(parser.Tree(t.Context(), sentence))
	other := must(intarsia.TreeOf(must(parser.Parse(t.Context(), sentence, &pb.ParseOptions{Tree: true}))))
	wantEqual(t, tree.Equal(other), true)
	wantEqual(t, len(slices.Collect(tree.FindAll("S"))), depth)
	wantEqual(t, tree.String() == strings.Repeat("(S ", depth)+"a)"+strings.Repeat(" a)", depth-1), true)
}
