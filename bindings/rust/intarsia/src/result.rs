//! The trees of a result, and why a sentence may have none.

use std::fmt;

use intarsia_sys as sys;

use crate::messages::{for_both_modules, recode};
use crate::{Error, ErrorKind, Result, Tree, pb};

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
        let (Self::Undecided(reason) | Self::KeptBack(reason)) = self else {
            return f.write_str("the sentence is rejected");
        };
        let why = match reason {
            pb::Reason::TimeLimit => "the time limit was reached",
            pb::Reason::MemoryLimit => "the memory limit was reached",
            pb::Reason::Cancelled => "the work was cancelled",
            pb::Reason::InputLimit => "it is longer than the library allows",
            pb::Reason::Undecidable => "the grammar shortens forms, and no verdict could be proved",
            pb::Reason::Unsupported => {
                "the backend cannot give it; try Choice::Any, or another one"
            }
            pb::Reason::Unspecified => "no reason is given",
            other => other.as_str_name(),
        };
        write!(f, "the sentence has no tree: {why}")
    }
}

impl std::error::Error for NoTree {}

impl From<NoTree> for Error {
    fn from(why: NoTree) -> Self {
        let (kind, reason) = match why {
            NoTree::Rejected => (ErrorKind::Rejected, pb::Reason::Unspecified),
            NoTree::Undecided(reason) | NoTree::KeptBack(reason) => match reason {
                pb::Reason::Unsupported => (ErrorKind::Unsupported, reason),
                _ => (ErrorKind::Stopped, reason),
            },
        };
        Self::new(kind, why.to_string()).because(reason)
    }
}

for_both_modules!(
    impl m::Result {
        /// The tree of the first derivation, which [`pb::ParseOptions::tree`] asks for. Where
        /// there is none, the errors are those of [`Parser::tree`](crate::Parser::tree).
        pub fn tree(&self) -> Result<Tree> {
            match self.derivations.first() {
                Some(derivation) => self.tree_of(derivation),
                None => Err(self.why_no_derivation()),
            }
        }

        /// As [`tree`](Self::tree), for each derivation. A rejected sentence has none.
        pub fn trees(&self) -> Result<Vec<Tree>> {
            if self.derivations.is_empty() && !self.outcome().is_rejected() {
                return Err(self.why_no_derivation());
            }
            let derivations = self.derivations.iter();
            derivations
                .map(|derivation| self.tree_of(derivation))
                .collect()
        }

        fn why_no_derivation(&self) -> Error {
            let of_derivations = |omission: &&m::Omission| {
                matches!(omission.extra(), m::Extra::Derivations | m::Extra::Best)
            };
            match (self.verdict(), self.omissions.iter().find(of_derivations)) {
                (m::Verdict::Accepted, None) => not_asked_for(),
                (m::Verdict::Accepted, Some(omission)) => NoTree::KeptBack(omission.reason()).into(),
                (m::Verdict::Rejected, _) => Error::rejected(&recode(self), None),
                _ => NoTree::Undecided(self.reason()).into(),
            }
        }

        fn tree_of(&self, derivation: &m::Derivation) -> Result<Tree> {
            let flat = derivation.tree.as_ref().ok_or_else(not_asked_for)?;
            let nodes = checked_nodes(flat, self.text()).ok_or_else(malformed)?;
            Ok(Tree {
                nodes,
                names: flat.names.as_slice().into(),
                source: self.text().to_owned(),
                log_weight: derivation.log_weight,
            })
        }
    }

    /// The nodes, if they have a [`Tree`]'s invariant. A message may come from anywhere.
    fn checked_nodes(flat: &m::Tree, source: &str) -> Option<Box<[sys::intarsia_node]>> {
        let count = *flat.size.first()? as usize;
        let lengths = [
            flat.name.len(),
            flat.rule.len(),
            flat.begin.len(),
            flat.end.len(),
            flat.size.len(),
        ];
        if count == 0 || lengths != [count; 5] {
            return None;
        }
        let mut ends = vec![count]; // Where each subtree around the next node ends.
        let checked = |index: usize| {
            let node = sys::intarsia_node {
                name: flat.name[index],
                rule: flat.rule[index],
                begin: flat.begin[index],
                end: flat.end[index],
                size: flat.size[index],
            };
            flat.names.get(node.name as usize)?;
            source.get(node.begin as usize..node.end as usize)?;
            while ends.last() == Some(&index) {
                ends.pop();
            }
            let fits = (1..=ends.last()? - index).contains(&(node.size as usize));
            fits.then(|| {
                ends.push(index + node.size as usize);
                node
            })
        };
        (0..count).map(checked).collect()
    }
);

fn malformed() -> Error {
    let message = "a node of the tree is missing, or has a size, name or span out of range";
    Error::new(ErrorKind::BadMessage, message)
}

fn not_asked_for() -> Error {
    let message = "the sentence is accepted, but no tree was asked for; set ParseOptions::tree";
    Error::new(ErrorKind::InvalidArgument, message)
}
