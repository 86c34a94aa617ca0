//! Grammars made from treebanks.

use intarsia_sys as sys;

use crate::ffi::{Buffer, c_string, view};
use crate::messages::recode;
use crate::{Column, Grammar, Limits, Result, full, pb};

/// What [`Grammar::induce`] makes of a treebank.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Induced {
    /// A weighted insertion system, with markers.
    pub grammar: Grammar,
    /// The number of trees that it was read off.
    pub trees_used: u32,
    /// One for each tree that was left out, with its line and the reason.
    pub skipped: Vec<pb::Diagnostic>,
    /// The same, as [`full`] messages.
    pub skipped_full: Vec<full::Diagnostic>,
}

/// What to make of a treebank, and limits on making it.
#[derive(Debug, Clone)]
#[must_use]
pub struct InduceOptions {
    column: Column,
    smooth: bool,
    limits: Limits,
}

impl InduceOptions {
    /// Takes a word's token from this column.
    pub fn new(column: Column) -> Self {
        Self {
            column,
            smooth: false,
            limits: Limits::new(),
        }
    }

    /// Has the system accept unseen orders too, and score them by its best weight.
    pub fn smooth(mut self) -> Self {
        self.smooth = true;
        self
    }

    /// Bounds the work.
    pub fn limits(self, limits: Limits) -> Self {
        Self { limits, ..self }
    }
}

impl Grammar {
    /// Reads a weighted insertion system off the contents of a CoNLL-U file.
    pub fn induce(name: &str, treebank: impl AsRef<[u8]>, column: Column) -> Result<Induced> {
        Self::induce_with(name, treebank, &InduceOptions::new(column))
    }

    /// As [`induce`](Self::induce), with smoothing or limits.
    pub fn induce_with(
        name: &str,
        treebank: impl AsRef<[u8]>,
        options: &InduceOptions,
    ) -> Result<Induced> {
        let (name, treebank) = (c_string(name)?, view(treebank.as_ref()));
        let limits = options.limits.raw();
        let raw = sys::intarsia_induce_options {
            size: size_of::<sys::intarsia_induce_options>(),
            limits: &limits,
            column: options.column.raw(),
            smooth: options.smooth.into(),
        };
        // SAFETY: Every argument outlives the call.
        let induced: full::Induced = Buffer::filled_by(|out, error| unsafe {
            sys::intarsia_grammar_induce_with(name.as_ptr(), treebank, &raw, out, error)
        })?
        .decode()?;
        Ok(Induced {
            grammar: Self::from_valid(&induced.grammar.unwrap_or_default()),
            trees_used: induced.trees_used,
            skipped: induced.skipped.iter().map(recode).collect(),
            skipped_full: induced.skipped,
        })
    }
}
