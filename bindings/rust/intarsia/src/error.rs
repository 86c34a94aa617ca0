//! Errors, with their causes and places.

use std::{fmt, io};

use intarsia_sys as sys;

use crate::ffi::{Handle, bytes_of, copy_string};
use crate::messages::{Both, for_both_modules};
use crate::{NoTree, ffi, full, pb};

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
    /// A limit or a cancel ended a search or work on a grammar, or kept a tree back. See
    /// [`Error::reason`].
    Stopped,
    /// A tree is wanted of a sentence that is rejected. See [`Error::rejection`].
    Rejected,
    /// A value does not fit the Rust type.
    BadValue,
}

impl ErrorKind {
    fn of(status: sys::intarsia_status) -> Self {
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
            sys::INTARSIA_NO_PARSE => Self::Rejected,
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
    stopped_at: Option<usize>,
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

    /// For the [`ErrorKind::Stopped`] of a search, a byte of the sentence. Every match that begins
    /// before it has been given.
    pub fn stopped_at(&self) -> Option<usize> {
        self.stopped_at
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

    /// Copies the error that a C function gave with this status.
    pub(crate) fn copied(status: sys::intarsia_status, raw: &Handle<sys::intarsia_error>) -> Self {
        // SAFETY: The error is alive, and its parts live as long.
        let (message, causes, result, reason, errno) = unsafe {
            (
                copy_string(sys::intarsia_error_message(raw.raw())),
                bytes_of(sys::intarsia_error_diagnostics(raw.raw())),
                bytes_of(sys::intarsia_error_result(raw.raw())),
                sys::intarsia_error_reason(raw.raw()),
                sys::intarsia_error_errno(raw.raw()),
            )
        };
        let causes: full::Diagnostics = ffi::decode(causes).unwrap_or_default();
        let error = match causes.diagnostics {
            causes if causes.is_empty() => Self::new(ErrorKind::of(status), message),
            causes => Self::with_causes(ErrorKind::of(status), causes),
        };
        Self {
            io_kind: (errno != 0).then(|| io::Error::from_raw_os_error(errno).kind()),
            reason: reason
                .try_into()
                .ok()
                .filter(|_| reason != sys::INTARSIA_REASON_NONE),
            ..error.with_rejection_of(result)
        }
    }

    /// Takes the rejection from a serialized result, if that has one.
    pub(crate) fn with_rejection_of(self, result: &[u8]) -> Self {
        let result: full::Result = ffi::decode(result).unwrap_or_default();
        let rejection = result.rejection.map(Both::new).map(Box::new);
        Self { rejection, ..self }
    }

    /// For the error of a batch that `earlier` sentences precede, numbers its sentence among all.
    pub(crate) fn after(mut self, earlier: usize) -> Self {
        let causes = self.diagnostics.full.diagnostics.iter_mut();
        for cause in causes.filter(|cause| cause.sentence != 0) {
            cause.sentence += earlier as u64;
        }
        self
    }

    fn with_causes(kind: ErrorKind, diagnostics: Vec<full::Diagnostic>) -> Self {
        Self {
            kind,
            diagnostics: Both::new(full::Diagnostics { diagnostics }),
            io_kind: None,
            reason: None,
            stopped_at: None,
            rejection: None,
        }
    }

    pub(crate) fn new(kind: ErrorKind, message: impl AsRef<str>) -> Self {
        Self::with_causes(kind, vec![diagnostic("", message.as_ref())])
    }

    pub(crate) fn search_stopped(offset: usize, reason: pb::Reason) -> Self {
        let why = NoTree::Undecided(reason).to_string();
        let why = why.trim_start_matches("the sentence has no tree: ");
        let message = format!("the search stopped at byte {offset}: {why}");
        Self {
            reason: Some(reason),
            stopped_at: Some(offset),
            ..Self::new(ErrorKind::Stopped, message)
        }
    }

    pub(crate) fn io(file: &str, cause: &io::Error) -> Self {
        let message = format!("cannot read: {cause}");
        Self {
            io_kind: Some(cause.kind()),
            ..Self::with_causes(ErrorKind::Io, vec![diagnostic(file, &message)])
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

/// The diagnostic of an error, in the library's own form. `file` is empty if none is at fault.
fn diagnostic(file: &str, message: &str) -> full::Diagnostic {
    let (file, message) = (ffi::escape(file), ffi::escape(message));
    let separator = if file.is_empty() { "" } else { ": " };
    full::Diagnostic {
        severity: full::Severity::Error.into(),
        text: format!("{file}{separator}error: {message}"),
        file,
        message,
        ..Default::default()
    }
}
