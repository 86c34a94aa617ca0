//! Sentences, and the batches in which they cross to the library.

use std::borrow::Cow;
use std::hash::{Hash, Hasher};
use std::ops::Range;
use std::{fmt, ptr};

use intarsia_sys as sys;
use prost::Message;

use crate::ffi::view;
use crate::messages::for_both_modules;
use crate::{Error, ErrorKind, Result, full, pb};

/// A text, and how it divides into tokens. A string converts into one that is cut as the grammar
/// says: by default, at white space.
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
    body: Body<'a>,
    /// Its name in its source, such as a CoNLL-U `sent_id`. Its result repeats this.
    pub id: Option<Cow<'a, str>>,
    /// The line of its source where it begins, from 1. Its result repeats this.
    pub line: Option<u64>,
}

#[derive(Debug, Clone, PartialEq, Eq, Hash)]
enum Body<'a> {
    Text(Cow<'a, str>, sys::intarsia_split),
    /// A serialized [`full::Sentence`].
    Message(Cow<'a, [u8]>),
}

impl<'a> Sentence<'a> {
    /// The text is cut as the grammar says. One of only `ε` is the empty sentence, unless the
    /// grammar's split is raw.
    pub fn by_grammar(text: impl Into<Cow<'a, str>>) -> Self {
        Self::new(text.into(), sys::INTARSIA_SPLIT_BY_GRAMMAR)
    }

    /// The earlier name of [`by_grammar`](Self::by_grammar).
    pub fn words(text: impl Into<Cow<'a, str>>) -> Self {
        Self::by_grammar(text)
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

    /// Each word is written `word/TAG`, and is a token with its tag as a reading.
    pub fn tagged(text: impl Into<Cow<'a, str>>) -> Self {
        Self::new(text.into(), sys::INTARSIA_SPLIT_TAGGED)
    }

    /// Adds readings. They count beside what the pieces match by themselves, and one whose name is
    /// no terminal is ignored. It fails for a sentence of [`characters`](Self::characters) or a
    /// [`tagged`](Self::tagged) one.
    pub fn with_readings(self, readings: impl IntoIterator<Item = pb::Reading>) -> Result<Self> {
        self.extended_by(&pb::Sentence {
            readings: readings.into_iter().collect(),
            ..Default::default()
        })
    }

    /// As [`with_readings`](Self::with_readings), for [`full`] messages.
    pub fn with_readings_full(
        self,
        readings: impl IntoIterator<Item = full::Reading>,
    ) -> Result<Self> {
        self.extended_by(&full::Sentence {
            readings: readings.into_iter().collect(),
            ..Default::default()
        })
    }

    /// Two serialized messages end to end are one, with the readings of both.
    fn extended_by(self, addition: &impl Message) -> Result<Self> {
        let message = self.to_message().ok_or_else(|| {
            let message = "readings cannot be added to characters or tagged words; give tokens";
            Error::new(ErrorKind::InvalidArgument, message)
        })?;
        let bytes = [message.encode_to_vec(), addition.encode_to_vec()].concat();
        let body = Body::Message(bytes.into());
        Ok(Self { body, ..self })
    }

    pub(crate) fn new(text: Cow<'a, str>, split: sys::intarsia_split) -> Self {
        Self::of(Body::Text(text, split))
    }

    fn of(body: Body<'a>) -> Self {
        Self {
            body,
            id: None,
            line: None,
        }
    }

    /// The C form, which is valid while `self` lives.
    pub(crate) fn raw(&self) -> (sys::intarsia_view, sys::intarsia_split) {
        match &self.body {
            Body::Text(text, split) => (view(text.as_bytes()), *split),
            Body::Message(bytes) => (view(bytes), sys::INTARSIA_SPLIT_MESSAGE),
        }
    }

    /// The same sentence as a message, unless only the library can cut it.
    fn to_message(&self) -> Option<full::Sentence> {
        let mut message = full::Sentence::default();
        match &self.body {
            Body::Text(text, sys::INTARSIA_SPLIT_BY_GRAMMAR) => message.text = text.to_string(),
            Body::Text(text, sys::INTARSIA_SPLIT_NUL) => {
                message.tokens = text.split_terminator('\0').map(String::from).collect();
            }
            Body::Text(..) => return None,
            Body::Message(bytes) => message.merge(&**bytes).ok()?,
        }
        Some(message)
    }
}

/// Shows the text, or the tokens with spaces between them.
impl fmt::Display for Sentence<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.body {
            Body::Text(text, split) if *split != sys::INTARSIA_SPLIT_NUL => f.pad(text),
            _ => match self.to_message().unwrap_or_default() {
                message if message.text.is_empty() => f.pad(&message.tokens.join(" ")),
                message => f.pad(&message.text),
            },
        }
    }
}

