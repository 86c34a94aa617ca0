//! Grammars as protobuf JSON, which the library leaves to its clients.

use crate::ffi::{Buffer, c_string, view};
use crate::{Error, ErrorKind, Result, pb};

/// The contents in UTF-8 if they are JSON, and otherwise nothing.
pub fn as_json(name: &str, contents: &[u8]) -> Result<Buffer> {
    let name = c_string(name)?;
    // SAFETY: Every argument outlives the call.
    Buffer::filled_by(|out, error| unsafe {
        intarsia_sys::intarsia_grammar_json(name.as_ptr(), view(contents), out, error)
    })
}

/// Gives the grammar, and a warning if it has unknown fields, which a later release may have added.
#[cfg(feature = "json")]
pub fn read(name: &str, text: &[u8]) -> Result<(pb::Grammar, Option<pb::Diagnostic>)> {
    let mut warning = None;
    let warn = |field: serde_ignored::Path| {
        warning.get_or_insert_with(|| {
            let message = format!(
                "unknown fields are ignored, such as {:?}",
                field.to_string()
            );
            crate::error::diagnostic(pb::Severity::Warning, name, (0, 0), message)
        });
    };
    let mut input = serde_json::Deserializer::from_slice(text);
    let grammar = serde_ignored::deserialize(&mut input, warn)
        .and_then(|grammar| input.end().map(|()| grammar))
        .map_err(|cause| bad_json(name, text, &cause))?;
    Ok((grammar, warning))
}

#[cfg(feature = "json")]
fn bad_json(name: &str, text: &[u8], cause: &serde_json::Error) -> Error {
    let (line, column) = (cause.line(), cause.column());
    let message = format!("not a grammar in JSON: {cause}");
    let message = message.trim_end_matches(&format!(" at line {line} column {column}"));
    let place = (line as u64, characters_before(text, line, column));
    Error::at(ErrorKind::BadGrammar, name, place, message)
}

/// Turns serde_json's column, which counts bytes, into one that counts characters.
#[cfg(feature = "json")]
fn characters_before(text: &[u8], line: usize, column: usize) -> u32 {
    let mut lines = text.split(|&byte| byte == b'\n');
    let line = lines.nth(line.saturating_sub(1)).unwrap_or_default();
    let before = String::from_utf8_lossy(line.get(..column).unwrap_or(line));
    before.chars().count().try_into().unwrap_or(0)
}

#[cfg(not(feature = "json"))]
pub fn read(name: &str, _text: &[u8]) -> Result<(pb::Grammar, Option<pb::Diagnostic>)> {
    let message = "this grammar is JSON; turn on the intarsia crate's feature `json` to read it";
    Err(Error::at(ErrorKind::Unsupported, name, (0, 0), message))
}

#[cfg(feature = "json")]
pub fn write(grammar: &pb::Grammar) -> Result<String> {
    serde_json::to_string_pretty(grammar)
        .map_err(|cause| Error::new(ErrorKind::Internal, cause.to_string()))
}
