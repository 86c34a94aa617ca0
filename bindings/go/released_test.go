package intarsia_test

import (
	"context"
	"io"
	"iter"
	"testing"
	"time"

	"intarsia.example/intarsia"
	pb "intarsia.example/intarsia/intarsiapb"
)

// This file uses each name of release 1.2 in the strictest way that a program for it may. Never edit
// it to make a change compile.

// A struct converts only to one with the same fields, in the same order. So these hold for as long as
// an unkeyed literal does.
var (
	_ = struct {
		Name     string
		Terminal bool
	}(intarsia.Symbol{})
	_ = struct {
		LeftContext, Replaced, Replacement, RightContext []intarsia.Symbol
		Weight                                           float64
	}(intarsia.Rule{})
	_ = struct {
		Tokens []string
		Weight float64
	}(intarsia.Axiom{})
	_ = struct{ Begin, End string }(intarsia.Markers{})
	_ = struct {
		Start                 string
		Rules                 []intarsia.Rule
		Axioms                []intarsia.Axiom
		Markers               *intarsia.Markers
		Split                 pb.Split
		IgnoreCase            bool
		Patterns              map[string]string
		Any, Caseless, Hidden []string
	}(intarsia.Builder{})
	_ = struct {
		Notation, Start string
		Split           pb.Split
		IgnoreCase      bool
	}(intarsia.GrammarOptions{})
	_ = struct {
		Grammar   *intarsia.Grammar
		TreesUsed int
		Skipped   []*pb.Diagnostic
	}(intarsia.Induced{})
	_ = struct {
		Column intarsia.Column
		Smooth bool
	}(intarsia.InduceOptions{})
	_ = struct {
		Verdict intarsia.Verdict
		Reason  pb.Reason
	}(intarsia.Outcome{})
	_ = struct {
		Outcome intarsia.Outcome
		Text    string
	}(intarsia.Printout{})
	_ = struct {
		Outcome intarsia.Outcome
		Tree    intarsia.Tree
	}(intarsia.TreeOutcome{})
	_ = struct {
		Name                      string
		Column                    intarsia.Column
		Characters, Tagged, Whole bool
	}(intarsia.ReadOptions{})
	_ = struct {
		From, To int
		Name     string
		Weight   float64
	}(intarsia.Reading{})
)

// The other structs have unexported fields, so they may gain more. But those that a program can
// compare, or use as keys, must stay so.
var (
	_ = map[intarsia.Sentence]bool{}
	_ = map[intarsia.Host]bool{}
	_ = map[intarsia.Parser]bool{}

	_ *string           = &new(intarsia.Sentence).ID
	_ *uint64           = &new(intarsia.Sentence).Line
	_ *intarsia.Kind    = &new(intarsia.Error).Kind
	_ *[]*pb.Diagnostic = &new(intarsia.Error).Diagnostics
	_ *pb.Reason        = &new(intarsia.Error).Reason
	_ **pb.Rejection    = &new(intarsia.Error).Rejection
	_ *error            = &intarsia.ErrClosed
)

// A program may store a function in a variable, so not even a variadic parameter can be added.
var (
	_ func() string = intarsia.Version

	_ func(string) intarsia.Symbol                   = intarsia.T
	_ func(string) intarsia.Symbol                   = intarsia.N
	_ func(string, ...intarsia.Symbol) intarsia.Rule = intarsia.Production
	_ func(_, _, _ []string) intarsia.Rule           = intarsia.Insertion

	_ func(string) (*intarsia.Grammar, error)                          = intarsia.ParseGrammar
	_ func(string) (*intarsia.Grammar, error)                          = intarsia.LoadGrammar
	_ func(string, []byte) (*intarsia.Grammar, error)                  = intarsia.ReadGrammar
	_ func(*pb.Grammar) (*intarsia.Grammar, error)                     = intarsia.NewGrammar
	_ func(string, []byte, intarsia.Column) (*intarsia.Induced, error) = intarsia.Induce

	_ func(
		context.Context, string, intarsia.GrammarOptions, ...intarsia.Limit,
	) (*intarsia.Grammar, error) = intarsia.LoadGrammarContext
	_ func(
		context.Context, string, []byte, intarsia.GrammarOptions, ...intarsia.Limit,
	) (*intarsia.Grammar, error) = intarsia.ReadGrammarContext
	_ func(
		context.Context, string, []byte, intarsia.InduceOptions, ...intarsia.Limit,
	) (*intarsia.Induced, error) = intarsia.InduceContext
	_ func(
		context.Context, *intarsia.Grammar, ...intarsia.Limit,
	) (*intarsia.Parser, error) = intarsia.NewParserContext

	_ func() (*intarsia.Host, error)                    = intarsia.NewHost
	_ func(*intarsia.Grammar) (*intarsia.Parser, error) = intarsia.NewParser

	_ func(time.Duration) intarsia.Limit = intarsia.Timeout
	_ func(uint64) intarsia.Limit        = intarsia.MaxMemory
	_ func(int) intarsia.Limit           = intarsia.Threads

	_ func(string) intarsia.Sentence       = intarsia.Words
	_ func(string) intarsia.Sentence       = intarsia.Characters
	_ func(string) intarsia.Sentence       = intarsia.Tagged
	_ func(...string) intarsia.Sentence    = intarsia.Tokens
	_ func(*pb.Sentence) intarsia.Sentence = intarsia.SentenceOf
	_ func(...string) []intarsia.Sentence  = intarsia.Sentences

	_ func(io.Reader, intarsia.ReadOptions) iter.Seq2[[]intarsia.Sentence, error] = intarsia.ReadSentences

	_ func(*pb.Result) intarsia.Outcome         = intarsia.OutcomeOf
	_ func(*pb.Result) (intarsia.Tree, error)   = intarsia.TreeOf
	_ func(*pb.Result) ([]intarsia.Tree, error) = intarsia.TreesOf
)

