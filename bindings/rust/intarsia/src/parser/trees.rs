//! The quick way to trees, which builds no message.

use std::sync::Arc;

use intarsia_sys as sys;

use crate::ffi::{ErrorOut, Handle};
use crate::sentence::for_each_batch;
use crate::tree::{Origin, copy_names};
use crate::{NoTree, Parser, Result, Sentence, Tree};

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

/// The type of `intarsia_parser_tree` and `intarsia_parser_trees`.
type TreeFinder = unsafe extern "C" fn(
    *const sys::intarsia_parser,
    *const sys::intarsia_batch,
    sys::intarsia_choice,
    *const sys::intarsia_limits,
    *mut *mut sys::intarsia_trees,
    ErrorOut,
) -> sys::intarsia_status;

impl Parser {
    /// The best tree of a sentence. For a rejected one the error is a
    /// [`Rejected`](crate::ErrorKind::Rejected) that points at the place, and at a limit it is a
    /// [`Stopped`](crate::ErrorKind::Stopped). The limits hold for the whole call, the explanation
    /// included.
    pub fn tree<'a>(&self, sentence: impl Into<Sentence<'a>>) -> Result<Tree> {
        let mut answers = self.trees_by([sentence], Choice::Best, sys::intarsia_parser_tree)?;
        Ok(answers.remove(0)?)
    }

    /// Decides each sentence, and gives one tree for each that is accepted. It explains no
    /// rejection.
    pub fn tree_batch<'a>(
        &self,
        sentences: impl IntoIterator<Item: Into<Sentence<'a>>>,
        choice: Choice,
    ) -> Result<Vec<Result<Tree, NoTree>>> {
        self.trees_by(sentences, choice, sys::intarsia_parser_trees)
    }

    fn trees_by<'a>(
        &self,
        sentences: impl IntoIterator<Item: Into<Sentence<'a>>>,
        choice: Choice,
        find: TreeFinder,
    ) -> Result<Vec<Result<Tree, NoTree>>> {
        let (parser, limits) = (self.handle.raw(), self.limits.raw());
        let choice = match choice {
            Choice::Best => sys::INTARSIA_BEST_TREE,
            Choice::Any => sys::INTARSIA_ANY_TREE,
        };
        let origin = self.origin()?;
        let mut answers = Vec::new();
        for_each_batch(sentences, |batch| {
            // SAFETY: Every argument outlives the call.
            let trees = Handle::made_by(|out, error| unsafe {
                find(parser, batch, choice, &limits, out, error)
            })?;
            // SAFETY: Each sentence of the batch has an entry, which lives as long as `trees`.
            let copy =
                |index| unsafe { copy(&*sys::intarsia_trees_at(trees.raw(), index), origin) };
            answers.extend((0..batch.count).map(copy));
            Ok(())
        })?;
        Ok(answers)
    }

    pub(super) fn origin(&self) -> Result<&Arc<Origin>> {
        if let Some(origin) = self.origin.get() {
            return Ok(origin);
        }
        let parser = self.handle.raw();
        // SAFETY: The parser is alive, and each name lives as long.
        let copy = || unsafe { copy_names(|n| sys::intarsia_parser_node_name(parser, n)) };
        let names = self.node_names.get_or_init(copy).clone();
        // SAFETY: The parser is alive.
        let evaluator = Some(Handle::made_by(|out, error| unsafe {
            sys::intarsia_evaluator_new(parser, out, error)
        })?);
        Ok(self
            .origin
            .get_or_init(|| Arc::new(Origin { names, evaluator })))
    }
}

/// # Safety
/// The entry must be of the origin's parser, and all that it points to must be alive.
unsafe fn copy(entry: &sys::intarsia_tree, origin: &Arc<Origin>) -> Result<Tree, NoTree> {
    let reason = entry.outcome.reason.try_into().unwrap_or_default();
    match entry.outcome.verdict {
        sys::INTARSIA_ACCEPTED if entry.node_count == 0 => Err(NoTree::KeptBack(reason)),
        // SAFETY: The caller's promise.
        sys::INTARSIA_ACCEPTED => Ok(unsafe { Tree::copied(entry, origin.clone()) }),
        sys::INTARSIA_REJECTED => Err(NoTree::Rejected),
        _ => Err(NoTree::Undecided(reason)),
    }
}
