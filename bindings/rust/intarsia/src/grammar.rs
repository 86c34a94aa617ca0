//! Grammars: reading, converting and generating from them.

use std::fmt;
use std::fs::File;
use std::io::Read;
use std::path::Path;
use std::str::FromStr;

use intarsia_sys as sys;
use prost::Message;

use crate::ffi::{self, Buffer, c_string, view};
use crate::{Error, ErrorKind, GrammarBuilder, Limits, ReadOptions, Result, json, pb};

/// The library's limit for a grammar file.
const MAX_FILE_BYTES: u64 = 512 << 20;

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
    warnings: Vec<pb::Diagnostic>,
}

impl Grammar {
    /// Reads a file of grammar text, binary protobuf or, with the feature `json`, protobuf JSON.
    pub fn load(path: impl AsRef<Path>) -> Result<Self> {
        Self::load_with(path, &ReadOptions::new())
    }

    /// As [`load`](Self::load), with overrides and limits.
    pub fn load_with(path: impl AsRef<Path>, options: &ReadOptions) -> Result<Self> {
        let name = path.as_ref().to_string_lossy();
        let mut contents = Vec::new();
        // A pipe or a device may be endless.
        let size = File::open(&path)
            .and_then(|file| file.take(MAX_FILE_BYTES + 1).read_to_end(&mut contents))
            .map_err(|cause| Error::io(&name, &cause))?;
        if size as u64 > MAX_FILE_BYTES {
            let message = format!("the file is over the limit of {} MiB", MAX_FILE_BYTES >> 20);
            return Err(Error::at(ErrorKind::TooLarge, &name, (0, 0), message));
        }
        Self::read_with(&name, contents, options)
    }

    /// As [`load`](Self::load), for a file's contents. `name` stands for the file in messages.
    pub fn read(name: &str, contents: impl AsRef<[u8]>) -> Result<Self> {
        Self::read_with(name, contents, &ReadOptions::new())
    }

    /// As [`read`](Self::read), with overrides and limits. JSON is decoded before the limits begin.
    pub fn read_with(
        name: &str,
        contents: impl AsRef<[u8]>,
        options: &ReadOptions,
    ) -> Result<Self> {
        let text = json::as_json(name, contents.as_ref())?;
        if text.bytes().is_empty() {
            return Self::read_text_or_binary(name, contents.as_ref(), options);
        }
        let (message, warning) = json::read(name, text.bytes())?;
        let mut grammar = Self::read_text_or_binary(name, &message.encode_to_vec(), options)?;
        grammar.warnings.extend(warning);
        Ok(grammar)
    }

    /// Validates a message.
    pub fn from_message(message: &pb::Grammar) -> Result<Self> {
        Self::read_text_or_binary(
            &message.source,
            &message.encode_to_vec(),
            &ReadOptions::new(),
        )
    }

    /// Starts a grammar that is written in code.
    pub fn builder() -> GrammarBuilder {
        GrammarBuilder::default()
    }

    /// The likely mistakes that were noticed in reading. [`Host::check`](crate::Host::check)
    /// looks further.
    pub fn warnings(&self) -> &[pb::Diagnostic] {
        &self.warnings
    }

    /// The grammar as binary protobuf.
    pub fn as_bytes(&self) -> &[u8] {
        &self.bytes
    }

    /// The symbols, rules and axioms, which derivations refer to by number.
    pub fn to_message(&self) -> Result<pb::Grammar> {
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
    #[cfg(feature = "json")]
    pub fn to_json(&self) -> Result<String> {
        json::write(&self.to_message()?)
    }

    /// Lists or samples sentences of the language. The limits hold for the whole call, and
    /// reaching one keeps the sentences found so far.
    pub fn generate(&self, options: pb::GenerateOptions, limits: &Limits) -> Result<pb::Generated> {
        let (grammar, options) = (view(&self.bytes), options.encode_to_vec());
        // SAFETY: Every argument outlives the call.
        Buffer::filled_by(|out, error| unsafe {
            sys::intarsia_grammar_generate(grammar, view(&options), &limits.raw(), out, error)
        })?
        .decode()
    }

    pub(crate) fn read_text_or_binary(
        name: &str,
        contents: &[u8],
        options: &ReadOptions,
    ) -> Result<Self> {
        let (name, contents) = (c_string(name)?, view(contents));
        let mut warnings = Buffer::empty();
        let grammar = options.with_raw(|options| {
            // SAFETY: Every argument outlives the call.
            Buffer::filled_by(|out, error| unsafe {
                let name = name.as_ptr();
                sys::intarsia_grammar_read_with(name, contents, options, out, warnings.out(), error)
            })
        })?;
        Ok(Self {
            bytes: grammar.bytes().to_vec(),
            warnings: warnings.decode::<pb::Diagnostics>()?.diagnostics,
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
