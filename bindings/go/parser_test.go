package intarsia_test

import (
	"context"
	"fmt"
	"math"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"intarsia.example/intarsia"
	pb "intarsia.example/intarsia/intarsiapb"
)

func TestABatchMixesWaysOfDividing(t *testing.T) {
	parser := newParser(t, grammar(brackets))
	batch := []intarsia.Sentence{
		intarsia.Words("a a b b"), intarsia.Words("aabb"), intarsia.Characters("aabb"),
		intarsia.Tokens("a", "b"), intarsia.Tokens("a b"), intarsia.Tokens(), {},
	}
	outcomes := must(parser.RecognizeBatch(t.Context(), batch))
	wantEqual(t, fmt.Sprint(outcomes), "[accepted rejected accepted accepted rejected rejected rejected]")
	wantEqual(t, outcomes[1].Reason, pb.Reason_REASON_UNKNOWN_TOKEN)
	wantEqual(t, must(parser.ParseBatch(t.Context(), batch, nil))[4].Tokens, []string{"a b"})
	wantEqual(t, len(must(parser.RecognizeBatch(t.Context(), nil))), 0)
}

func TestBadArgumentsAreErrors(t *testing.T) {
	parser := newParser(t, grammar(brackets))
	_, err := parser.Recognize(t.Context(), intarsia.Tokens("a\x00b"))
	wantError(t, err, intarsia.ErrInvalidArgument, "NUL")
	_, err = parser.Recognize(t.Context(), intarsia.Words("a b"), intarsia.Timeout(-time.Second))
	wantError(t, err, intarsia.ErrInvalidArgument, "")
}

func TestACountOutgrowsAnyInteger(t *testing.T) {
	sum := intarsia.Words("n" + strings.Repeat(" + n", 40))
	result := must(newParser(t, grammar(sums)).Parse(t.Context(), sum, &pb.ParseOptions{Count: true}))
	wantEqual(t, result.GetDerivationCount(), "2622127042276492108820") // the 40th Catalan number
}

func TestTheBestDerivationReplaysAndIsDrawn(t *testing.T) {
	parser, sum := newParser(t, grammar(sums)), intarsia.Words("n + n")
	result := must(parser.Parse(t.Context(), sum, &pb.ParseOptions{Best: true}))
	best := result.Derivations[0]
	wantEqual(t, float32(math.Exp(best.GetLogWeight())), 0.25*0.75*0.75)
	wantEqual(t, parser.Verify(sum, best), nil)
	wantError(t, parser.Verify(intarsia.Words("n"), best), intarsia.ErrBadDerivation, "")
	tree := must(parser.Render(result, &pb.RenderOptions{Format: pb.Format_FORMAT_TREE}))
	wantEqual(t, strings.TrimSpace(tree), "(E (E n) + (E n))")
}

func TestARejectionIsExplained(t *testing.T) {
	parser, options := newParser(t, grammar(sums)), &pb.ParseOptions{Explain: true}
	rejection := must(parser.Parse(t.Context(), intarsia.Words("n + +"), options)).Rejection
	wantEqual(t, rejection.GetPosition(), 2)
	wantEqual(t, rejection.Expected, []string{"n"})
}

// endlessJob gives a parser, and a sentence for which its work doubles with each of 60 tokens.
func endlessJob(t *testing.T) (*intarsia.Parser, string) {
	doubling := must(intarsia.LoadGrammar("../../docs/examples/doubling.csg"))
	parser := must(newHost(t).NewParser(doubling, "acsg-basic"))
	t.Cleanup(func() { parser.Close() })
	return parser, "0 1" + strings.Repeat(" 0", 60)
}

func TestABatchGoesOnAfterALimit(t *testing.T) {
	parser, endless := endlessJob(t)
	for reason, limit := range map[pb.Reason]intarsia.Limit{
		pb.Reason_REASON_TIME_LIMIT:   intarsia.Timeout(100 * time.Millisecond),
		pb.Reason_REASON_MEMORY_LIMIT: intarsia.MaxMemory(4 << 20),
	} {
		outcomes := must(parser.RecognizeBatch(t.Context(), intarsia.Sentences(endless, "1 0"), limit))
		wantEqual(t, outcomes, []intarsia.Outcome{{Reason: reason}, {Verdict: intarsia.Accepted}})
	}
}

func TestAnEndedContextStopsTheWork(t *testing.T) {
	parser, endless := endlessJob(t)
	ctx, cancel := context.WithTimeout(t.Context(), 20*time.Millisecond)
	defer cancel()
	outcome, err := parser.Recognize(ctx, intarsia.Words(endless))
	wantEqual(t, err, context.DeadlineExceeded)
	wantEqual(t, outcome.Reason, pb.Reason_REASON_CANCELLED)

	result, err := parser.Parse(ctx, intarsia.Words(endless), nil)
	wantEqual(t, err, context.DeadlineExceeded)
	wantEqual(t, result.GetVerdict(), pb.Verdict_VERDICT_UNDECIDED)

	count := uint32(1_000_000)
	generated, err := grammar(sums).Generate(ctx, &pb.GenerateOptions{Count: &count})
	wantEqual(t, err, context.DeadlineExceeded)
	wantEqual(t, generated.GetEnding(), pb.Ending_ENDING_STOPPED)
}

func TestCloseRacesWithManyGoroutines(t *testing.T) {
	parser := newParser(t, grammar(brackets))
	batch := slices.Repeat(intarsia.Sentences("a a b b", "a b b"), 500)
	want := slices.Repeat([]intarsia.Outcome{{Verdict: intarsia.Accepted}, {Verdict: intarsia.Rejected}}, 500)
	var started, ended sync.WaitGroup
	for range 8 {
		started.Add(1)
		ended.Add(1)
		go func() {
			defer ended.Done()
			outcomes, err := parser.RecognizeBatch(t.Context(), batch)
			started.Done()
			for err == nil && slices.Equal(outcomes, want) {
				outcomes, err = parser.RecognizeBatch(t.Context(), batch, intarsia.Threads(2))
			}
			wantEqual(t, err, intarsia.ErrClosed)
		}()
	}
	started.Wait()
	wantEqual(t, parser.Close(), nil)
	ended.Wait()
}

func TestAClosedParserRefusesEveryCall(t *testing.T) {
	closed, sentence := newParser(t, grammar(sums)), intarsia.Words("n")
	wantEqual(t, closed.Close(), nil)
	for _, parser := range []*intarsia.Parser{closed, {}} {
		wantEqual(t, errorOf(parser.Recognize(t.Context(), sentence)), intarsia.ErrClosed)
		wantEqual(t, errorOf(parser.ParseBatch(t.Context(), nil, nil)), intarsia.ErrClosed)
		wantEqual(t, errorOf(parser.Tree(t.Context(), sentence)), intarsia.ErrClosed)
		wantEqual(t, errorOf(parser.Clone()), intarsia.ErrClosed)
		wantEqual(t, errorOf(parser.Render(nil, nil)), intarsia.ErrClosed)
		wantEqual(t, parser.Verify(sentence, nil), intarsia.ErrClosed)
		wantEqual(t, parser.Close(), intarsia.ErrClosed)
	}
}
