//! Detailed results: making, drawing and replaying them.

use intarsia_sys as sys;
use prost::Message;

use crate::ffi::{Buffer, call, merge, text_of, view};
use crate::sentence::for_each_batch;
use crate::{Outcome, Parser, Result, Sentence, full, pb};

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
    /// Decides one sentence, and works out what the options ask for: a count, derivations, the
    /// best of them, their trees, the chart, or why it is rejected.
    pub fn parse<'a>(
        &self,
        sentence: impl Into<Sentence<'a>>,
        options: pb::ParseOptions,
    ) -> Result<pb::Result> {
        Ok(self.parse_batch([sentence], options)?.remove(0))
    }

    /// As [`parse`](Self::parse), with [`full`] messages.
    pub fn parse_full<'a>(
        &self,
        sentence: impl Into<Sentence<'a>>,
        options: &full::ParseOptions,
    ) -> Result<full::Result> {
        Ok(self.parse_batch_full([sentence], options)?.remove(0))
    }

    /// As [`parse`](Self::parse), for each sentence in order.
    pub fn parse_batch<'a>(
        &self,
        sentences: impl IntoIterator<Item: Into<Sentence<'a>>>,
        options: pb::ParseOptions,
    ) -> Result<Vec<pb::Result>> {
        Ok(self.results::<pb::Results>(sentences, &options)?.results)
    }

    /// As [`parse_batch`](Self::parse_batch), with [`full`] messages.
    pub fn parse_batch_full<'a>(
        &self,
        sentences: impl IntoIterator<Item: Into<Sentence<'a>>>,
        options: &full::ParseOptions,
    ) -> Result<Vec<full::Result>> {
        Ok(self.results::<full::Results>(sentences, options)?.results)
    }

    fn results<'a, M: Message + Default>(
        &self,
        sentences: impl IntoIterator<Item: Into<Sentence<'a>>>,
        options: &impl Message,
    ) -> Result<M> {
        let (parser, limits) = (self.handle.raw(), self.limits.raw());
        let options = options.encode_to_vec();
        let mut results = M::default();
        for_each_batch(sentences, |batch| {
            // SAFETY: Every argument outlives the call.
            let answer = Buffer::filled_by(|out, error| unsafe {
                sys::intarsia_parser_parse(parser, batch, view(&options), &limits, out, error)
            })?;
            merge(&mut results, answer.bytes())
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
        self.printouts(sentences, &parsing, &drawing.into())
    }

    /// As [`print`](Self::print), for [`full`] messages.
    pub fn print_full<'a>(
        &self,
        sentences: impl IntoIterator<Item: Into<Sentence<'a>>>,
        parsing: &full::ParseOptions,
        drawing: &full::RenderOptions,
    ) -> Result<Vec<Printout>> {
        self.printouts(sentences, parsing, drawing)
    }

    fn printouts<'a>(
        &self,
        sentences: impl IntoIterator<Item: Into<Sentence<'a>>>,
        parsing: &impl Message,
        drawing: &impl Message,
    ) -> Result<Vec<Printout>> {
        let (parser, limits) = (self.handle.raw(), self.limits.raw());
        let (parsing, drawing) = (parsing.encode_to_vec(), drawing.encode_to_vec());
        let (parsing, drawing) = (view(&parsing), view(&drawing));
        let mut printouts = Vec::new();
        for_each_batch(sentences, |batch| {
            let (verdict, reason) = (0, 0);
            let mut outcomes = vec![sys::intarsia_outcome { verdict, reason }; batch.count];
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
        self.draw(result, &options.into())
    }

    /// As [`render`](Self::render), for [`full`] messages.
    pub fn render_full(
        &self,
        result: &full::Result,
        options: &full::RenderOptions,
    ) -> Result<String> {
        self.draw(result, options)
    }

    fn draw(&self, result: &impl Message, options: &impl Message) -> Result<String> {
        let (result, options) = (result.encode_to_vec(), options.encode_to_vec());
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
        self.replay(&sentence.into(), derivation)
    }

    /// As [`verify`](Self::verify), for a [`full`] message.
    pub fn verify_full<'a>(
        &self,
        sentence: impl Into<Sentence<'a>>,
        derivation: &full::Derivation,
    ) -> Result<()> {
        self.replay(&sentence.into(), derivation)
    }

    fn replay(&self, sentence: &Sentence<'_>, derivation: &impl Message) -> Result<()> {
        let derivation = derivation.encode_to_vec();
        let (text, split) = sentence.raw();
        // SAFETY: Every argument outlives the call.
        call(|error| unsafe {
            sys::intarsia_parser_verify(self.handle.raw(), text, split, view(&derivation), error)
        })
    }
}
