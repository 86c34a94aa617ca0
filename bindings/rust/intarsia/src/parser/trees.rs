//! The quick way to trees, which builds no message.

use intarsia_sys as sys;

use crate::ffi::{Handle, bytes_of, items_of, text_of};
use crate::sentence::for_each_batch;
use crate::tree::Names;
use crate::{Error, NoTree, Parser, Result, Sentence, Tree, full};

/// Bounds the terminals that the error of [`Parser::tree`] lists.
const MOST_EXPECTED: u32 = 1000;

/// Which of a sentence's trees is wanted.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Choice {
    /// The one with the highest product of weights.
    #[default]
    Best,
    /// The one that is quickest to find.
    Any,
}

impl Parser {
    /// The best tree of a sentence. For a rejected one the error is a
    /// [`Rejected`](crate::ErrorKind::Rejected) that points at the place, and at a limit it is a
    /// [`Stopped`](crate::ErrorKind::Stopped).
    pub fn tree<'a>(&self, sentence: impl Into<Sentence<'a>>) -> Result<Tree> {
        let sentence = sentence.into();
        match self.tree_batch([&sentence], Choice::Best)?.remove(0) {
            Err(NoTree::Rejected) => Err(self.explain(sentence)?),
            answer => Ok(answer?),
        }
    }

    /// Decides each sentence, and gives one tree for each that is accepted. It explains no
    /// rejection.
    pub fn tree_batch<'a>(
        &self,
        sentences: impl IntoIterator<Item: Into<Sentence<'a>>>,
        choice: Choice,
    ) -> Result<Vec<Result<Tree, NoTree>>> {
        let sentences: Vec<_> = sentences.into_iter().map(Into::into).collect();
        let (parser, limits) = (self.handle.raw(), self.limits.raw());
        let choice = match choice {
            Choice::Best => sys::INTARSIA_BEST_TREE,
            Choice::Any => sys::INTARSIA_ANY_TREE,
        };
        let mut answers = Vec::with_capacity(sentences.len());
        for_each_batch(&sentences, |batch| {
            // SAFETY: Every argument outlives the call, which is paired with its own destructor.
            let trees = unsafe {
                Handle::made_by(
                    |out, error| {
                        sys::intarsia_parser_trees(parser, batch, choice, &limits, out, error)
                    },
                    sys::intarsia_trees_free,
                )
            }?;
            // SAFETY: Each sentence of the batch has an entry, which lives as long as `trees`.
            let copy = |index| unsafe { self.copy(&*sys::intarsia_trees_at(trees.raw(), index)) };
            answers.extend((0..batch.count).map(copy));
            Ok(())
        })?;
        Ok(answers)
    }

    /// The error for a sentence that is known to be rejected.
    fn explain(&self, sentence: Sentence<'_>) -> Result<Error> {
        let options = full::ParseOptions {
            explain: true,
            tree: true, // With this, the rejection has its place in the text.
            most_expected: MOST_EXPECTED,
            ..Default::default()
        };
        let result = self.parse_full(sentence, &options)?;
        // A limit may have stopped this second parse.
        let rejected = result.outcome().is_rejected();
        let account = rejected.then(|| self.render_full(&result, &full::Format::Text.into()));
        Ok(Error::rejected(&result, account.transpose()?.as_deref()))
    }

    /// # Safety
    /// The entry must be one of this parser's, and all that it points to must be alive.
    unsafe fn copy(&self, entry: &sys::intarsia_tree) -> Result<Tree, NoTree> {
        let reason = entry.outcome.reason.try_into().unwrap_or_default();
        // SAFETY: The caller's promise.
        let (nodes, text) = unsafe {
            (
                items_of(entry.nodes, entry.node_count),
                bytes_of(entry.text),
            )
        };
        match entry.outcome.verdict {
            sys::INTARSIA_ACCEPTED if nodes.is_empty() => Err(NoTree::KeptBack(reason)),
            sys::INTARSIA_ACCEPTED => Ok(Tree {
                nodes: nodes.into(),
                names: self.node_names.get_or_init(|| self.copy_names()).clone(),
                source: text_of(text),
                log_weight: Some(entry.log_weight),
            }),
            sys::INTARSIA_REJECTED => Err(NoTree::Rejected),
            _ => Err(NoTree::Undecided(reason)),
        }
    }

    fn copy_names(&self) -> Names {
        // SAFETY: The parser is alive, and each name lives as long.
        let copy = |number| unsafe {
            let name = sys::intarsia_parser_node_name(self.handle.raw(), number);
            (!name.data.is_null()).then(|| text_of(bytes_of(name)))
        };
        (0..).map_while(copy).collect()
    }
}
