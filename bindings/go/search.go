package intarsia

// #include <intarsia/intarsia.h>
import "C"

import (
	"context"
	"errors"
	"iter"
	"strings"

	"intarsia.example/intarsia/intarsiapb"
)

// FindOptions say which stretches a search gives. Nil stands for the defaults. It may gain fields.
type FindOptions struct {
	All     bool   // every stretch: by its begin, and then the longest first
	MaxSpan uint32 // the most pieces of a match, or 0 for the default of 1,000

	_ struct{}
}

// A Match is a stretch of a sentence that the start symbol derives. Like a [Tree], it is a small
// immutable value that needs no parser to live on.
type Match struct {
	name string
	tree Tree
}

// Name gives the root's name or, if the grammar's own start symbol is only a choice among names, the
// one chosen.
func (m Match) Name() string { return m.name }

// Span gives the bytes of the sentence that the match covers.
func (m Match) Span() (begin, end int) { return m.tree.Span() }

// Text gives the part of the sentence that the match covers, exactly as it was given.
func (m Match) Text() string { return m.tree.Text() }

// Tree gives the best tree, whose spans are those in the whole sentence.
func (m Match) Tree() Tree { return m.tree }

// Value works out the value of the tree, and stores it as [Parser.Value] does.
func (m Match) Value(into any) error { return m.tree.Value(into) }

// String gives the text.
func (m Match) String() string { return m.Text() }

// Findings are what [Parser.FindBatch] gives for a sentence.
type Findings struct {
	matches []Match
	stop    error
}

// Matches gives the sentence's matches as [Parser.FindAll] does.
func (f Findings) Matches() ([]Match, error) { return f.matches, f.stop }

// FindAll gives the stretches of a sentence that the start symbol derives: the leftmost, of those the
// longest, and then on from its end. At a limit or the end of ctx it gives the matches so far, with an
// [ErrStopped] whose [Error.StoppedAt] is the place.
func (p *Parser) FindAll(
	ctx context.Context, sentence Sentence, options *FindOptions, limits ...Limit,
) ([]Match, error) {
	findings, err := p.FindBatch(ctx, []Sentence{sentence}, options, limits...)
	if len(findings) == 0 {
		return nil, err
	}
	return findings[0].Matches()
}

// FindAllSeq iterates over the matches of [Parser.FindAll], and then over its error, if there is one.
// Each loop first searches the whole sentence.
func (p *Parser) FindAllSeq(
	ctx context.Context, sentence Sentence, options *FindOptions, limits ...Limit,
) iter.Seq2[Match, error] {
	return func(yield func(Match, error) bool) {
		matches, err := p.FindAll(ctx, sentence, options, limits...)
		for _, match := range matches {
			if !yield(match, nil) {
				return
			}
		}
		if err != nil {
			yield(Match{}, err)
		}
	}
}

// FindBatch searches each sentence. One that reaches a limit says so in its [Findings], and the batch
// goes on.
func (p *Parser) FindBatch(
	ctx context.Context, sentences []Sentence, options *FindOptions, limits ...Limit,
) ([]Findings, error) {
	wanted := C.intarsia_find_options{size: C.sizeof_intarsia_find_options}
	if options != nil {
		wanted.all, wanted.max_span = flag(options.All), C.uint32_t(options.MaxSpan)
	}
	answers := make([]Findings, 0, len(sentences))
	err := p.run(ctx, sentences, limits, func(j job) error {
		var found *C.intarsia_matches
		err := call(func(failure errorOut) status {
			return C.intarsia_parser_find(j.parser, j.batch, &wanted, j.limits, &found, failure)
		})
		if err != nil {
			return err
		}
		defer C.intarsia_matches_free(found)
		origin, err := p.origin.of(j.parser)
		if err != nil {
			return err
		}
		for i := range j.batch.count {
			answers = append(answers, copyFindings(ctx, found, i, origin))
		}
		return nil
	})
	if err != nil {
		return nil, err
	}
	return answers, ctx.Err()
}

// copyFindings copies the matches in one sentence into Go memory, where they share its text.
func copyFindings(ctx context.Context, found *C.intarsia_matches, sentence C.size_t, from *origin) Findings {
	raw := C.intarsia_matches_in(found, sentence)
	findings := Findings{stop: stopOf(ctx, raw)}
	source := string(bytesOf(raw.text))
	for i := range raw.match_count {
		match := C.intarsia_matches_at(found, sentence, i)
		tree := Tree{copyNodes(match.nodes, match.node_count), &whole{from, source, float64(match.log_weight)}}
		findings.matches = append(findings.matches, Match{from.names[match.name], tree})
	}
	return findings
}

// stopOf gives the error of a search that did not reach the end of its sentence, or nil.
func stopOf(ctx context.Context, raw *C.intarsia_findings) error {
	if raw.reason == C.INTARSIA_REASON_NONE {
		return nil
	}
	reason := intarsiapb.Reason(raw.reason)
	var why *Error
	if err := (Outcome{Undecided, reason}).failure(); !errors.As(err, &why) {
		return err
	}
	words := strings.TrimPrefix(why.Diagnostics[0].Message, "the sentence has no tree: ")
	stop := errorf(ErrStopped, "the search stopped at byte %d: %s", raw.stopped_at, words).(*Error)
	stop.Reason, stop.StoppedAt = reason, int(raw.stopped_at)
	if reason == intarsiapb.Reason_REASON_CANCELLED {
		stop.cause = ctx.Err()
	}
	return stop
}
