//! Verdicts.

use std::fmt;

use intarsia_sys as sys;

use crate::messages::for_both_modules;
use crate::pb;

/// Whether a sentence is in the language. It displays as `accepted`, `rejected` or `undecided`.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[must_use]
pub enum Outcome {
    /// It is.
    Accepted,
    /// It is not.
    Rejected,
    /// A limit or a cancel stopped the work. Neither ever yields one of the other two.
    Undecided(pb::Reason),
}

impl Outcome {
    /// Whether the sentence is known to be in the language.
    pub fn is_accepted(self) -> bool {
        self == Self::Accepted
    }

    /// Whether the sentence is known not to be in the language. An undecided one is neither.
    pub fn is_rejected(self) -> bool {
        self == Self::Rejected
    }

    /// The outcome as a word.
    pub fn as_str(self) -> &'static str {
        match self {
            Self::Accepted => "accepted",
            Self::Rejected => "rejected",
            Self::Undecided(_) => "undecided",
        }
    }

    pub(crate) fn from_raw(raw: sys::intarsia_outcome) -> Self {
        match raw.verdict {
            sys::INTARSIA_ACCEPTED => Self::Accepted,
            sys::INTARSIA_REJECTED => Self::Rejected,
            _ => Self::Undecided(raw.reason.try_into().unwrap_or_default()),
        }
    }
}

impl fmt::Display for Outcome {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.as_str())
    }
}

for_both_modules!(
    impl m::Result {
        /// The verdict and, if there is none, the reason.
        pub fn outcome(&self) -> Outcome {
            Outcome::from_raw(sys::intarsia_outcome {
                verdict: self.verdict,
                reason: self.reason.unwrap_or_default(),
            })
        }
    }

    impl From<m::Format> for m::RenderOptions {
        fn from(format: m::Format) -> Self {
            Self {
                format: format.into(),
                ..Self::default()
            }
        }
    }
);
