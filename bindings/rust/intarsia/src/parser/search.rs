//! Search. One that a limit cut short ends in an error, so no loop takes some of the matches for
//! all of them.

use std::iter::FusedIterator;
use std::ops::Range;
use std::sync::Arc;
use std::{fmt, vec};

use intarsia_sys as sys;

use crate::ffi::{Handle, bytes_of, items_of, text_of};
use crate::sentence::for_each_batch;
use crate::tree::Origin;
use crate::{Error, Parser, Result, Sentence, Tree};

/// Says which stretches a search gives.
#[derive(Debug, Clone, Default)]
#[must_use]
pub struct FindOptions {
    all: bool,
    max_span: u32,
}

impl FindOptions {
    /// The leftmost match, of those the longest, and then on from its end.
    pub fn new() -> Self {
        Self::default()
    }

    /// Gives every stretch: by its begin, and then the longest first.
    pub fn all(mut self, all: bool) -> Self {
        self.all = all;
        self
    }

    /// Bounds the pieces of a match. With 0 it is the default, 1,000.
    pub fn max_span(mut self, pieces: u32) -> Self {
        self.max_span = pieces;
        self
    }

    fn raw(&self) -> sys::intarsia_find_options {
        sys::intarsia_find_options {
            size: size_of::<sys::intarsia_find_options>(),
            max_span: self.max_span,
            all: self.all.into(),
            values: 0,
            goes_on: 0,
            from: 0,
        }
    }
}

/// A stretch of a sentence that the start symbol derives. It needs neither the parser nor the
/// sentence to live on, and displays as its text.
#[derive(Clone)]
pub struct Match {
    tree: Tree,
    name: u32,
}

impl Match {
    /// The root's name or, if the grammar's own start symbol is only a choice among names, the one
    /// chosen.
    pub fn name(&self) -> &str {
        self.tree.name_of(self.name)
    }

    /// The bytes of the sentence that it covers.
    pub fn span(&self) -> Range<usize> {
        self.tree.root().span()
    }

    /// The part of the sentence that it covers, exactly as it was given.
    pub fn text(&self) -> &str {
        self.tree.root().text()
    }

    /// Its best tree, whose spans are those in the whole sentence.
    pub fn tree(&self) -> &Tree {
        &self.tree
    }

    /// Works out the [value](crate::Node::value_json) of its tree.
    pub fn value_json(&self) -> Result<String> {
        self.tree.value_json()
    }
}

impl fmt::Display for Match {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.text())
    }
}

impl fmt::Debug for Match {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (name, span, text) = (self.name(), self.span(), self.text());
        write!(f, "Match({name:?}, {span:?}, {text:?})")
    }
}

/// The matches in one sentence. If the search failed, the last item is its error. At a limit that
/// is a [`Stopped`](crate::ErrorKind::Stopped), and [`Error::stopped_at`] gives the place.
#[derive(Debug, Clone)]
#[must_use]
pub struct Matches {
    found: vec::IntoIter<Match>,
    error: Option<Error>,
}

impl Matches {
    /// # Safety
    /// The batch must be of the origin's parser, and have that sentence.
    unsafe fn copied(
        batch: &Handle<sys::intarsia_matches>,
        sentence: usize,
        origin: &Arc<Origin>,
    ) -> Self {
        // SAFETY: The findings exist, and live as long as the batch.
        let findings = unsafe { &*sys::intarsia_matches_in(batch.raw(), sentence) };
        // SAFETY: So does their text.
        let source = Arc::new(text_of(unsafe { bytes_of(findings.text) }));
        let copy = |index| {
            // SAFETY: So does each match that they count.
            let raw = unsafe { &*sys::intarsia_matches_at(batch.raw(), sentence, index) };
            // SAFETY: So do its nodes.
            let nodes = unsafe { items_of(raw.nodes, raw.node_count) };
            Match {
                tree: Tree::new(nodes, origin.clone(), source.clone(), raw.log_weight),
                name: raw.name,
            }
        };
        let found: Vec<_> = (0..findings.match_count).map(copy).collect();
        let error = (findings.reason != sys::INTARSIA_REASON_NONE).then(|| {
            let reason = findings.reason.try_into().unwrap_or_default();
            Error::search_stopped(findings.stopped_at as usize, reason)
        });
        Self {
            found: found.into_iter(),
            error,
        }
    }
}

impl Iterator for Matches {
    type Item = Result<Match>;

    fn next(&mut self) -> Option<Self::Item> {
        let found = self.found.next().map(Ok);
        found.or_else(|| self.error.take().map(Err))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        let left = self.found.len() + usize::from(self.error.is_some());
        (left, Some(left))
    }
}

impl FusedIterator for Matches {}

impl Parser {
    /// The first item of [`find_iter`](Self::find_iter), at the same cost.
    pub fn find<'a>(&self, sentence: impl Into<Sentence<'a>>) -> Result<Option<Match>> {
        self.find_iter(sentence).next().transpose()
    }

    /// The stretches that the start symbol derives: the leftmost, of those the longest, and then on
    /// from its end. The whole sentence is searched before this returns.
    ///
    /// ```
    /// let parser = intarsia::Parser::new(&"%ebnf\nS -> /[0-9]+/ 'kg'".parse()?)?;
    /// let spans = parser.find_iter("2 kg or 30 kg").map(|found| Ok(found?.span()));
    /// assert_eq!(spans.collect::<intarsia::Result<Vec<_>>>()?, [0..4, 8..13]);
    /// # Ok::<(), intarsia::Error>(())
    /// ```
    pub fn find_iter<'a>(&self, sentence: impl Into<Sentence<'a>>) -> Matches {
        self.find_iter_with(sentence, &FindOptions::new())
    }

    /// As [`find_iter`](Self::find_iter), with options.
    pub fn find_iter_with<'a>(
        &self,
        sentence: impl Into<Sentence<'a>>,
        options: &FindOptions,
    ) -> Matches {
        match self.find_batch([sentence], options) {
            Ok(mut answers) => answers.remove(0),
            Err(error) => Matches {
                found: Default::default(),
                error: Some(error),
            },
        }
    }

    /// Searches each sentence. One that reaches a limit says so after its matches, and the batch
    /// goes on.
    pub fn find_batch<'a>(
        &self,
        sentences: impl IntoIterator<Item: Into<Sentence<'a>>>,
        options: &FindOptions,
    ) -> Result<Vec<Matches>> {
        let (parser, options, limits) = (self.handle.raw(), options.raw(), self.limits.raw());
        let origin = self.origin()?;
        let mut answers = Vec::new();
        for_each_batch(sentences, |batch| {
            // SAFETY: Every argument outlives the call.
            let found = Handle::made_by(|out, error| unsafe {
                sys::intarsia_parser_find(parser, batch, &options, &limits, out, error)
            })?;
            // SAFETY: They are this parser's, and each sentence of the batch has its findings.
            let copy = |index| unsafe { Matches::copied(&found, index, origin) };
            answers.extend((0..batch.count).map(copy));
            Ok(())
        })?;
        Ok(answers)
    }
}
