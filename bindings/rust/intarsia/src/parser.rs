//! Parsers.

mod results;
mod search;
mod trees;
mod values;

use std::fmt;
use std::sync::{Arc, OnceLock};

use intarsia_sys as sys;

use crate::ffi::{Handle, call, copy_string};
use crate::list::with_bindings;
use crate::sentence::for_each_batch;
use crate::tree::{Names, Origin};
use crate::{Grammar, Host, Limits, List, Outcome, Result, Sentence};

pub use results::Printout;
pub use search::{FindOptions, Match, Matches};
pub use trees::Choice;

/// A grammar compiled by one backend. It is immutable, `Send` and `Sync`, and cheap to clone. The
/// compiled grammar is freed when the last clone is dropped.
///
/// ```
/// let parser = intarsia::Parser::new(&"S -> 'a'".parse()?)?;
/// assert!(parser.recognize("a")?.is_accepted());
/// drop(parser);
/// # Ok::<(), intarsia::Error>(())
/// ```
///
/// A use after that does not compile:
///
/// ```compile_fail,E0382
/// let parser = intarsia::Parser::new(&"S -> 'a'".parse()?)?;
/// drop(parser);
/// assert!(parser.recognize("a")?.is_accepted());
/// # Ok::<(), intarsia::Error>(())
/// ```
#[derive(Clone)]
pub struct Parser {
    handle: Arc<Handle<sys::intarsia_parser>>,
    backend: Arc<str>,
    /// These two are made when the first tree needs them. Parsers that differ only in their lists
    /// share the names.
    node_names: Arc<OnceLock<Names>>,
    origin: Arc<OnceLock<Arc<Origin>>>,
    limits: Limits,
}

impl Parser {
    /// Compiles the grammar with the best backend that takes it. A [`Host`] gives a choice.
    pub fn new(grammar: &Grammar) -> Result<Self> {
        Host::new()?.parser(grammar)
    }

    pub(crate) fn from_handle(handle: Handle<sys::intarsia_parser>) -> Self {
        // SAFETY: The name lives as long as the parser.
        let backend = unsafe { copy_string(sys::intarsia_parser_backend(handle.raw())) };
        Self {
            handle: Arc::new(handle),
            backend: backend.into(),
            node_names: Arc::default(),
            origin: Arc::default(),
            limits: Limits::new(),
        }
    }

    /// The name of the backend that answers.
    pub fn backend(&self) -> &str {
        &self.backend
    }

    /// A clone that works under other limits. Nothing is compiled again.
    #[must_use]
    pub fn with_limits(&self, limits: Limits) -> Self {
        Self {
            limits,
            ..self.clone()
        }
    }

    /// A new parser with these lists, and any others that this one has. Nothing is compiled again.
    pub fn bind(&self, lists: &[(&str, &List)]) -> Result<Self> {
        let parser = self.handle.raw();
        let bound = with_bindings(lists, |bindings| {
            // SAFETY: Every argument outlives the call.
            Handle::made_by(|out, error| unsafe {
                sys::intarsia_parser_bind(parser, bindings.as_ptr(), bindings.len(), out, error)
            })
        })?;
        Ok(Self {
            handle: Arc::new(bound),
            origin: Arc::default(),
            ..self.clone()
        })
    }

    /// Decides one sentence.
    pub fn recognize<'a>(&self, sentence: impl Into<Sentence<'a>>) -> Result<Outcome> {
        Ok(self.recognize_batch([sentence])?[0])
    }

    /// Decides each sentence. This is the fast path: it builds no message.
    pub fn recognize_batch<'a>(
        &self,
        sentences: impl IntoIterator<Item: Into<Sentence<'a>>>,
    ) -> Result<Vec<Outcome>> {
        let (parser, limits) = (self.handle.raw(), self.limits.raw());
        let mut outcomes = Vec::new();
        for_each_batch(sentences, |batch| {
            outcomes.reserve(batch.count);
            let room = outcomes.spare_capacity_mut().as_mut_ptr();
            // SAFETY: Every argument outlives the call, and there is room for the outcomes.
            call(|error| unsafe {
                sys::intarsia_parser_recognize(parser, batch, &limits, room.cast(), error)
            })?;
            // SAFETY: The call has stored that many.
            unsafe { outcomes.set_len(outcomes.len() + batch.count) };
            Ok(())
        })?;
        Ok(outcomes.into_iter().map(Outcome::from_raw).collect())
    }
}

impl fmt::Debug for Parser {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut parser = f.debug_struct("Parser");
        parser.field("backend", &self.backend);
        parser.field("limits", &self.limits).finish_non_exhaustive()
    }
}
