package intarsia

import (
	"cmp"
	"maps"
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
// their index. An insertion system has axioms; any other grammar has a start symbol. Names that are
// equal in NFC are one symbol, except for terminals under the raw split.
type Builder struct {
	Start   string // by default, the first nonterminal that the first rule replaces
	Rules   []Rule
	Axioms  []Axiom
	Markers *Markers // may be nil

	Split      intarsiapb.Split // how a sentence's text is cut into pieces; by default, into words
	IgnoreCase bool             // whether every terminal matches in any case

	// These say more of symbols that the parts above use, by name.
	Patterns map[string]string // terminals that match a regular expression, as in Python's regex
	Any      []string          // terminals that match any one piece, with the weight 0.01
	Caseless []string          // terminals, patterns too, that match in any case
	Hidden   []string          // nonterminals that leave no node in a tree
}

// A TextBuilder is a [Builder] that says more of how text is read, and of what it means. It may gain fields.
type TextBuilder struct {
	Builder
	KeepNewlines bool     // whether line ends are pieces, under SPLIT_TOKENS
	Skip         []string // terminals that may stand anywhere; Patterns and Caseless may name them
	Lists        []string // terminals that match the list that is bound under their name

	// These say more of rules, by their index.
	Values map[int]string // the expression that grammar text has after "=>"
	Guards map[int]string // the condition that it has after "if"

	// These are the rules' negated contexts ![X], by index too.
	NotLeft  map[int][]Symbol // none of which may match the text just before the rule's own
	NotRight map[int][]Symbol // none of which may match the text just after it

	_ struct{}
}

// Build validates the grammar.
func (b Builder) Build() (*Grammar, error) { return TextBuilder{Builder: b}.Build() }

// Build validates the grammar.
func (b TextBuilder) Build() (*Grammar, error) {
	table := symbolTable{numbers: map[Symbol]uint32{}, raw: b.Split == intarsiapb.Split_SPLIT_RAW}
	message := &intarsiapb.Grammar{Split: b.Split, IgnoreCase: b.IgnoreCase, KeepNewlines: b.KeepNewlines}
	if start, ok := b.start(); ok {
		message.Start = proto.Uint32(table.number(start))
	}
	count := len(b.Rules)
	err := cmp.Or(checkRules(b.Values, count, "Values"), checkRules(b.Guards, count, "Guards"),
		checkRules(b.NotLeft, count, "NotLeft"), checkRules(b.NotRight, count, "NotRight"))
	if err != nil {
		return nil, err
	}
	for i, rule := range b.Rules {
		message.Rules = append(message.Rules, &intarsiapb.Rule{
			LeftContext:  table.numberAll(rule.LeftContext),
			Replaced:     table.numberAll(rule.Replaced),
			Replacement:  table.numberAll(rule.Replacement),
			RightContext: table.numberAll(rule.RightContext),
			Weight:       optionalWeight(rule.Weight),
			Value:        b.Values[i],
			Guard:        b.Guards[i],
			NotLeft:      table.numberAll(b.NotLeft[i]),
			NotRight:     table.numberAll(b.NotRight[i]),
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
	message.Skip = table.numberAll(terminals(b.Skip))
	b.describe(&table)
	if table.err != nil {
		return nil, table.err
	}
	message.Symbols = table.symbols
	return NewGrammar(message)
}

// checkRules refuses a field that speaks of a rule beyond the count.
func checkRules[T any](byIndex map[int]T, count int, field string) error {
	for _, i := range slices.Sorted(maps.Keys(byIndex)) {
		if i < 0 || i >= count {
			return errorf(ErrBadGrammar, "there is no rule %d, which %s names", i, field)
		}
	}
	return nil
}

func (b TextBuilder) describe(table *symbolTable) {
	for _, name := range slices.Sorted(maps.Keys(b.Patterns)) {
		// With an empty pattern it would be a plain terminal.
		table.used(T(name)).Pattern = cmp.Or(b.Patterns[name], "(?:)")
	}
	for _, name := range b.Any {
		table.used(T(name)).Any = true
	}
	for _, name := range b.Lists {
		symbol := table.used(T(name))
		symbol.List = symbol.Name
	}
	for _, name := range b.Caseless {
		table.used(T(name)).IgnoreCase = true
	}
	for _, name := range b.Hidden {
		table.used(N(name)).Hidden = true
	}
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
