//! Sentences, and the batches in which they cross to the library.

use std::borrow::Cow;
use std::{fmt, ptr};

use intarsia_sys as sys;

use crate::ffi::view;
use crate::{Error, ErrorKind, Result};

/// A text, and how it divides into tokens. A string converts into one that divides at white space.
///
/// ```
/// use intarsia::{Parser, Sentence};
///
/// let parser = Parser::new(&"S -> 'a' 'b' | 'New York'".parse()?)?;
/// assert!(parser.recognize("a b")?.is_accepted());
/// assert!(parser.recognize(Sentence::characters("ab"))?.is_accepted());
/// assert!(parser.recognize(Sentence::tokens(["New York"])?)?.is_accepted());
/// # Ok::<(), intarsia::Error>(())
/// ```
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub struct Sentence<'a> {
    text: Cow<'a, str>,
    split: sys::intarsia_split,
    /// Its name in its source, such as a CoNLL-U `sent_id`. Its result repeats this.
    pub id: Option<Cow<'a, str>>,
    /// The line of its source where it begins, from 1. Its result repeats this.
    pub line: Option<u64>,
}

impl<'a> Sentence<'a> {
    /// Tokens are separated by white space. A text of only `ε` is the empty sentence.
    pub fn words(text: impl Into<Cow<'a, str>>) -> Self {
        Self::new(text.into(), sys::INTARSIA_SPLIT_WORDS)
    }

    /// Each character, as a reader sees it, is a token. White space is dropped.
    pub fn characters(text: impl Into<Cow<'a, str>>) -> Self {
        Self::new(text.into(), sys::INTARSIA_SPLIT_CHARACTERS)
    }

    /// Exactly these tokens, which may hold white space. It fails if one holds a NUL.
    pub fn tokens(tokens: impl IntoIterator<Item: AsRef<str>>) -> Result<Self> {
        let mut text = String::new();
        for token in tokens {
            let token = token.as_ref();
            if token.contains('\0') {
                let message = format!("the token {token:?} holds a NUL");
                return Err(Error::new(ErrorKind::InvalidArgument, message));
            }
            text.extend([token, "\0"]);
        }
        Ok(Self::new(text.into(), sys::INTARSIA_SPLIT_NUL))
    }

    pub(crate) fn new(text: Cow<'a, str>, split: sys::intarsia_split) -> Self {
        Self {
            text,
            split,
            id: None,
            line: None,
        }
    }

    /// The C form, which is valid while `self` lives.
    pub(crate) fn raw(&self) -> (sys::intarsia_view, sys::intarsia_split) {
        (view(self.text.as_bytes()), self.split)
    }
}

/// Shows the text, or the tokens with spaces between them.
impl fmt::Display for Sentence<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.split == sys::INTARSIA_SPLIT_NUL {
            let tokens: Vec<_> = self.text.split_terminator('\0').collect();
            f.pad(&tokens.join(" "))
        } else {
            f.pad(&self.text)
        }
    }
}

impl From<String> for Sentence<'_> {
    fn from(text: String) -> Self {
        Self::words(text)
    }
}

impl<'a, T: AsRef<str> + ?Sized> From<&'a T> for Sentence<'a> {
    fn from(text: &'a T) -> Self {
        Self::words(text.as_ref())
    }
}

impl<'a> From<&'a Sentence<'_>> for Sentence<'a> {
    fn from(sentence: &'a Sentence<'_>) -> Self {
        Self {
            text: Cow::Borrowed(&sentence.text),
            id: sentence.id.as_deref().map(Cow::Borrowed),
            ..*sentence
        }
    }
}

/// Passes the sentences to `function` in order, in as few batches as their ways of dividing allow.
pub(crate) fn for_each_batch(
    sentences: &[Sentence<'_>],
    mut function: impl FnMut(&sys::intarsia_batch) -> Result<()>,
) -> Result<()> {
    let mut runs = sentences.chunk_by(|one, next| one.split == next.split);
    runs.try_for_each(|run| {
        let texts: Vec<_> = run.iter().map(|sentence| sentence.raw().0).collect();
        function(&sys::intarsia_batch {
            size: size_of::<sys::intarsia_batch>(),
            sentences: texts.as_ptr(),
            count: texts.len(),
            ids: ptr::null(),
            lines: ptr::null(),
            split: run[0].split,
            reserved: 0,
        })
    })
}
