//! Exact recognizers for insertion systems, context-free grammars and context-sensitive grammars.
//!
//! Read or build a [`Grammar`], compile it into a [`Parser`], and ask about sentences:
//!
//! ```
//! use intarsia::{Grammar, Outcome, Parser};
//!
//! let grammar: Grammar = "S -> 'a' S 'b' | 'a' 'b'".parse()?;
//! let parser = Parser::new(&grammar)?;
//! assert_eq!(parser.recognize("a a b b")?, Outcome::Accepted);
//! assert!(parser.recognize("a b b")?.is_rejected());
//! assert_eq!(parser.tree("a a b b")?.to_string(), "(S a (S a b) b)");
//! # Ok::<(), intarsia::Error>(())
//! ```
//!
//! A [`Host`] lists, chooses and loads backends, a [`Reader`] streams sentence files, and
//! [`Limits`] bound the work. Options and detailed results are the messages in [`pb`], which keep
//! their shape, and in [`full`], which grow with the library.
//!
//! [`Parser::find_iter`] searches running text for the stretches that the grammar derives.
//!
//! A sentence's [value](Parser::value_json) comes as JSON, and with the feature `serde` as a type
//! of your own. The feature `json` adds serde for every message, in the form of protobuf JSON.

#![warn(missing_docs, missing_debug_implementations)]

mod builder;
mod error;
mod ffi;
mod grammar;
mod host;
mod induce;
mod limits;
mod list;
mod messages;
mod outcome;
mod parser;
mod read_options;
mod reader;
mod result;
mod sentence;
mod tree;
#[cfg(feature = "serde")]
mod typed;

pub use builder::{GrammarBuilder, Rule, Symbol};
pub use error::{Error, ErrorKind, Result};
pub use grammar::Grammar;
pub use host::Host;
pub use induce::{InduceOptions, Induced};
pub use limits::{CancelToken, Limits};
pub use list::{Entry, List};
pub use messages::{full, pb};
pub use outcome::Outcome;
pub use parser::{Choice, FindOptions, Match, Matches, Parser, Printout};
pub use read_options::{Notation, ReadOptions};
pub use reader::{Column, Layout, Reader};
pub use result::NoTree;
pub use sentence::Sentence;
pub use tree::{Node, Tree};

/// The release of the library that is loaded, such as `1.2.0`.
pub fn version() -> String {
    // SAFETY: The function has no preconditions, and gives a static string.
    unsafe { ffi::copy_string(intarsia_sys::intarsia_version()) }
}

#[cfg(all(doctest, feature = "serde"))]
#[doc = include_str!(concat!("../", env!("CARGO_PKG_README")))]
struct Manual;
