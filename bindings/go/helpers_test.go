package intarsia_test

import (
	"errors"
	"fmt"
	"reflect"
	"strings"
	"testing"

	"intarsia.example/intarsia"
)

const (
	brackets = "%axiom a b\n(a, a b, b)"
	sums     = "E -> E '+' E [0.25] | 'n' [0.75]"
	treebank = "# sent_id = first\n" +
		"1\tOwls\towl\tNOUN\tNNS\t_\t2\tnsubj\t_\t_\n" +
		"2\thunt\thunt\tVERB\tVBP\t_\t0\troot\t_\t_\n" +
		"\n" +
		"1\tSleep\tsleep\tVERB\tVB\t_\t0\troot\t_\t_\n"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func errorOf[T any](_ T, err error) error { return err }

func grammar(text string) *intarsia.Grammar { return must(intarsia.ParseGrammar(text)) }

func newHost(t *testing.T) *intarsia.Host {
	host := must(intarsia.NewHost())
	t.Cleanup(func() { host.Close() })
	return host
}

func newParser(t *testing.T, grammar *intarsia.Grammar) *intarsia.Parser {
	parser := must(intarsia.NewParser(grammar))
	t.Cleanup(func() { parser.Close() })
	return parser
}

func wantEqual[T any](t *testing.T, got, want T) {
	t.Helper()
	if !reflect.DeepEqual(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

// wantError checks that err is the target, and that its text holds the fragment.
func wantError(t *testing.T, err, target error, fragment string) {
	t.Helper()
	if !errors.Is(err, target) || !strings.Contains(err.Error(), fragment) {
		t.Errorf("got the error %v, want %v with %q", err, target, fragment)
	}
}

// wantLanguage checks that the grammar accepts one sentence and rejects another.
func wantLanguage(t *testing.T, grammar *intarsia.Grammar, accepted, rejected string) {
	t.Helper()
	batch := intarsia.Sentences(accepted, rejected)
	outcomes := must(newParser(t, grammar).RecognizeBatch(t.Context(), batch))
	wantEqual(t, fmt.Sprint(outcomes), "[accepted rejected]")
}
