// Verdicts prints a verdict for each line of standard input.
//
// Usage:
//
//	verdicts GRAMMAR < SENTENCES
package main

import (
	"bufio"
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
	if len(args) != 1 {
		return errors.New("usage: verdicts GRAMMAR < SENTENCES")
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

	output := bufio.NewWriter(os.Stdout)
	for batch, err := range intarsia.ReadSentences(os.Stdin, intarsia.ReadOptions{Name: "<stdin>"}) {
		if err != nil {
			return err
		}
		outcomes, err := parser.RecognizeBatch(ctx, batch)
		if err != nil {
			return err
		}
		for _, outcome := range outcomes {
			output.WriteString(outcome.String() + "\n")
		}
		if err := output.Flush(); err != nil {
			return err
		}
	}
	return nil
}
