//! Checks the declarations against the header: each is translated back to C, where the compiler
//! refuses one that conflicts.

use std::collections::BTreeSet;
use std::io::Write;
use std::process::{Command, Output, Stdio};

const DECLARATIONS: &str = concat!(
    include_str!("../src/types.rs"),
    include_str!("../src/lib.rs")
);
const HEADER: &str = include_str!(concat!(
    env!("INTARSIA_INCLUDE_DIR"),
    "/intarsia/intarsia.h"
));

fn c_type(rust: &str) -> String {
    match rust.trim().split_once(' ') {
        Some(("*const", target)) => format!("{} const *", c_type(target)),
        Some(("*mut", target)) => format!("{} *", c_type(target)),
        _ => match rust.trim() {
            "" => "void",
            "c_char" => "char",
            "f64" => "double",
            "i32" => "int32_t",
            "u32" => "uint32_t",
            "u64" => "uint64_t",
            "usize" => "size_t",
            name => name,
        }
        .to_owned(),
    }
}

/// The names and C types in a list of fields or parameters.
fn members(list: &str) -> impl Iterator<Item = (&str, String)> {
    let pairs = list.split(',').filter_map(|member| member.split_once(':'));
    pairs.map(|(name, rust)| (name.trim().trim_start_matches("pub "), c_type(rust)))
}

/// The text from each `keyword` to the next `end`.
fn items<'a>(source: &'a str, keyword: &'a str, end: char) -> impl Iterator<Item = &'a str> {
    let rests = source.split(keyword).skip(1);
    rests.map(move |rest| rest.split_once(end).unwrap().0)
}

fn constant(item: &str) -> String {
    let (name, _) = item.split_once(':').unwrap();
    let (_, value) = item.split_once('=').unwrap();
    format!("_Static_assert({name} == ({value}), \"{name}\");\n")
}

fn alias(item: &str) -> String {
    let (name, rust) = item.split_once('=').unwrap();
    format!("typedef {} {name};\n", c_type(rust))
}

/// The header's name for a struct such as `intarsia_limits_v2`.
fn unversioned(name: &str) -> &str {
    let parts = name.rsplit_once("_v");
    parts
        .filter(|(_, version)| version.parse::<u32>().is_ok())
        .map_or(name, |(stem, _)| stem)
}

/// A struct's last form is all of the header's, and each earlier one is a beginning of it.
fn structure(item: &str, is_last_form: bool) -> String {
    let (suffix, list) = item.split_once(" {").unwrap();
    let (theirs, ours) = (
        format!("intarsia_{}", unversioned(suffix)),
        format!("struct {suffix}"),
    );
    let relation = if is_last_form { "==" } else { ">" };
    let mut fields = String::new();
    let mut claims = format!("sizeof({theirs}) {relation} sizeof({ours})");
    for (field, c) in members(list) {
        fields += &format!("{c} {field}; ");
        claims += &format!(" && offsetof({theirs}, {field}) == offsetof({ours}, {field})");
        claims += &format!(" && _Generic((({theirs} *)0)->{field}, {c}: 1, default: 0)");
    }
    format!("{ours} {{ {fields}}};\n_Static_assert({claims}, \"{theirs}\");\n")
}

fn function(item: &str) -> String {
    let (name, rest) = item.split_once('(').unwrap();
    let (list, result) = rest.split_once(')').unwrap();
    let result = c_type(result.trim_start_matches(" ->"));
    let parameters: Vec<_> = members(list).map(|(_, c)| c).collect();
    match parameters.as_slice() {
        [] => format!("{result} {name}(void);\n"),
        _ => format!("{result} {name}({});\n", parameters.join(", ")),
    }
}

fn structures(rust: &str) -> String {
    let all: Vec<_> = items(rust, "pub struct intarsia_", '}').collect();
    let name = |index: usize| Some(unversioned(all.get(index)?.split_once(' ')?.0));
    (0..all.len())
        .map(|index| structure(all[index], name(index) != name(index + 1)))
        .collect()
}

fn compile_beside(header: &str, rust: &str) -> Output {
    let mut c = header.to_owned();
    c.extend(items(rust, "pub const ", ';').map(constant));
    c.extend(items(rust, "pub type ", ';').map(alias));
    c += &structures(rust);
    c.extend(items(rust, "pub fn ", ';').map(function));

    let mut compiler = Command::new("cc")
        .args(["-std=c11", "-fsyntax-only", "-x", "c", "-"])
        .stdin(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .expect("a C compiler named cc");
    let input = compiler.stdin.as_mut().unwrap();
    input.write_all(c.as_bytes()).unwrap();
    compiler.wait_with_output().unwrap()
}

fn public_names(source: &str) -> BTreeSet<&str> {
    source
        .split(|c: char| !c.is_alphanumeric() && c != '_')
        .filter(|word| word.to_lowercase().starts_with("intarsia_"))
        .filter(|word| !["INTARSIA_API", "INTARSIA_INTARSIA_H"].contains(word))
        .map(unversioned)
        .collect()
}

#[test]
fn the_declarations_agree_with_the_header() {
    let output = compile_beside(HEADER, DECLARATIONS);
    let complaints = String::from_utf8_lossy(&output.stderr);
    assert!(output.status.success(), "{complaints}");
}

#[test]
fn a_wrong_declaration_is_caught() {
    for (right, wrong) in [
        ("intarsia_status = 12", "intarsia_status = 13"),
        ("type intarsia_split = i32", "type intarsia_split = u32"),
        ("timeout_seconds: f64", "timeout_seconds: u64"),
        ("pub reserved: i32,", "pub reserved: i32, pub more: u64,"),
        ("host: *const intarsia_host", "host: *mut intarsia_host"),
    ] {
        let output = compile_beside(HEADER, &DECLARATIONS.replace(right, wrong));
        assert!(!output.status.success(), "{wrong}");
    }
}

#[test]
fn a_struct_that_grows_in_c_needs_a_second_form() {
    let header =
        "#include <stddef.h>\ntypedef struct { size_t size; double more; } intarsia_job;\n";
    let first = "pub struct intarsia_job { pub size: usize }";
    let second = "pub struct intarsia_job_v2 { pub size: usize, pub more: f64 }";
    assert!(!compile_beside(header, first).status.success());
    assert!(
        compile_beside(header, &[first, second].concat())
            .status
            .success()
    );
}

#[test]
fn the_crates_version_follows_the_header() {
    use intarsia_sys::{INTARSIA_ABI_MAJOR, INTARSIA_ABI_MINOR};
    let (release, _patch) = env!("CARGO_PKG_VERSION").rsplit_once('.').unwrap();
    assert_eq!(
        release,
        format!("{INTARSIA_ABI_MAJOR}.{INTARSIA_ABI_MINOR}")
    );
}

#[test]
fn both_have_the_same_names() {
    let uncommented = HEADER.split("/*").map(|part| part.rsplit("*/").next());
    let code: String = uncommented.flatten().collect();
    assert_eq!(public_names(&code), public_names(DECLARATIONS));
}

#[test]
fn the_loaded_library_has_the_declared_version() {
    // SAFETY: The function has no preconditions.
    let loaded = unsafe { intarsia_sys::intarsia_abi_version() };
    assert_eq!(loaded, intarsia_sys::INTARSIA_ABI_VERSION);
}