impl From<String> for Sentence<'_> {
    fn from(text: String) -> Self {
        Self::by_grammar(text)
    }
}

impl<'a, T: AsRef<str> + ?Sized> From<&'a T> for Sentence<'a> {
    fn from(text: &'a T) -> Self {
        Self::by_grammar(text.as_ref())
    }
}

impl<'a> From<&'a Sentence<'_>> for Sentence<'a> {
    fn from(sentence: &'a Sentence<'_>) -> Self {
        Self {
            body: match &sentence.body {
                Body::Text(text, split) => Body::Text(Cow::Borrowed(text), *split),
                Body::Message(bytes) => Body::Message(Cow::Borrowed(bytes)),
            },
            id: sentence.id.as_deref().map(Cow::Borrowed),
            line: sentence.line,
        }
    }
}

for_both_modules!(
    /// A message may have a text, its tokens and readings.
    impl From<&m::Sentence> for Sentence<'_> {
        fn from(message: &m::Sentence) -> Self {
            Self::of(Body::Message(message.encode_to_vec().into()))
        }
    }

    impl m::Reading {
        /// Says that the terminal `name` matches these pieces of a sentence, which count from 0.
        pub fn new(pieces: Range<u32>, name: impl Into<String>) -> Self {
            Self {
                from: pieces.start,
                to: pieces.end,
                name: name.into(),
                ..Self::default()
            }
        }

        /// Gives the reading a positive weight other than 1.
        #[must_use]
        pub fn weighted(self, weight: f64) -> Self {
            Self {
                weight: Some(weight),
                ..self
            }
        }
    }
);

/// Generated sentences serve as keys. Only a weight that is NaN, which no parser takes, is unequal
/// to itself.
impl Eq for pb::Sentence {}

impl Hash for pb::Sentence {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (&self.tokens, &self.text).hash(state);
    }
}

/// Passes the sentences to `function` in order, in as few batches as it can. The sentences of a
/// batch have one split, and either all or none of them have a line.
pub(crate) fn for_each_batch<'a>(
    sentences: impl IntoIterator<Item: Into<Sentence<'a>>>,
    mut function: impl FnMut(&sys::intarsia_batch) -> Result<()>,
) -> Result<()> {
    let sentences: Vec<_> = sentences.into_iter().map(Into::into).collect();
    let sort = |sentence: &Sentence<'_>| (sentence.raw().1, sentence.line.is_some());
    let mut earlier = 0;
    for run in sentences.chunk_by(|one, next| sort(one) == sort(next)) {
        let texts: Vec<_> = run.iter().map(|sentence| sentence.raw().0).collect();
        let lines: Vec<_> = run.iter().map_while(|sentence| sentence.line).collect();
        let id = |sentence: &Sentence<'_>| view(sentence.id.as_deref().unwrap_or("").as_bytes());
        let named = run.iter().any(|sentence| sentence.id.is_some());
        let ids: Vec<_> = run.iter().take_while(|_| named).map(id).collect();
        let batch = sys::intarsia_batch {
            size: size_of::<sys::intarsia_batch>(),
            sentences: texts.as_ptr(),
            count: texts.len(),
            ids: null_if_empty(&ids),
            lines: null_if_empty(&lines),
            split: run[0].raw().1,
            reserved: 0,
        };
        function(&batch).map_err(|error| error.after(earlier))?;
        earlier += run.len();
    }
    Ok(())
}

fn null_if_empty<T>(items: &[T]) -> *const T {
    match items {
        [] => ptr::null(),
        _ => items.as_ptr(),
    }
}
