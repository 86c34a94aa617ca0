//! Names every field of release 1.2, as its programs may. A change of shape stops this file from
//! compiling, so mend the change and never this file. `types.rs` says how a struct grows.

use std::ffi::c_char;

use intarsia_sys::*;

/// Writes a literal of each struct, from values of these types.
macro_rules! structs {
    ($($name:ident { $($field:ident: $type:ty),* })*) => {$(
        const _: fn($($type),*) -> $name = |$($field),*| $name { $($field),* };
    )*};
}

structs! {
    intarsia_view { data: *const c_char, length: usize }
    intarsia_buffer { data: *mut c_char, length: usize }
    intarsia_limits {
        size: usize, timeout_seconds: f64, max_memory_bytes: u64, cancel: *const intarsia_cancel,
        threads: usize
    }
    intarsia_batch {
        size: usize, sentences: *const intarsia_view, count: usize, ids: *const intarsia_view,
        lines: *const u64, split: intarsia_split, reserved: i32
    }
    intarsia_outcome { verdict: intarsia_verdict, reason: intarsia_reason }
    intarsia_read_options {
        size: usize, notation: *const c_char, start: *const c_char, split: *const c_char,
        limits: *const intarsia_limits, ignore_case: i32, reserved: i32
    }
    intarsia_induce_options {
        size: usize, limits: *const intarsia_limits, column: intarsia_column, smooth: i32
    }
    intarsia_node { name: u32, rule: i32, begin: u32, end: u32, size: u32 }
    intarsia_tree {
        outcome: intarsia_outcome, nodes: *const intarsia_node, node_count: usize,
        text: intarsia_view, log_weight: f64
    }
}