// A program may declare an interface for any of the methods, as it does to put a mock in their place.
var (
	_ interface {
		Between(_, _ []intarsia.Symbol) intarsia.Rule
		Weighted(float64) intarsia.Rule
	} = intarsia.Rule{}

	_ interface {
		Build() (*intarsia.Grammar, error)
	} = intarsia.Builder{}

	_ interface {
		Warnings() []*pb.Diagnostic
		Message() (*pb.Grammar, error)
		MarshalBinary() ([]byte, error)
		UnmarshalBinary([]byte) error
		MarshalJSON() ([]byte, error)
		UnmarshalJSON([]byte) error
		Text() (string, error)
		TextContext(context.Context, ...intarsia.Limit) (string, error)
		CFG() (string, error)
		CFGContext(context.Context, ...intarsia.Limit) (string, error)
		JSON() (string, error)
		JSONContext(context.Context, ...intarsia.Limit) (string, error)
		Generate(context.Context, *pb.GenerateOptions, ...intarsia.Limit) (*pb.Generated, error)
	} = new(intarsia.Grammar)

	_ interface {
		Close() error
		Backends() (*pb.BackendList, error)
		Load(string) (string, error)
		Unload(string) error
		Check(*intarsia.Grammar) (*pb.GrammarReport, error)
		CheckContext(context.Context, *intarsia.Grammar, ...intarsia.Limit) (*pb.GrammarReport, error)
		NewParser(*intarsia.Grammar, string) (*intarsia.Parser, error)
		NewParserContext(context.Context, *intarsia.Grammar, string, ...intarsia.Limit) (*intarsia.Parser, error)
	} = new(intarsia.Host)

	_ interface {
		Close() error
		Backend() string
		Recognize(context.Context, intarsia.Sentence, ...intarsia.Limit) (intarsia.Outcome, error)
		RecognizeBatch(context.Context, []intarsia.Sentence, ...intarsia.Limit) ([]intarsia.Outcome, error)
		Parse(context.Context, intarsia.Sentence, *pb.ParseOptions, ...intarsia.Limit) (*pb.Result, error)
		ParseBatch(context.Context, []intarsia.Sentence, *pb.ParseOptions, ...intarsia.Limit) ([]*pb.Result, error)
		Tree(context.Context, intarsia.Sentence, ...intarsia.Limit) (intarsia.Tree, error)
		TreeBatch(
			context.Context, []intarsia.Sentence, intarsia.Choice, ...intarsia.Limit,
		) ([]intarsia.TreeOutcome, error)
		Print(
			context.Context, []intarsia.Sentence, *pb.ParseOptions, *pb.RenderOptions, ...intarsia.Limit,
		) ([]intarsia.Printout, error)
		Render(*pb.Result, *pb.RenderOptions) (string, error)
		RenderContext(context.Context, *pb.Result, *pb.RenderOptions, ...intarsia.Limit) (string, error)
		Verify(intarsia.Sentence, *pb.Derivation) error
	} = new(intarsia.Parser)

	_ interface {
		With(...intarsia.Reading) intarsia.Sentence
		String() string
	} = intarsia.Sentence{}

	_ interface {
		Name() string
		Rule() (int, bool)
		Span() (int, int)
		Text() string
		Source() string
		LogWeight() float64
		Size() int
		Children() []intarsia.Tree
		All() iter.Seq[intarsia.Tree]
		FindAll(...string) iter.Seq[intarsia.Tree]
		Find(string) (intarsia.Tree, bool)
		Equal(intarsia.Tree) bool
		String() string
	} = intarsia.Tree{}

	_ interface {
		Accepted() bool
		String() string
	} = intarsia.Outcome{}

	_ interface {
		error
		Is(error) bool
		Unwrap() error
	} = new(intarsia.Error)

	_ interface{ HasTree() bool }  = intarsia.TreeOutcome{}
	_ interface{ String() string } = intarsia.Accepted
	_ error                        = intarsia.ErrRejected
)

func TestReleasedConstantsKeepTheirNumbers(t *testing.T) {
	wantEqual(t, []intarsia.Kind{
		intarsia.ErrRejected, intarsia.ErrInvalidArgument, intarsia.ErrBadGrammar, intarsia.ErrBadMessage,
		intarsia.ErrBadInput, intarsia.ErrBadDerivation, intarsia.ErrBadPlugin, intarsia.ErrUnknownBackend,
		intarsia.ErrUnsupported, intarsia.ErrTooLarge, intarsia.ErrIO, intarsia.ErrOutOfMemory,
		intarsia.ErrInternal, intarsia.ErrStopped,
	}, []intarsia.Kind{-1, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13})
	wantEqual(t, []intarsia.Verdict{intarsia.Undecided, intarsia.Accepted, intarsia.Rejected},
		[]intarsia.Verdict{0, 1, 2})
	wantEqual(t, []intarsia.Column{intarsia.Form, intarsia.Lemma, intarsia.UPOS, intarsia.XPOS},
		[]intarsia.Column{1, 2, 3, 4})
	wantEqual(t, []intarsia.Choice{intarsia.BestTree, intarsia.AnyTree}, []intarsia.Choice{0, 1})
}
