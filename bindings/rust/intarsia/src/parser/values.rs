//! The values of whole sentences, as JSON.

use intarsia_sys as sys;

use crate::ffi::Buffer;
use crate::sentence::for_each_batch;
use crate::{NoTree, Outcome, Parser, Printout, Result, Sentence, pb};

impl Parser {
    /// The value of a sentence's best tree, as JSON on one line. A whole number has all its digits.
    /// It fails as [`tree`](Self::tree) does.
    ///
    /// ```
    /// let grammar = "%ebnf\nPair -> N N => {sum: sum(N)}\nN -> /[0-9]+/ => number(text)";
    /// let parser = intarsia::Parser::new(&grammar.parse()?)?;
    /// assert_eq!(parser.value_json("20 5")?, r#"{"sum":25}"#);
    /// # Ok::<(), intarsia::Error>(())
    /// ```
    pub fn value_json<'a>(&self, sentence: impl Into<Sentence<'a>>) -> Result<String> {
        let (parser, limits) = (self.handle.raw(), self.limits.raw());
        let mut json = Buffer::empty();
        for_each_batch([sentence], |batch| {
            // SAFETY: Every argument outlives the call.
            json = Buffer::filled_by(|out, error| unsafe {
                sys::intarsia_parser_value(parser, batch, &limits, out, error)
            })?;
            Ok(())
        })?;
        Ok(json.text())
    }

    /// Decides each sentence, and gives the value of each that is accepted. It explains no
    /// rejection.
    pub fn value_json_batch<'a>(
        &self,
        sentences: impl IntoIterator<Item: Into<Sentence<'a>>>,
    ) -> Result<Vec<Result<String, NoTree>>> {
        let best = pb::ParseOptions {
            best: true,
            ..Default::default()
        };
        let printouts = self.print(sentences, best, pb::Format::Value)?;
        Ok(printouts.into_iter().map(value_in).collect())
    }
}

fn value_in(mut printout: Printout) -> Result<String, NoTree> {
    match (printout.outcome, printout.reason) {
        (Outcome::Accepted, pb::Reason::Unspecified) => {
            printout.text.pop(); // The line's end.
            Ok(printout.text)
        }
        (Outcome::Accepted, reason) => Err(NoTree::KeptBack(reason)),
        (Outcome::Rejected, _) => Err(NoTree::Rejected),
        (Outcome::Undecided(reason), _) => Err(NoTree::Undecided(reason)),
    }
}
