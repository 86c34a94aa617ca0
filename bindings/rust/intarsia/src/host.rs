//! The backends at hand.

use std::path::Path;

use intarsia_sys as sys;

use crate::ffi::{Buffer, Handle, c_string, call, view};
use crate::{Grammar, Limits, Parser, Result, full, pb};

/// A set of backends, which any thread may change at any time. Its parsers outlive it.
///
/// ```
/// let host = intarsia::Host::new()?;
/// let grammar = "%axiom a b\n(a, a b, b)".parse()?;
/// assert_eq!(host.parser(&grammar)?.backend(), "simple");
/// assert_eq!(host.parser_with(&grammar, "l11")?.backend(), "l11");
/// # Ok::<(), intarsia::Error>(())
/// ```
#[derive(Debug)]
pub struct Host(Handle<sys::intarsia_host>);

impl Host {
    /// Loads the plugins installed with the library, then those in `INTARSIA_BACKEND_PATH`.
    pub fn new() -> Result<Self> {
        // SAFETY: Every argument outlives the call.
        Handle::made_by(|out, error| unsafe { sys::intarsia_host_new(out, error) }).map(Self)
    }

    /// The backends in order of choice, and the plugins that failed to load.
    pub fn backends(&self) -> Result<pb::BackendList> {
        self.list()?.decode()
    }

    /// As [`backends`](Self::backends), with a [`full`] message.
    pub fn backends_full(&self) -> Result<full::BackendList> {
        self.list()?.decode()
    }

    fn list(&self) -> Result<Buffer> {
        // SAFETY: Every argument outlives the call.
        Buffer::filled_by(|out, error| unsafe {
            sys::intarsia_host_backends(self.0.raw(), out, error)
        })
    }

    /// Adds the plugin at `path`, and gives its backend's name.
    ///
    /// # Safety
    /// This runs the file's native code in this process. It must be a sound Intarsia plugin.
    pub unsafe fn load(&self, path: impl AsRef<Path>) -> Result<String> {
        let path = c_string(path.as_ref())?;
        // SAFETY: Every argument outlives the call, and the caller vouches for the plugin.
        let name = Buffer::filled_by(|out, error| unsafe {
            sys::intarsia_host_load(self.0.raw(), path.as_ptr(), out, error)
        })?;
        Ok(name.text())
    }

    /// Removes a backend, which frees its name for another plugin. Its parsers go on working.
    pub fn unload(&self, backend: &str) -> Result<()> {
        let backend = c_string(backend)?;
        // SAFETY: Every argument outlives the call.
        call(|error| unsafe { sys::intarsia_host_unload(self.0.raw(), backend.as_ptr(), error) })
    }

    /// The grammar's class, size and faults, and which backends take it.
    pub fn check(&self, grammar: &Grammar) -> Result<pb::GrammarReport> {
        self.check_within(grammar, &Limits::new())
    }

    /// As [`check`](Self::check), within limits.
    pub fn check_within(&self, grammar: &Grammar, limits: &Limits) -> Result<pb::GrammarReport> {
        self.report(grammar, limits)?.decode()
    }

    /// As [`check_within`](Self::check_within), with a [`full`] message.
    pub fn check_full(&self, grammar: &Grammar, limits: &Limits) -> Result<full::GrammarReport> {
        self.report(grammar, limits)?.decode()
    }

    fn report(&self, grammar: &Grammar, limits: &Limits) -> Result<Buffer> {
        let (grammar, limits) = (view(grammar.as_bytes()), limits.raw());
        // SAFETY: Every argument outlives the call.
        Buffer::filled_by(|out, error| unsafe {
            sys::intarsia_grammar_check_with(self.0.raw(), grammar, &limits, out, error)
        })
    }

    /// Compiles the grammar with the best backend that takes it.
    pub fn parser(&self, grammar: &Grammar) -> Result<Parser> {
        self.parser_within(grammar, None, &Limits::new())
    }

    /// Compiles the grammar with the named backend.
    pub fn parser_with(&self, grammar: &Grammar, backend: &str) -> Result<Parser> {
        self.parser_within(grammar, Some(backend), &Limits::new())
    }

    /// Compiles the grammar with the named backend or else the best, within limits. These bound the
    /// compiling alone; [`Parser::with_limits`] bounds the parsing.
    pub fn parser_within(
        &self,
        grammar: &Grammar,
        backend: Option<&str>,
        limits: &Limits,
    ) -> Result<Parser> {
        let (host, grammar) = (self.0.raw(), view(grammar.as_bytes()));
        let (backend, limits) = (c_string(backend.unwrap_or_default())?, limits.raw());
        // SAFETY: Every argument outlives the call.
        let handle = Handle::made_by(|out, error| unsafe {
            sys::intarsia_parser_new_with(host, grammar, backend.as_ptr(), &limits, out, error)
        });
        handle.map(Parser::from_handle)
    }
}
