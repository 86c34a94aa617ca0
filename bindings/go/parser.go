package intarsia

// #include <intarsia/intarsia.h>
import "C"

import (
	"context"

	"google.golang.org/protobuf/proto"

	"intarsia.example/intarsia/intarsiapb"
)

// A Parser is a grammar compiled by one backend. It is immutable.
//
// When the context of a call ends, the call stops promptly. It gives the context's error together
// with an answer for every sentence, which is undecided for those that it did not finish.
type Parser struct {
	handle  *handle[*C.intarsia_parser]
	backend string
	origin  *lazyOrigin
}

// NewParser compiles the grammar with the best backend that takes it. A [Host] gives a choice.
func NewParser(grammar *Grammar) (*Parser, error) {
	return NewParserContext(context.Background(), grammar)
}

// NewParserContext is like [NewParser], under a context and limits. These bound the compiling alone.
func NewParserContext(ctx context.Context, grammar *Grammar, limits ...Limit) (*Parser, error) {
	host, err := NewHost()
	if err != nil {
		return nil, err
	}
	defer host.Close()
	return host.NewParserContext(ctx, grammar, "", limits...)
}

func ownParser(parser *C.intarsia_parser, names *nodeNames) *Parser {
	backend := C.GoString(C.intarsia_parser_backend(parser))
	free := func(parser *C.intarsia_parser) { C.intarsia_parser_free(parser) }
	return &Parser{newHandle(parser, free), backend, &lazyOrigin{names: names}}
}

// Clone gives another handle on the same compiled grammar, and copies nothing. Each must be closed,
// and closing one leaves the other open. So a request that takes a clone can finish with it, even if
// the server replaces and closes its parser meanwhile.
func (p *Parser) Clone() (*Parser, error) {
	handle, err := p.handle.clone()
	if err != nil {
		return nil, err
	}
	return &Parser{handle, p.backend, p.origin}, nil
}

// Close frees the parser once the calls under way have ended and its clones are closed. It does not
// wait for that. Later calls give [ErrClosed]. If it has given a tree, its rules and lists stay for
// the sake of values, until the garbage collector finds the parser and its trees unused.
func (p *Parser) Close() error { return p.handle.close() }

// Backend gives the name of the backend that answers.
func (p *Parser) Backend() string { return p.backend }

// Recognize decides one sentence.
func (p *Parser) Recognize(ctx context.Context, sentence Sentence, limits ...Limit) (Outcome, error) {
	return only(p.RecognizeBatch(ctx, []Sentence{sentence}, limits...))
}

// RecognizeBatch decides each sentence. This is the fast path: it builds no message.
func (p *Parser) RecognizeBatch(
	ctx context.Context, sentences []Sentence, limits ...Limit,
) ([]Outcome, error) {
	outcomes := make([]Outcome, 0, len(sentences))
	err := p.run(ctx, sentences, limits, func(j job) error {
		raw := make([]C.intarsia_outcome, j.batch.count)
		err := call(func(failure errorOut) status {
			return C.intarsia_parser_recognize(j.parser, j.batch, j.limits, &raw[0], failure)
		})
		for _, outcome := range raw {
			outcomes = append(outcomes, fromC(outcome))
		}
		return err
	})
	if err != nil {
		return nil, err
	}
	return outcomes, ctx.Err()
}

// Parse decides one sentence, and works out what the options ask for: a count, derivations, the
// best of them, their trees, the chart, or why it is rejected. The options may be nil.
func (p *Parser) Parse(
	ctx context.Context, sentence Sentence, options *intarsiapb.ParseOptions, limits ...Limit,
) (*intarsiapb.Result, error) {
	return only(p.ParseBatch(ctx, []Sentence{sentence}, options, limits...))
}

// ParseBatch is like [Parser.Parse], for each sentence in order.
func (p *Parser) ParseBatch(
	ctx context.Context, sentences []Sentence, options *intarsiapb.ParseOptions, limits ...Limit,
) ([]*intarsiapb.Result, error) {
	wanted, err := encode(options)
	if err != nil {
		return nil, err
	}
	results := make([]*intarsiapb.Result, 0, len(sentences))
	err = p.run(ctx, sentences, limits, func(j job) error {
		answer, err := callForMessage[intarsiapb.Results](func(out *buffer, failure errorOut) status {
			return C.intarsia_parser_parse(j.parser, j.batch, wanted, j.limits, out, failure)
		})
		results = append(results, answer.GetResults()...)
		return err
	})
	if err != nil {
		return nil, err
	}
	for i, sentence := range sentences {
		if sentence.ID != "" {
			results[i].SentenceId = proto.String(sentence.ID) // The library's copy is valid UTF-8.
		}
	}
	return results, ctx.Err()
}

