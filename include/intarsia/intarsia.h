/* Intarsia: exact recognizers for insertion systems, context-free grammars and
 * context-sensitive grammars. This header is the whole interface for programs.
 *
 *   intarsia_host_new         finds the backends
 *   intarsia_grammar_load     reads a grammar file
 *   intarsia_parser_new       has a backend compile the grammar
 *   intarsia_parser_recognize gives verdicts
 *   intarsia_parser_tree      gives a tree with offsets into your text, or why there is none
 *   intarsia_parser_parse     gives counts, the N best, explanations and charts
 *
 * Messages. A name such as `v1.Grammar` means the serialized Protocol Buffers message of that name
 * in the .proto files under intarsia/v1. The first five functions above and intarsia_parser_show
 * need no protobuf library: pass the grammar's bytes along unread.
 *
 * Errors. A function that can fail returns a status. On failure it leaves its outputs empty and,
 * unless `error` is NULL, stores there an error for you to free. Nothing aborts, throws or prints.
 *
 * Ownership. Inputs are borrowed for the length of the call. Each thing that the library allocates
 * has one function that frees it, and that function accepts NULL.
 *
 * Threads. Any function may be called from any thread at any time, except that a reader serves one
 * thread at a time and that nothing may be freed while it is in use. The library's own threads
 * live only inside a call, so a process may fork between calls.
 *
 * Growth. A struct that begins with `size` may gain fields. Zero it, then set `size` to its sizeof.
 */
#ifndef INTARSIA_INTARSIA_H
#define INTARSIA_INTARSIA_H

#include <stddef.h>
#include <stdint.h>

#if defined(__GNUC__)
#define INTARSIA_API __attribute__((visibility("default")))
#else
#define INTARSIA_API
#endif

