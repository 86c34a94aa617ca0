//! The declarations of `intarsia/intarsia.h`, which documents them. The `intarsia` crate is the
//! safe interface.

#![no_std]
#![allow(non_camel_case_types)]

mod types;

use core::ffi::c_char;

pub use types::*;

unsafe extern "C" {
    pub fn intarsia_abi_version() -> u32;
    pub fn intarsia_version() -> *const c_char;

    pub fn intarsia_buffer_free(buffer: *mut intarsia_buffer);

    pub fn intarsia_error_message(error: *const intarsia_error) -> *const c_char;
    pub fn intarsia_error_diagnostics(error: *const intarsia_error) -> intarsia_view;
    pub fn intarsia_error_reason(error: *const intarsia_error) -> intarsia_reason;
    pub fn intarsia_error_errno(error: *const intarsia_error) -> i32;
    pub fn intarsia_error_result(error: *const intarsia_error) -> intarsia_view;
    pub fn intarsia_error_free(error: *mut intarsia_error);

    pub fn intarsia_text_normalize(
        text: intarsia_view,
        normal: *mut intarsia_buffer,
        error: *mut *mut intarsia_error,
    ) -> intarsia_status;
    pub fn intarsia_text_escape(
        text: intarsia_view,
        safe: *mut intarsia_buffer,
        error: *mut *mut intarsia_error,
    ) -> intarsia_status;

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
    pub fn intarsia_grammar_read_with(
        name: *const c_char,
        contents: intarsia_view,
        options: *const intarsia_read_options,
        grammar: *mut intarsia_buffer,
        warnings: *mut intarsia_buffer,
        error: *mut *mut intarsia_error,
    ) -> intarsia_status;
    pub fn intarsia_grammar_load_with(
        path: *const c_char,
        options: *const intarsia_read_options,
        grammar: *mut intarsia_buffer,
        warnings: *mut intarsia_buffer,
        error: *mut *mut intarsia_error,
    ) -> intarsia_status;
    pub fn intarsia_file_read(
        name: *const c_char,
        descriptor: i32,
        limits: *const intarsia_limits,
        contents: *mut intarsia_buffer,
        error: *mut *mut intarsia_error,
    ) -> intarsia_status;
    pub fn intarsia_grammar_json(
        name: *const c_char,
        contents: intarsia_view,
        json: *mut intarsia_buffer,
        error: *mut *mut intarsia_error,
    ) -> intarsia_status;
    pub fn intarsia_grammar_write(
        grammar: intarsia_view,
        notation: intarsia_notation,
        text: *mut intarsia_buffer,
        error: *mut *mut intarsia_error,
    ) -> intarsia_status;
    pub fn intarsia_grammar_write_with(
        grammar: intarsia_view,
        notation: intarsia_notation,
        limits: *const intarsia_limits,
        text: *mut intarsia_buffer,
        error: *mut *mut intarsia_error,
    ) -> intarsia_status;
    pub fn intarsia_grammar_check(
        host: *const intarsia_host,
        grammar: intarsia_view,
        report: *mut intarsia_buffer,
        error: *mut *mut intarsia_error,
    ) -> intarsia_status;
    pub fn intarsia_grammar_check_with(
        host: *const intarsia_host,
        grammar: intarsia_view,
        limits: *const intarsia_limits,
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
    pub fn intarsia_grammar_induce_with(
        name: *const c_char,
        treebank: intarsia_view,
        options: *const intarsia_induce_options,
        induced: *mut intarsia_buffer,
        error: *mut *mut intarsia_error,
    ) -> intarsia_status;

    pub fn intarsia_sentence_from_json(
        json: intarsia_view,
        sentence: *mut intarsia_buffer,
        warnings: *mut intarsia_buffer,
        error: *mut *mut intarsia_error,
    ) -> intarsia_status;

    pub fn intarsia_reader_new(
        name: *const c_char,
        column: intarsia_column,
        split: intarsia_split,
        reader: *mut *mut intarsia_reader,
        error: *mut *mut intarsia_error,
    ) -> intarsia_status;
    pub fn intarsia_reader_new_whole(
        name: *const c_char,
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
    pub fn intarsia_reader_conllu_line(reader: *const intarsia_reader) -> u64;
    pub fn intarsia_reader_free(reader: *mut intarsia_reader);

    pub fn intarsia_parser_new(
        host: *const intarsia_host,
        grammar: intarsia_view,
        backend: *const c_char,
        parser: *mut *mut intarsia_parser,
        error: *mut *mut intarsia_error,
    ) -> intarsia_status;
    pub fn intarsia_parser_new_with(
        host: *const intarsia_host,
        grammar: intarsia_view,
        backend: *const c_char,
        limits: *const intarsia_limits,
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
    pub fn intarsia_parser_print(
        parser: *const intarsia_parser,
        batch: *const intarsia_batch,
        parse_options: intarsia_view,
        render_options: intarsia_view,
        limits: *const intarsia_limits,
        outcomes: *mut intarsia_outcome,
        ends: *mut usize,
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
    pub fn intarsia_parser_render_with(
        parser: *const intarsia_parser,
        result: intarsia_view,
        options: intarsia_view,
        limits: *const intarsia_limits,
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

    pub fn intarsia_parser_trees(
        parser: *const intarsia_parser,
        batch: *const intarsia_batch,
        choice: intarsia_choice,
        limits: *const intarsia_limits,
        trees: *mut *mut intarsia_trees,
        error: *mut *mut intarsia_error,
    ) -> intarsia_status;
    pub fn intarsia_parser_tree(
        parser: *const intarsia_parser,
        batch: *const intarsia_batch,
        choice: intarsia_choice,
        limits: *const intarsia_limits,
        trees: *mut *mut intarsia_trees,
        error: *mut *mut intarsia_error,
    ) -> intarsia_status;
    pub fn intarsia_result_trees(
        result: intarsia_view,
        trees: *mut *mut intarsia_trees,
        error: *mut *mut intarsia_error,
    ) -> intarsia_status;
    pub fn intarsia_trees_node_name(
        trees: *const intarsia_trees,
        index: usize,
        name: u32,
    ) -> intarsia_view;
    pub fn intarsia_trees_at(trees: *const intarsia_trees, index: usize) -> *const intarsia_tree;
    pub fn intarsia_trees_free(trees: *mut intarsia_trees);
    pub fn intarsia_parser_node_name(parser: *const intarsia_parser, name: u32) -> intarsia_view;
    pub fn intarsia_node_write(
        node: *const intarsia_node,
        text: intarsia_view,
        names: intarsia_view,
        brackets: *mut intarsia_buffer,
        error: *mut *mut intarsia_error,
    ) -> intarsia_status;

    pub fn intarsia_parser_value(
        parser: *const intarsia_parser,
        batch: *const intarsia_batch,
        limits: *const intarsia_limits,
        json: *mut intarsia_buffer,
        error: *mut *mut intarsia_error,
    ) -> intarsia_status;
    pub fn intarsia_evaluator_new(
        parser: *const intarsia_parser,
        evaluator: *mut *mut intarsia_evaluator,
        error: *mut *mut intarsia_error,
    ) -> intarsia_status;
    pub fn intarsia_evaluator_value(
        evaluator: *const intarsia_evaluator,
        node: *const intarsia_node,
        text: intarsia_view,
        limits: *const intarsia_limits,
        json: *mut intarsia_buffer,
        error: *mut *mut intarsia_error,
    ) -> intarsia_status;
    pub fn intarsia_evaluator_free(evaluator: *mut intarsia_evaluator);

    pub fn intarsia_list_new(
        entries: *const intarsia_entry,
        count: usize,
        limits: *const intarsia_limits,
        list: *mut *mut intarsia_list,
        warnings: *mut intarsia_buffer,
        error: *mut *mut intarsia_error,
    ) -> intarsia_status;
    pub fn intarsia_list_read(
        bytes: intarsia_view,
        name: *const c_char,
        limits: *const intarsia_limits,
        list: *mut *mut intarsia_list,
        warnings: *mut intarsia_buffer,
        error: *mut *mut intarsia_error,
    ) -> intarsia_status;
    pub fn intarsia_list_load(
        path: *const c_char,
        limits: *const intarsia_limits,
        list: *mut *mut intarsia_list,
        warnings: *mut intarsia_buffer,
        error: *mut *mut intarsia_error,
    ) -> intarsia_status;
    pub fn intarsia_list_write(
        list: *const intarsia_list,
        json: *mut intarsia_buffer,
        error: *mut *mut intarsia_error,
    ) -> intarsia_status;
    pub fn intarsia_list_size(list: *const intarsia_list) -> usize;
    pub fn intarsia_list_free(list: *mut intarsia_list);
    pub fn intarsia_parser_bind(
        parser: *const intarsia_parser,
        bindings: *const intarsia_binding,
        count: usize,
        bound: *mut *mut intarsia_parser,
        error: *mut *mut intarsia_error,
    ) -> intarsia_status;
    pub fn intarsia_grammar_generate_with(
        grammar: intarsia_view,
        options: intarsia_view,
        bindings: *const intarsia_binding,
        count: usize,
        limits: *const intarsia_limits,
        generated: *mut intarsia_buffer,
        error: *mut *mut intarsia_error,
    ) -> intarsia_status;

    pub fn intarsia_parser_find(
        parser: *const intarsia_parser,
        batch: *const intarsia_batch,
        options: *const intarsia_find_options,
        limits: *const intarsia_limits,
        matches: *mut *mut intarsia_matches,
        error: *mut *mut intarsia_error,
    ) -> intarsia_status;
    pub fn intarsia_matches_in(
        matches: *const intarsia_matches,
        sentence: usize,
    ) -> *const intarsia_findings;
    pub fn intarsia_matches_at(
        matches: *const intarsia_matches,
        sentence: usize,
        index: usize,
    ) -> *const intarsia_match;
    pub fn intarsia_matches_free(matches: *mut intarsia_matches);
    pub fn intarsia_reader_give_parts(
        reader: *mut intarsia_reader,
        bytes: usize,
        error: *mut *mut intarsia_error,
    ) -> intarsia_status;
    pub fn intarsia_reader_goes_on(reader: *const intarsia_reader) -> i32;
}
