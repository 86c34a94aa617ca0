//! Errors, with their causes and places.

use std::{fmt, io};

use intarsia_sys as sys;

use crate::messages::{Both, for_both_modules};
use crate::{ffi, full, pb};

/// What this crate's fallible functions return.
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// The kinds of [`Error`].
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// A value out of range, or a name or token that holds a NUL.
    InvalidArgument,
    /// A grammar with a mistake in it.
    BadGrammar,
    /// Bytes that are not the message asked for.
    BadMessage,
    /// A malformed sentence, sentence file or treebank.
    BadInput,
    /// A derivation that does not replay.
    BadDerivation,
    /// A plugin that does not load, or that misbehaves.
    BadPlugin,
    /// No backend has that name.
    UnknownBackend,
    /// A sound grammar outside the class that is needed.
    Unsupported,
    /// Input past one of the library's stated limits.
    TooLarge,
    /// A file that cannot be read.
    Io,
    /// The system refused memory.
    OutOfMemory,
    /// A fault in the library, or a kind from a later release of it.
    Internal,
    /// A limit or a cancel ended work on a grammar, or kept a tree back. See [`Error::reason`].
    Stopped,
    /// A tree is wanted of a sentence that is rejected. See [`Error::rejection`].
    Rejected,
}

impl ErrorKind {
    pub(crate) fn of(status: sys::intarsia_status) -> Self {
        match status {
            sys::INTARSIA_INVALID_ARGUMENT => Self::InvalidArgument,
            sys::INTARSIA_BAD_GRAMMAR => Self::BadGrammar,
            sys::INTARSIA_BAD_MESSAGE => Self::BadMessage,
            sys::INTARSIA_BAD_INPUT => Self::BadInput,
            sys::INTARSIA_BAD_DERIVATION => Self::BadDerivation,
            sys::INTARSIA_BAD_PLUGIN => Self::BadPlugin,
            sys::INTARSIA_UNKNOWN_BACKEND => Self::UnknownBackend,
            sys::INTARSIA_UNSUPPORTED => Self::Unsupported,
            sys::INTARSIA_TOO_LARGE => Self::TooLarge,
            sys::INTARSIA_IO_ERROR => Self::Io,
            sys::INTARSIA_OUT_OF_MEMORY => Self::OutOfMemory,
            sys::INTARSIA_STOPPED => Self::Stopped,
            _ => Self::Internal,
        }
    }
}

/// A failed call. It displays as a line for each cause: `FILE:LINE:COLUMN: error: what`.
///
/// ```
/// use intarsia::{ErrorKind, Grammar};
///
/// let error = Grammar::read("pets.cfg", "S -> N\nN -> 'cat").unwrap_err();
/// assert_eq!(error.kind(), ErrorKind::BadGrammar);
/// assert_eq!(error.diagnostics()[0].line, 2);
/// assert!(error.to_string().starts_with("pets.cfg:2:6: error: "));
/// ```
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Error {
    kind: ErrorKind,
    diagnostics: Both<full::Diagnostics, pb::Diagnostics>,
    io_kind: Option<io::ErrorKind>,
    reason: Option<pb::Reason>,
    rejection: Option<Box<Both<full::Rejection, pb::Rejection>>>,
}

impl Error {
    /// What kind of thing went wrong.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }

    /// Each cause with its file, line and column, the most useful first. There is at least one.
    pub fn diagnostics(&self) -> &[pb::Diagnostic] {
        &self.diagnostics.frozen.diagnostics
    }

    /// As [`diagnostics`](Self::diagnostics), with [`full`] messages.
    pub fn diagnostics_full(&self) -> &[full::Diagnostic] {
        &self.diagnostics.full.diagnostics
    }

    /// For an [`ErrorKind::Io`], what the file or the reader reported.
    pub fn io_error_kind(&self) -> Option<io::ErrorKind> {
        self.io_kind
    }

