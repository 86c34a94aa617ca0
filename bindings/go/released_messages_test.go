package intarsia_test

import (
	"testing"

	pb "intarsia.example/intarsia/intarsiapb"
)

// This file names each field and constant of the messages of release 1.2. Never edit it to
// make a change compile. A message has unexported fields, so no program can spell one out in full, and
// it may gain more.

// of gives a value of exactly that type.
func of[T any]() (zero T) { return zero }

var _ = []any{
	&pb.Diagnostic{
		Severity: of[pb.Severity](),
		File:     of[string](),
		Line:     of[uint64](),
		Column:   of[uint32](),
		Message:  of[string](),
		Text:     of[string](),
	},
	&pb.Diagnostics{
		Diagnostics: of[[]*pb.Diagnostic](),
	},
	&pb.GenerateOptions{
		MaxLength: of[*uint32](),
		Count:     of[*uint32](),
		Seed:      of[*uint64](),
	},
	&pb.Sentence{
		Tokens:   of[[]string](),
		Text:     of[string](),
		Readings: of[[]*pb.Reading](),
	},
	&pb.Generated{
		Sentences: of[[]*pb.Sentence](),
		Ending:    of[pb.Ending](),
		Reason:    of[*pb.Reason](),
		Detail:    of[string](),
	},
	&pb.Grammar{
		Symbols:    of[[]*pb.Symbol](),
		Rules:      of[[]*pb.Rule](),
		Axioms:     of[[]*pb.Axiom](),
		Start:      of[*uint32](),
		Markers:    of[*pb.Markers](),
		Source:     of[string](),
		Split:      of[pb.Split](),
		IgnoreCase: of[bool](),
	},
	&pb.Symbol{
		Name:       of[string](),
		Terminal:   of[bool](),
		Line:       of[uint32](),
		Column:     of[uint32](),
		Pattern:    of[string](),
		Any:        of[bool](),
		IgnoreCase: of[bool](),
		Hidden:     of[bool](),
		Written:    of[string](),
	},
	&pb.Rule{
		LeftContext:  of[[]uint32](),
		Replaced:     of[[]uint32](),
		Replacement:  of[[]uint32](),
		RightContext: of[[]uint32](),
		Weight:       of[*float64](),
		Line:         of[uint32](),
		Column:       of[uint32](),
	},
	&pb.Axiom{
		Symbols: of[[]uint32](),
		Weight:  of[*float64](),
		Line:    of[uint32](),
		Column:  of[uint32](),
	},
	&pb.Markers{
		Begin: of[uint32](),
		End:   of[uint32](),
	},
	&pb.Induced{
		Grammar:   of[*pb.Grammar](),
		TreesUsed: of[uint32](),
		Skipped:   of[[]*pb.Diagnostic](),
	},
	&pb.ParseOptions{
		Count:        of[bool](),
		Derivations:  of[uint32](),
		Best:         of[bool](),
		Chart:        of[bool](),
		Explain:      of[bool](),
		Tree:         of[bool](),
		MostExpected: of[uint32](),
	},
	&pb.RenderOptions{
		Format: of[pb.Format](),
		Color:  of[bool](),
	},
	&pb.BackendList{
		Backends: of[[]*pb.Backend](),
		Failures: of[[]*pb.Diagnostic](),
	},
	&pb.Backend{
		Name:    of[string](),
		Summary: of[string](),
		Rank:    of[uint32](),
		Path:    of[string](),
	},
	&pb.InsertionWeight{
		Inserted:     of[uint32](),
		LeftContext:  of[uint32](),
		RightContext: of[uint32](),
	},
	&pb.BackendFit{
		Backend: of[string](),
		Refusal: of[*pb.Diagnostic](),
		Chosen:  of[bool](),
	},
	&pb.GrammarReport{
		GrammarClass:     of[pb.GrammarClass](),
		Description:      of[string](),
		Weight:           of[*pb.InsertionWeight](),
		Acyclic:          of[*bool](),
		RuleCount:        of[uint32](),
		AxiomCount:       of[uint32](),
		TerminalCount:    of[uint32](),
		NonterminalCount: of[uint32](),
		Backends:         of[[]*pb.BackendFit](),
		Warnings:         of[[]*pb.Diagnostic](),
	},
	&pb.Results{
		Results: of[[]*pb.Result](),
	},
	&pb.Result{
		Verdict:         of[pb.Verdict](),
		Backend:         of[string](),
		DerivationCount: of[*string](),
		Derivations:     of[[]*pb.Derivation](),
		Chart:           of[*pb.Chart](),
		Tokens:          of[[]string](),
		SentenceId:      of[*string](),
		Line:            of[*uint64](),
		Reason:          of[*pb.Reason](),
		Detail:          of[*string](),
		Rejection:       of[*pb.Rejection](),
		Omissions:       of[[]*pb.Omission](),
		Text:            of[*string](),
		TokenBegins:     of[[]uint32](),
		TokenEnds:       of[[]uint32](),
	},
	&pb.Derivation{
		Axiom:     of[uint32](),
		Steps:     of[[]*pb.Step](),
		LogWeight: of[*float64](),
		Readings:  of[[]*pb.Reading](),
		Tree:      of[*pb.Tree](),
	},
	&pb.Reading{
		From:   of[uint32](),
		To:     of[uint32](),
		Name:   of[string](),
		Weight: of[*float64](),
		Given:  of[bool](),
	},
	&pb.Tree{
		Names: of[[]string](),
		Name:  of[[]uint32](),
		Rule:  of[[]int32](),
		Begin: of[[]uint32](),
		End:   of[[]uint32](),
		Size:  of[[]uint32](),
	},
	&pb.Step{
		Rule:     of[uint32](),
		Position: of[uint32](),
	},
	&pb.Chart{
		VertexCount: of[uint32](),
		Edges:       of[[]*pb.Edge](),
		Kind:        of[pb.ChartKind](),
	},
	&pb.Edge{
		From:  of[uint32](),
		To:    of[uint32](),
		Label: of[string](),
	},
	&pb.Rejection{
		Kind:             of[pb.RejectionKind](),
		Position:         of[*uint32](),
		Expected:         of[[]string](),
		EndExpected:      of[bool](),
		Rule:             of[*uint32](),
		ExpectedPatterns: of[[]string](),
		Offset:           of[*uint32](),
		Line:             of[*uint32](),
		Column:           of[*uint32](),
		Unlisted:         of[uint32](),
	},
	&pb.Omission{
		Extra:  of[pb.Extra](),
		Reason: of[pb.Reason](),
		Detail: of[string](),
	},
}

