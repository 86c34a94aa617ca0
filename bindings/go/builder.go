package intarsia

import (
	"slices"

	"google.golang.org/protobuf/proto"

	"intarsia.example/intarsia/intarsiapb"
)

// A Symbol is a terminal or a nonterminal. Two of the same name but not the same kind differ.
type Symbol struct {
	Name     string
	Terminal bool
}

// T gives the terminal that matches a token.
func T(token string) Symbol { return Symbol{Name: token, Terminal: true} }

// N gives the nonterminal of that name.
func N(name string) Symbol { return Symbol{Name: name} }

// A Rule rewrites Replaced as Replacement, between two contexts. An empty context fits anywhere.
type Rule struct {
	LeftContext  []Symbol
	Replaced     []Symbol
	Replacement  []Symbol
	RightContext []Symbol
	Weight       float64 // positive, or 0 for the default of 1
}

// Production gives the context-free rule "nonterminal -> replacement".
func Production(nonterminal string, replacement ...Symbol) Rule {
	return Rule{Replaced: []Symbol{N(nonterminal)}, Replacement: replacement}
}

// Insertion gives the insertion rule (left, inserted, right).
func Insertion(left, inserted, right []string) Rule {
	return Rule{Replacement: terminals(inserted)}.Between(terminals(left), terminals(right))
}

// Between gives the rule with these contexts.
func (r Rule) Between(left, right []Symbol) Rule {
	r.LeftContext, r.RightContext = left, right
	return r
}

// Weighted gives the rule with this weight.
func (r Rule) Weighted(weight float64) Rule {
	r.Weight = weight
	return r
}

// An Axiom is a form that the derivations of an insertion system start from.
type Axiom struct {
	Tokens []string
	Weight float64 // positive, or 0 for the default of 1
}

// Markers are two tokens that are put around each sentence before it is parsed.
type Markers struct{ Begin, End string }

// A Builder holds the parts of a grammar that is written in code. Rules and axioms are numbered by
// their index. An insertion system has axioms; any other grammar has a start symbol.
type Builder struct {
	Start   string // by default, the first nonterminal that the first rule replaces
	Rules   []Rule
	Axioms  []Axiom
	Markers *Markers // may be nil
}

// Build validates the grammar.
func (b Builder) Build() (*Grammar, error) {
	table := symbolTable{numbers: map[Symbol]uint32{}}
	message := new(intarsiapb.Grammar)
	if start, ok := b.start(); ok {
		message.Start = proto.Uint32(table.number(start))
	}
	for _, rule := range b.Rules {
		message.Rules = append(message.Rules, &intarsiapb.Rule{
			LeftContext:  table.numberAll(rule.LeftContext),
			Replaced:     table.numberAll(rule.Replaced),
			Replacement:  table.numberAll(rule.Replacement),
			RightContext: table.numberAll(rule.RightContext),
			Weight:       optionalWeight(rule.Weight),
		})
	}
	for _, axiom := range b.Axioms {
		message.Axioms = append(message.Axioms, &intarsiapb.Axiom{
			Symbols: table.numberAll(terminals(axiom.Tokens)),
			Weight:  optionalWeight(axiom.Weight),
		})
	}
	if m := b.Markers; m != nil {
		message.Markers = &intarsiapb.Markers{Begin: table.number(T(m.Begin)), End: table.number(T(m.End))}
	}
	message.Symbols = table.symbols
	return NewGrammar(message)
}

func (b Builder) start() (Symbol, bool) {
	if b.Start != "" || len(b.Rules) == 0 {
		return N(b.Start), b.Start != ""
	}
	replaced := b.Rules[0].Replaced
	if i := slices.IndexFunc(replaced, func(s Symbol) bool { return !s.Terminal }); i >= 0 {
		return replaced[i], true
	}
	return Symbol{}, false
}

func terminals(tokens []string) []Symbol {
	symbols := make([]Symbol, len(tokens))
	for i, token := range tokens {
		symbols[i] = T(token)
	}
	return symbols
}

func optionalWeight(weight float64) *float64 {
	if weight == 0 {
		return nil
	}
	return &weight
}

// A symbolTable numbers symbols in the order in which they are met.
type symbolTable struct {
	symbols []*intarsiapb.Symbol
	numbers map[Symbol]uint32
}

func (t *symbolTable) number(symbol Symbol) uint32 {
	number, ok := t.numbers[symbol]
	if !ok {
		number = uint32(len(t.symbols))
		t.numbers[symbol] = number
		t.symbols = append(t.symbols, &intarsiapb.Symbol{Name: symbol.Name, Terminal: symbol.Terminal})
	}
	return number
}

func (t *symbolTable) numberAll(symbols []Symbol) []uint32 {
	numbers := make([]uint32, len(symbols))
	for i, symbol := range symbols {
		numbers[i] = t.number(symbol)
	}
	return numbers
}