    /// For an [`ErrorKind::Stopped`], which limit it was.
    pub fn reason(&self) -> Option<pb::Reason> {
        self.reason
    }

    /// For an [`ErrorKind::Rejected`] that is explained, where the sentence goes wrong and what
    /// could stand there.
    pub fn rejection(&self) -> Option<&pb::Rejection> {
        Some(&self.rejection.as_ref()?.frozen)
    }

    /// As [`rejection`](Self::rejection), with a [`full`] message.
    pub fn rejection_full(&self) -> Option<&full::Rejection> {
        Some(&self.rejection.as_ref()?.full)
    }

    pub(crate) fn because(self, reason: pb::Reason) -> Self {
        let reason = (reason != pb::Reason::Unspecified).then_some(reason);
        Self { reason, ..self }
    }

    pub(crate) fn with_errno(self, errno: i32) -> Self {
        let io_kind = (errno != 0).then(|| io::Error::from_raw_os_error(errno).kind());
        Self { io_kind, ..self }
    }

    /// The error for a rejected result. `account` is that result as text, if it has been drawn.
    pub(crate) fn rejected(result: &full::Result, account: Option<&str>) -> Self {
        let rejection = result.rejection.as_ref();
        let within = rejection.and_then(|at| at.line.zip(at.column));
        let place = within.map_or((result.line(), 0), |(line, column)| {
            let before = result.line().saturating_sub(1);
            (before.saturating_add(line.into()), column)
        });
        let mut cause = diagnostic("", place, "the sentence is rejected".into());
        if let Some(account) = account {
            account.trim_end().clone_into(&mut cause.text);
        }
        Self {
            rejection: rejection.cloned().map(Both::new).map(Box::new),
            ..Self::with_causes(ErrorKind::Rejected, vec![cause])
        }
    }

    pub(crate) fn with_causes(kind: ErrorKind, diagnostics: Vec<full::Diagnostic>) -> Self {
        Self {
            kind,
            diagnostics: Both::new(full::Diagnostics { diagnostics }),
            io_kind: None,
            reason: None,
            rejection: None,
        }
    }

    pub(crate) fn new(kind: ErrorKind, message: impl Into<String>) -> Self {
        Self::at(kind, "", (0, 0), message)
    }

    pub(crate) fn at(
        kind: ErrorKind,
        file: &str,
        place: Place,
        message: impl Into<String>,
    ) -> Self {
        let cause = diagnostic(file, place, message.into());
        Self::with_causes(kind, vec![cause])
    }

    pub(crate) fn io(file: &str, cause: &io::Error) -> Self {
        Self {
            io_kind: Some(cause.kind()),
            ..Self::at(ErrorKind::Io, file, (0, 0), format!("cannot read: {cause}"))
        }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let lines: Vec<_> = self
            .diagnostics()
            .iter()
            .map(|cause| &*cause.text)
            .collect();
        f.write_str(&lines.join("\n"))
    }
}

impl std::error::Error for Error {}

for_both_modules!(
    impl fmt::Display for m::Diagnostic {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            f.write_str(&self.text)
        }
    }
);

/// A line and a column, each from 1, or 0 if it does not apply.
type Place = (u64, u32);

/// The diagnostic of an error, in the library's own form.
#[allow(clippy::needless_update, reason = "the message may gain fields")]
fn diagnostic(file: &str, (line, column): Place, message: String) -> full::Diagnostic {
    let (file, message) = (ffi::escape(file), ffi::escape(&message));
    let name = if file.is_empty() { "<input>" } else { &file };
    let place = match (line, column) {
        (0, _) if file.is_empty() => String::new(),
        (0, _) => format!("{name}: "),
        (_, 0) => format!("{name}:{line}: "),
        _ => format!("{name}:{line}:{column}: "),
    };
    full::Diagnostic {
        severity: full::Severity::Error.into(),
        text: format!("{place}error: {message}"),
        file,
        line,
        column,
        message,
        ..Default::default()
    }
}
