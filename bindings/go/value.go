package intarsia

// #include <intarsia/intarsia.h>
import "C"

import (
	"context"
	"encoding/json"
	"runtime"
	"strings"

	"intarsia.example/intarsia/intarsiapb"
)

// Value stores the value of a sentence's best tree in what into points to, as [json.Unmarshal] does.
// It fails as [Parser.Tree] does, or with an [ErrBadValue] if the value does not fit.
//
// A whole number is rounded only where the caller asks for a float. An interface gets a [json.Number],
// and a *big.Int takes any size. A *[json.RawMessage] gets the JSON itself, and alone takes a value
// that nests deeper than encoding/json allows.
func (p *Parser) Value(ctx context.Context, sentence Sentence, into any, limits ...Limit) error {
	return p.run(ctx, []Sentence{sentence}, limits, func(j job) error {
		text, err := callForText(func(out *buffer, failure errorOut) status {
			return C.intarsia_parser_value(j.parser, j.batch, j.limits, out, failure)
		})
		if err != nil {
			return err
		}
		return store(text, into)
	})
}

// A ValueOutcome is what [Parser.ValueBatch] gives for a sentence.
type ValueOutcome struct {
	Outcome Outcome // if the sentence is accepted and has no value, its Reason says what kept that back

	json string
}

// HasValue reports whether there is a value, which may be null.
func (o ValueOutcome) HasValue() bool {
	return o.Outcome == Outcome{Verdict: Accepted}
}

// Value stores the value as [Parser.Value] does. Without one, the error is an [ErrRejected] or an
// [ErrStopped].
func (o ValueOutcome) Value(into any) error {
	if o.HasValue() {
		return store(o.json, into)
	}
	return o.Outcome.failure()
}

// ValueBatch decides each sentence, and gives the value of each that is accepted. It explains no
// rejection.
func (p *Parser) ValueBatch(ctx context.Context, sentences []Sentence, limits ...Limit) ([]ValueOutcome, error) {
	printouts, err := p.Print(ctx, sentences, &intarsiapb.ParseOptions{Best: true},
		&intarsiapb.RenderOptions{Format: intarsiapb.Format_FORMAT_VALUE}, limits...)
	if printouts == nil {
		return nil, err
	}
	answers := make([]ValueOutcome, len(printouts))
	for i, printout := range printouts {
		answers[i] = ValueOutcome{printout.Outcome, strings.TrimSuffix(printout.Text, "\n")}
	}
	return answers, err
}

// Value works out the node's value anew, in time linear in its size, and stores it as [Parser.Value]
// does. The parser may be closed by then. The tree of a result has no values.
func (t Tree) Value(into any) error { return t.ValueContext(context.Background(), into) }

// ValueContext is like [Tree.Value], under a context and limits.
func (t Tree) ValueContext(ctx context.Context, into any, limits ...Limit) error {
	if t.Size() == 0 {
		return errorf(ErrInvalidArgument, "the zero Tree has no value")
	}
	origin := t.whole.origin
	if origin.evaluator == nil {
		return errorf(ErrInvalidArgument, "the tree of a result has no values; render the result with FORMAT_VALUE")
	}
	defer runtime.KeepAlive(origin)
	text, err := answerUnder(ctx, limits, func(raw *C.intarsia_limits) (string, error) {
		return callForText(func(out *buffer, failure errorOut) status {
			return C.intarsia_evaluator_value(origin.evaluator, &t.nodes[0], textView(t.Source()), raw, out, failure)
		})
	})
	if err != nil {
		return err
	}
	return store(text, into)
}

func store(text string, into any) error {
	if raw, ok := into.(*json.RawMessage); ok && raw != nil {
		*raw = json.RawMessage(text)
		return nil
	}
	decoder := json.NewDecoder(strings.NewReader(text))
	decoder.UseNumber()
	if err := decoder.Decode(into); err != nil {
		return errorf(ErrBadValue, "the value does not fit %T: %w", into, err)
	}
	return nil
}
