//! The trees of a result, and why a sentence may have none.

use std::fmt;
use std::sync::Arc;

use intarsia_sys as sys;
use prost::Message;

use crate::ffi::{Handle, view};
use crate::messages::for_both_modules;
use crate::tree::{Origin, copy_names};
use crate::{Error, ErrorKind, Result, Tree, full, pb};

/// Why a sentence of a batch has no tree.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum NoTree {
    /// It is not in the language.
    Rejected,
    /// It has no verdict.
    Undecided(pb::Reason),
    /// It is accepted, but a limit or the backend kept the tree back.
    KeptBack(pb::Reason),
}

impl fmt::Display for NoTree {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&Error::from(*self).diagnostics()[0].message)
    }
}

impl std::error::Error for NoTree {}

/// The library words the error, as it would for a result that ended so.
impl From<NoTree> for Error {
    fn from(why: NoTree) -> Self {
        let mut result = full::Result::default();
        match why {
            NoTree::Rejected => result.set_verdict(full::Verdict::Rejected),
            NoTree::Undecided(reason) | NoTree::KeptBack(reason) => {
                result.set_verdict(full::Verdict::Undecided);
                result.set_reason(reason);
            }
        }
        result.tree().expect_err("the result has no derivation")
    }
}

for_both_modules!(
    impl m::Result {
        /// The tree of the first derivation, which [`pb::ParseOptions::tree`] asks for. Where
        /// there is none, the errors are those of [`Parser::tree`](crate::Parser::tree).
        pub fn tree(&self) -> Result<Tree> {
            Ok(first_trees(self, 1)?.remove(0))
        }

        /// As [`tree`](Self::tree), for each derivation. A rejected sentence has none.
        pub fn trees(&self) -> Result<Vec<Tree>> {
            match first_trees(self, self.derivations.len()) {
                Err(error) if error.kind() == ErrorKind::Rejected => Ok(Vec::new()),
                answer => answer,
            }
        }
    }
);

/// The trees of a result's first `most` derivations. It fails for a result that has none.
fn first_trees(result: &impl Message, most: usize) -> Result<Vec<Tree>> {
    let result = result.encode_to_vec();
    // SAFETY: Every argument outlives the call.
    let trees = Handle::made_by(|out, error| unsafe {
        sys::intarsia_result_trees(view(&result), out, error)
    });
    let trees = trees.map_err(|error| match error.kind() {
        // The library cannot know how Rust spells the option.
        ErrorKind::InvalidArgument => Error::new(
            error.kind(),
            "the sentence is accepted, but no tree was asked for; set ParseOptions::tree",
        ),
        ErrorKind::Rejected => error.with_rejection_of(&result),
        _ => error,
    })?;
    // SAFETY: Each entry has nodes. It and its names live as long as `trees`.
    let copy = |index| unsafe {
        let entry = sys::intarsia_trees_at(trees.raw(), index).as_ref()?;
        let names = copy_names(|name| sys::intarsia_trees_node_name(trees.raw(), index, name));
        let evaluator = None;
        Some(Tree::copied(entry, Arc::new(Origin { names, evaluator })))
    };
    Ok((0..most).map_while(copy).collect())
}
