//! What overrides a grammar file.

use std::ffi::CStr;
use std::ptr;

use intarsia_sys as sys;

use crate::ffi::c_string;
use crate::{Limits, Result, pb};

/// How grammar text is written.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Notation {
    /// Told from the file's name and contents.
    #[default]
    Auto,
    /// Intarsia's own.
    Intarsia,
    /// RFC 5234 and 7405.
    Abnf,
    /// `S → aSb | ε`, as textbooks write it.
    Letters,
    /// `Who -> wrens | crows`: a name without a rule is a terminal.
    Words,
}

/// Overrides for a grammar file, and limits on reading it.
///
/// ```
/// use intarsia::{Grammar, Parser, ReadOptions, pb};
///
/// let options = ReadOptions::new().start("Cheer").split(pb::Split::Text).ignore_case();
/// let grammar = Grammar::read_with("", "S -> Cheer Cheer\nCheer -> 'hip' '!'", &options)?;
/// assert!(Parser::new(&grammar)?.recognize("Hip!")?.is_accepted());
/// # Ok::<(), intarsia::Error>(())
/// ```
#[derive(Debug, Clone, Default)]
#[must_use]
pub struct ReadOptions {
    notation: Notation,
    start: Option<String>,
    split: pb::Split,
    ignore_case: bool,
    keep_newlines: bool,
    skip: Vec<String>,
    limits: Limits,
}

impl ReadOptions {
    /// Leaves every choice to the file, and sets no limit.
    pub fn new() -> Self {
        Self::default()
    }

    /// Says how the text is written.
    pub fn notation(self, notation: Notation) -> Self {
        Self { notation, ..self }
    }

    /// Names the nonterminal to start from.
    pub fn start(self, nonterminal: impl Into<String>) -> Self {
        let start = Some(nonterminal.into());
        Self { start, ..self }
    }

    /// Says how a sentence's text is cut into pieces.
    pub fn split(self, split: pb::Split) -> Self {
        Self { split, ..self }
    }

    /// Has every terminal match in any case.
    pub fn ignore_case(mut self) -> Self {
        self.ignore_case = true;
        self
    }

    /// Makes line ends pieces, under [`pb::Split::Tokens`].
    pub fn keep_newlines(mut self) -> Self {
        self.keep_newlines = true;
        self
    }

    /// Adds a terminal to those that the file skips: its text, or a pattern in slashes.
    pub fn skip(mut self, terminal: impl Into<String>) -> Self {
        self.skip.push(terminal.into());
        self
    }

    /// Bounds the reading.
    pub fn limits(self, limits: Limits) -> Self {
        Self { limits, ..self }
    }

    /// Lends the C form to `function`.
    pub(crate) fn with_raw<T>(
        &self,
        function: impl FnOnce(*const sys::intarsia_read_options) -> Result<T>,
    ) -> Result<T> {
        let notation = match self.notation {
            Notation::Auto => c"auto",
            Notation::Intarsia => c"intarsia",
            Notation::Abnf => c"abnf",
            Notation::Letters => c"letters",
            Notation::Words => c"words",
        };
        // The library's name for a split is the end of its name in the messages.
        let name = self.split.as_str_name().trim_start_matches("SPLIT_");
        let split = (self.split != pb::Split::Unspecified).then(|| name.to_lowercase());
        let split = split.map(c_string).transpose()?;
        let start = self.start.as_ref().map(c_string).transpose()?;
        let limits = self.limits.raw();
        let skip = self.skip.iter().map(c_string).collect::<Result<Vec<_>>>()?;
        let skip: Vec<_> = skip.iter().map(|terminal| terminal.as_ptr()).collect();
        let options = sys::intarsia_read_options_v2 {
            size: size_of::<sys::intarsia_read_options_v2>(),
            notation: notation.as_ptr(),
            start: start.as_deref().map_or(ptr::null(), CStr::as_ptr),
            split: split.as_deref().map_or(ptr::null(), CStr::as_ptr),
            limits: &limits,
            ignore_case: self.ignore_case.into(),
            reserved: 0,
            skip: skip.as_ptr(),
            skip_count: skip.len(),
            keep_newlines: self.keep_newlines.into(),
            reserved_2: 0,
        };
        function(ptr::from_ref(&options).cast())
    }
}
