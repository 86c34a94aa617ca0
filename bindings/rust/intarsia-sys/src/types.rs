//! The header's constants and types.
//!
//! A released struct keeps its fields, since programs write it out in full. When one that begins
//! with `size` grows in C, its longer form is declared after it, as `intarsia_limits_v2`, and a
//! pointer to that is cast. The library reads either, by its `size`.

use core::ffi::c_char;
use core::marker::{PhantomData, PhantomPinned};

pub const INTARSIA_ABI_MAJOR: u32 = 1;
pub const INTARSIA_ABI_MINOR: u32 = 3;
pub const INTARSIA_ABI_VERSION: u32 = (INTARSIA_ABI_MAJOR << 16) | INTARSIA_ABI_MINOR;
pub const INTARSIA_DEFAULT_MAX_MEMORY: u64 = 1 << 30;
pub const INTARSIA_DEFAULT_MAX_SPAN: u32 = 1000;
pub const INTARSIA_SEARCH_MARGIN: usize = 4096;

pub type intarsia_status = i32;
pub const INTARSIA_OK: intarsia_status = 0;
pub const INTARSIA_INVALID_ARGUMENT: intarsia_status = 1;
pub const INTARSIA_BAD_GRAMMAR: intarsia_status = 2;
pub const INTARSIA_BAD_MESSAGE: intarsia_status = 3;
pub const INTARSIA_BAD_INPUT: intarsia_status = 4;
pub const INTARSIA_BAD_DERIVATION: intarsia_status = 5;
pub const INTARSIA_BAD_PLUGIN: intarsia_status = 6;
pub const INTARSIA_UNKNOWN_BACKEND: intarsia_status = 7;
pub const INTARSIA_UNSUPPORTED: intarsia_status = 8;
pub const INTARSIA_TOO_LARGE: intarsia_status = 9;
pub const INTARSIA_IO_ERROR: intarsia_status = 10;
pub const INTARSIA_OUT_OF_MEMORY: intarsia_status = 11;
pub const INTARSIA_INTERNAL_ERROR: intarsia_status = 12;
pub const INTARSIA_STOPPED: intarsia_status = 13;
pub const INTARSIA_NO_PARSE: intarsia_status = 14;

pub type intarsia_notation = i32;
pub const INTARSIA_NOTATION_TEXT: intarsia_notation = 0;
pub const INTARSIA_NOTATION_CFG: intarsia_notation = 1;
pub const INTARSIA_NOTATION_JSON: intarsia_notation = 2;

pub type intarsia_column = i32;
pub const INTARSIA_COLUMN_NONE: intarsia_column = 0;
pub const INTARSIA_COLUMN_FORM: intarsia_column = 1;
pub const INTARSIA_COLUMN_LEMMA: intarsia_column = 2;
pub const INTARSIA_COLUMN_UPOS: intarsia_column = 3;
pub const INTARSIA_COLUMN_XPOS: intarsia_column = 4;

pub type intarsia_split = i32;
pub const INTARSIA_SPLIT_BY_GRAMMAR: intarsia_split = 0;
pub const INTARSIA_SPLIT_WORDS: intarsia_split = 0;
pub const INTARSIA_SPLIT_CHARACTERS: intarsia_split = 1;
pub const INTARSIA_SPLIT_NUL: intarsia_split = 2;
pub const INTARSIA_SPLIT_MESSAGE: intarsia_split = 3;
pub const INTARSIA_SPLIT_TAGGED: intarsia_split = 4;

pub type intarsia_verdict = i32;
pub const INTARSIA_ACCEPTED: intarsia_verdict = 1;
pub const INTARSIA_REJECTED: intarsia_verdict = 2;
pub const INTARSIA_UNDECIDED: intarsia_verdict = 3;

pub type intarsia_reason = i32;
pub const INTARSIA_REASON_NONE: intarsia_reason = 0;
pub const INTARSIA_REASON_UNKNOWN_TOKEN: intarsia_reason = 1;
pub const INTARSIA_REASON_TIME_LIMIT: intarsia_reason = 2;
pub const INTARSIA_REASON_MEMORY_LIMIT: intarsia_reason = 3;
pub const INTARSIA_REASON_CANCELLED: intarsia_reason = 4;
pub const INTARSIA_REASON_INPUT_LIMIT: intarsia_reason = 5;
pub const INTARSIA_REASON_UNSUPPORTED: intarsia_reason = 6;
pub const INTARSIA_REASON_UNDECIDABLE: intarsia_reason = 7;
pub const INTARSIA_REASON_VALUE_LIMIT: intarsia_reason = 8;
pub const INTARSIA_REASON_GUARD_LIMIT: intarsia_reason = 9;

