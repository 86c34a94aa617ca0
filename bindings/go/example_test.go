package intarsia_test

import (
	"context"
	"errors"
	"fmt"
	"log"

	"intarsia.example/intarsia"
	"intarsia.example/intarsia/intarsiapb"
)

func Example() {
	grammar, err := intarsia.ParseGrammar("S -> S S | 'a'")
	if err != nil {
		log.Fatal(err)
	}
	parser, err := intarsia.NewParser(grammar)
	if err != nil {
		log.Fatal(err)
	}
	defer parser.Close()

	options := &intarsiapb.ParseOptions{Count: true}
	result, err := parser.Parse(context.Background(), intarsia.ByGrammar("a a a a"), options)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(intarsia.OutcomeOf(result), "with", result.GetDerivationCount(), "trees")
	// Output: accepted with 5 trees
}

func ExampleBuilder() {
	grammar, err := intarsia.Builder{
		Axioms: []intarsia.Axiom{{Tokens: []string{"owls", "hunt"}}},
		Rules:  []intarsia.Rule{intarsia.Insertion(nil, []string{"old"}, []string{"owls"})},
	}.Build()
	if err != nil {
		log.Fatal(err)
	}
	text, err := grammar.Text()
	if err != nil {
		log.Fatal(err)
	}
	fmt.Print(text)
	// Output:
	// %axiom 'owls' 'hunt'
	// (ε, 'old', 'owls')
}

func ExampleError() {
	_, err := intarsia.ReadGrammar("pets.cfg", []byte("S -> 'cat"))
	var failure *intarsia.Error
	if errors.As(err, &failure) {
		fmt.Println(failure.Kind, "on line", failure.Diagnostics[0].Line)
	}
	// Output: intarsia: bad grammar on line 1
}
