# What later releases might add to the .proto files. Each goes first, to move all that follows it.
/^message Grammar {/a repeated uint32 later_skips = 900;
/^message Grammar {/i message LaterList { oneof entry { string text = 1; double number = 2; } }
/^message Symbol {/a LaterList later_list = 900;
/^message Rule {/a // Informative.\nstring later_file = 900;
/^message Rule {/a oneof later_action { string later_value = 901; double later_guard = 902; }
/^message Diagnostic {/a optional LaterCode later_code = 900;
/^message Diagnostic {/i enum LaterCode { LATER_CODE_UNSPECIFIED = 0; LATER_CODE_TYPO = 1; }
/^message Rejection {/a map<string, double> later_names = 900;
/^message Result {/a string later_value = 900;
/^message Result {/a // Informative.\nstring later_account = 901;
/^message ParseOptions {/a repeated double later_bounds = 900;
/^message Sentence {/a string later_language = 900;
/^  SPLIT_UNSPECIFIED/a SPLIT_LATER = 900;
/^  FORMAT_UNSPECIFIED/a FORMAT_LATER = 900;
/^  REASON_UNSPECIFIED/a REASON_LATER = 900;
/^  EXTRA_UNSPECIFIED/a EXTRA_LATER = 900;
