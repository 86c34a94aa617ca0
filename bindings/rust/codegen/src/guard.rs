//! Decides which fields a type must refuse, since it can neither hold them nor do without them.

use prost_types::{FileDescriptorProto, FileDescriptorSet};

use crate::frozen::{MEMBERS, MESSAGES};

/// Any field of this file's messages may change a language, even one that this crate has never met.
const GRAMMAR_FILE: &str = "intarsia/v1/grammar.proto";

/// These only tell about something, and what they said in release 1.2 stays true without the rest.
const INFORMATIVE_MESSAGES: [&str; 8] = [
    "Backend",
    "BackendFit",
    "BackendList",
    "Diagnostic",
    "Diagnostics",
    "GrammarReport",
    "Omission",
    "Rejection",
];

/// A field of another message says the same of itself with this sentence in its comment.
const INFORMATIVE_MARK: &str = "Informative.";

/// The arguments of the crate's `guard!` for one message.
pub struct Guard<'a> {
    pub message: &'a str,
    closed: bool,
    essential: Vec<(i32, &'a str)>,
    informative: Vec<i32>,
}

impl Guard<'_> {
    /// prost's own options put an attribute before the `derive`, where this one may not stand.
    pub fn add_to(&self, code: &mut String) {
        let Self {
            message,
            closed,
            essential,
            informative,
        } = self;
        let module = format!("{}_guard", message.to_lowercase());
        let head = format!("\npub struct {message} {{");
        let start = code.find(&head).expect("a struct with the message's name");
        code.insert_str(start, &format!("\n#[prost(prost_path = {module:?})]"));
        *code += &format!(
            "guard!({module}, message: {message:?}, closed: {closed}, essential: &{essential:?}, \
             informative: &{informative:?});\n"
        );
    }
}

/// A guard for each message that needs one, if its type `holds` those fields of it, by their names.
pub fn for_all(files: &FileDescriptorSet, holds: fn(&str, &str) -> bool) -> Vec<Guard<'_>> {
    let mut guards = Vec::new();
    for file in &files.file {
        for (number, message) in (0..).zip(&file.message_type) {
            let mut guard = Guard {
                message: message.name(),
                closed: file.name() == GRAMMAR_FILE,
                essential: Vec::new(),
                informative: Vec::new(),
            };
            let fields = (0..).zip(&message.field);
            for (index, field) in fields.filter(|(_, field)| !holds(message.name(), field.name())) {
                if INFORMATIVE_MESSAGES.contains(&message.name())
                    || is_marked(file, &[MESSAGES, number, MEMBERS, index])
                {
                    guard.informative.push(field.number());
                } else {
                    guard.essential.push((field.number(), field.name()));
                }
            }
            if guard.closed || !guard.essential.is_empty() {
                guards.push(guard);
            }
        }
    }
    guards
}

fn is_marked(file: &FileDescriptorProto, path: &[i32]) -> bool {
    let mut places = file.source_code_info.iter().flat_map(|info| &info.location);
    places.any(|place| place.path == path && place.leading_comments().contains(INFORMATIVE_MARK))
}
