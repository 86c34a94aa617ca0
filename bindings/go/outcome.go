package intarsia

// #include <intarsia/intarsia.h>
import "C"

import "intarsia.example/intarsia/intarsiapb"

// A Verdict says whether a sentence is in the language.
type Verdict int32

// The verdicts. A limit or a cancel gives Undecided, and never one of the other two.
const (
	Undecided Verdict = iota
	Accepted
	Rejected
)

// String gives "accepted", "rejected" or "undecided".
func (v Verdict) String() string {
	switch v {
	case Accepted:
		return "accepted"
	case Rejected:
		return "rejected"
	default:
		return "undecided"
	}
}

// An Outcome is the bare answer for a sentence.
type Outcome struct {
	Verdict Verdict

	// Reason says why the sentence is undecided, or that an unknown token rejected it.
	Reason intarsiapb.Reason
}

// Accepted reports whether the sentence is known to be in the language.
func (o Outcome) Accepted() bool { return o.Verdict == Accepted }

// String gives the verdict as a word.
func (o Outcome) String() string { return o.Verdict.String() }

// failure says why there is no tree. The library words the error, as it would for a result that
// ended so.
func (o Outcome) failure() error {
	result := &intarsiapb.Result{Verdict: intarsiapb.Verdict_VERDICT_UNDECIDED, Reason: &o.Reason}
	if o.Verdict == Rejected {
		result.Verdict = intarsiapb.Verdict_VERDICT_REJECTED
	}
	_, err := TreeOf(result)
	return err
}

// OutcomeOf gives a result's verdict and reason.
func OutcomeOf(result *intarsiapb.Result) Outcome {
	return fromC(C.intarsia_outcome{
		verdict: C.intarsia_verdict(result.GetVerdict()),
		reason:  C.intarsia_reason(result.GetReason()),
	})
}

func fromC(raw C.intarsia_outcome) Outcome {
	outcome := Outcome{Reason: intarsiapb.Reason(raw.reason)}
	switch raw.verdict {
	case C.INTARSIA_ACCEPTED:
		outcome.Verdict = Accepted
	case C.INTARSIA_REJECTED:
		outcome.Verdict = Rejected
	}
	return outcome
}
