// Timer prints the value of each command, as JSON.
//
// Usage:
//
//	timer docs/examples/timer.cfg "Set a timer for 15 minutes, please."
package main

import (
	"context"
	"encoding/json"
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
		var value json.RawMessage // A struct of your own serves as well.
		if err := parser.Value(ctx, intarsia.ByGrammar(command), &value); err != nil {
			return err
		}
		fmt.Println(string(value))
	}
	return nil
}
