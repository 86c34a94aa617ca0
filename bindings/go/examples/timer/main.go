// Timer prints the slots of each command.
//
// Usage:
//
//	timer docs/examples/timer.cfg "Set a timer for 15 minutes, please."
package main

import (
	"context"
	"errors"
	"fmt"
	"os"

	"intarsia.example/intarsia"
)

func main() {
	if err := run(context.Background(), os.Args[1:]); err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(2)
	}
}

func run(ctx context.Context, args []string) error {
	if len(args) < 2 {
		return errors.New("usage: timer GRAMMAR COMMAND...")
	}
	grammar, err := intarsia.LoadGrammar(args[0])
	if err != nil {
		return err
	}
	parser, err := intarsia.NewParser(grammar)
	if err != nil {
		return err
	}
	defer parser.Close()

	for _, command := range args[1:] {
		tree, err := parser.Tree(ctx, intarsia.ByGrammar(command))
		if err != nil {
			return err
		}
		for slot := range tree.FindAll("Amount", "Unit", "Name", "Hour") {
			fmt.Printf("%s: %s\n", slot.Name(), slot.Text())
		}
	}
	return nil
}
