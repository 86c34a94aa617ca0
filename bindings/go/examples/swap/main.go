// Swap replaces a server's grammar and backend again and again while it answers requests, and fails
// if one of them is lost or gets a wrong answer.
//
// Usage:
//
//	swap
package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"sync"

	"intarsia.example/intarsia"
)

// A server hands each request the parser of the moment.
type server struct {
	mu     sync.RWMutex // held only to clone or replace the parser, so that no parse delays a swap
	parser *intarsia.Parser
}

// take gives a parser that stays open, through any swap, until the caller closes it.
func (s *server) take() (*intarsia.Parser, error) {
	s.mu.RLock()
	defer s.mu.RUnlock()
	return s.parser.Clone()
}

// swap puts another parser in place. The old one is freed when its last request ends.
func (s *server) swap(parser *intarsia.Parser) error {
	s.mu.Lock()
	old := s.parser
	s.parser = parser
	s.mu.Unlock()
	return old.Close()
}

const (
	clients         = 8
	swapsPerClient  = 25
	requestsPerSwap = 25
)

// The server alternates between two backends, each with a grammar for one device.
var (
	backends = [2]string{"acsg", "general"}
	devices  = map[string]string{"acsg": "lamp", "general": "fan"}
)

func main() {
	if err := run(context.Background()); err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(2)
	}
}

func run(ctx context.Context) error {
	host, err := intarsia.NewHost()
	if err != nil {
		return err
	}
	defer host.Close()
	first, err := compile(host, backends[0])
	if err != nil {
		return err
	}
	s := &server{parser: first}
	defer func() { s.parser.Close() }()

	results := make(chan error)
	for range clients {
		go func() { results <- s.client(ctx, host) }()
	}
	for range clients {
		err = errors.Join(err, <-results)
	}
	if err != nil {
		return err
	}
	const swaps = clients * swapsPerClient
	fmt.Printf("%d requests answered through %d swaps\n", swaps*requestsPerSwap, swaps)
	return nil
}

func compile(host *intarsia.Host, backend string) (*intarsia.Parser, error) {
	grammar, err := intarsia.ParseGrammar(fmt.Sprintf("Command -> 'start' '%s'", devices[backend]))
	if err != nil {
		return nil, err
	}
	return host.NewParser(grammar, backend)
}

// client sends requests, and now and then swaps the parser under those of the other clients.
func (s *server) client(ctx context.Context, host *intarsia.Host) error {
	for i := range swapsPerClient {
		next, err := compile(host, backends[i%2])
		if err != nil {
			return err
		}
		if err := s.swap(next); err != nil {
			return err
		}
		for range requestsPerSwap {
			if err := s.request(ctx); err != nil {
				return err
			}
		}
	}
	return nil
}

// request parses a command for each device. One grammar must answer them all: it accepts its own
// device, and rejects the other.
func (s *server) request(ctx context.Context) error {
	parser, err := s.take()
	if err != nil {
		return err
	}
	defer parser.Close()
	for backend, device := range devices {
		var want error
		if backend != parser.Backend() {
			want = intarsia.ErrRejected
		}
		if _, err := parser.Tree(ctx, intarsia.Tokens("start", device)); !errors.Is(err, want) {
			return fmt.Errorf("start %s: %s gave %v, not %v", device, parser.Backend(), err, want)
		}
	}
	return nil
}