#ifdef __cplusplus
extern "C" {
#endif

/* ---- Versions ------------------------------------------------------------------------------- */

/* The major version changes only if the interface breaks; the minor one counts additions. */
#define INTARSIA_ABI_MAJOR 1
#define INTARSIA_ABI_MINOR 3
#define INTARSIA_ABI_VERSION ((INTARSIA_ABI_MAJOR << 16) | INTARSIA_ABI_MINOR)

/* The INTARSIA_ABI_VERSION of the library that is loaded. It serves a program compiled for the
 * same major version and the same or a lower minor one. */
INTARSIA_API uint32_t intarsia_abi_version(void);

/* The release, such as "1.2.0". The string is static. */
INTARSIA_API const char *intarsia_version(void);

/* ---- Bytes and errors ----------------------------------------------------------------------- */

/* Borrowed text or message bytes. `data` may be NULL if `length` is 0. */
typedef struct intarsia_view {
  const char *data;
  size_t length;
} intarsia_view;

/* Text or message bytes that the library allocated. A NUL follows them, outside `length`. */
typedef struct intarsia_buffer {
  char *data;
  size_t length;
} intarsia_buffer;

/* Frees the buffer's bytes and leaves it empty. */
INTARSIA_API void intarsia_buffer_free(intarsia_buffer *buffer);

typedef int32_t intarsia_status;
enum {
  INTARSIA_OK = 0,
  INTARSIA_INVALID_ARGUMENT = 1, /* a null handle, or a value out of range */
  INTARSIA_BAD_GRAMMAR = 2,      /* grammar text or a v1.Grammar with a mistake in it */
  INTARSIA_BAD_MESSAGE = 3,      /* bytes that are not the message asked for */
  INTARSIA_BAD_INPUT = 4,        /* a malformed sentence, sentence file or treebank */
  INTARSIA_BAD_DERIVATION = 5,   /* a derivation that does not replay */
  INTARSIA_BAD_PLUGIN = 6,       /* a plugin that does not load, or that misbehaves */
  INTARSIA_UNKNOWN_BACKEND = 7,  /* no backend has that name */
  INTARSIA_UNSUPPORTED = 8,      /* a sound grammar outside the class that is needed */
  INTARSIA_TOO_LARGE = 9,        /* input past one of the stated limits */
  INTARSIA_IO_ERROR = 10,        /* a file that cannot be read */
  INTARSIA_OUT_OF_MEMORY = 11,   /* the system refused memory */
  INTARSIA_INTERNAL_ERROR = 12,  /* a fault in the library: please report it */
  INTARSIA_STOPPED = 13,         /* the call reached the caller's limits, or was cancelled */
  INTARSIA_NO_PARSE = 14         /* a tree is wanted of a sentence that is rejected */
};

/* The values of v1.Reason. */
typedef int32_t intarsia_reason;
enum {
  INTARSIA_REASON_NONE = 0,
  INTARSIA_REASON_UNKNOWN_TOKEN = 1, /* rejected: a token is no terminal of the grammar */
  INTARSIA_REASON_TIME_LIMIT = 2,    /* this and the rest: undecided */
  INTARSIA_REASON_MEMORY_LIMIT = 3,
  INTARSIA_REASON_CANCELLED = 4,
  INTARSIA_REASON_INPUT_LIMIT = 5,
  INTARSIA_REASON_UNSUPPORTED = 6, /* the backend does not take several paths of readings */
  INTARSIA_REASON_UNDECIDABLE = 7, /* rules shorten forms, and neither verdict could be proved */
  INTARSIA_REASON_VALUE_LIMIT = 8, /* a number or a value is larger than the library allows */
  INTARSIA_REASON_GUARD_LIMIT = 9  /* guards failed in as many parses as the library tries */
};

typedef struct intarsia_error intarsia_error;

/* The error for people: a line for each cause, as "FILE:LINE:COLUMN: error: what". Parts of the
 * place that do not apply are left out. The string lives as long as the error. */
INTARSIA_API const char *intarsia_error_message(const intarsia_error *error);

/* The error for programs: a v1.Diagnostics that lives as long as the error. */
INTARSIA_API intarsia_view intarsia_error_diagnostics(const intarsia_error *error);

/* After INTARSIA_STOPPED, which limit it was. Otherwise INTARSIA_REASON_NONE. */
INTARSIA_API intarsia_reason intarsia_error_reason(const intarsia_error *error);

/* After INTARSIA_IO_ERROR, the value of errno that the system gave. Otherwise 0. */
INTARSIA_API int32_t intarsia_error_errno(const intarsia_error *error);

/* After INTARSIA_NO_PARSE from intarsia_parser_tree, the sentence's v1.Result, with its rejection
 * unless a limit kept that back. Otherwise empty. It lives as long as the error. */
INTARSIA_API intarsia_view intarsia_error_result(const intarsia_error *error);

INTARSIA_API void intarsia_error_free(intarsia_error *error);

/* ---- Text ----------------------------------------------------------------------------------- */

/* Gives UTF-8 text in NFC, the form in which names are compared. Other bytes come back as they are.
 */
INTARSIA_API intarsia_status intarsia_text_normalize(intarsia_view text, intarsia_buffer *normal,
                                                     intarsia_error **error);

/* Gives any bytes as the library's messages show them: valid UTF-8 that is safe for a terminal,
 * with escapes such as \x1B for control characters, direction overrides and invalid bytes. */
INTARSIA_API intarsia_status intarsia_text_escape(intarsia_view text, intarsia_buffer *safe,
                                                  intarsia_error **error);

/* ---- Limits on work ------------------------------------------------------------------------- */

typedef struct intarsia_cancel intarsia_cancel;

INTARSIA_API intarsia_status intarsia_cancel_new(intarsia_cancel **cancel, intarsia_error **error);

/* Stops every call that runs under this token, now or later. Safe in a signal handler. */
INTARSIA_API void intarsia_cancel_request(intarsia_cancel *cancel);

INTARSIA_API void intarsia_cancel_free(intarsia_cancel *cancel);

#define INTARSIA_DEFAULT_MAX_MEMORY ((uint64_t)1 << 30)

/* What a call may use. Time and memory are counted for each sentence anew, and a sentence that
 * reaches a limit is undecided. Pass NULL for the defaults, which are also the zero values.
 *
 * The functions whose names end in `_with` take no sentences. Their limits hold for the whole call,
 * which fails with INTARSIA_STOPPED at one, and their memory is by default unlimited. */
typedef struct intarsia_limits {
  size_t size;
  double timeout_seconds;        /* 0: no limit */
  uint64_t max_memory_bytes;     /* 0: INTARSIA_DEFAULT_MAX_MEMORY */
  const intarsia_cancel *cancel; /* may be NULL */
  size_t threads;                /* the caller's included; 0 or 1: the caller's alone */
} intarsia_limits;

/* ---- Hosts: the backends at hand ------------------------------------------------------------ */

typedef struct intarsia_host intarsia_host;

/* Makes a host with the library's own backends, then the plugins in the folders of
 * INTARSIA_BACKEND_PATH. The static library has its own built in, and the shared one loads the
 * folder `intarsia` beside its file. A plugin that fails to load is noted in intarsia_host_backends
 * and harms no other. */
INTARSIA_API intarsia_status intarsia_host_new(intarsia_host **host, intarsia_error **error);

/* Adds the plugin at `path`, which is trusted native code, as the file is now. Stores its backend's
 * name in `name`, unless that is NULL. */
INTARSIA_API intarsia_status intarsia_host_load(intarsia_host *host, const char *path,
                                                intarsia_buffer *name, intarsia_error **error);

/* Removes a backend, which frees its name for another plugin. Its parsers go on working. */
INTARSIA_API intarsia_status intarsia_host_unload(intarsia_host *host, const char *name,
                                                  intarsia_error **error);

/* Gives a v1.BackendList: the backends in order of choice, and the plugins that failed. */
INTARSIA_API intarsia_status intarsia_host_backends(const intarsia_host *host,
                                                    intarsia_buffer *list, intarsia_error **error);

/* Parsers made from the host outlive it. */
INTARSIA_API void intarsia_host_free(intarsia_host *host);

/* ---- Grammars ------------------------------------------------------------------------------- */

/* Reads the contents of a grammar file, which are grammar text, a v1.Grammar or its JSON form, and
 * gives a valid v1.Grammar. `name` stands for the file in messages and may be NULL. Unless
 * `warnings` is NULL it receives a v1.Diagnostics of likely mistakes. */
INTARSIA_API intarsia_status intarsia_grammar_read(const char *name, intarsia_view contents,
                                                   intarsia_buffer *grammar,
                                                   intarsia_buffer *warnings,
                                                   intarsia_error **error);

/* The same for the file at `path`, or else a built-in grammar. Only a file can include files. */
INTARSIA_API intarsia_status intarsia_grammar_load(const char *path, intarsia_buffer *grammar,
                                                   intarsia_buffer *warnings,
                                                   intarsia_error **error);

/* What overrides a grammar file. A string may be NULL, which leaves the choice to the file. */
typedef struct intarsia_read_options {
  size_t size;
  const char *notation;          /* "auto", "intarsia", "abnf", "letters" or "words" */
  const char *start;             /* the name of the nonterminal to start from */
  const char *split;             /* "words", "tokens", "text", "raw" or "characters" */
  const intarsia_limits *limits; /* may be NULL */
  int32_t ignore_case;           /* if not 0, every terminal matches in any case */
  int32_t reserved;              /* must be 0 */
  /* Terminals to skip, beside the file's own. One that is written in slashes or quotes is read as
   * on a `%skip` line, and any other is a terminal's text. */
  const char *const *skip;
  size_t skip_count;
  int32_t keep_newlines; /* if not 0, line ends are pieces; it needs the split "tokens" */
  int32_t reserved_2;    /* must be 0 */
} intarsia_read_options;

/* As intarsia_grammar_read and intarsia_grammar_load. `options` may be NULL. */
INTARSIA_API intarsia_status intarsia_grammar_read_with(const char *name, intarsia_view contents,
                                                        const intarsia_read_options *options,
                                                        intarsia_buffer *grammar,
                                                        intarsia_buffer *warnings,
                                                        intarsia_error **error);
INTARSIA_API intarsia_status intarsia_grammar_load_with(const char *path,
                                                        const intarsia_read_options *options,
                                                        intarsia_buffer *grammar,
                                                        intarsia_buffer *warnings,
                                                        intarsia_error **error);

/* Gives the rest of an open file that holds a grammar or a treebank, and leaves it open. The limits
 * end a wait for a pipe too; open a named one with O_NONBLOCK, or `open` itself waits. `name`
 * stands for the file in messages. It and `limits` may be NULL. */
INTARSIA_API intarsia_status intarsia_file_read(const char *name, int32_t descriptor,
                                                const intarsia_limits *limits,
                                                intarsia_buffer *contents, intarsia_error **error);

/* Tells a grammar file that holds JSON. If the contents begin as a JSON object in any supported
 * encoding, gives them in UTF-8. Otherwise gives an empty buffer. */
INTARSIA_API intarsia_status intarsia_grammar_json(const char *name, intarsia_view contents,
                                                   intarsia_buffer *json, intarsia_error **error);

typedef int32_t intarsia_notation;
enum {
  INTARSIA_NOTATION_TEXT = 0, /* grammar text that reads back as the same grammar */
  INTARSIA_NOTATION_CFG = 1,  /* a context-free grammar for the same language, as NLTK reads it */
  INTARSIA_NOTATION_JSON = 2  /* protobuf JSON, with the fields' own names */
};

/* Writes a v1.Grammar as UTF-8 text. */
INTARSIA_API intarsia_status intarsia_grammar_write(intarsia_view grammar,
                                                    intarsia_notation notation,
                                                    intarsia_buffer *text, intarsia_error **error);
INTARSIA_API intarsia_status intarsia_grammar_write_with(intarsia_view grammar,
                                                         intarsia_notation notation,
                                                         const intarsia_limits *limits,
                                                         intarsia_buffer *text,
                                                         intarsia_error **error);

/* Gives a v1.GrammarReport: the grammar's class, size and faults, and which backends take it. */
INTARSIA_API intarsia_status intarsia_grammar_check(const intarsia_host *host,
                                                    intarsia_view grammar, intarsia_buffer *report,
                                                    intarsia_error **error);
INTARSIA_API intarsia_status intarsia_grammar_check_with(const intarsia_host *host,
                                                         intarsia_view grammar,
                                                         const intarsia_limits *limits,
                                                         intarsia_buffer *report,
                                                         intarsia_error **error);

/* Lists or samples sentences of the language: v1.GenerateOptions in, v1.Generated out. The limits
 * hold for the whole call, and reaching one keeps the sentences found so far. */
INTARSIA_API intarsia_status intarsia_grammar_generate(intarsia_view grammar, intarsia_view options,
                                                       const intarsia_limits *limits,
                                                       intarsia_buffer *generated,
                                                       intarsia_error **error);

/* The field of a CoNLL-U word line that serves as its token. */
typedef int32_t intarsia_column;
enum {
  INTARSIA_COLUMN_NONE = 0, /* not CoNLL-U: one sentence a line */
  INTARSIA_COLUMN_FORM = 1,
  INTARSIA_COLUMN_LEMMA = 2,
  INTARSIA_COLUMN_UPOS = 3,
  INTARSIA_COLUMN_XPOS = 4
};

/* Reads a weighted insertion system off the contents of a CoNLL-U file, and gives a v1.Induced.
 * `name` stands for the file in messages and may be NULL. */
INTARSIA_API intarsia_status intarsia_grammar_induce(const char *name, intarsia_view treebank,
                                                     intarsia_column column,
                                                     intarsia_buffer *induced,
                                                     intarsia_error **error);

typedef struct intarsia_induce_options {
  size_t size;
  const intarsia_limits *limits; /* may be NULL */
  intarsia_column column;
  int32_t
      smooth; /* if not 0, the system accepts unseen orders too, and its best weight scores them */
} intarsia_induce_options;

INTARSIA_API intarsia_status intarsia_grammar_induce_with(const char *name, intarsia_view treebank,
                                                          const intarsia_induce_options *options,
                                                          intarsia_buffer *induced,
                                                          intarsia_error **error);

/* ---- Sentences ------------------------------------------------------------------------------ */

/* What each sentence of a batch is. Tokens are compared in NFC. Under the values 0 and 1, a text
 * that holds only the Greek letter epsilon is the empty sentence, unless the grammar's split is
 * raw. */
typedef int32_t intarsia_split;
enum {
  INTARSIA_SPLIT_BY_GRAMMAR = 0, /* UTF-8 text, cut as the grammar says: by default into words */
  INTARSIA_SPLIT_WORDS = 0,      /* the same, under its earlier name */
  INTARSIA_SPLIT_CHARACTERS =
      1,                      /* cut into characters as a reader sees them, without white space */
  INTARSIA_SPLIT_NUL = 2,     /* tokens, each followed by a NUL; they may hold white space */
  INTARSIA_SPLIT_MESSAGE = 3, /* a v1.Sentence, which may bring readings */
  INTARSIA_SPLIT_TAGGED = 4   /* words as `word/TAG`: a token, with its tag as a reading */
};

typedef struct intarsia_batch {
  size_t size;
  const intarsia_view *sentences;
  size_t count;
  const intarsia_view *ids; /* NULL, or for each sentence its Result.sentence_id */
  const uint64_t *lines;    /* NULL, or for each sentence its Result.line */
  intarsia_split split;
  int32_t reserved; /* must be 0 */
} intarsia_batch;

/* Turns protobuf JSON in UTF-8, such as {"text": "..."}, into a v1.Sentence, in linear time.
 * Unknown fields are left out. Unless `warnings` is NULL it receives a v1.Diagnostics, which names
 * the first. */
INTARSIA_API intarsia_status intarsia_sentence_from_json(intarsia_view json,
                                                         intarsia_buffer *sentence,
                                                         intarsia_buffer *warnings,
                                                         intarsia_error **error);

/* A reader turns a sentence file, in pieces of any size and in any supported encoding, into
 * batches. It keeps only the sentence that is not yet whole. */
typedef struct intarsia_reader intarsia_reader;

/* `name` stands for the file in messages and may be NULL. `split` applies to plain lines. */
INTARSIA_API intarsia_status intarsia_reader_new(const char *name, intarsia_column column,
                                                 intarsia_split split, intarsia_reader **reader,
                                                 intarsia_error **error);

/* Makes a reader that gives the whole file, line ends and all, as one sentence. */
INTARSIA_API intarsia_status intarsia_reader_new_whole(const char *name, intarsia_split split,
                                                       intarsia_reader **reader,
                                                       intarsia_error **error);

/* Takes the file's next bytes, or an empty view at its end, and gives the sentences that are now
 * whole. The batch belongs to the reader and lasts until the next call. The sentences before a
 * malformed line are all given first; the next call fails, so end by feeding the empty view until
 * the batch is empty too. */
INTARSIA_API intarsia_status intarsia_reader_feed(intarsia_reader *reader, intarsia_view bytes,
                                                  const intarsia_batch **batch,
                                                  intarsia_error **error);

/* For a warning that a column is missing: if the latest batch of plain lines holds the file's first
 * line that is no comment, and that looks like a word of CoNLL-U, the line's number. Otherwise 0.
 */
INTARSIA_API uint64_t intarsia_reader_conllu_line(const intarsia_reader *reader);

INTARSIA_API void intarsia_reader_free(intarsia_reader *reader);

/* ---- Parsers -------------------------------------------------------------------------------- */

/* A grammar compiled by one backend. It is immutable, and keeps its plugin loaded. */
typedef struct intarsia_parser intarsia_parser;

/* Compiles a v1.Grammar with the named backend or, if `backend` is NULL or empty, with the best
 * one that takes it. */
INTARSIA_API intarsia_status intarsia_parser_new(const intarsia_host *host, intarsia_view grammar,
                                                 const char *backend, intarsia_parser **parser,
                                                 intarsia_error **error);
INTARSIA_API intarsia_status intarsia_parser_new_with(const intarsia_host *host,
                                                      intarsia_view grammar, const char *backend,
                                                      const intarsia_limits *limits,
                                                      intarsia_parser **parser,
                                                      intarsia_error **error);

/* The name of the parser's backend. The string lives as long as the parser. */
INTARSIA_API const char *intarsia_parser_backend(const intarsia_parser *parser);

/* The values of v1.Verdict. */
typedef int32_t intarsia_verdict;
enum { INTARSIA_ACCEPTED = 1, INTARSIA_REJECTED = 2, INTARSIA_UNDECIDED = 3 };

typedef struct intarsia_outcome {
  intarsia_verdict verdict;
  intarsia_reason reason;
} intarsia_outcome;

/* Decides each sentence, and stores `batch->count` outcomes in the caller's array. This is the
 * fast path: it builds no message and, once warm, allocates nothing for a sentence. */
INTARSIA_API intarsia_status intarsia_parser_recognize(const intarsia_parser *parser,
                                                       const intarsia_batch *batch,
                                                       const intarsia_limits *limits,
                                                       intarsia_outcome *outcomes,
                                                       intarsia_error **error);

/* Decides each sentence and works out what the v1.ParseOptions ask for. Gives a v1.Results. */
INTARSIA_API intarsia_status intarsia_parser_parse(
    const intarsia_parser *parser, const intarsia_batch *batch, intarsia_view options,
    const intarsia_limits *limits, intarsia_buffer *results, intarsia_error **error);

/* Gives UTF-8 text for people: each sentence's verdict, with a derivation or why it has none. The
 * derivation is chosen as by `prefer_best` in v1.ParseOptions. */
INTARSIA_API intarsia_status intarsia_parser_show(const intarsia_parser *parser,
                                                  const intarsia_batch *batch,
                                                  const intarsia_limits *limits,
                                                  intarsia_buffer *text, intarsia_error **error);

/* Parses as the v1.ParseOptions ask and draws each result as the v1.RenderOptions ask, both within
 * the sentence's limits, and gives the drawings end to end. Stores `batch->count` entries in each
 * of the caller's arrays: the outcome, whose reason beside a verdict is that of the first extra
 * that is missing, and where in `text` the sentence's drawing ends. */
INTARSIA_API intarsia_status intarsia_parser_print(
    const intarsia_parser *parser, const intarsia_batch *batch, intarsia_view parse_options,
    intarsia_view render_options, const intarsia_limits *limits, intarsia_outcome *outcomes,
    size_t *ends, intarsia_buffer *text, intarsia_error **error);

/* Draws one v1.Result of this parser's grammar as the v1.RenderOptions ask, in UTF-8. */
INTARSIA_API intarsia_status intarsia_parser_render(const intarsia_parser *parser,
                                                    intarsia_view result, intarsia_view options,
                                                    intarsia_buffer *text, intarsia_error **error);

/* The same within limits. At one, a format for people leaves derivations out and says so. Brackets
 * and JSON have no room for that, so for them the call fails. */
INTARSIA_API intarsia_status intarsia_parser_render_with(
    const intarsia_parser *parser, intarsia_view result, intarsia_view options,
    const intarsia_limits *limits, intarsia_buffer *text, intarsia_error **error);

/* Replays a v1.Derivation, from any source, against the parser's grammar without the backend's
 * help. Returns INTARSIA_OK if it derives the sentence by readings that the sentence has; otherwise
 * INTARSIA_BAD_DERIVATION, and the error names the step that fails. */
INTARSIA_API intarsia_status intarsia_parser_verify(const intarsia_parser *parser,
                                                    intarsia_view sentence, intarsia_split split,
                                                    intarsia_view derivation,
                                                    intarsia_error **error);

INTARSIA_API void intarsia_parser_free(intarsia_parser *parser);

/* ---- Trees ---------------------------------------------------------------------------------- */

/* Nodes lie in preorder. The children of `node` are `node + 1`, and then each `child + child->size`
 * that is less than `node + node->size`. */
typedef struct intarsia_node {
  uint32_t name;  /* for intarsia_parser_node_name; 0 for a leaf, unless it is a given reading */
  int32_t rule;   /* the number of the rule at the node, or -1 for a leaf or an axiom */
  uint32_t begin; /* the bytes of the tree's text that the node covers */
  uint32_t end;
  uint32_t size; /* the number of nodes in its subtree, itself included */
} intarsia_node;

/* The library makes these, and may add fields at the end. */
typedef struct intarsia_tree {
  /* If the sentence is accepted and has no nodes, the reason says what kept them back. */
  intarsia_outcome outcome;
  const intarsia_node *nodes; /* the root comes first */
  size_t node_count;
  intarsia_view text; /* if it has nodes: the sentence as given, or its tokens joined by spaces */
  double log_weight;  /* of the rules and the readings together */
} intarsia_tree;

/* Of the trees with the highest product of weights, the best is the one that a backtracking matcher
 * would find first. At the first choice that differs, from the top and from the left:
 *
 *   - the earlier alternative wins;
 *   - an option or a repetition goes on rather than stops;
 *   - a terminal takes its longer match, or its shorter if it is a pattern with a lazy quantifier.
 *
 * Under contexts, in an insertion system or with another's backend, a tie may fall otherwise. So it
 * may at a limit, where any tree stands in if no rule or reading has a weight. A lighter tree never
 * does. */
typedef int32_t intarsia_choice;
enum {
  INTARSIA_ANY_TREE = 0, /* the one that is quickest to find */
  INTARSIA_BEST_TREE = 1 /* the one with the highest product of weights */
};

/* The trees of a batch. They need neither the batch nor the parser to live on. */
typedef struct intarsia_trees intarsia_trees;

/* Decides each sentence, and gives one tree for each that is accepted. */
INTARSIA_API intarsia_status intarsia_parser_trees(const intarsia_parser *parser,
                                                   const intarsia_batch *batch,
                                                   intarsia_choice choice,
                                                   const intarsia_limits *limits,
                                                   intarsia_trees **trees, intarsia_error **error);

/* The tree of the batch's one sentence, or an error that says why it has none:
 *
 *   INTARSIA_NO_PARSE     it is rejected. The message points at the place and says what could stand
 *                         there, and the one diagnostic has the line and the column
 *   INTARSIA_STOPPED      a limit was reached, or no verdict could be proved
 *   INTARSIA_UNSUPPORTED  the backend cannot give the tree that is asked for
 *
 * After the last two, intarsia_error_reason gives the reason. The limits hold for the whole call.
 */
INTARSIA_API intarsia_status intarsia_parser_tree(const intarsia_parser *parser,
                                                  const intarsia_batch *batch,
                                                  intarsia_choice choice,
                                                  const intarsia_limits *limits,
                                                  intarsia_trees **trees, intarsia_error **error);

/* The trees of a v1.Result that was parsed with the option `tree`, checked: an entry for each
 * derivation, whose log_weight is NaN if it has none. A result without any fails as
 * intarsia_parser_tree does, or with INTARSIA_INVALID_ARGUMENT if none was asked for. */
INTARSIA_API intarsia_status intarsia_result_trees(intarsia_view result, intarsia_trees **trees,
                                                   intarsia_error **error);

/* As intarsia_parser_node_name, for the entry at `index` of what intarsia_result_trees gave. Each
 * entry numbers its names anew. The name lives as long as `trees`. */
INTARSIA_API intarsia_view intarsia_trees_node_name(const intarsia_trees *trees, size_t index,
                                                    uint32_t name);

/* The entry of the batch's sentence at `index`, which lives as long as `trees`; NULL past the end.
 */
INTARSIA_API const intarsia_tree *intarsia_trees_at(const intarsia_trees *trees, size_t index);

INTARSIA_API void intarsia_trees_free(intarsia_trees *trees);

/* The name for a node's number: a symbol's, or in an insertion system such as "axiom0" or "rule7".
 * A NUL follows it, and it lives as long as the parser. Past the last number its data is NULL. */
INTARSIA_API intarsia_view intarsia_parser_node_name(const intarsia_parser *parser, uint32_t name);

/* Gives the subtree of `node` as brackets on one line, for people: (Timer for (Amount 15) minutes).
 * `text` is its tree's. `names` has the name of each of its nodes in turn, and a NUL after each. */
INTARSIA_API intarsia_status intarsia_node_write(const intarsia_node *node, intarsia_view text,
                                                 intarsia_view names, intarsia_buffer *brackets,
                                                 intarsia_error **error);

/* ---- Values --------------------------------------------------------------------------------- */

/* A node's value is what the `=>` of its rule says, or else follows from its named children. It
 * comes as JSON on one line, with a whole number in digits however long, and may nest to any depth.
 * An expression that meets a wrong type gives INTARSIA_BAD_GRAMMAR, at the place of its rule. */

/* The value of the best tree of the batch's one sentence. It fails as intarsia_parser_tree does.
 * For many sentences, intarsia_parser_print has FORMAT_VALUE. */
INTARSIA_API intarsia_status intarsia_parser_value(const intarsia_parser *parser,
                                                   const intarsia_batch *batch,
                                                   const intarsia_limits *limits,
                                                   intarsia_buffer *json, intarsia_error **error);

/* All that a parser knows about values. It is immutable, outlives the parser, and holds no plugin.
 */
typedef struct intarsia_evaluator intarsia_evaluator;

INTARSIA_API intarsia_status intarsia_evaluator_new(const intarsia_parser *parser,
                                                    intarsia_evaluator **evaluator,
                                                    intarsia_error **error);

/* The value of any node of one of that parser's trees. `text` is the tree's. The work is linear in
 * the node's subtree, and nothing is kept. */
INTARSIA_API intarsia_status intarsia_evaluator_value(const intarsia_evaluator *evaluator,
                                                      const intarsia_node *node, intarsia_view text,
                                                      const intarsia_limits *limits,
                                                      intarsia_buffer *json,
                                                      intarsia_error **error);

INTARSIA_API void intarsia_evaluator_free(intarsia_evaluator *evaluator);

/* ---- Lists ---------------------------------------------------------------------------------- */

/* The entries for a name that `%list` declares. It is immutable, and any parsers and threads may
 * share it, whatever their grammars. */
typedef struct intarsia_list intarsia_list;

typedef struct intarsia_entry {
  intarsia_view text;  /* matches as a quoted terminal does */
  intarsia_view value; /* JSON; if empty, the value is `text` */
  double weight;       /* positive and finite; 0 stands for 1 */
} intarsia_entry;

/* For each of these three, `limits` may be NULL, and so may `warnings`, which otherwise receives a
 * v1.Diagnostics. Of entries with one text the heaviest counts, and then the first. */
INTARSIA_API intarsia_status intarsia_list_new(const intarsia_entry *entries, size_t count,
                                               const intarsia_limits *limits, intarsia_list **list,
                                               intarsia_buffer *warnings, intarsia_error **error);

/* From a file's bytes. `name` stands for it in messages and may be NULL. Its ending gives the
 * format: the first two columns of a ".csv"; a ".json" object from texts to values, or an array as
 * intarsia_list_write gives it; or else an entry a line, with its value after a tab. */
INTARSIA_API intarsia_status intarsia_list_read(intarsia_view bytes, const char *name,
                                                const intarsia_limits *limits, intarsia_list **list,
                                                intarsia_buffer *warnings, intarsia_error **error);
INTARSIA_API intarsia_status intarsia_list_load(const char *path, const intarsia_limits *limits,
                                                intarsia_list **list, intarsia_buffer *warnings,
                                                intarsia_error **error);

/* Gives a JSON array with {"text", "value", "weight"} for each entry, less what is the default. */
INTARSIA_API intarsia_status intarsia_list_write(const intarsia_list *list, intarsia_buffer *json,
                                                 intarsia_error **error);

/* The number of its entries. */
INTARSIA_API size_t intarsia_list_size(const intarsia_list *list);

/* Parsers that it is bound to keep it. */
INTARSIA_API void intarsia_list_free(intarsia_list *list);

typedef struct intarsia_binding {
  const char *name; /* as `%list` declares it */
  const intarsia_list *list;
} intarsia_binding;

/* Gives a new parser with these lists, and any others that `parser` has. It compiles nothing, and
 * the two may be freed in any order. To parse while a list is missing is an error that names it. */
INTARSIA_API intarsia_status intarsia_parser_bind(const intarsia_parser *parser,
                                                  const intarsia_binding *bindings, size_t count,
                                                  intarsia_parser **bound, intarsia_error **error);

/* As intarsia_grammar_generate, which draws on these lists. */
INTARSIA_API intarsia_status intarsia_grammar_generate_with(
    intarsia_view grammar, intarsia_view options, const intarsia_binding *bindings, size_t count,
    const intarsia_limits *limits, intarsia_buffer *generated, intarsia_error **error);

/* ---- Search --------------------------------------------------------------------------------- */

/* A match is a stretch of a sentence that the start symbol derives. It is not empty, and neither
 * begins nor ends with something skipped. A search gives the leftmost, of those the longest, and
 * then goes on from its end. */

#define INTARSIA_DEFAULT_MAX_SPAN 1000

/* What a search in parts must keep before the place where it goes on, and sees after a match. */
#define INTARSIA_SEARCH_MARGIN 4096

/* All zeros, but for the size, are the defaults. */
typedef struct intarsia_find_options {
  size_t size;
  uint32_t max_span; /* the most pieces of a match */
  int32_t all;       /* if not 0, every stretch: by its begin, and then the longest first */
  int32_t values;    /* if not 0, each match comes with its value */

  /* These two let a text of any length be searched in parts, each as a batch of one. If `goes_on`
   * is not 0, the search stops where a match could depend on what follows the part. The next part
   * then begins up to INTARSIA_SEARCH_MARGIN bytes before that place, which is its `from`. */
  int32_t goes_on;
  uint64_t from; /* the byte at which to begin, where a piece begins or ends */
} intarsia_find_options;

/* The library makes these two, and may add fields at the end. */
typedef struct intarsia_match {
  const intarsia_node
      *nodes; /* of its best tree. The root comes first, and has the match's bytes */
  size_t node_count;
  double log_weight;
  intarsia_view value; /* as JSON, if that was asked for */

  /* For intarsia_parser_node_name: the root's name or, if the grammar's own start symbol is only a
   * choice among names, the one chosen. */
  uint32_t name;
} intarsia_match;

typedef struct intarsia_findings {
  size_t match_count;
  intarsia_view text; /* if it has matches: the sentence as given, or its tokens joined by spaces */

  /* Every match that begins before this byte has been given. It is short of the text's end if the
   * text goes on, or if there is a reason: a limit was reached, or a stretch was undecided. */
  uint64_t stopped_at;
  intarsia_reason reason;
} intarsia_findings;

/* The matches of a batch. They need neither the batch nor the parser to live on. */
typedef struct intarsia_matches intarsia_matches;

/* Searches each sentence, within the limits for each. `options` may be NULL. The time is linear in
 * the text, for a given `max_span`. */
INTARSIA_API intarsia_status intarsia_parser_find(const intarsia_parser *parser,
                                                  const intarsia_batch *batch,
                                                  const intarsia_find_options *options,
                                                  const intarsia_limits *limits,
                                                  intarsia_matches **matches,
                                                  intarsia_error **error);

/* What these two give lives as long as `matches`. Past the end it is NULL. */
INTARSIA_API const intarsia_findings *intarsia_matches_in(const intarsia_matches *matches,
                                                          size_t sentence);
INTARSIA_API const intarsia_match *intarsia_matches_at(const intarsia_matches *matches,
                                                       size_t sentence, size_t index);

INTARSIA_API void intarsia_matches_free(intarsia_matches *matches);

/* Makes the reader give a plain line or a whole file of over `bytes` in parts of about that size,
 * each alone in its batch, and cut between characters. Then no line or file is too long for it. */
INTARSIA_API intarsia_status intarsia_reader_give_parts(intarsia_reader *reader, size_t bytes,
                                                        intarsia_error **error);

/* Whether the last batch is such a part, and its sentence goes on in the next. */
INTARSIA_API int32_t intarsia_reader_goes_on(const intarsia_reader *reader);

#ifdef __cplusplus
}
#endif

#endif /* INTARSIA_INTARSIA_H */
