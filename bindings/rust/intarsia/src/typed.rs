//! Values as the caller's own types, through serde.

use std::any::type_name;

use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::{Entry, Error, ErrorKind, Match, Node, Parser, Result, Sentence, Tree};

impl Parser {
    /// As [`value_json`](Self::value_json), in a type of your own. The error is a
    /// [`BadValue`](ErrorKind::BadValue) if the value does not fit the type, nests 128 deep, or
    /// holds a whole number beyond 64 bits, which serde would round.
    ///
    /// ```
    /// #[derive(serde::Deserialize)]
    /// struct Timer {
    ///     seconds: u32,
    /// }
    ///
    /// let grammar = "%ebnf\nTimer -> N 'min' => {seconds: number(N) * 60}\nN -> /[0-9]+/";
    /// let timer: Timer = intarsia::Parser::new(&grammar.parse()?)?.value("25 min")?;
    /// assert_eq!(timer.seconds, 1500);
    /// # Ok::<(), intarsia::Error>(())
    /// ```
    pub fn value<'a, T: DeserializeOwned>(&self, sentence: impl Into<Sentence<'a>>) -> Result<T> {
        typed(&self.value_json(sentence)?)
    }

    /// As [`value`](Self::value), for each sentence. It explains no rejection.
    pub fn value_batch<'a, T: DeserializeOwned>(
        &self,
        sentences: impl IntoIterator<Item: Into<Sentence<'a>>>,
    ) -> Result<Vec<Result<T>>> {
        let answers = self.value_json_batch(sentences)?;
        Ok(answers.into_iter().map(|json| typed(&json?)).collect())
    }
}

impl Tree {
    /// The root's [`value`](Node::value).
    pub fn value<T: DeserializeOwned>(&self) -> Result<T> {
        self.root().value()
    }
}

impl Node<'_> {
    /// As [`value_json`](Self::value_json), in a type of your own, as [`Parser::value`] gives it.
    pub fn value<T: DeserializeOwned>(self) -> Result<T> {
        typed(&self.value_json()?)
    }
}

impl Match {
    /// The [`value`](Node::value) of its tree.
    pub fn value<T: DeserializeOwned>(&self) -> Result<T> {
        self.tree().value()
    }
}

impl Entry<'_> {
    /// Gives it a value other than its text.
    pub fn value(self, value: impl Serialize) -> Result<Self> {
        let json = serde_json::to_string(&value).map_err(|cause| {
            Error::new(
                ErrorKind::BadValue,
                format!("the value is no JSON: {cause}"),
            )
        })?;
        Ok(self.value_json(json))
    }
}

fn typed<T: DeserializeOwned>(json: &str) -> Result<T> {
    if has_wide_integer(json) {
        let message =
            "the value has a whole number beyond 64 bits; `value_json` gives all its digits";
        return Err(Error::new(ErrorKind::BadValue, message));
    }
    serde_json::from_str(json).map_err(|cause| {
        let message = format!("the value does not fit `{}`: {cause}", type_name::<T>());
        Error::new(ErrorKind::BadValue, message)
    })
}

/// Whether serde_json would read some whole number as a float.
fn has_wide_integer(json: &str) -> bool {
    let (mut quoted, mut escaped) = (false, false);
    let ends_word = |byte: &u8| {
        quoted ^= *byte == b'"' && !escaped;
        escaped = *byte == b'\\' && !escaped;
        quoted || b",:[]{}".contains(byte)
    };
    let fits = |number: &str| number.parse::<i64>().is_ok() || number.parse::<u64>().is_ok();
    json.as_bytes().split(ends_word).any(|word| {
        let is_whole =
            !word.is_empty() && word.iter().all(|byte| matches!(byte, b'-' | b'0'..=b'9'));
        is_whole && !std::str::from_utf8(word).is_ok_and(fits)
    })
}
