//! Grammars: reading, converting and generating from them.

use std::fmt;
use std::path::Path;
use std::str::FromStr;

use intarsia_sys as sys;
use prost::Message;

use crate::ffi::{self, Buffer, ErrorOut, c_string, view};
use crate::list::with_bindings;
use crate::messages::Both;
use crate::{Error, GrammarBuilder, Limits, List, ReadOptions, Result, full, pb};

/// A grammar that the library has found valid.
///
/// ```
/// use intarsia::Grammar;
///
/// let grammar: Grammar = "%axiom ε\n(ε, a b, ε)".parse()?;
/// assert_eq!(grammar.to_message()?.rules.len(), 1);
/// # Ok::<(), intarsia::Error>(())
/// ```
#[derive(Clone)]
pub struct Grammar {
    bytes: Vec<u8>,
    warnings: Both<full::Diagnostics, pb::Diagnostics>,
}

impl Grammar {
    /// Reads a file of grammar text, binary protobuf or protobuf JSON, or a built-in grammar by
    /// name.
    pub fn load(path: impl AsRef<Path>) -> Result<Self> {
        Self::load_with(path, &ReadOptions::new())
    }

    /// As [`load`](Self::load), with overrides and limits.
    pub fn load_with(path: impl AsRef<Path>, options: &ReadOptions) -> Result<Self> {
        let path = c_string(path.as_ref())?;
        // SAFETY: Every argument outlives the call.
        Self::read_by(options, |options, grammar, warnings, error| unsafe {
            sys::intarsia_grammar_load_with(path.as_ptr(), options, grammar, warnings, error)
        })
    }

    /// As [`load`](Self::load), for a file's contents. `name` stands for the file in messages.
    pub fn read(name: &str, contents: impl AsRef<[u8]>) -> Result<Self> {
        Self::read_with(name, contents, &ReadOptions::new())
    }

    /// As [`read`](Self::read), with overrides and limits.
    pub fn read_with(
        name: &str,
        contents: impl AsRef<[u8]>,
        options: &ReadOptions,
    ) -> Result<Self> {
        let (name, contents) = (c_string(name)?, view(contents.as_ref()));
        // SAFETY: Every argument outlives the call.
        Self::read_by(options, |options, grammar, warnings, error| unsafe {
            let name = name.as_ptr();
            sys::intarsia_grammar_read_with(name, contents, options, grammar, warnings, error)
        })
    }

    /// Validates a message.
    pub fn from_message(message: &pb::Grammar) -> Result<Self> {
        Self::read(&message.source, message.encode_to_vec())
    }

    /// As [`from_message`](Self::from_message), for a [`full`] message.
    pub fn from_message_full(message: &full::Grammar) -> Result<Self> {
        Self::read(&message.source, message.encode_to_vec())
    }

    /// Starts a grammar that is written in code.
    pub fn builder() -> GrammarBuilder {
        GrammarBuilder::default()
    }

    /// The likely mistakes that were noticed in reading. [`Host::check`](crate::Host::check)
    /// looks further.
    pub fn warnings(&self) -> &[pb::Diagnostic] {
        &self.warnings.frozen.diagnostics
    }

    /// As [`warnings`](Self::warnings), with [`full`] messages, each of which has a [`full::Code`].
    pub fn warnings_full(&self) -> &[full::Diagnostic] {
        &self.warnings.full.diagnostics
    }

    /// The grammar as binary protobuf.
    pub fn as_bytes(&self) -> &[u8] {
        &self.bytes
    }

    /// The symbols, rules and axioms, which derivations refer to by number. It fails for a grammar
    /// that [`pb`] cannot hold.
    pub fn to_message(&self) -> Result<pb::Grammar> {
        ffi::decode(&self.bytes)
    }

    /// As [`to_message`](Self::to_message), with a [`full`] message.
    pub fn to_message_full(&self) -> Result<full::Grammar> {
        ffi::decode(&self.bytes)
    }

    /// Grammar text that reads back as the same grammar.
    pub fn to_text(&self) -> Result<String> {
        self.to_text_within(&Limits::new())
    }

