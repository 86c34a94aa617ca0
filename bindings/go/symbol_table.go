package intarsia

import (
	"cmp"

	"intarsia.example/intarsia/intarsiapb"
)

// A symbolTable numbers symbols in the order in which they are met.
type symbolTable struct {
	symbols []*intarsiapb.Symbol
	numbers map[Symbol]uint32 // by the name in its normal form
	raw     bool              // whether terminals stay as they are written
	err     error             // the first fault
}

func (t *symbolTable) number(symbol Symbol) uint32 {
	symbol = t.normal(symbol)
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

// used gives the entry of a symbol that has been met. Any other is a fault, since a misspelt name
// would silently give another language.
func (t *symbolTable) used(symbol Symbol) *intarsiapb.Symbol {
	if number, ok := t.numbers[t.normal(symbol)]; ok {
		return t.symbols[number]
	}
	kind := "nonterminal"
	if symbol.Terminal {
		kind = "terminal"
	}
	t.err = cmp.Or(t.err, errorf(ErrBadGrammar, "no rule or axiom has the %s %q", kind, symbol.Name))
	return new(intarsiapb.Symbol)
}

func (t *symbolTable) normal(symbol Symbol) Symbol {
	if symbol.Terminal && t.raw {
		return symbol
	}
	name, err := normalize(symbol.Name)
	t.err = cmp.Or(t.err, err)
	return Symbol{Name: name, Terminal: symbol.Terminal}
}
