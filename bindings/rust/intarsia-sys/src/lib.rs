//! The declarations of `intarsia/intarsia.h`, which documents them. The `intarsia` crate is the
//! safe interface.

#![no_std]
#![allow(non_camel_case_types)]

use core::ffi::c_char;
use core::marker::{PhantomData, PhantomPinned};

pub const INTARSIA_ABI_MAJOR: u32 = 1;
pub const INTARSIA_ABI_MINOR: u32 = 0;
pub const INTARSIA_ABI_VERSION: u32 = (INTARSIA_ABI_MAJOR << 16) | INTARSIA_ABI_MINOR;
pub const INTARSIA_DEFAULT_MAX_MEMORY: u64 = 1 << 30;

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

pub type intarsia_notation = i32;
pub const INTARSIA_NOTATION_TEXT: intarsia_notation = 0;
pub const INTARSIA_NOTATION_CFG: intarsia_notation = 1;

pub type intarsia_column = i32;
pub const INTARSIA_COLUMN_NONE: intarsia_column = 0;
pub const INTARSIA_COLUMN_FORM: intarsia_column = 1;
pub const INTARSIA_COLUMN_LEMMA: intarsia_column = 2;
pub const INTARSIA_COLUMN_UPOS: intarsia_column = 3;
pub const INTARSIA_COLUMN_XPOS: intarsia_column = 4;

pub type intarsia_split = i32;
pub const INTARSIA_SPLIT_WORDS: intarsia_split = 0;
pub const INTARSIA_SPLIT_CHARACTERS: intarsia_split = 1;
pub const INTARSIA_SPLIT_NUL: intarsia_split = 2;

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
    intarsia_host,
    intarsia_parser,
    intarsia_reader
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

unsafe extern "C" {
    pub fn intarsia_abi_version() -> u32;
    pub fn intarsia_version() -> *const c_char;

    pub fn intarsia_buffer_free(buffer: *mut intarsia_buffer);

    pub fn intarsia_error_message(error: *const intarsia_error) -> *const c_char;
    pub fn intarsia_error_diagnostics(error: *const intarsia_error) -> intarsia_view;
    pub fn intarsia_error_free(error: *mut intarsia_error);

    pub fn intarsia_cancel_new(
        cancel: *mut *mut intarsia_cancel,
        error: *mut *mut intarsia_error,
    ) -> intarsia_status;
    pub fn intarsia_cancel_request(cancel: *mut intarsia_cancel);
    pub fn intarsia_cancel_free(cancel: *mut intarsia_cancel);

    pub fn intarsia_host_new(
        host: *mut *mut intarsia_host,
        error: *mut *mut intarsia_error,
    ) -> intarsia_status;
    pub fn intarsia_host_load(
        host: *mut intarsia_host,
        path: *const c_char,
        name: *mut intarsia_buffer,
        error: *mut *mut intarsia_error,
    ) -> intarsia_status;
    pub fn intarsia_host_unload(
        host: *mut intarsia_host,
        name: *const c_char,
        error: *mut *mut intarsia_error,
    ) -> intarsia_status;
    pub fn intarsia_host_backends(
        host: *const intarsia_host,
        list: *mut intarsia_buffer,
        error: *mut *mut intarsia_error,
    ) -> intarsia_status;
    pub fn intarsia_host_free(host: *mut intarsia_host);

    pub fn intarsia_grammar_read(
        name: *const c_char,
        contents: intarsia_view,
        grammar: *mut intarsia_buffer,
        warnings: *mut intarsia_buffer,
        error: *mut *mut intarsia_error,
    ) -> intarsia_status;
    pub fn intarsia_grammar_load(
        path: *const c_char,
        grammar: *mut intarsia_buffer,
        warnings: *mut intarsia_buffer,
        error: *mut *mut intarsia_error,
    ) -> intarsia_status;
    pub fn intarsia_grammar_write(
        grammar: intarsia_view,
        notation: intarsia_notation,
        text: *mut intarsia_buffer,
        error: *mut *mut intarsia_error,
    ) -> intarsia_status;
    pub fn intarsia_grammar_check(
        host: *const intarsia_host,
        grammar: intarsia_view,
        report: *mut intarsia_buffer,
        error: *mut *mut intarsia_error,
    ) -> intarsia_status;
    pub fn intarsia_grammar_generate(
        grammar: intarsia_view,
        options: intarsia_view,
        limits: *const intarsia_limits,
        generated: *mut intarsia_buffer,
        error: *mut *mut intarsia_error,
    ) -> intarsia_status;
    pub fn intarsia_grammar_induce(
        name: *const c_char,
        treebank: intarsia_view,
        column: intarsia_column,
        induced: *mut intarsia_buffer,
        error: *mut *mut intarsia_error,
    ) -> intarsia_status;

    pub fn intarsia_reader_new(
        name: *const c_char,
        column: intarsia_column,
        split: intarsia_split,
        reader: *mut *mut intarsia_reader,
        error: *mut *mut intarsia_error,
    ) -> intarsia_status;
    pub fn intarsia_reader_feed(
        reader: *mut intarsia_reader,
        bytes: intarsia_view,
        batch: *mut *const intarsia_batch,
        error: *mut *mut intarsia_error,
    ) -> intarsia_status;
    pub fn intarsia_reader_free(reader: *mut intarsia_reader);

    pub fn intarsia_parser_new(
        host: *const intarsia_host,
        grammar: intarsia_view,
        backend: *const c_char,
        parser: *mut *mut intarsia_parser,
        error: *mut *mut intarsia_error,
    ) -> intarsia_status;
    pub fn intarsia_parser_backend(parser: *const intarsia_parser) -> *const c_char;
    pub fn intarsia_parser_recognize(
        parser: *const intarsia_parser,
        batch: *const intarsia_batch,
        limits: *const intarsia_limits,
        outcomes: *mut intarsia_outcome,
        error: *mut *mut intarsia_error,
    ) -> intarsia_status;
    pub fn intarsia_parser_parse(
        parser: *const intarsia_parser,
        batch: *const intarsia_batch,
        options: intarsia_view,
        limits: *const intarsia_limits,
        results: *mut intarsia_buffer,
        error: *mut *mut intarsia_error,
    ) -> intarsia_status;
    pub fn intarsia_parser_show(
        parser: *const intarsia_parser,
        batch: *const intarsia_batch,
        limits: *const intarsia_limits,
        text: *mut intarsia_buffer,
        error: *mut *mut intarsia_error,
    ) -> intarsia_status;
    pub fn intarsia_parser_render(
        parser: *const intarsia_parser,
        result: intarsia_view,
        options: intarsia_view,
        text: *mut intarsia_buffer,
        error: *mut *mut intarsia_error,
    ) -> intarsia_status;
    pub fn intarsia_parser_verify(
        parser: *const intarsia_parser,
        sentence: intarsia_view,
        split: intarsia_split,
        derivation: intarsia_view,
        error: *mut *mut intarsia_error,
    ) -> intarsia_status;
    pub fn intarsia_parser_free(parser: *mut intarsia_parser);
}