    /// As [`to_text`](Self::to_text), within limits.
    pub fn to_text_within(&self, limits: &Limits) -> Result<String> {
        self.write(sys::INTARSIA_NOTATION_TEXT, limits)
    }

    /// A context-free grammar for the same language, as NLTK reads it.
    pub fn to_cfg(&self) -> Result<String> {
        self.to_cfg_within(&Limits::new())
    }

    /// As [`to_cfg`](Self::to_cfg), within limits.
    pub fn to_cfg_within(&self, limits: &Limits) -> Result<String> {
        self.write(sys::INTARSIA_NOTATION_CFG, limits)
    }

    /// The grammar as protobuf JSON.
    pub fn to_json(&self) -> Result<String> {
        self.to_json_within(&Limits::new())
    }

    /// As [`to_json`](Self::to_json), within limits.
    pub fn to_json_within(&self, limits: &Limits) -> Result<String> {
        self.write(sys::INTARSIA_NOTATION_JSON, limits)
    }

    /// Lists or samples sentences of the language. The limits hold for the whole call, and
    /// reaching one keeps the sentences found so far.
    pub fn generate(&self, options: pb::GenerateOptions, limits: &Limits) -> Result<pb::Generated> {
        self.generated(&[], &options, limits)?.decode()
    }

    /// As [`generate`](Self::generate), with [`full`] messages.
    pub fn generate_full(
        &self,
        options: &full::GenerateOptions,
        limits: &Limits,
    ) -> Result<full::Generated> {
        self.generate_with(&[], options, limits)
    }

    /// As [`generate_full`](Self::generate_full), and draws on the lists.
    pub fn generate_with(
        &self,
        lists: &[(&str, &List)],
        options: &full::GenerateOptions,
        limits: &Limits,
    ) -> Result<full::Generated> {
        self.generated(lists, options, limits)?.decode()
    }

    fn generated(
        &self,
        lists: &[(&str, &List)],
        options: &impl Message,
        limits: &Limits,
    ) -> Result<Buffer> {
        let (grammar, options) = (view(&self.bytes), options.encode_to_vec());
        let (options, limits) = (view(&options), limits.raw());
        with_bindings(lists, |bindings| {
            let (lists, count) = (bindings.as_ptr(), bindings.len());
            // SAFETY: Every argument outlives the call.
            Buffer::filled_by(|out, error| unsafe {
                sys::intarsia_grammar_generate_with(
                    grammar, options, lists, count, &limits, out, error,
                )
            })
        })
    }

    /// Takes a message that the library has made, and so needs no validating.
    pub(crate) fn from_valid(message: &full::Grammar) -> Self {
        Self {
            bytes: message.encode_to_vec(),
            warnings: Both::default(),
        }
    }

    /// `read` takes the options, and places for the grammar, the warnings and the error.
    fn read_by(
        options: &ReadOptions,
        read: impl FnOnce(
            *const sys::intarsia_read_options,
            *mut sys::intarsia_buffer,
            *mut sys::intarsia_buffer,
            ErrorOut,
        ) -> sys::intarsia_status,
    ) -> Result<Self> {
        let mut warnings = Buffer::empty();
        let grammar = options.with_raw(|options| {
            Buffer::filled_by(|out, error| read(options, out, warnings.out(), error))
        })?;
        Ok(Self {
            bytes: grammar.bytes().to_vec(),
            warnings: Both::new(warnings.decode()?),
        })
    }

    fn write(&self, notation: sys::intarsia_notation, limits: &Limits) -> Result<String> {
        // SAFETY: Every argument outlives the call.
        let text = Buffer::filled_by(|out, error| unsafe {
            sys::intarsia_grammar_write_with(view(&self.bytes), notation, &limits.raw(), out, error)
        })?;
        Ok(text.text())
    }
}

impl FromStr for Grammar {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        Self::read("", text)
    }
}

impl TryFrom<&pb::Grammar> for Grammar {
    type Error = Error;

    fn try_from(message: &pb::Grammar) -> Result<Self> {
        Self::from_message(message)
    }
}

impl fmt::Debug for Grammar {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Grammar({} bytes)", self.bytes.len())
    }
}