// A Printout is what [Parser.Print] gives for a sentence.
type Printout struct {
	Outcome Outcome // beside a verdict, its Reason says why an extra is missing from the text
	Text    string
}

// Print parses each sentence and draws its result, both within the sentence's limits. Either of the
// options may be nil.
func (p *Parser) Print(
	ctx context.Context, sentences []Sentence,
	parsing *intarsiapb.ParseOptions, drawing *intarsiapb.RenderOptions, limits ...Limit,
) ([]Printout, error) {
	wanted, err := encode(parsing)
	if err != nil {
		return nil, err
	}
	style, err := encode(drawing)
	if err != nil {
		return nil, err
	}
	printouts := make([]Printout, 0, len(sentences))
	err = p.run(ctx, sentences, limits, func(j job) error {
		outcomes := make([]C.intarsia_outcome, j.batch.count)
		bounds := make([]C.size_t, 1+j.batch.count)
		text, err := callForText(func(out *buffer, failure errorOut) status {
			return C.intarsia_parser_print(
				j.parser, j.batch, wanted, style, j.limits, &outcomes[0], &bounds[1], out, failure)
		})
		if err != nil {
			return err
		}
		for i, outcome := range outcomes {
			printouts = append(printouts, Printout{fromC(outcome), text[bounds[i]:bounds[i+1]]})
		}
		return nil
	})
	if err != nil {
		return nil, err
	}
	return printouts, ctx.Err()
}

// Render draws one of this grammar's results as text, Penn brackets, JSON, SVG or DOT. With nil
// options it gives plain text.
func (p *Parser) Render(result *intarsiapb.Result, options *intarsiapb.RenderOptions) (string, error) {
	return p.RenderContext(context.Background(), result, options)
}

// RenderContext is [Parser.Render] within limits. At one, brackets and JSON give an [ErrStopped],
// and the other formats say what they leave out.
func (p *Parser) RenderContext(
	ctx context.Context, result *intarsiapb.Result, options *intarsiapb.RenderOptions, limits ...Limit,
) (string, error) {
	parser, err := p.handle.acquire()
	if err != nil {
		return "", err
	}
	defer p.handle.release()
	subject, err := encode(result)
	if err != nil {
		return "", err
	}
	wanted, err := encode(options)
	if err != nil {
		return "", err
	}
	return answerUnder(ctx, limits, func(raw *C.intarsia_limits) (string, error) {
		return callForText(func(out *buffer, failure errorOut) status {
			return C.intarsia_parser_render_with(parser, subject, wanted, raw, out, failure)
		})
	})
}

// Verify replays a derivation, from any source, without the backend's help. If it does not derive
// the sentence, the error is an [ErrBadDerivation] that names the step that fails.
func (p *Parser) Verify(sentence Sentence, derivation *intarsiapb.Derivation) error {
	steps, err := encode(derivation)
	if err != nil {
		return err
	}
	return p.run(context.Background(), []Sentence{sentence}, nil, func(j job) error {
		return call(func(failure errorOut) status {
			return C.intarsia_parser_verify(j.parser, *j.batch.sentences, j.batch.split, steps, failure)
		})
	})
}

// A job holds the arguments for one call into the library.
type job struct {
	parser *C.intarsia_parser
	batch  *C.intarsia_batch
	limits *C.intarsia_limits
}

// run passes the sentences to work in order, as jobs for the open parser.
func (p *Parser) run(
	ctx context.Context, sentences []Sentence, limits []Limit, work func(job) error,
) error {
	parser, err := p.handle.acquire()
	if err != nil {
		return err
	}
	defer p.handle.release()
	return underLimits(ctx, limits, func(raw *C.intarsia_limits) error {
		return eachBatch(sentences, func(batch *C.intarsia_batch) error {
			return work(job{parser, batch, raw})
		})
	})
}

// only turns the answer for a batch of one into the answer for its sentence.
func only[A any](answers []A, err error) (answer A, _ error) {
	if len(answers) > 0 {
		answer = answers[0]
	}
	return answer, err
}
