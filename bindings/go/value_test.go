package intarsia_test

import (
	"context"
	"encoding/json"
	"math/big"
	"runtime"
	"strings"
	"sync"
	"testing"

	"intarsia.example/intarsia"
	pb "intarsia.example/intarsia/intarsiapb"
)

const (
	orders = `
%ebnf
%split tokens
%ignore-case
%list Room
Order -> 'dim' Room 'to' Level => {room: Room, level: Level, steps: [Level / 4, true, null]}
Level -> /[0-9]+/ => number(text) if number(text) <= 100`
	powers = "%ebnf\nS -> N N => N[0] ^ N[1]\nN -> /-?[0-9]+/ => number(text)"
)

type order struct {
	Room  string
	Level int
	Steps []any
}

// home gives a parser that outlives both its list and the parser that it was bound from.
func home(t *testing.T, rooms ...intarsia.Entry) *intarsia.Parser {
	plain, list := newParser(t, grammar(orders)), must(intarsia.NewList(t.Context(), rooms))
	defer plain.Close()
	defer list.Close()
	parser := must(plain.Bind(intarsia.Lists{"Room": list}))
	t.Cleanup(func() { parser.Close() })
	return parser
}

func valueOf[T any](parser *intarsia.Parser, text string) (value T, err error) {
	err = parser.Value(context.Background(), intarsia.ByGrammar(text), &value)
	return value, err
}

func TestAValueFillsAStruct(t *testing.T) {
	parser := home(t, intarsia.Entry{Text: "living room", Value: "lounge"})
	wantEqual(t, must(valueOf[order](parser, "dim Living Room to 50")),
		order{"lounge", 50, []any{json.Number("12.5"), true, nil}})
	wantError(t, errorOf(valueOf[struct{ Room int }](parser, "dim living room to 5")), intarsia.ErrBadValue, "Room")
	wantError(t, parser.Value(t.Context(), intarsia.ByGrammar("dim living room to 5"), order{}), intarsia.ErrBadValue, "pointer")

	_, err := valueOf[order](parser, "dim living room to 250")
	wantError(t, err, intarsia.ErrRejected, "250")
	wantEqual(t, err.(*intarsia.Error).Rejection.Kind, pb.RejectionKind_REJECTION_KIND_GUARD)
}

func TestAWholeNumberIsNotRounded(t *testing.T) {
	parser := newParser(t, grammar(powers))
	want := new(big.Int).Exp(big.NewInt(3), big.NewInt(700), nil).String()
	wantEqual(t, must(valueOf[*big.Int](parser, "3 700")).String(), want)
	wantEqual(t, must(valueOf[any](parser, "3 700")), any(json.Number(want)))
	wantError(t, errorOf(valueOf[int64](parser, "3 40")), intarsia.ErrBadValue, "int64")
}

func TestADeepValueComesAsJSON(t *testing.T) {
	const depth = 50_000
	parser, text := newParser(t, grammar("%ebnf\nS -> 'a' S => [S] | 'b' => 1")), strings.Repeat("a ", depth)+"b"
	wantEqual(t, len(must(valueOf[json.RawMessage](parser, text))), 2*depth+1)
	wantError(t, errorOf(valueOf[any](parser, text)), intarsia.ErrBadValue, "depth")
}

func TestANodeHasItsValueOnceTheParserIsClosed(t *testing.T) {
	parser, sentence := home(t, intarsia.Entry{Text: "hall", Value: []int{1, 2}}), intarsia.ByGrammar("dim hall to 5")
	room, _ := must(parser.Tree(t.Context(), sentence)).Find("Room")
	replayed := must(intarsia.TreeOf(must(parser.Parse(t.Context(), sentence, &pb.ParseOptions{Tree: true}))))
	parser.Close()
	runtime.GC()
	var lamps []int
	wantEqual(t, room.Value(&lamps), nil)
	wantEqual(t, lamps, []int{1, 2})
	wantError(t, replayed.Value(&lamps), intarsia.ErrInvalidArgument, "FORMAT_VALUE")
	wantError(t, intarsia.Tree{}.Value(&lamps), intarsia.ErrInvalidArgument, "zero")
}