pub type intarsia_choice = i32;
pub const INTARSIA_ANY_TREE: intarsia_choice = 0;
pub const INTARSIA_BEST_TREE: intarsia_choice = 1;

/// Declares types that are only ever pointed to, and are neither `Send`, `Sync` nor `Unpin`.
macro_rules! opaque {
    ($($name:ident),*) => {$(
        #[repr(C)]
        pub struct $name([u8; 0], PhantomData<(*mut u8, PhantomPinned)>);
    )*};
}

opaque!(
    intarsia_cancel,
    intarsia_error,
    intarsia_evaluator,
    intarsia_host,
    intarsia_list,
    intarsia_matches,
    intarsia_parser,
    intarsia_reader,
    intarsia_trees
);

#[repr(C)]
#[derive(Debug, Clone, Copy)]
pub struct intarsia_view {
    pub data: *const c_char,
    pub length: usize,
}

#[repr(C)]
#[derive(Debug)]
pub struct intarsia_buffer {
    pub data: *mut c_char,
    pub length: usize,
}

#[repr(C)]
#[derive(Debug, Clone, Copy)]
pub struct intarsia_limits {
    pub size: usize,
    pub timeout_seconds: f64,
    pub max_memory_bytes: u64,
    pub cancel: *const intarsia_cancel,
    pub threads: usize,
}

#[repr(C)]
#[derive(Debug, Clone, Copy)]
pub struct intarsia_batch {
    pub size: usize,
    pub sentences: *const intarsia_view,
    pub count: usize,
    pub ids: *const intarsia_view,
    pub lines: *const u64,
    pub split: intarsia_split,
    pub reserved: i32,
}

#[repr(C)]
#[derive(Debug, Clone, Copy)]
pub struct intarsia_outcome {
    pub verdict: intarsia_verdict,
    pub reason: intarsia_reason,
}

#[repr(C)]
#[derive(Debug, Clone, Copy)]
pub struct intarsia_read_options {
    pub size: usize,
    pub notation: *const c_char,
    pub start: *const c_char,
    pub split: *const c_char,
    pub limits: *const intarsia_limits,
    pub ignore_case: i32,
    pub reserved: i32,
}

#[repr(C)]
#[derive(Debug, Clone, Copy)]
pub struct intarsia_read_options_v2 {
    pub size: usize,
    pub notation: *const c_char,
    pub start: *const c_char,
    pub split: *const c_char,
    pub limits: *const intarsia_limits,
    pub ignore_case: i32,
    pub reserved: i32,
    pub skip: *const *const c_char,
    pub skip_count: usize,
    pub keep_newlines: i32,
    pub reserved_2: i32,
}

#[repr(C)]
#[derive(Debug, Clone, Copy)]
pub struct intarsia_induce_options {
    pub size: usize,
    pub limits: *const intarsia_limits,
    pub column: intarsia_column,
    pub smooth: i32,
}

#[repr(C)]
#[derive(Debug, Clone, Copy)]
pub struct intarsia_node {
    pub name: u32,
    pub rule: i32,
    pub begin: u32,
    pub end: u32,
    pub size: u32,
}

#[repr(C)]
#[derive(Debug, Clone, Copy)]
pub struct intarsia_tree {
    pub outcome: intarsia_outcome,
    pub nodes: *const intarsia_node,
    pub node_count: usize,
    pub text: intarsia_view,
    pub log_weight: f64,
}

#[repr(C)]
#[derive(Debug, Clone, Copy)]
pub struct intarsia_entry {
    pub text: intarsia_view,
    pub value: intarsia_view,
    pub weight: f64,
}

#[repr(C)]
#[derive(Debug, Clone, Copy)]
pub struct intarsia_binding {
    pub name: *const c_char,
    pub list: *const intarsia_list,
}

#[repr(C)]
#[derive(Debug, Clone, Copy)]
pub struct intarsia_find_options {
    pub size: usize,
    pub max_span: u32,
    pub all: i32,
    pub values: i32,
    pub goes_on: i32,
    pub from: u64,
}

#[repr(C)]
#[derive(Debug, Clone, Copy)]
pub struct intarsia_match {
    pub nodes: *const intarsia_node,
    pub node_count: usize,
    pub log_weight: f64,
    pub value: intarsia_view,
    pub name: u32,
}

#[repr(C)]
#[derive(Debug, Clone, Copy)]
pub struct intarsia_findings {
    pub match_count: usize,
    pub text: intarsia_view,
    pub stopped_at: u64,
    pub reason: intarsia_reason,
}