// wantNumbers checks that the constants are numbered from 0, in this order.
func wantNumbers[E ~int32](t *testing.T, constants ...E) {
	t.Helper()
	for number, constant := range constants {
		if constant != E(number) {
			t.Errorf("%v is %d, and was released as %d", constant, int32(constant), number)
		}
	}
}

func TestReleasedEnumsKeepTheirNumbers(t *testing.T) {
	wantNumbers(t,
		pb.Severity_SEVERITY_UNSPECIFIED, pb.Severity_SEVERITY_ERROR, pb.Severity_SEVERITY_WARNING)
	wantNumbers(t,
		pb.Ending_ENDING_UNSPECIFIED, pb.Ending_ENDING_EXHAUSTED, pb.Ending_ENDING_MAX_LENGTH,
		pb.Ending_ENDING_COUNT, pb.Ending_ENDING_STOPPED)
	wantNumbers(t,
		pb.Split_SPLIT_UNSPECIFIED, pb.Split_SPLIT_WORDS, pb.Split_SPLIT_TEXT, pb.Split_SPLIT_RAW,
		pb.Split_SPLIT_CHARACTERS)
	wantNumbers(t,
		pb.Format_FORMAT_UNSPECIFIED, pb.Format_FORMAT_TEXT, pb.Format_FORMAT_TREE,
		pb.Format_FORMAT_DRAWING, pb.Format_FORMAT_SVG, pb.Format_FORMAT_DOT, pb.Format_FORMAT_TREE_JSON)
	wantNumbers(t,
		pb.GrammarClass_GRAMMAR_CLASS_UNSPECIFIED, pb.GrammarClass_GRAMMAR_CLASS_SIMPLE_INSERTION,
		pb.GrammarClass_GRAMMAR_CLASS_INSERTION, pb.GrammarClass_GRAMMAR_CLASS_CONTEXT_FREE,
		pb.GrammarClass_GRAMMAR_CLASS_CONTEXT_SENSITIVE, pb.GrammarClass_GRAMMAR_CLASS_NONCONTRACTING,
		pb.GrammarClass_GRAMMAR_CLASS_UNRESTRICTED)
	wantNumbers(t,
		pb.Verdict_VERDICT_UNSPECIFIED, pb.Verdict_VERDICT_ACCEPTED, pb.Verdict_VERDICT_REJECTED,
		pb.Verdict_VERDICT_UNDECIDED)
	wantNumbers(t,
		pb.Reason_REASON_UNSPECIFIED, pb.Reason_REASON_UNKNOWN_TOKEN, pb.Reason_REASON_TIME_LIMIT,
		pb.Reason_REASON_MEMORY_LIMIT, pb.Reason_REASON_CANCELLED, pb.Reason_REASON_INPUT_LIMIT,
		pb.Reason_REASON_UNSUPPORTED, pb.Reason_REASON_UNDECIDABLE)
	wantNumbers(t,
		pb.ChartKind_CHART_KIND_UNSPECIFIED, pb.ChartKind_CHART_KIND_GAP_TABLE,
		pb.ChartKind_CHART_KIND_SPANS, pb.ChartKind_CHART_KIND_FORMS)
	wantNumbers(t,
		pb.RejectionKind_REJECTION_KIND_UNSPECIFIED, pb.RejectionKind_REJECTION_KIND_EXACT,
		pb.RejectionKind_REJECTION_KIND_EVEN_WITHOUT_CONTEXTS, pb.RejectionKind_REJECTION_KIND_CONTEXTS)
	wantNumbers(t,
		pb.Extra_EXTRA_UNSPECIFIED, pb.Extra_EXTRA_COUNT, pb.Extra_EXTRA_DERIVATIONS, pb.Extra_EXTRA_BEST,
		pb.Extra_EXTRA_CHART, pb.Extra_EXTRA_EXPLANATION)
}