func TestABatchTellsNullFromNoValue(t *testing.T) {
	answers := must(newParser(t, grammar(powers)).ValueBatch(t.Context(), intarsia.Sentences("0 -1", "2", "9 99999", "2 3")))
	var power *int
	wantEqual(t, answers[3].Value(&power), nil)
	wantEqual(t, *power, 8)
	wantEqual(t, answers[0].Value(&power), nil)
	wantEqual(t, power, nil)
	wantError(t, answers[1].Value(&power), intarsia.ErrRejected, "rejected")
	wantError(t, answers[2].Value(&power), intarsia.ErrStopped, "too large")
	wantEqual(t, answers[2].Outcome.Reason, pb.Reason_REASON_VALUE_LIMIT)
}

func TestGoroutinesShareAList(t *testing.T) {
	first, read := home(t), must(intarsia.ReadList(t.Context(), "rooms.csv", []byte("den,lair\n")))
	list := must(intarsia.ReadList(t.Context(), "copy.json", []byte(must(read.JSON()))))
	wantEqual(t, list.Len(), 1)
	var group sync.WaitGroup
	for range 4 {
		group.Add(1)
		go func() {
			defer group.Done()
			own := must(first.Bind(intarsia.Lists{"Room": list}))
			defer own.Close()
			var got order
			wantEqual(t, must(own.Tree(t.Context(), intarsia.ByGrammar("dim den to 5"))).Value(&got), nil)
			wantEqual(t, got.Room, "lair")
		}()
	}
	group.Wait()
	wantError(t, errorOf(valueOf[order](first, "dim den to 5")), intarsia.ErrRejected, "den")
}

func TestAListThatCannotServeIsNamed(t *testing.T) {
	parser, list := newParser(t, grammar(orders)), must(intarsia.NewList(t.Context(), nil))
	wantError(t, errorOf(valueOf[order](parser, "dim")), intarsia.ErrInvalidArgument, "Room")
	wantError(t, errorOf(parser.Bind(intarsia.Lists{"Rom": list})), intarsia.ErrInvalidArgument, "Rom")
	wantError(t, errorOf(parser.Bind(intarsia.Lists{"Room": nil})), intarsia.ErrInvalidArgument, "nil")
	list.Close()
	wantError(t, errorOf(parser.Bind(intarsia.Lists{"Room": list})), intarsia.ErrClosed, "")
	wantError(t, errorOf(intarsia.LoadList(t.Context(), "absent.csv")), intarsia.ErrIO, "absent.csv")
	wantError(t, errorOf(intarsia.NewList(t.Context(), []intarsia.Entry{{Text: "hall", Value: t.Log}})),
		intarsia.ErrInvalidArgument, "hall")
}

func TestABuiltGrammarHasValuesGuardsAndLists(t *testing.T) {
	builder := intarsia.TextBuilder{
		Builder: intarsia.Builder{Rules: []intarsia.Rule{
			intarsia.Production("S", intarsia.T("to"), intarsia.N("Room")),
			intarsia.Production("Room", intarsia.T("Room")),
		}},
		Lists:  []string{"Room"},
		Values: map[int]string{0: "[Room]"},
		Guards: map[int]string{0: "Room != 'den'"},
	}
	built := must(builder.Build())
	lists := intarsia.Lists{"Room": must(intarsia.NewList(t.Context(), intarsia.Entries("hall", "den")))}
	parser := must(newParser(t, built).Bind(lists))
	defer parser.Close()
	wantEqual(t, must(valueOf[[]string](parser, "to hall")), []string{"hall"})
	wantError(t, errorOf(valueOf[any](parser, "to den")), intarsia.ErrRejected, "den")
	wantEqual(t, must(built.GenerateWith(t.Context(), lists, nil)).Sentences[0].Tokens, []string{"to", "hall"})

	again := must(newParser(t, grammar(must(built.Text()))).Bind(lists))
	defer again.Close()
	wantEqual(t, must(valueOf[[]string](again, "to hall")), []string{"hall"})

	builder.Guards[2] = "true"
	wantError(t, errorOf(builder.Build()), intarsia.ErrBadGrammar, "no rule 2")
}
