<abi-corpus version='2.1'>
  <elf-variable-symbols>
    <elf-symbol name='INTARSIA_ABI_MAJOR_' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='INTARSIA_ACCEPTED_' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='INTARSIA_ANY_TREE_' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='INTARSIA_BAD_DERIVATION_' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='INTARSIA_BAD_GRAMMAR_' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='INTARSIA_BAD_INPUT_' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='INTARSIA_BAD_MESSAGE_' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='INTARSIA_BAD_PLUGIN_' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='INTARSIA_BEST_TREE_' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='INTARSIA_COLUMN_FORM_' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='INTARSIA_COLUMN_LEMMA_' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='INTARSIA_COLUMN_NONE_' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='INTARSIA_COLUMN_UPOS_' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='INTARSIA_COLUMN_XPOS_' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='INTARSIA_INTERNAL_ERROR_' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='INTARSIA_INVALID_ARGUMENT_' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='INTARSIA_IO_ERROR_' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='INTARSIA_NOTATION_CFG_' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='INTARSIA_NOTATION_JSON_' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='INTARSIA_NOTATION_TEXT_' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='INTARSIA_OK_' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='INTARSIA_OUT_OF_MEMORY_' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='INTARSIA_REASON_CANCELLED_' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='INTARSIA_REASON_INPUT_LIMIT_' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='INTARSIA_REASON_MEMORY_LIMIT_' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='INTARSIA_REASON_NONE_' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='INTARSIA_REASON_TIME_LIMIT_' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='INTARSIA_REASON_UNDECIDABLE_' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='INTARSIA_REASON_UNKNOWN_TOKEN_' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='INTARSIA_REASON_UNSUPPORTED_' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='INTARSIA_REJECTED_' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='INTARSIA_SPLIT_CHARACTERS_' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='INTARSIA_SPLIT_MESSAGE_' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='INTARSIA_SPLIT_NUL_' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='INTARSIA_SPLIT_TAGGED_' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='INTARSIA_SPLIT_WORDS_' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='INTARSIA_STOPPED_' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='INTARSIA_TOO_LARGE_' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='INTARSIA_UNDECIDED_' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='INTARSIA_UNKNOWN_BACKEND_' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='INTARSIA_UNSUPPORTED_' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='intarsia_abi_version_' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='intarsia_backend_' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='intarsia_backend_init_' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='intarsia_batch_' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='intarsia_buffer_' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='intarsia_buffer_free_' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='intarsia_cancel_' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='intarsia_cancel_free_' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='intarsia_cancel_new_' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='intarsia_cancel_request_' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='intarsia_choice_' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='intarsia_column_' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='intarsia_derivation_' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='intarsia_error_' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='intarsia_error_diagnostics_' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='intarsia_error_errno_' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='intarsia_error_free_' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='intarsia_error_message_' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='intarsia_error_reason_' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='intarsia_grammar_check_' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='intarsia_grammar_check_with_' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='intarsia_grammar_generate_' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='intarsia_grammar_induce_' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='intarsia_grammar_induce_with_' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='intarsia_grammar_json_' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='intarsia_grammar_load_' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='intarsia_grammar_load_with_' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='intarsia_grammar_read_' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='intarsia_grammar_read_with_' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='intarsia_grammar_write_' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='intarsia_grammar_write_with_' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='intarsia_host_' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='intarsia_host_backends_' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='intarsia_host_free_' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='intarsia_host_load_' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='intarsia_host_new_' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='intarsia_host_unload_' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='intarsia_induce_options_' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='intarsia_job_' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='intarsia_lattice_' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='intarsia_limits_' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='intarsia_node_' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='intarsia_notation_' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='intarsia_outcome_' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='intarsia_parser_' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='intarsia_parser_backend_' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='intarsia_parser_free_' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='intarsia_parser_new_' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='intarsia_parser_new_with_' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='intarsia_parser_node_name_' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='intarsia_parser_parse_' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='intarsia_parser_print_' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='intarsia_parser_recognize_' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='intarsia_parser_render_' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='intarsia_parser_render_with_' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='intarsia_parser_show_' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='intarsia_parser_trees_' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='intarsia_parser_verify_' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='intarsia_read_options_' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='intarsia_reader_' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='intarsia_reader_feed_' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='intarsia_reader_free_' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='intarsia_reader_new_' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='intarsia_reader_new_whole_' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='intarsia_reading_' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='intarsia_reason_' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='intarsia_reply_' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='intarsia_sentence_from_json_' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='intarsia_split_' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='intarsia_status_' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='intarsia_step_' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='intarsia_text_escape_' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='intarsia_text_normalize_' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='intarsia_tree_' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='intarsia_trees_' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='intarsia_trees_at_' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='intarsia_trees_free_' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='intarsia_verdict_' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='intarsia_version_' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='intarsia_view_' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
  </elf-variable-symbols>
  <abi-instr address-size='64' path='probe.c' language='LANG_C99'>
    <type-decl name='char' size-in-bits='8' id='a84c031d'/>
    <type-decl name='double' size-in-bits='64' id='a0eb0f08'/>
    <enum-decl name='INTARSIA_ABI_MAJOR_type' id='4604d13f'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='INTARSIA_ABI_MAJOR_value' value='1'/>
    </enum-decl>
    <enum-decl name='INTARSIA_ACCEPTED_type' id='71ea045c'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='INTARSIA_ACCEPTED_value' value='1'/>
    </enum-decl>
    <enum-decl name='INTARSIA_ANY_TREE_type' id='f17b5682'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='INTARSIA_ANY_TREE_value' value='0'/>
    </enum-decl>
    <enum-decl name='INTARSIA_BAD_DERIVATION_type' id='776589dc'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='INTARSIA_BAD_DERIVATION_value' value='5'/>
    </enum-decl>
    <enum-decl name='INTARSIA_BAD_GRAMMAR_type' id='875e0e08'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='INTARSIA_BAD_GRAMMAR_value' value='2'/>
    </enum-decl>
    <enum-decl name='INTARSIA_BAD_INPUT_type' id='89c6a13f'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='INTARSIA_BAD_INPUT_value' value='4'/>
    </enum-decl>
    <enum-decl name='INTARSIA_BAD_MESSAGE_type' id='81eb9916'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='INTARSIA_BAD_MESSAGE_value' value='3'/>
    </enum-decl>
    <enum-decl name='INTARSIA_BAD_PLUGIN_type' id='67674132'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='INTARSIA_BAD_PLUGIN_value' value='6'/>
    </enum-decl>
    <enum-decl name='INTARSIA_BEST_TREE_type' id='014d7246'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='INTARSIA_BEST_TREE_value' value='1'/>
    </enum-decl>
    <enum-decl name='INTARSIA_COLUMN_FORM_type' id='98111ce8'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='INTARSIA_COLUMN_FORM_value' value='1'/>
    </enum-decl>
    <enum-decl name='INTARSIA_COLUMN_LEMMA_type' id='3a99fc8c'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='INTARSIA_COLUMN_LEMMA_value' value='2'/>
    </enum-decl>
    <enum-decl name='INTARSIA_COLUMN_NONE_type' id='72b7b43c'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='INTARSIA_COLUMN_NONE_value' value='0'/>
    </enum-decl>
    <enum-decl name='INTARSIA_COLUMN_UPOS_type' id='e194fdef'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='INTARSIA_COLUMN_UPOS_value' value='3'/>
    </enum-decl>
    <enum-decl name='INTARSIA_COLUMN_XPOS_type' id='2f212528'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='INTARSIA_COLUMN_XPOS_value' value='4'/>
    </enum-decl>
    <enum-decl name='INTARSIA_INTERNAL_ERROR_type' id='002d8cf3'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='INTARSIA_INTERNAL_ERROR_value' value='12'/>
    </enum-decl>
    <enum-decl name='INTARSIA_INVALID_ARGUMENT_type' id='b3a1a1f6'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='INTARSIA_INVALID_ARGUMENT_value' value='1'/>
    </enum-decl>
    <enum-decl name='INTARSIA_IO_ERROR_type' id='05d6f798'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='INTARSIA_IO_ERROR_value' value='10'/>
    </enum-decl>
    <enum-decl name='INTARSIA_NOTATION_CFG_type' id='2d2cb6ee'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='INTARSIA_NOTATION_CFG_value' value='1'/>
    </enum-decl>
    <enum-decl name='INTARSIA_NOTATION_JSON_type' id='7ccd1728'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='INTARSIA_NOTATION_JSON_value' value='2'/>
    </enum-decl>
    <enum-decl name='INTARSIA_NOTATION_TEXT_type' id='c1e4c4cf'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='INTARSIA_NOTATION_TEXT_value' value='0'/>
    </enum-decl>
    <enum-decl name='INTARSIA_OK_type' id='44395d39'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='INTARSIA_OK_value' value='0'/>
    </enum-decl>
    <enum-decl name='INTARSIA_OUT_OF_MEMORY_type' id='caf7bf81'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='INTARSIA_OUT_OF_MEMORY_value' value='11'/>
    </enum-decl>
    <enum-decl name='INTARSIA_REASON_CANCELLED_type' id='2982e20f'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='INTARSIA_REASON_CANCELLED_value' value='4'/>
    </enum-decl>
    <enum-decl name='INTARSIA_REASON_INPUT_LIMIT_type' id='b09345aa'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='INTARSIA_REASON_INPUT_LIMIT_value' value='5'/>
    </enum-decl>
    <enum-decl name='INTARSIA_REASON_MEMORY_LIMIT_type' id='e0db99a5'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='INTARSIA_REASON_MEMORY_LIMIT_value' value='3'/>
    </enum-decl>
    <enum-decl name='INTARSIA_REASON_NONE_type' id='2550e066'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='INTARSIA_REASON_NONE_value' value='0'/>
    </enum-decl>
    <enum-decl name='INTARSIA_REASON_TIME_LIMIT_type' id='2237e23f'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='INTARSIA_REASON_TIME_LIMIT_value' value='2'/>
    </enum-decl>
    <enum-decl name='INTARSIA_REASON_UNDECIDABLE_type' id='260c786a'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='INTARSIA_REASON_UNDECIDABLE_value' value='7'/>
    </enum-decl>
    <enum-decl name='INTARSIA_REASON_UNKNOWN_TOKEN_type' id='14ae2c02'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='INTARSIA_REASON_UNKNOWN_TOKEN_value' value='1'/>
    </enum-decl>
    <enum-decl name='INTARSIA_REASON_UNSUPPORTED_type' id='27b3dd5f'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='INTARSIA_REASON_UNSUPPORTED_value' value='6'/>
    </enum-decl>
    <enum-decl name='INTARSIA_REJECTED_type' id='5d6662b5'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='INTARSIA_REJECTED_value' value='2'/>
    </enum-decl>
    <enum-decl name='INTARSIA_SPLIT_CHARACTERS_type' id='a9bfd440'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='INTARSIA_SPLIT_CHARACTERS_value' value='1'/>
    </enum-decl>
    <enum-decl name='INTARSIA_SPLIT_MESSAGE_type' id='9d5f2ea3'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='INTARSIA_SPLIT_MESSAGE_value' value='3'/>
    </enum-decl>
    <enum-decl name='INTARSIA_SPLIT_NUL_type' id='06e9a77f'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='INTARSIA_SPLIT_NUL_value' value='2'/>
    </enum-decl>
    <enum-decl name='INTARSIA_SPLIT_TAGGED_type' id='6867df48'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='INTARSIA_SPLIT_TAGGED_value' value='4'/>
    </enum-decl>
    <enum-decl name='INTARSIA_SPLIT_WORDS_type' id='f644d1bd'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='INTARSIA_SPLIT_WORDS_value' value='0'/>
    </enum-decl>
    <enum-decl name='INTARSIA_STOPPED_type' id='466f8dc8'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='INTARSIA_STOPPED_value' value='13'/>
    </enum-decl>
    <enum-decl name='INTARSIA_TOO_LARGE_type' id='3013d9a9'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='INTARSIA_TOO_LARGE_value' value='9'/>
    </enum-decl>
    <enum-decl name='INTARSIA_UNDECIDED_type' id='8d6af174'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='INTARSIA_UNDECIDED_value' value='3'/>
    </enum-decl>
    <enum-decl name='INTARSIA_UNKNOWN_BACKEND_type' id='b001b6c0'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='INTARSIA_UNKNOWN_BACKEND_value' value='7'/>
    </enum-decl>
    <enum-decl name='INTARSIA_UNSUPPORTED_type' id='25302dce'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='INTARSIA_UNSUPPORTED_value' value='8'/>
    </enum-decl>
    <type-decl name='int' size-in-bits='32' id='95e97e5e'/>
    <class-decl name='intarsia_backend' size-in-bits='896' is-struct='yes' visibility='default' id='c823c9d7'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='size' type-id='b59d7dce' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='abi_version' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='96'>
        <var-decl name='rank' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='name' type-id='80f4b756' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='summary' type-id='80f4b756' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='compile' type-id='75f0b119' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='320'>
        <var-decl name='free_compiled' type-id='b7f9d8e6' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='384'>
        <var-decl name='new_workspace' type-id='34a7c728' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='448'>
        <var-decl name='free_workspace' type-id='b7f9d8e6' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='512'>
        <var-decl name='recognize' type-id='402ecc6c' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='576'>
        <var-decl name='parse' type-id='a70ba09d' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='640'>
        <var-decl name='recognize_lattice' type-id='cd5eeb75' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='704'>
        <var-decl name='parse_lattice' type-id='e03eaa78' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='768'>
        <var-decl name='derive' type-id='0e1fe91a' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='832'>
        <var-decl name='compile_within' type-id='68cc49ad' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='intarsia_batch' size-in-bits='384' is-struct='yes' visibility='default' id='88b75bd3'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='size' type-id='b59d7dce' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='sentences' type-id='0e53a61f' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='count' type-id='b59d7dce' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='ids' type-id='0e53a61f' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='lines' type-id='713a56f5' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='320'>
        <var-decl name='split' type-id='566ec716' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='352'>
        <var-decl name='reserved' type-id='3ff5601b' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='intarsia_buffer' size-in-bits='128' is-struct='yes' visibility='default' id='de1285b3'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='data' type-id='26a90f95' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='length' type-id='b59d7dce' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='intarsia_derivation' size-in-bits='384' is-struct='yes' visibility='default' id='fc2d65d4'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='size' type-id='b59d7dce' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='steps' type-id='cc8fd5c2' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='step_count' type-id='b59d7dce' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='ends' type-id='a6798dcc' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='end_count' type-id='b59d7dce' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='320'>
        <var-decl name='axiom' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='352'>
        <var-decl name='reserved' type-id='8f92235e' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='intarsia_induce_options' size-in-bits='192' is-struct='yes' visibility='default' id='1b4bc584'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='size' type-id='b59d7dce' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='limits' type-id='1260eaa0' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='column' type-id='e08c68d4' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='160'>
        <var-decl name='smooth' type-id='3ff5601b' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='intarsia_job' size-in-bits='384' is-struct='yes' visibility='default' id='d228c344'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='size' type-id='b59d7dce' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='tokens' type-id='a6798dcc' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='token_count' type-id='b59d7dce' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='max_memory_bytes' type-id='9c313c2d' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='should_stop' type-id='b9b212f5' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='320'>
        <var-decl name='context' type-id='eaa32e2f' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='intarsia_lattice' size-in-bits='256' is-struct='yes' visibility='default' id='4a65ff8d'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='size' type-id='b59d7dce' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='readings' type-id='9e44e6a0' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='count' type-id='b59d7dce' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='length' type-id='b59d7dce' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='intarsia_limits' size-in-bits='320' is-struct='yes' visibility='default' id='de28347d'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='size' type-id='b59d7dce' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='timeout_seconds' type-id='a0eb0f08' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='max_memory_bytes' type-id='9c313c2d' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='cancel' type-id='da966c6a' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='threads' type-id='b59d7dce' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='intarsia_node' size-in-bits='160' is-struct='yes' visibility='default' id='1fea5b65'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='name' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='rule' type-id='3ff5601b' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='begin' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='96'>
        <var-decl name='end' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='size' type-id='8f92235e' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='intarsia_outcome' size-in-bits='64' is-struct='yes' visibility='default' id='0b84844b'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='verdict' type-id='e12f3c1f' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='reason' type-id='8fffe1fa' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='intarsia_read_options' size-in-bits='384' is-struct='yes' visibility='default' id='433f40e8'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='size' type-id='b59d7dce' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='notation' type-id='80f4b756' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='start' type-id='80f4b756' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='split' type-id='80f4b756' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='limits' type-id='1260eaa0' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='320'>
        <var-decl name='ignore_case' type-id='3ff5601b' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='352'>
        <var-decl name='reserved' type-id='3ff5601b' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='intarsia_reading' size-in-bits='192' is-struct='yes' visibility='default' id='180679a3'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='from' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='to' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='terminal' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='96'>
        <var-decl name='reserved' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='log_weight' type-id='a0eb0f08' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='intarsia_reply' size-in-bits='320' is-struct='yes' visibility='default' id='e203d9ef'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='size' type-id='b59d7dce' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='context' type-id='eaa32e2f' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='fail' type-id='e2c46d5d' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='write' type-id='7d1b217a' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='take' type-id='ad7ce154' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='intarsia_step' size-in-bits='64' is-struct='yes' visibility='default' id='2b412607'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='rule' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='position' type-id='8f92235e' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='intarsia_tree' size-in-bits='384' is-struct='yes' visibility='default' id='d186adcd'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='outcome' type-id='eb43feda' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='nodes' type-id='5d6046f0' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='node_count' type-id='b59d7dce' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='text' type-id='a38be97f' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='320'>
        <var-decl name='log_weight' type-id='a0eb0f08' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='intarsia_view' size-in-bits='128' is-struct='yes' visibility='default' id='ef4a0560'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='data' type-id='80f4b756' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='length' type-id='b59d7dce' visibility='default'/>
      </data-member>
    </class-decl>
    <typedef-decl name='__int32_t' type-id='95e97e5e' id='33f57a65'/>
    <typedef-decl name='__uint32_t' type-id='f0981eeb' id='62f1140c'/>
    <typedef-decl name='__uint64_t' type-id='f0981eec' id='8910171f'/>
    <typedef-decl name='int32_t' type-id='33f57a65' id='3ff5601b'/>
    <typedef-decl name='intarsia_backend' type-id='c823c9d7' id='bad3df02'/>
    <typedef-decl name='intarsia_batch' type-id='88b75bd3' id='77bdf0ca'/>
    <typedef-decl name='intarsia_buffer' type-id='de1285b3' id='1ada94a8'/>
    <typedef-decl name='intarsia_cancel' type-id='a429bc53' id='aa8bb294'/>
    <typedef-decl name='intarsia_choice' type-id='3ff5601b' id='d7e0867d'/>
    <typedef-decl name='intarsia_column' type-id='3ff5601b' id='e08c68d4'/>
    <typedef-decl name='intarsia_derivation' type-id='fc2d65d4' id='d4e38b03'/>
    <typedef-decl name='intarsia_error' type-id='3de32729' id='85d776c8'/>
    <typedef-decl name='intarsia_host' type-id='5badae87' id='4c0f2e08'/>
    <typedef-decl name='intarsia_induce_options' type-id='1b4bc584' id='2953eeff'/>
    <typedef-decl name='intarsia_job' type-id='d228c344' id='ea8a26f1'/>
    <typedef-decl name='intarsia_lattice' type-id='4a65ff8d' id='f07dafa0'/>
    <typedef-decl name='intarsia_limits' type-id='de28347d' id='ac3e9b5a'/>
    <typedef-decl name='intarsia_node' type-id='1fea5b65' id='98636f8a'/>
    <typedef-decl name='intarsia_notation' type-id='3ff5601b' id='4c378530'/>
    <typedef-decl name='intarsia_outcome' type-id='0b84844b' id='eb43feda'/>
    <typedef-decl name='intarsia_parser' type-id='7535cb72' id='4ab4e3a9'/>
    <typedef-decl name='intarsia_read_options' type-id='433f40e8' id='ce8c6f2f'/>
    <typedef-decl name='intarsia_reader' type-id='16996c4e' id='0dd3f681'/>
    <typedef-decl name='intarsia_reading' type-id='180679a3' id='f5d74a5a'/>
    <typedef-decl name='intarsia_reason' type-id='3ff5601b' id='8fffe1fa'/>
    <typedef-decl name='intarsia_reply' type-id='e203d9ef' id='310d7242'/>
    <typedef-decl name='intarsia_split' type-id='3ff5601b' id='566ec716'/>
    <typedef-decl name='intarsia_status' type-id='3ff5601b' id='75691c00'/>
    <typedef-decl name='intarsia_step' type-id='2b412607' id='f820754c'/>
    <typedef-decl name='intarsia_tree' type-id='d186adcd' id='4100b8a2'/>
    <typedef-decl name='intarsia_trees' type-id='9503821a' id='2522f103'/>
    <typedef-decl name='intarsia_verdict' type-id='3ff5601b' id='e12f3c1f'/>
    <typedef-decl name='intarsia_view' type-id='ef4a0560' id='a38be97f'/>
    <typedef-decl name='size_t' type-id='f0981eec' id='b59d7dce'/>
    <typedef-decl name='uint32_t' type-id='62f1140c' id='8f92235e'/>
    <typedef-decl name='uint64_t' type-id='8910171f' id='9c313c2d'/>
    <type-decl name='unnamed-enum-underlying-type-32' is-anonymous='yes' size-in-bits='32' alignment-in-bits='32' id='9cac1fee'/>
    <type-decl name='unsigned int' size-in-bits='32' id='f0981eeb'/>
    <type-decl name='unsigned long int' size-in-bits='64' id='f0981eec'/>
    <pointer-type-def type-id='a84c031d' size-in-bits='64' id='26a90f95'/>
    <qualified-type-def type-id='a84c031d' const='yes' id='9b45d938'/>
    <pointer-type-def type-id='9b45d938' size-in-bits='64' id='80f4b756'/>
    <pointer-type-def type-id='403dbc71' size-in-bits='64' id='e5f872ed'/>
    <pointer-type-def type-id='8add62a2' size-in-bits='64' id='825e7e9c'/>
    <pointer-type-def type-id='b848a685' size-in-bits='64' id='633302e1'/>
    <qualified-type-def type-id='bad3df02' const='yes' id='9bfacad2'/>
    <pointer-type-def type-id='9bfacad2' size-in-bits='64' id='83cd8468'/>
    <pointer-type-def type-id='83cd8468' size-in-bits='64' id='be8733e6'/>
    <qualified-type-def type-id='77bdf0ca' const='yes' id='3320dffa'/>
    <pointer-type-def type-id='3320dffa' size-in-bits='64' id='4cc05470'/>
    <pointer-type-def type-id='4cc05470' size-in-bits='64' id='2cc4c9ae'/>
    <qualified-type-def type-id='aa8bb294' const='yes' id='5077cc04'/>
    <pointer-type-def type-id='5077cc04' size-in-bits='64' id='da966c6a'/>
    <qualified-type-def type-id='d4e38b03' const='yes' id='6e5d8913'/>
    <pointer-type-def type-id='6e5d8913' size-in-bits='64' id='f63f04bb'/>
    <qualified-type-def type-id='85d776c8' const='yes' id='74ced678'/>
    <pointer-type-def type-id='74ced678' size-in-bits='64' id='339b6316'/>
    <qualified-type-def type-id='4c0f2e08' const='yes' id='d4a7cb78'/>
    <pointer-type-def type-id='d4a7cb78' size-in-bits='64' id='16251216'/>
    <qualified-type-def type-id='2953eeff' const='yes' id='1322520f'/>
    <pointer-type-def type-id='1322520f' size-in-bits='64' id='4407503f'/>
    <qualified-type-def type-id='ea8a26f1' const='yes' id='65e99fc1'/>
    <pointer-type-def type-id='65e99fc1' size-in-bits='64' id='59c6bef1'/>
    <qualified-type-def type-id='f07dafa0' const='yes' id='592946b0'/>
    <pointer-type-def type-id='592946b0' size-in-bits='64' id='f5fa246e'/>
    <qualified-type-def type-id='ac3e9b5a' const='yes' id='f8808eca'/>
    <pointer-type-def type-id='f8808eca' size-in-bits='64' id='1260eaa0'/>
    <qualified-type-def type-id='98636f8a' const='yes' id='0662b37a'/>
    <pointer-type-def type-id='0662b37a' size-in-bits='64' id='5d6046f0'/>
    <qualified-type-def type-id='4ab4e3a9' const='yes' id='2b1f2399'/>
    <pointer-type-def type-id='2b1f2399' size-in-bits='64' id='950532c9'/>
    <qualified-type-def type-id='ce8c6f2f' const='yes' id='693574ff'/>
    <pointer-type-def type-id='693574ff' size-in-bits='64' id='7426eb4f'/>
    <qualified-type-def type-id='f5d74a5a' const='yes' id='ca7a22ca'/>
    <pointer-type-def type-id='ca7a22ca' size-in-bits='64' id='9e44e6a0'/>
    <qualified-type-def type-id='310d7242' const='yes' id='f97c1d72'/>
    <pointer-type-def type-id='f97c1d72' size-in-bits='64' id='16623188'/>
    <qualified-type-def type-id='f820754c' const='yes' id='7c15f45c'/>
    <pointer-type-def type-id='7c15f45c' size-in-bits='64' id='cc8fd5c2'/>
    <qualified-type-def type-id='4100b8a2' const='yes' id='8c48b412'/>
    <pointer-type-def type-id='8c48b412' size-in-bits='64' id='0e73b428'/>
    <pointer-type-def type-id='5ce875b1' size-in-bits='64' id='58d94a9d'/>
    <qualified-type-def type-id='2522f103' const='yes' id='3773f4b3'/>
    <pointer-type-def type-id='3773f4b3' size-in-bits='64' id='e48a0cdb'/>
    <qualified-type-def type-id='a38be97f' const='yes' id='8aa9d0ef'/>
    <pointer-type-def type-id='8aa9d0ef' size-in-bits='64' id='0e53a61f'/>
    <qualified-type-def type-id='8f92235e' const='yes' id='b9930aae'/>
    <pointer-type-def type-id='b9930aae' size-in-bits='64' id='a6798dcc'/>
    <qualified-type-def type-id='9c313c2d' const='yes' id='c3b7ba7d'/>
    <pointer-type-def type-id='c3b7ba7d' size-in-bits='64' id='713a56f5'/>
    <pointer-type-def type-id='bad3df02' size-in-bits='64' id='6dce5a9f'/>
    <pointer-type-def type-id='77bdf0ca' size-in-bits='64' id='7074ca23'/>
    <pointer-type-def type-id='1ada94a8' size-in-bits='64' id='45b3a323'/>
    <pointer-type-def type-id='aa8bb294' size-in-bits='64' id='add47943'/>
    <pointer-type-def type-id='add47943' size-in-bits='64' id='0e7b204b'/>
    <pointer-type-def type-id='d7e0867d' size-in-bits='64' id='adc67254'/>
    <pointer-type-def type-id='e08c68d4' size-in-bits='64' id='3c2f2a17'/>
    <pointer-type-def type-id='d4e38b03' size-in-bits='64' id='dc43d002'/>
    <pointer-type-def type-id='85d776c8' size-in-bits='64' id='80ed5a41'/>
    <pointer-type-def type-id='80ed5a41' size-in-bits='64' id='60a55671'/>
    <pointer-type-def type-id='4c0f2e08' size-in-bits='64' id='1557b33f'/>
    <pointer-type-def type-id='1557b33f' size-in-bits='64' id='ae0eea0f'/>
    <pointer-type-def type-id='2953eeff' size-in-bits='64' id='3d0482e2'/>
    <pointer-type-def type-id='ea8a26f1' size-in-bits='64' id='ded668e2'/>
    <pointer-type-def type-id='f07dafa0' size-in-bits='64' id='8c49cd7d'/>
    <pointer-type-def type-id='ac3e9b5a' size-in-bits='64' id='d79f725d'/>
    <pointer-type-def type-id='98636f8a' size-in-bits='64' id='237a1085'/>
    <pointer-type-def type-id='4c378530' size-in-bits='64' id='277ef9a3'/>
    <pointer-type-def type-id='eb43feda' size-in-bits='64' id='82135b7b'/>
    <pointer-type-def type-id='4ab4e3a9' size-in-bits='64' id='85bdd550'/>
    <pointer-type-def type-id='85bdd550' size-in-bits='64' id='03d70f0e'/>
    <pointer-type-def type-id='ce8c6f2f' size-in-bits='64' id='1a08575e'/>
    <pointer-type-def type-id='0dd3f681' size-in-bits='64' id='9a2964d4'/>
    <pointer-type-def type-id='9a2964d4' size-in-bits='64' id='ad29fbda'/>
    <pointer-type-def type-id='f5d74a5a' size-in-bits='64' id='19e94923'/>
    <pointer-type-def type-id='8fffe1fa' size-in-bits='64' id='cca2d169'/>
    <pointer-type-def type-id='310d7242' size-in-bits='64' id='6ccd1b97'/>
    <pointer-type-def type-id='566ec716' size-in-bits='64' id='86f6208b'/>
    <pointer-type-def type-id='75691c00' size-in-bits='64' id='d39090bf'/>
    <pointer-type-def type-id='f820754c' size-in-bits='64' id='1a284f5f'/>
    <pointer-type-def type-id='4100b8a2' size-in-bits='64' id='b39d2b8d'/>
    <pointer-type-def type-id='2522f103' size-in-bits='64' id='fc8ed788'/>
    <pointer-type-def type-id='fc8ed788' size-in-bits='64' id='36dd7406'/>
    <pointer-type-def type-id='e12f3c1f' size-in-bits='64' id='945367d4'/>
    <pointer-type-def type-id='a38be97f' size-in-bits='64' id='3fda3936'/>
    <pointer-type-def type-id='b59d7dce' size-in-bits='64' id='78c01427'/>
    <pointer-type-def type-id='a5852c52' size-in-bits='64' id='94299e24'/>
    <pointer-type-def type-id='9efbfb11' size-in-bits='64' id='b9b212f5'/>
    <pointer-type-def type-id='2aa49014' size-in-bits='64' id='9acfcc7e'/>
    <pointer-type-def type-id='dcc2c0d6' size-in-bits='64' id='83d64fa8'/>
    <pointer-type-def type-id='fd0fe819' size-in-bits='64' id='7dcf671d'/>
    <pointer-type-def type-id='203a4738' size-in-bits='64' id='4180212a'/>
    <pointer-type-def type-id='80a7746d' size-in-bits='64' id='d3a4e2e1'/>
    <pointer-type-def type-id='8639853b' size-in-bits='64' id='104c659f'/>
    <pointer-type-def type-id='0c99da0d' size-in-bits='64' id='3ce542a1'/>
    <pointer-type-def type-id='26483743' size-in-bits='64' id='e5dee537'/>
    <pointer-type-def type-id='048e516c' size-in-bits='64' id='5f9fc24e'/>
    <pointer-type-def type-id='ccf27766' size-in-bits='64' id='15182bc8'/>
    <pointer-type-def type-id='8cf7a62c' size-in-bits='64' id='24a1b1e6'/>
    <pointer-type-def type-id='2fe1ba05' size-in-bits='64' id='fc849de1'/>
    <pointer-type-def type-id='7f47c1d2' size-in-bits='64' id='3b66ceb4'/>
    <pointer-type-def type-id='fc27ccf9' size-in-bits='64' id='484d3ce5'/>
    <pointer-type-def type-id='3f61fab1' size-in-bits='64' id='9951cff5'/>
    <pointer-type-def type-id='091cd4d7' size-in-bits='64' id='cc9d7dc3'/>
    <pointer-type-def type-id='2c68b2cf' size-in-bits='64' id='0f92ae4b'/>
    <pointer-type-def type-id='5eb01fea' size-in-bits='64' id='d832adfc'/>
    <pointer-type-def type-id='1d52df8b' size-in-bits='64' id='f3542477'/>
    <pointer-type-def type-id='c9e80d58' size-in-bits='64' id='2bfd2b62'/>
    <pointer-type-def type-id='1a0a5846' size-in-bits='64' id='26c2f370'/>
    <pointer-type-def type-id='02f3403d' size-in-bits='64' id='efbed411'/>
    <pointer-type-def type-id='37d81a79' size-in-bits='64' id='07f0e1d5'/>
    <pointer-type-def type-id='e9098dd1' size-in-bits='64' id='e14a34e5'/>
    <pointer-type-def type-id='797726ca' size-in-bits='64' id='a98badd4'/>
    <pointer-type-def type-id='85d44184' size-in-bits='64' id='3962102e'/>
    <pointer-type-def type-id='10d758a4' size-in-bits='64' id='bedc7e66'/>
    <pointer-type-def type-id='3c3e7599' size-in-bits='64' id='68cc49ad'/>
    <pointer-type-def type-id='59d31c7c' size-in-bits='64' id='9b4a73b6'/>
    <pointer-type-def type-id='c42ad1f2' size-in-bits='64' id='3cb511ec'/>
    <pointer-type-def type-id='07e3609c' size-in-bits='64' id='e3757bf6'/>
    <pointer-type-def type-id='07a67a2b' size-in-bits='64' id='e8040c57'/>
    <pointer-type-def type-id='40f72616' size-in-bits='64' id='75344210'/>
    <pointer-type-def type-id='62ba08ed' size-in-bits='64' id='75f0b119'/>
    <pointer-type-def type-id='d243dd85' size-in-bits='64' id='2f4b4da1'/>
    <pointer-type-def type-id='edb21631' size-in-bits='64' id='cd5eeb75'/>
    <pointer-type-def type-id='492680d8' size-in-bits='64' id='0e1fe91a'/>
    <pointer-type-def type-id='e0591466' size-in-bits='64' id='e03eaa78'/>
    <pointer-type-def type-id='8abdfa52' size-in-bits='64' id='402ecc6c'/>
    <pointer-type-def type-id='873f4f09' size-in-bits='64' id='a70ba09d'/>
    <pointer-type-def type-id='2a4544e0' size-in-bits='64' id='7d1b217a'/>
    <pointer-type-def type-id='411141a6' size-in-bits='64' id='34a7c728'/>
    <pointer-type-def type-id='5d81dd30' size-in-bits='64' id='8d49b552'/>
    <pointer-type-def type-id='5cf66b39' size-in-bits='64' id='8aba5735'/>
    <pointer-type-def type-id='ae2eaa42' size-in-bits='64' id='0838a534'/>
    <pointer-type-def type-id='f2b34b8c' size-in-bits='64' id='1a8cf51e'/>
    <pointer-type-def type-id='acaefee0' size-in-bits='64' id='846b6102'/>
    <pointer-type-def type-id='b80aa9e2' size-in-bits='64' id='18085b0c'/>
    <pointer-type-def type-id='ada1c0d0' size-in-bits='64' id='63e297ea'/>
    <pointer-type-def type-id='a075e6c5' size-in-bits='64' id='5d2bda11'/>
    <pointer-type-def type-id='480ff475' size-in-bits='64' id='d733e491'/>
    <pointer-type-def type-id='5a535445' size-in-bits='64' id='886efea9'/>
    <pointer-type-def type-id='c5c76c9c' size-in-bits='64' id='b7f9d8e6'/>
    <pointer-type-def type-id='02511112' size-in-bits='64' id='ad7ce154'/>
    <pointer-type-def type-id='0714dfd1' size-in-bits='64' id='e2c46d5d'/>
    <pointer-type-def type-id='48b5725f' size-in-bits='64' id='eaa32e2f'/>
    <pointer-type-def type-id='eaa32e2f' size-in-bits='64' id='63e171df'/>
    <class-decl name='intarsia_cancel' is-struct='yes' visibility='default' is-declaration-only='yes' id='a429bc53'/>
    <class-decl name='intarsia_error' is-struct='yes' visibility='default' is-declaration-only='yes' id='3de32729'/>
    <class-decl name='intarsia_host' is-struct='yes' visibility='default' is-declaration-only='yes' id='5badae87'/>
    <class-decl name='intarsia_parser' is-struct='yes' visibility='default' is-declaration-only='yes' id='7535cb72'/>
    <class-decl name='intarsia_reader' is-struct='yes' visibility='default' is-declaration-only='yes' id='16996c4e'/>
    <class-decl name='intarsia_trees' is-struct='yes' visibility='default' is-declaration-only='yes' id='9503821a'/>
    <type-decl name='void' id='48b5725f'/>
    <var-decl name='intarsia_abi_version_' type-id='0838a534' mangled-name='intarsia_abi_version_' visibility='default' elf-symbol-id='intarsia_abi_version_'/>
    <var-decl name='intarsia_buffer_free_' type-id='1a8cf51e' mangled-name='intarsia_buffer_free_' visibility='default' elf-symbol-id='intarsia_buffer_free_'/>
    <var-decl name='intarsia_cancel_free_' type-id='846b6102' mangled-name='intarsia_cancel_free_' visibility='default' elf-symbol-id='intarsia_cancel_free_'/>
    <var-decl name='intarsia_cancel_new_' type-id='07f0e1d5' mangled-name='intarsia_cancel_new_' visibility='default' elf-symbol-id='intarsia_cancel_new_'/>
    <var-decl name='intarsia_cancel_request_' type-id='846b6102' mangled-name='intarsia_cancel_request_' visibility='default' elf-symbol-id='intarsia_cancel_request_'/>
    <var-decl name='intarsia_error_diagnostics_' type-id='8d49b552' mangled-name='intarsia_error_diagnostics_' visibility='default' elf-symbol-id='intarsia_error_diagnostics_'/>
    <var-decl name='intarsia_error_errno_' type-id='94299e24' mangled-name='intarsia_error_errno_' visibility='default' elf-symbol-id='intarsia_error_errno_'/>
    <var-decl name='intarsia_error_free_' type-id='18085b0c' mangled-name='intarsia_error_free_' visibility='default' elf-symbol-id='intarsia_error_free_'/>
    <var-decl name='intarsia_error_message_' type-id='825e7e9c' mangled-name='intarsia_error_message_' visibility='default' elf-symbol-id='intarsia_error_message_'/>
    <var-decl name='intarsia_error_reason_' type-id='94299e24' mangled-name='intarsia_error_reason_' visibility='default' elf-symbol-id='intarsia_error_reason_'/>
    <var-decl name='intarsia_grammar_check_' type-id='484d3ce5' mangled-name='intarsia_grammar_check_' visibility='default' elf-symbol-id='intarsia_grammar_check_'/>
    <var-decl name='intarsia_grammar_check_with_' type-id='3b66ceb4' mangled-name='intarsia_grammar_check_with_' visibility='default' elf-symbol-id='intarsia_grammar_check_with_'/>
    <var-decl name='intarsia_grammar_generate_' type-id='75344210' mangled-name='intarsia_grammar_generate_' visibility='default' elf-symbol-id='intarsia_grammar_generate_'/>
    <var-decl name='intarsia_grammar_induce_' type-id='5f9fc24e' mangled-name='intarsia_grammar_induce_' visibility='default' elf-symbol-id='intarsia_grammar_induce_'/>
    <var-decl name='intarsia_grammar_induce_with_' type-id='d3a4e2e1' mangled-name='intarsia_grammar_induce_with_' visibility='default' elf-symbol-id='intarsia_grammar_induce_with_'/>
    <var-decl name='intarsia_grammar_json_' type-id='e5dee537' mangled-name='intarsia_grammar_json_' visibility='default' elf-symbol-id='intarsia_grammar_json_'/>
    <var-decl name='intarsia_grammar_load_' type-id='83d64fa8' mangled-name='intarsia_grammar_load_' visibility='default' elf-symbol-id='intarsia_grammar_load_'/>
    <var-decl name='intarsia_grammar_load_with_' type-id='9acfcc7e' mangled-name='intarsia_grammar_load_with_' visibility='default' elf-symbol-id='intarsia_grammar_load_with_'/>
    <var-decl name='intarsia_grammar_read_' type-id='3ce542a1' mangled-name='intarsia_grammar_read_' visibility='default' elf-symbol-id='intarsia_grammar_read_'/>
    <var-decl name='intarsia_grammar_read_with_' type-id='104c659f' mangled-name='intarsia_grammar_read_with_' visibility='default' elf-symbol-id='intarsia_grammar_read_with_'/>
    <var-decl name='intarsia_grammar_write_' type-id='e8040c57' mangled-name='intarsia_grammar_write_' visibility='default' elf-symbol-id='intarsia_grammar_write_'/>
    <var-decl name='intarsia_grammar_write_with_' type-id='e3757bf6' mangled-name='intarsia_grammar_write_with_' visibility='default' elf-symbol-id='intarsia_grammar_write_with_'/>
    <var-decl name='intarsia_host_backends_' type-id='15182bc8' mangled-name='intarsia_host_backends_' visibility='default' elf-symbol-id='intarsia_host_backends_'/>
    <var-decl name='intarsia_host_free_' type-id='63e297ea' mangled-name='intarsia_host_free_' visibility='default' elf-symbol-id='intarsia_host_free_'/>
    <var-decl name='intarsia_host_load_' type-id='a98badd4' mangled-name='intarsia_host_load_' visibility='default' elf-symbol-id='intarsia_host_load_'/>
    <var-decl name='intarsia_host_new_' type-id='e14a34e5' mangled-name='intarsia_host_new_' visibility='default' elf-symbol-id='intarsia_host_new_'/>
    <var-decl name='intarsia_host_unload_' type-id='3962102e' mangled-name='intarsia_host_unload_' visibility='default' elf-symbol-id='intarsia_host_unload_'/>
    <var-decl name='intarsia_parser_backend_' type-id='633302e1' mangled-name='intarsia_parser_backend_' visibility='default' elf-symbol-id='intarsia_parser_backend_'/>
    <var-decl name='intarsia_parser_free_' type-id='5d2bda11' mangled-name='intarsia_parser_free_' visibility='default' elf-symbol-id='intarsia_parser_free_'/>
    <var-decl name='intarsia_parser_new_' type-id='fc849de1' mangled-name='intarsia_parser_new_' visibility='default' elf-symbol-id='intarsia_parser_new_'/>
    <var-decl name='intarsia_parser_new_with_' type-id='24a1b1e6' mangled-name='intarsia_parser_new_with_' visibility='default' elf-symbol-id='intarsia_parser_new_with_'/>
    <var-decl name='intarsia_parser_node_name_' type-id='8aba5735' mangled-name='intarsia_parser_node_name_' visibility='default' elf-symbol-id='intarsia_parser_node_name_'/>
    <var-decl name='intarsia_parser_parse_' type-id='d832adfc' mangled-name='intarsia_parser_parse_' visibility='default' elf-symbol-id='intarsia_parser_parse_'/>
    <var-decl name='intarsia_parser_print_' type-id='f3542477' mangled-name='intarsia_parser_print_' visibility='default' elf-symbol-id='intarsia_parser_print_'/>
    <var-decl name='intarsia_parser_recognize_' type-id='cc9d7dc3' mangled-name='intarsia_parser_recognize_' visibility='default' elf-symbol-id='intarsia_parser_recognize_'/>
    <var-decl name='intarsia_parser_render_' type-id='efbed411' mangled-name='intarsia_parser_render_' visibility='default' elf-symbol-id='intarsia_parser_render_'/>
    <var-decl name='intarsia_parser_render_with_' type-id='26c2f370' mangled-name='intarsia_parser_render_with_' visibility='default' elf-symbol-id='intarsia_parser_render_with_'/>
    <var-decl name='intarsia_parser_show_' type-id='9951cff5' mangled-name='intarsia_parser_show_' visibility='default' elf-symbol-id='intarsia_parser_show_'/>
    <var-decl name='intarsia_parser_trees_' type-id='0f92ae4b' mangled-name='intarsia_parser_trees_' visibility='default' elf-symbol-id='intarsia_parser_trees_'/>
    <var-decl name='intarsia_parser_verify_' type-id='2bfd2b62' mangled-name='intarsia_parser_verify_' visibility='default' elf-symbol-id='intarsia_parser_verify_'/>
    <var-decl name='intarsia_reader_feed_' type-id='bedc7e66' mangled-name='intarsia_reader_feed_' visibility='default' elf-symbol-id='intarsia_reader_feed_'/>
    <var-decl name='intarsia_reader_free_' type-id='d733e491' mangled-name='intarsia_reader_free_' visibility='default' elf-symbol-id='intarsia_reader_free_'/>
    <var-decl name='intarsia_reader_new_' type-id='7dcf671d' mangled-name='intarsia_reader_new_' visibility='default' elf-symbol-id='intarsia_reader_new_'/>
    <var-decl name='intarsia_reader_new_whole_' type-id='4180212a' mangled-name='intarsia_reader_new_whole_' visibility='default' elf-symbol-id='intarsia_reader_new_whole_'/>
    <var-decl name='intarsia_sentence_from_json_' type-id='9b4a73b6' mangled-name='intarsia_sentence_from_json_' visibility='default' elf-symbol-id='intarsia_sentence_from_json_'/>
    <var-decl name='intarsia_text_escape_' type-id='3cb511ec' mangled-name='intarsia_text_escape_' visibility='default' elf-symbol-id='intarsia_text_escape_'/>
    <var-decl name='intarsia_text_normalize_' type-id='3cb511ec' mangled-name='intarsia_text_normalize_' visibility='default' elf-symbol-id='intarsia_text_normalize_'/>
    <var-decl name='intarsia_trees_at_' type-id='58d94a9d' mangled-name='intarsia_trees_at_' visibility='default' elf-symbol-id='intarsia_trees_at_'/>
    <var-decl name='intarsia_trees_free_' type-id='886efea9' mangled-name='intarsia_trees_free_' visibility='default' elf-symbol-id='intarsia_trees_free_'/>
    <var-decl name='intarsia_version_' type-id='e5f872ed' mangled-name='intarsia_version_' visibility='default' elf-symbol-id='intarsia_version_'/>
    <var-decl name='intarsia_backend_init_' type-id='2f4b4da1' mangled-name='intarsia_backend_init_' visibility='default' elf-symbol-id='intarsia_backend_init_'/>
    <var-decl name='intarsia_reading_' type-id='19e94923' mangled-name='intarsia_reading_' visibility='default' elf-symbol-id='intarsia_reading_'/>
    <var-decl name='intarsia_lattice_' type-id='8c49cd7d' mangled-name='intarsia_lattice_' visibility='default' elf-symbol-id='intarsia_lattice_'/>
    <var-decl name='intarsia_step_' type-id='1a284f5f' mangled-name='intarsia_step_' visibility='default' elf-symbol-id='intarsia_step_'/>
    <var-decl name='intarsia_derivation_' type-id='dc43d002' mangled-name='intarsia_derivation_' visibility='default' elf-symbol-id='intarsia_derivation_'/>
    <var-decl name='intarsia_reply_' type-id='6ccd1b97' mangled-name='intarsia_reply_' visibility='default' elf-symbol-id='intarsia_reply_'/>
    <var-decl name='intarsia_job_' type-id='ded668e2' mangled-name='intarsia_job_' visibility='default' elf-symbol-id='intarsia_job_'/>
    <var-decl name='intarsia_backend_' type-id='6dce5a9f' mangled-name='intarsia_backend_' visibility='default' elf-symbol-id='intarsia_backend_'/>
    <var-decl name='intarsia_view_' type-id='3fda3936' mangled-name='intarsia_view_' visibility='default' elf-symbol-id='intarsia_view_'/>
    <var-decl name='intarsia_buffer_' type-id='45b3a323' mangled-name='intarsia_buffer_' visibility='default' elf-symbol-id='intarsia_buffer_'/>
    <var-decl name='intarsia_status_' type-id='d39090bf' mangled-name='intarsia_status_' visibility='default' elf-symbol-id='intarsia_status_'/>
    <var-decl name='intarsia_reason_' type-id='cca2d169' mangled-name='intarsia_reason_' visibility='default' elf-symbol-id='intarsia_reason_'/>
    <var-decl name='intarsia_error_' type-id='80ed5a41' mangled-name='intarsia_error_' visibility='default' elf-symbol-id='intarsia_error_'/>
    <var-decl name='intarsia_cancel_' type-id='add47943' mangled-name='intarsia_cancel_' visibility='default' elf-symbol-id='intarsia_cancel_'/>
    <var-decl name='intarsia_limits_' type-id='d79f725d' mangled-name='intarsia_limits_' visibility='default' elf-symbol-id='intarsia_limits_'/>
    <var-decl name='intarsia_host_' type-id='1557b33f' mangled-name='intarsia_host_' visibility='default' elf-symbol-id='intarsia_host_'/>
    <var-decl name='intarsia_read_options_' type-id='1a08575e' mangled-name='intarsia_read_options_' visibility='default' elf-symbol-id='intarsia_read_options_'/>
    <var-decl name='intarsia_notation_' type-id='277ef9a3' mangled-name='intarsia_notation_' visibility='default' elf-symbol-id='intarsia_notation_'/>
    <var-decl name='intarsia_column_' type-id='3c2f2a17' mangled-name='intarsia_column_' visibility='default' elf-symbol-id='intarsia_column_'/>
    <var-decl name='intarsia_induce_options_' type-id='3d0482e2' mangled-name='intarsia_induce_options_' visibility='default' elf-symbol-id='intarsia_induce_options_'/>
    <var-decl name='intarsia_split_' type-id='86f6208b' mangled-name='intarsia_split_' visibility='default' elf-symbol-id='intarsia_split_'/>
    <var-decl name='intarsia_batch_' type-id='7074ca23' mangled-name='intarsia_batch_' visibility='default' elf-symbol-id='intarsia_batch_'/>
    <var-decl name='intarsia_reader_' type-id='9a2964d4' mangled-name='intarsia_reader_' visibility='default' elf-symbol-id='intarsia_reader_'/>
    <var-decl name='intarsia_parser_' type-id='85bdd550' mangled-name='intarsia_parser_' visibility='default' elf-symbol-id='intarsia_parser_'/>
    <var-decl name='intarsia_verdict_' type-id='945367d4' mangled-name='intarsia_verdict_' visibility='default' elf-symbol-id='intarsia_verdict_'/>
    <var-decl name='intarsia_outcome_' type-id='82135b7b' mangled-name='intarsia_outcome_' visibility='default' elf-symbol-id='intarsia_outcome_'/>
    <var-decl name='intarsia_node_' type-id='237a1085' mangled-name='intarsia_node_' visibility='default' elf-symbol-id='intarsia_node_'/>
    <var-decl name='intarsia_tree_' type-id='b39d2b8d' mangled-name='intarsia_tree_' visibility='default' elf-symbol-id='intarsia_tree_'/>
    <var-decl name='intarsia_choice_' type-id='adc67254' mangled-name='intarsia_choice_' visibility='default' elf-symbol-id='intarsia_choice_'/>
    <var-decl name='intarsia_trees_' type-id='fc8ed788' mangled-name='intarsia_trees_' visibility='default' elf-symbol-id='intarsia_trees_'/>
    <var-decl name='INTARSIA_ABI_MAJOR_' type-id='4604d13f' mangled-name='INTARSIA_ABI_MAJOR_' visibility='default' elf-symbol-id='INTARSIA_ABI_MAJOR_'/>
    <var-decl name='INTARSIA_OK_' type-id='44395d39' mangled-name='INTARSIA_OK_' visibility='default' elf-symbol-id='INTARSIA_OK_'/>
    <var-decl name='INTARSIA_INVALID_ARGUMENT_' type-id='b3a1a1f6' mangled-name='INTARSIA_INVALID_ARGUMENT_' visibility='default' elf-symbol-id='INTARSIA_INVALID_ARGUMENT_'/>
    <var-decl name='INTARSIA_BAD_GRAMMAR_' type-id='875e0e08' mangled-name='INTARSIA_BAD_GRAMMAR_' visibility='default' elf-symbol-id='INTARSIA_BAD_GRAMMAR_'/>
    <var-decl name='INTARSIA_BAD_MESSAGE_' type-id='81eb9916' mangled-name='INTARSIA_BAD_MESSAGE_' visibility='default' elf-symbol-id='INTARSIA_BAD_MESSAGE_'/>
    <var-decl name='INTARSIA_BAD_INPUT_' type-id='89c6a13f' mangled-name='INTARSIA_BAD_INPUT_' visibility='default' elf-symbol-id='INTARSIA_BAD_INPUT_'/>
    <var-decl name='INTARSIA_BAD_DERIVATION_' type-id='776589dc' mangled-name='INTARSIA_BAD_DERIVATION_' visibility='default' elf-symbol-id='INTARSIA_BAD_DERIVATION_'/>
    <var-decl name='INTARSIA_BAD_PLUGIN_' type-id='67674132' mangled-name='INTARSIA_BAD_PLUGIN_' visibility='default' elf-symbol-id='INTARSIA_BAD_PLUGIN_'/>
    <var-decl name='INTARSIA_UNKNOWN_BACKEND_' type-id='b001b6c0' mangled-name='INTARSIA_UNKNOWN_BACKEND_' visibility='default' elf-symbol-id='INTARSIA_UNKNOWN_BACKEND_'/>
    <var-decl name='INTARSIA_UNSUPPORTED_' type-id='25302dce' mangled-name='INTARSIA_UNSUPPORTED_' visibility='default' elf-symbol-id='INTARSIA_UNSUPPORTED_'/>
    <var-decl name='INTARSIA_TOO_LARGE_' type-id='3013d9a9' mangled-name='INTARSIA_TOO_LARGE_' visibility='default' elf-symbol-id='INTARSIA_TOO_LARGE_'/>
    <var-decl name='INTARSIA_IO_ERROR_' type-id='05d6f798' mangled-name='INTARSIA_IO_ERROR_' visibility='default' elf-symbol-id='INTARSIA_IO_ERROR_'/>
    <var-decl name='INTARSIA_OUT_OF_MEMORY_' type-id='caf7bf81' mangled-name='INTARSIA_OUT_OF_MEMORY_' visibility='default' elf-symbol-id='INTARSIA_OUT_OF_MEMORY_'/>
    <var-decl name='INTARSIA_INTERNAL_ERROR_' type-id='002d8cf3' mangled-name='INTARSIA_INTERNAL_ERROR_' visibility='default' elf-symbol-id='INTARSIA_INTERNAL_ERROR_'/>
    <var-decl name='INTARSIA_STOPPED_' type-id='466f8dc8' mangled-name='INTARSIA_STOPPED_' visibility='default' elf-symbol-id='INTARSIA_STOPPED_'/>
    <var-decl name='INTARSIA_REASON_NONE_' type-id='2550e066' mangled-name='INTARSIA_REASON_NONE_' visibility='default' elf-symbol-id='INTARSIA_REASON_NONE_'/>
    <var-decl name='INTARSIA_REASON_UNKNOWN_TOKEN_' type-id='14ae2c02' mangled-name='INTARSIA_REASON_UNKNOWN_TOKEN_' visibility='default' elf-symbol-id='INTARSIA_REASON_UNKNOWN_TOKEN_'/>
    <var-decl name='INTARSIA_REASON_TIME_LIMIT_' type-id='2237e23f' mangled-name='INTARSIA_REASON_TIME_LIMIT_' visibility='default' elf-symbol-id='INTARSIA_REASON_TIME_LIMIT_'/>
    <var-decl name='INTARSIA_REASON_MEMORY_LIMIT_' type-id='e0db99a5' mangled-name='INTARSIA_REASON_MEMORY_LIMIT_' visibility='default' elf-symbol-id='INTARSIA_REASON_MEMORY_LIMIT_'/>
    <var-decl name='INTARSIA_REASON_CANCELLED_' type-id='2982e20f' mangled-name='INTARSIA_REASON_CANCELLED_' visibility='default' elf-symbol-id='INTARSIA_REASON_CANCELLED_'/>
    <var-decl name='INTARSIA_REASON_INPUT_LIMIT_' type-id='b09345aa' mangled-name='INTARSIA_REASON_INPUT_LIMIT_' visibility='default' elf-symbol-id='INTARSIA_REASON_INPUT_LIMIT_'/>
    <var-decl name='INTARSIA_REASON_UNSUPPORTED_' type-id='27b3dd5f' mangled-name='INTARSIA_REASON_UNSUPPORTED_' visibility='default' elf-symbol-id='INTARSIA_REASON_UNSUPPORTED_'/>
    <var-decl name='INTARSIA_REASON_UNDECIDABLE_' type-id='260c786a' mangled-name='INTARSIA_REASON_UNDECIDABLE_' visibility='default' elf-symbol-id='INTARSIA_REASON_UNDECIDABLE_'/>
    <var-decl name='INTARSIA_NOTATION_TEXT_' type-id='c1e4c4cf' mangled-name='INTARSIA_NOTATION_TEXT_' visibility='default' elf-symbol-id='INTARSIA_NOTATION_TEXT_'/>
    <var-decl name='INTARSIA_NOTATION_CFG_' type-id='2d2cb6ee' mangled-name='INTARSIA_NOTATION_CFG_' visibility='default' elf-symbol-id='INTARSIA_NOTATION_CFG_'/>
    <var-decl name='INTARSIA_NOTATION_JSON_' type-id='7ccd1728' mangled-name='INTARSIA_NOTATION_JSON_' visibility='default' elf-symbol-id='INTARSIA_NOTATION_JSON_'/>
    <var-decl name='INTARSIA_COLUMN_NONE_' type-id='72b7b43c' mangled-name='INTARSIA_COLUMN_NONE_' visibility='default' elf-symbol-id='INTARSIA_COLUMN_NONE_'/>
    <var-decl name='INTARSIA_COLUMN_FORM_' type-id='98111ce8' mangled-name='INTARSIA_COLUMN_FORM_' visibility='default' elf-symbol-id='INTARSIA_COLUMN_FORM_'/>
    <var-decl name='INTARSIA_COLUMN_LEMMA_' type-id='3a99fc8c' mangled-name='INTARSIA_COLUMN_LEMMA_' visibility='default' elf-symbol-id='INTARSIA_COLUMN_LEMMA_'/>
    <var-decl name='INTARSIA_COLUMN_UPOS_' type-id='e194fdef' mangled-name='INTARSIA_COLUMN_UPOS_' visibility='default' elf-symbol-id='INTARSIA_COLUMN_UPOS_'/>
    <var-decl name='INTARSIA_COLUMN_XPOS_' type-id='2f212528' mangled-name='INTARSIA_COLUMN_XPOS_' visibility='default' elf-symbol-id='INTARSIA_COLUMN_XPOS_'/>
    <var-decl name='INTARSIA_SPLIT_WORDS_' type-id='f644d1bd' mangled-name='INTARSIA_SPLIT_WORDS_' visibility='default' elf-symbol-id='INTARSIA_SPLIT_WORDS_'/>
    <var-decl name='INTARSIA_SPLIT_CHARACTERS_' type-id='a9bfd440' mangled-name='INTARSIA_SPLIT_CHARACTERS_' visibility='default' elf-symbol-id='INTARSIA_SPLIT_CHARACTERS_'/>
    <var-decl name='INTARSIA_SPLIT_NUL_' type-id='06e9a77f' mangled-name='INTARSIA_SPLIT_NUL_' visibility='default' elf-symbol-id='INTARSIA_SPLIT_NUL_'/>
    <var-decl name='INTARSIA_SPLIT_MESSAGE_' type-id='9d5f2ea3' mangled-name='INTARSIA_SPLIT_MESSAGE_' visibility='default' elf-symbol-id='INTARSIA_SPLIT_MESSAGE_'/>
    <var-decl name='INTARSIA_SPLIT_TAGGED_' type-id='6867df48' mangled-name='INTARSIA_SPLIT_TAGGED_' visibility='default' elf-symbol-id='INTARSIA_SPLIT_TAGGED_'/>
    <var-decl name='INTARSIA_ACCEPTED_' type-id='71ea045c' mangled-name='INTARSIA_ACCEPTED_' visibility='default' elf-symbol-id='INTARSIA_ACCEPTED_'/>
    <var-decl name='INTARSIA_REJECTED_' type-id='5d6662b5' mangled-name='INTARSIA_REJECTED_' visibility='default' elf-symbol-id='INTARSIA_REJECTED_'/>
    <var-decl name='INTARSIA_UNDECIDED_' type-id='8d6af174' mangled-name='INTARSIA_UNDECIDED_' visibility='default' elf-symbol-id='INTARSIA_UNDECIDED_'/>
    <var-decl name='INTARSIA_ANY_TREE_' type-id='f17b5682' mangled-name='INTARSIA_ANY_TREE_' visibility='default' elf-symbol-id='INTARSIA_ANY_TREE_'/>
    <var-decl name='INTARSIA_BEST_TREE_' type-id='014d7246' mangled-name='INTARSIA_BEST_TREE_' visibility='default' elf-symbol-id='INTARSIA_BEST_TREE_'/>
    <function-type size-in-bits='64' id='5d81dd30'>
      <parameter type-id='339b6316'/>
      <return type-id='a38be97f'/>
    </function-type>
    <function-type size-in-bits='64' id='5cf66b39'>
      <parameter type-id='950532c9'/>
      <parameter type-id='8f92235e'/>
      <return type-id='a38be97f'/>
    </function-type>
    <function-type size-in-bits='64' id='403dbc71'>
      <return type-id='80f4b756'/>
    </function-type>
    <function-type size-in-bits='64' id='8add62a2'>
      <parameter type-id='339b6316'/>
      <return type-id='80f4b756'/>
    </function-type>
    <function-type size-in-bits='64' id='b848a685'>
      <parameter type-id='950532c9'/>
      <return type-id='80f4b756'/>
    </function-type>
    <function-type size-in-bits='64' id='5ce875b1'>
      <parameter type-id='e48a0cdb'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='0e73b428'/>
    </function-type>
    <function-type size-in-bits='64' id='40f72616'>
      <parameter type-id='a38be97f'/>
      <parameter type-id='a38be97f'/>
      <parameter type-id='1260eaa0'/>
      <parameter type-id='45b3a323'/>
      <parameter type-id='60a55671'/>
      <return type-id='75691c00'/>
    </function-type>
    <function-type size-in-bits='64' id='3c3e7599'>
      <parameter type-id='a38be97f'/>
      <parameter type-id='59c6bef1'/>
      <parameter type-id='63e171df'/>
      <parameter type-id='cca2d169'/>
      <parameter type-id='16623188'/>
      <return type-id='75691c00'/>
    </function-type>
    <function-type size-in-bits='64' id='07e3609c'>
      <parameter type-id='a38be97f'/>
      <parameter type-id='4c378530'/>
      <parameter type-id='1260eaa0'/>
      <parameter type-id='45b3a323'/>
      <parameter type-id='60a55671'/>
      <return type-id='75691c00'/>
    </function-type>
    <function-type size-in-bits='64' id='07a67a2b'>
      <parameter type-id='a38be97f'/>
      <parameter type-id='4c378530'/>
      <parameter type-id='45b3a323'/>
      <parameter type-id='60a55671'/>
      <return type-id='75691c00'/>
    </function-type>
    <function-type size-in-bits='64' id='59d31c7c'>
      <parameter type-id='a38be97f'/>
      <parameter type-id='45b3a323'/>
      <parameter type-id='45b3a323'/>
      <parameter type-id='60a55671'/>
      <return type-id='75691c00'/>
    </function-type>
    <function-type size-in-bits='64' id='c42ad1f2'>
      <parameter type-id='a38be97f'/>
      <parameter type-id='45b3a323'/>
      <parameter type-id='60a55671'/>
      <return type-id='75691c00'/>
    </function-type>
    <function-type size-in-bits='64' id='62ba08ed'>
      <parameter type-id='a38be97f'/>
      <parameter type-id='63e171df'/>
      <parameter type-id='16623188'/>
      <return type-id='75691c00'/>
    </function-type>
    <function-type size-in-bits='64' id='80a7746d'>
      <parameter type-id='80f4b756'/>
      <parameter type-id='a38be97f'/>
      <parameter type-id='4407503f'/>
      <parameter type-id='45b3a323'/>
      <parameter type-id='60a55671'/>
      <return type-id='75691c00'/>
    </function-type>
    <function-type size-in-bits='64' id='8639853b'>
      <parameter type-id='80f4b756'/>
      <parameter type-id='a38be97f'/>
      <parameter type-id='7426eb4f'/>
      <parameter type-id='45b3a323'/>
      <parameter type-id='45b3a323'/>
      <parameter type-id='60a55671'/>
      <return type-id='75691c00'/>
    </function-type>
    <function-type size-in-bits='64' id='048e516c'>
      <parameter type-id='80f4b756'/>
      <parameter type-id='a38be97f'/>
      <parameter type-id='e08c68d4'/>
      <parameter type-id='45b3a323'/>
      <parameter type-id='60a55671'/>
      <return type-id='75691c00'/>
    </function-type>
    <function-type size-in-bits='64' id='0c99da0d'>
      <parameter type-id='80f4b756'/>
      <parameter type-id='a38be97f'/>
      <parameter type-id='45b3a323'/>
      <parameter type-id='45b3a323'/>
      <parameter type-id='60a55671'/>
      <return type-id='75691c00'/>
    </function-type>
    <function-type size-in-bits='64' id='26483743'>
      <parameter type-id='80f4b756'/>
      <parameter type-id='a38be97f'/>
      <parameter type-id='45b3a323'/>
      <parameter type-id='60a55671'/>
      <return type-id='75691c00'/>
    </function-type>
    <function-type size-in-bits='64' id='2aa49014'>
      <parameter type-id='80f4b756'/>
      <parameter type-id='7426eb4f'/>
      <parameter type-id='45b3a323'/>
      <parameter type-id='45b3a323'/>
      <parameter type-id='60a55671'/>
      <return type-id='75691c00'/>
    </function-type>
    <function-type size-in-bits='64' id='fd0fe819'>
      <parameter type-id='80f4b756'/>
      <parameter type-id='e08c68d4'/>
      <parameter type-id='566ec716'/>
      <parameter type-id='ad29fbda'/>
      <parameter type-id='60a55671'/>
      <return type-id='75691c00'/>
    </function-type>
    <function-type size-in-bits='64' id='203a4738'>
      <parameter type-id='80f4b756'/>
      <parameter type-id='566ec716'/>
      <parameter type-id='ad29fbda'/>
      <parameter type-id='60a55671'/>
      <return type-id='75691c00'/>
    </function-type>
    <function-type size-in-bits='64' id='dcc2c0d6'>
      <parameter type-id='80f4b756'/>
      <parameter type-id='45b3a323'/>
      <parameter type-id='45b3a323'/>
      <parameter type-id='60a55671'/>
      <return type-id='75691c00'/>
    </function-type>
    <function-type size-in-bits='64' id='a5852c52'>
      <parameter type-id='339b6316'/>
      <return type-id='3ff5601b'/>
    </function-type>
    <function-type size-in-bits='64' id='8cf7a62c'>
      <parameter type-id='16251216'/>
      <parameter type-id='a38be97f'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='1260eaa0'/>
      <parameter type-id='03d70f0e'/>
      <parameter type-id='60a55671'/>
      <return type-id='75691c00'/>
    </function-type>
    <function-type size-in-bits='64' id='2fe1ba05'>
      <parameter type-id='16251216'/>
      <parameter type-id='a38be97f'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='03d70f0e'/>
      <parameter type-id='60a55671'/>
      <return type-id='75691c00'/>
    </function-type>
    <function-type size-in-bits='64' id='7f47c1d2'>
      <parameter type-id='16251216'/>
      <parameter type-id='a38be97f'/>
      <parameter type-id='1260eaa0'/>
      <parameter type-id='45b3a323'/>
      <parameter type-id='60a55671'/>
      <return type-id='75691c00'/>
    </function-type>
    <function-type size-in-bits='64' id='fc27ccf9'>
      <parameter type-id='16251216'/>
      <parameter type-id='a38be97f'/>
      <parameter type-id='45b3a323'/>
      <parameter type-id='60a55671'/>
      <return type-id='75691c00'/>
    </function-type>
    <function-type size-in-bits='64' id='ccf27766'>
      <parameter type-id='16251216'/>
      <parameter type-id='45b3a323'/>
      <parameter type-id='60a55671'/>
      <return type-id='75691c00'/>
    </function-type>
    <function-type size-in-bits='64' id='1a0a5846'>
      <parameter type-id='950532c9'/>
      <parameter type-id='a38be97f'/>
      <parameter type-id='a38be97f'/>
      <parameter type-id='1260eaa0'/>
      <parameter type-id='45b3a323'/>
      <parameter type-id='60a55671'/>
      <return type-id='75691c00'/>
    </function-type>
    <function-type size-in-bits='64' id='02f3403d'>
      <parameter type-id='950532c9'/>
      <parameter type-id='a38be97f'/>
      <parameter type-id='a38be97f'/>
      <parameter type-id='45b3a323'/>
      <parameter type-id='60a55671'/>
      <return type-id='75691c00'/>
    </function-type>
    <function-type size-in-bits='64' id='c9e80d58'>
      <parameter type-id='950532c9'/>
      <parameter type-id='a38be97f'/>
      <parameter type-id='566ec716'/>
      <parameter type-id='a38be97f'/>
      <parameter type-id='60a55671'/>
      <return type-id='75691c00'/>
    </function-type>
    <function-type size-in-bits='64' id='1d52df8b'>
      <parameter type-id='950532c9'/>
      <parameter type-id='4cc05470'/>
      <parameter type-id='a38be97f'/>
      <parameter type-id='a38be97f'/>
      <parameter type-id='1260eaa0'/>
      <parameter type-id='82135b7b'/>
      <parameter type-id='78c01427'/>
      <parameter type-id='45b3a323'/>
      <parameter type-id='60a55671'/>
      <return type-id='75691c00'/>
    </function-type>
    <function-type size-in-bits='64' id='5eb01fea'>
      <parameter type-id='950532c9'/>
      <parameter type-id='4cc05470'/>
      <parameter type-id='a38be97f'/>
      <parameter type-id='1260eaa0'/>
      <parameter type-id='45b3a323'/>
      <parameter type-id='60a55671'/>
      <return type-id='75691c00'/>
    </function-type>
    <function-type size-in-bits='64' id='3f61fab1'>
      <parameter type-id='950532c9'/>
      <parameter type-id='4cc05470'/>
      <parameter type-id='1260eaa0'/>
      <parameter type-id='45b3a323'/>
      <parameter type-id='60a55671'/>
      <return type-id='75691c00'/>
    </function-type>
    <function-type size-in-bits='64' id='091cd4d7'>
      <parameter type-id='950532c9'/>
      <parameter type-id='4cc05470'/>
      <parameter type-id='1260eaa0'/>
      <parameter type-id='82135b7b'/>
      <parameter type-id='60a55671'/>
      <return type-id='75691c00'/>
    </function-type>
    <function-type size-in-bits='64' id='2c68b2cf'>
      <parameter type-id='950532c9'/>
      <parameter type-id='4cc05470'/>
      <parameter type-id='d7e0867d'/>
      <parameter type-id='1260eaa0'/>
      <parameter type-id='36dd7406'/>
      <parameter type-id='60a55671'/>
      <return type-id='75691c00'/>
    </function-type>
    <function-type size-in-bits='64' id='37d81a79'>
      <parameter type-id='0e7b204b'/>
      <parameter type-id='60a55671'/>
      <return type-id='75691c00'/>
    </function-type>
    <function-type size-in-bits='64' id='e9098dd1'>
      <parameter type-id='ae0eea0f'/>
      <parameter type-id='60a55671'/>
      <return type-id='75691c00'/>
    </function-type>
    <function-type size-in-bits='64' id='797726ca'>
      <parameter type-id='1557b33f'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='45b3a323'/>
      <parameter type-id='60a55671'/>
      <return type-id='75691c00'/>
    </function-type>
    <function-type size-in-bits='64' id='85d44184'>
      <parameter type-id='1557b33f'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='60a55671'/>
      <return type-id='75691c00'/>
    </function-type>
    <function-type size-in-bits='64' id='10d758a4'>
      <parameter type-id='9a2964d4'/>
      <parameter type-id='a38be97f'/>
      <parameter type-id='2cc4c9ae'/>
      <parameter type-id='60a55671'/>
      <return type-id='75691c00'/>
    </function-type>
    <function-type size-in-bits='64' id='d243dd85'>
      <parameter type-id='8f92235e'/>
      <parameter type-id='be8733e6'/>
      <parameter type-id='16623188'/>
      <return type-id='75691c00'/>
    </function-type>
    <function-type size-in-bits='64' id='9efbfb11'>
      <parameter type-id='eaa32e2f'/>
      <return type-id='8fffe1fa'/>
    </function-type>
    <function-type size-in-bits='64' id='2a4544e0'>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='a38be97f'/>
      <return type-id='75691c00'/>
    </function-type>
    <function-type size-in-bits='64' id='873f4f09'>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='59c6bef1'/>
      <parameter type-id='a38be97f'/>
      <parameter type-id='16623188'/>
      <return type-id='75691c00'/>
    </function-type>
    <function-type size-in-bits='64' id='e0591466'>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='59c6bef1'/>
      <parameter type-id='f5fa246e'/>
      <parameter type-id='a38be97f'/>
      <parameter type-id='16623188'/>
      <return type-id='75691c00'/>
    </function-type>
    <function-type size-in-bits='64' id='492680d8'>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='59c6bef1'/>
      <parameter type-id='f5fa246e'/>
      <parameter type-id='d7e0867d'/>
      <parameter type-id='82135b7b'/>
      <parameter type-id='16623188'/>
      <return type-id='75691c00'/>
    </function-type>
    <function-type size-in-bits='64' id='edb21631'>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='59c6bef1'/>
      <parameter type-id='f5fa246e'/>
      <parameter type-id='82135b7b'/>
      <parameter type-id='16623188'/>
      <return type-id='75691c00'/>
    </function-type>
    <function-type size-in-bits='64' id='8abdfa52'>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='59c6bef1'/>
      <parameter type-id='82135b7b'/>
      <parameter type-id='16623188'/>
      <return type-id='75691c00'/>
    </function-type>
    <function-type size-in-bits='64' id='411141a6'>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='63e171df'/>
      <parameter type-id='16623188'/>
      <return type-id='75691c00'/>
    </function-type>
    <function-type size-in-bits='64' id='ae2eaa42'>
      <return type-id='8f92235e'/>
    </function-type>
    <function-type size-in-bits='64' id='f2b34b8c'>
      <parameter type-id='45b3a323'/>
      <return type-id='48b5725f'/>
    </function-type>
    <function-type size-in-bits='64' id='acaefee0'>
      <parameter type-id='add47943'/>
      <return type-id='48b5725f'/>
    </function-type>
    <function-type size-in-bits='64' id='b80aa9e2'>
      <parameter type-id='80ed5a41'/>
      <return type-id='48b5725f'/>
    </function-type>
    <function-type size-in-bits='64' id='ada1c0d0'>
      <parameter type-id='1557b33f'/>
      <return type-id='48b5725f'/>
    </function-type>
    <function-type size-in-bits='64' id='a075e6c5'>
      <parameter type-id='85bdd550'/>
      <return type-id='48b5725f'/>
    </function-type>
    <function-type size-in-bits='64' id='480ff475'>
      <parameter type-id='9a2964d4'/>
      <return type-id='48b5725f'/>
    </function-type>
    <function-type size-in-bits='64' id='5a535445'>
      <parameter type-id='fc8ed788'/>
      <return type-id='48b5725f'/>
    </function-type>
    <function-type size-in-bits='64' id='c5c76c9c'>
      <parameter type-id='eaa32e2f'/>
      <return type-id='48b5725f'/>
    </function-type>
    <function-type size-in-bits='64' id='02511112'>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='f63f04bb'/>
      <return type-id='48b5725f'/>
    </function-type>
    <function-type size-in-bits='64' id='0714dfd1'>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='80f4b756'/>
      <return type-id='48b5725f'/>
    </function-type>
  </abi-instr>
</abi-corpus>
