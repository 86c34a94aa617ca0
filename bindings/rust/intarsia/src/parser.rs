//! Parsers.

mod trees;

use std::fmt;
use std::sync::{Arc, OnceLock};

use intarsia_sys as sys;
use prost::Message;

use crate::ffi::{Buffer, Handle, call, copy_string, text_of, view};
use crate::sentence::for_each_batch;
use crate::tree::Names;
use crate::{Grammar, Host, Limits, Outcome, Result, Sentence, pb};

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
    /// Copied from the library when the first tree needs them.
    node_names: Arc<OnceLock<Names>>,
    limits: Limits,
}

/// What [`Parser::print`] gives for a sentence.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Printout {
    /// The verdict.
    pub outcome: Outcome,
    /// Why there is no verdict, or that an unknown token decided it, or why an extra is missing.
    pub reason: pb::Reason,
    /// The drawing.
    pub text: String,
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

    /// Decides one sentence.
    pub fn recognize<'a>(&self, sentence: impl Into<Sentence<'a>>) -> Result<Outcome> {
        Ok(self.recognize_batch([sentence])?[0])
    }

    /// Decides each sentence. This is the fast path: it builds no message.
    pub fn recognize_batch<'a>(
        &self,
        sentences: impl IntoIterator<Item: Into<Sentence<'a>>>,
    ) -> Result<Vec<Outcome>> {
        let sentences: Vec<_> = sentences.into_iter().map(Into::into).collect();
        let (parser, limits) = (self.handle.raw(), self.limits.raw());
        let mut outcomes = Vec::with_capacity(sentences.len());
        for_each_batch(&sentences, |batch| {
            let room = outcomes.spare_capacity_mut()[..batch.count].as_mut_ptr();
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

    /// Decides one sentence, and works out what the options ask for: a count, derivations, the
    /// best of them, their trees, the chart, or why it is rejected.
    pub fn parse<'a>(
        &self,
        sentence: impl Into<Sentence<'a>>,
        options: pb::ParseOptions,
    ) -> Result<pb::Result> {
        Ok(self.parse_batch([sentence], options)?.remove(0))
    }

    /// As [`parse`](Self::parse), for each sentence in order.
    pub fn parse_batch<'a>(
        &self,
        sentences: impl IntoIterator<Item: Into<Sentence<'a>>>,
        options: pb::ParseOptions,
    ) -> Result<Vec<pb::Result>> {
        let sentences: Vec<_> = sentences.into_iter().map(Into::into).collect();
        let (parser, limits) = (self.handle.raw(), self.limits.raw());
        let options = options.encode_to_vec();
        let mut results = Vec::with_capacity(sentences.len());
        for_each_batch(&sentences, |batch| {
            // SAFETY: Every argument outlives the call.
            let answer = Buffer::filled_by(|out, error| unsafe {
                sys::intarsia_parser_parse(parser, batch, view(&options), &limits, out, error)
            })?;
            results.extend(answer.decode::<pb::Results>()?.results);
            Ok(())
        })?;
        Ok(results)
    }

    /// Parses each sentence and draws its result, both within the sentence's limits. A
    /// [`pb::Format`] serves as `drawing`.
    pub fn print<'a>(
        &self,
        sentences: impl IntoIterator<Item: Into<Sentence<'a>>>,
        parsing: pb::ParseOptions,
        drawing: impl Into<pb::RenderOptions>,
    ) -> Result<Vec<Printout>> {
        let sentences: Vec<_> = sentences.into_iter().map(Into::into).collect();
        let (parser, limits) = (self.handle.raw(), self.limits.raw());
        let (parsing, drawing) = (parsing.encode_to_vec(), drawing.into().encode_to_vec());
        let (parsing, drawing) = (view(&parsing), view(&drawing));
        let mut printouts = Vec::with_capacity(sentences.len());
        for_each_batch(&sentences, |batch| {
            let mut outcomes = vec![
                sys::intarsia_outcome {
                    verdict: 0,
                    reason: 0
                };
                batch.count
            ];
            let mut bounds = vec![0; 1 + batch.count];
            let (room, ends) = (outcomes.as_mut_ptr(), bounds[1..].as_mut_ptr());
            // SAFETY: Every argument outlives the call, and both arrays have room for the batch.
            let text = Buffer::filled_by(|out, error| unsafe {
                sys::intarsia_parser_print(
                    parser, batch, parsing, drawing, &limits, room, ends, out, error,
                )
            })?;
            for (outcome, bounds) in outcomes.into_iter().zip(bounds.windows(2)) {
                printouts.push(Printout {
                    outcome: Outcome::from_raw(outcome),
                    reason: outcome.reason.try_into().unwrap_or_default(),
                    text: text_of(&text.bytes()[bounds[0]..bounds[1]]),
                });
            }
            Ok(())
        })?;
        Ok(printouts)
    }

    /// Draws one of this grammar's results as text, Penn brackets, JSON, SVG or DOT. A
    /// [`pb::Format`] serves as the options. At one of the parser's limits, brackets and JSON give
    /// an error, and the other formats say what they leave out.
    pub fn render(
        &self,
        result: &pb::Result,
        options: impl Into<pb::RenderOptions>,
    ) -> Result<String> {
        let (result, options) = (result.encode_to_vec(), options.into().encode_to_vec());
        let (result, options) = (view(&result), view(&options));
        let (parser, limits) = (self.handle.raw(), self.limits.raw());
        // SAFETY: Every argument outlives the call.
        let picture = Buffer::filled_by(|out, error| unsafe {
            sys::intarsia_parser_render_with(parser, result, options, &limits, out, error)
        })?;
        Ok(picture.text())
    }

    /// Replays a derivation, from any source, without the backend's help. If it does not derive
    /// the sentence, the error is a [`BadDerivation`](crate::ErrorKind::BadDerivation) that names
    /// the step that fails.
    pub fn verify<'a>(
        &self,
        sentence: impl Into<Sentence<'a>>,
        derivation: &pb::Derivation,
    ) -> Result<()> {
        let (sentence, derivation) = (sentence.into(), derivation.encode_to_vec());
        let (text, split) = sentence.raw();
        // SAFETY: Every argument outlives the call.
        call(|error| unsafe {
            sys::intarsia_parser_verify(self.handle.raw(), text, split, view(&derivation), error)
        })
    }
}

impl fmt::Debug for Parser {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut parser = f.debug_struct("Parser");
        parser.field("backend", &self.backend);
        parser.field("limits", &self.limits).finish_non_exhaustive()
    }
}
