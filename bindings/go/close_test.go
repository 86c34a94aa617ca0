package intarsia_test

import (
	"context"
	"fmt"
	"io"
	"reflect"
	"testing"

	"intarsia.example/intarsia"
	pb "intarsia.example/intarsia/intarsiapb"
)

// A closingContext closes a handle as soon as a call looks at it, which is before the call's first
// visit to the library.
type closingContext struct {
	context.Context
	victim io.Closer
}

func (c closingContext) Done() <-chan struct{} {
	c.victim.Close()
	return c.Context.Done()
}

// A callOn calls one method, and gives what came of it.
type callOn[H any] func(context.Context, H) (any, error)

// wantCloseToSpare checks that each call ends the same whether or not its handle is closed under it.
// There must be a call for every method that takes a context.
func wantCloseToSpare[H io.Closer](t *testing.T, open func() H, calls map[string]callOn[H]) {
	handle := reflect.TypeFor[H]()
	for i := range handle.NumMethod() {
		method := handle.Method(i)
		if method.Type.NumIn() < 2 || method.Type.In(1) != reflect.TypeFor[context.Context]() {
			continue
		}
		t.Run(method.Name, func(t *testing.T) {
			call, ok := calls[method.Name]
			if !ok {
				t.Fatal("the test has no call of this method")
			}
			victim := open()
			want, wantErr := call(t.Context(), victim)
			got, err := call(closingContext{t.Context(), victim}, victim)
			wantEqual(t, fmt.Sprint(got, err), fmt.Sprint(want, wantErr))
			wantEqual(t, victim.Close(), intarsia.ErrClosed)
		})
	}
}

func TestCloseSparesAParsersCallUnderWay(t *testing.T) {
	type parser = *intarsia.Parser
	g, explain := grammar(sums), &pb.ParseOptions{Explain: true}
	// A mixed batch takes a visit to the library for each way of dividing.
	rejected := intarsia.Words("n + +")
	mixed := []intarsia.Sentence{rejected, intarsia.Tokens("n"), intarsia.Characters("n+n")}
	result := must(newParser(t, g).Parse(t.Context(), rejected, explain))
	wantCloseToSpare(t, func() parser { return newParser(t, g) }, map[string]callOn[parser]{
		"Recognize":      func(ctx context.Context, p parser) (any, error) { return p.Recognize(ctx, rejected) },
		"RecognizeBatch": func(ctx context.Context, p parser) (any, error) { return p.RecognizeBatch(ctx, mixed) },
		"Parse":          func(ctx context.Context, p parser) (any, error) { return p.Parse(ctx, rejected, explain) },
		"ParseBatch":     func(ctx context.Context, p parser) (any, error) { return p.ParseBatch(ctx, mixed, explain) },
		"Print":          func(ctx context.Context, p parser) (any, error) { return p.Print(ctx, mixed, explain, nil) },
		"RenderContext":  func(ctx context.Context, p parser) (any, error) { return p.RenderContext(ctx, result, nil) },
		"Tree":           func(ctx context.Context, p parser) (any, error) { return p.Tree(ctx, rejected) },
		"TreeBatch": func(ctx context.Context, p parser) (any, error) {
			return p.TreeBatch(ctx, mixed, intarsia.BestTree)
		},
		"Value": func(ctx context.Context, p parser) (value any, err error) {
			err = p.Value(ctx, intarsia.Words("n + n"), &value)
			return value, err
		},
		"ValueBatch": func(ctx context.Context, p parser) (any, error) { return p.ValueBatch(ctx, mixed) },
		"FindAll":    func(ctx context.Context, p parser) (any, error) { return p.FindAll(ctx, rejected, nil) },
		"FindAllSeq": func(ctx context.Context, p parser) (any, error) {
			for match, err := range p.FindAllSeq(ctx, rejected, nil) {
				return match, err
			}
			return nil, nil
		},
		"FindBatch": func(ctx context.Context, p parser) (any, error) {
			findings, err := p.FindBatch(ctx, mixed, nil)
			if err != nil {
				return nil, err
			}
			return findings[2].Matches()
		},
	})
}

func TestCloseSparesAHostsCallUnderWay(t *testing.T) {
	type host = *intarsia.Host
	g := grammar(sums)
	wantCloseToSpare(t, func() host { return newHost(t) }, map[string]callOn[host]{
		"CheckContext": func(ctx context.Context, h host) (any, error) { return h.CheckContext(ctx, g) },
		"NewParserContext": func(ctx context.Context, h host) (any, error) {
			parser, err := h.NewParserContext(ctx, g, "")
			if err != nil {
				return nil, err
			}
			defer parser.Close()
			return parser.Tree(ctx, intarsia.Words("n"))
		},
	})
}

func TestACloneTakenBeforeCloseServesAfterIt(t *testing.T) {
	original := newParser(t, grammar(sums))
	clone := must(original.Clone())
	wantEqual(t, original.Close(), nil)
	wantEqual(t, clone.Backend(), original.Backend())
	wantEqual(t, must(clone.Tree(t.Context(), intarsia.Words("n"))).String(), "(E n)")
	wantEqual(t, clone.Close(), nil)
	wantEqual(t, errorOf(clone.Clone()), intarsia.ErrClosed)
}
