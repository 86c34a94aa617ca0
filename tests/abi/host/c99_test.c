/* The interface as a C99 program with no protobuf library sees it. */
#include <stddef.h>
#include <stdio.h>
#include <string.h>

#include "intarsia/backend.h"
#include "intarsia/intarsia.h"

static int passed;
static int failed;

static void check(int holds, const char *claim, int line) {
  *(holds ? &passed : &failed) += 1;
  if (!holds) {
    printf("line %d: %s\n", line, claim);
  }
}

#define CHECK(claim) check((claim), #claim, __LINE__)

static intarsia_error *error;

/* Whether the call failed with that status and that cause. */
static int fails(intarsia_status status, intarsia_status expected, const char *cause) {
  const int as_expected = status == expected && strstr(intarsia_error_message(error), cause);
  intarsia_error_free(error);
  return as_expected;
}

#define CHECK_NULL(call, argument) CHECK(fails(call, INTARSIA_INVALID_ARGUMENT, "`" argument "`"))

static intarsia_view view(const char *text) {
  const intarsia_view made = {text, strlen(text)};
  return made;
}

static void test_null_arguments(intarsia_host *host, const intarsia_parser *parser,
                                const intarsia_batch *batch) {
  const intarsia_view none = {NULL, 0};
  const intarsia_view dangling = {NULL, 1};
  const intarsia_batch *read = NULL;
  intarsia_parser *made = NULL;
  intarsia_buffer out;
  intarsia_outcome outcome;
  CHECK_NULL(intarsia_host_new(NULL, &error), "host");
  CHECK_NULL(intarsia_host_load(NULL, "x", NULL, &error), "host");
  CHECK_NULL(intarsia_host_load(host, NULL, NULL, &error), "path");
  CHECK_NULL(intarsia_host_unload(host, NULL, &error), "name");
  CHECK_NULL(intarsia_host_backends(NULL, &out, &error), "host");
  CHECK(out.data == NULL && out.length == 0);
  CHECK_NULL(intarsia_cancel_new(NULL, &error), "cancel");
  CHECK_NULL(intarsia_grammar_read(NULL, dangling, &out, NULL, &error), "contents");
  CHECK_NULL(intarsia_grammar_load(NULL, &out, NULL, &error), "path");
  CHECK_NULL(intarsia_grammar_write(none, INTARSIA_NOTATION_TEXT, NULL, &error), "text");
  CHECK_NULL(intarsia_grammar_check(NULL, none, &out, &error), "host");
  CHECK_NULL(intarsia_grammar_generate(none, none, NULL, NULL, &error), "generated");
  CHECK_NULL(intarsia_grammar_induce(NULL, none, INTARSIA_COLUMN_FORM, NULL, &error), "induced");
  CHECK_NULL(intarsia_reader_new(NULL, 0, 0, NULL, &error), "reader");
  CHECK_NULL(intarsia_reader_feed(NULL, none, &read, &error), "reader");
  CHECK_NULL(intarsia_parser_new(NULL, none, NULL, &made, &error), "host");
  CHECK_NULL(intarsia_parser_recognize(NULL, batch, NULL, &outcome, &error), "parser");
  CHECK_NULL(intarsia_parser_recognize(parser, NULL, NULL, &outcome, &error), "batch");
  CHECK_NULL(intarsia_parser_recognize(parser, batch, NULL, NULL, &error), "outcomes");
  CHECK_NULL(intarsia_parser_parse(NULL, batch, none, NULL, &out, &error), "parser");
  CHECK_NULL(intarsia_parser_show(NULL, batch, NULL, &out, &error), "parser");
  CHECK_NULL(intarsia_parser_render(NULL, none, none, &out, &error), "parser");
  CHECK_NULL(intarsia_parser_verify(NULL, none, 0, none, &error), "parser");
  CHECK(intarsia_parser_new(host, dangling, NULL, &made, NULL) == INTARSIA_INVALID_ARGUMENT);

  intarsia_buffer_free(NULL);
  intarsia_error_free(NULL);
  intarsia_cancel_request(NULL);
  intarsia_cancel_free(NULL);
  intarsia_reader_free(NULL);
  intarsia_parser_free(NULL);
  intarsia_host_free(NULL);
}

/* A caller compiled when the structs were shorter, and one compiled after they have grown. */
static void test_struct_sizes(const intarsia_parser *parser, intarsia_batch batch) {
  intarsia_outcome outcomes[3];
  struct {
    intarsia_limits known;
    char later[16];
  } limits;
  memset(&limits, 0, sizeof limits);
  limits.known.size = offsetof(intarsia_limits, max_memory_bytes);
  limits.known.max_memory_bytes = 1;
  batch.size = offsetof(intarsia_batch, ids);
  batch.split = 99;
  CHECK(intarsia_parser_recognize(parser, &batch, &limits.known, outcomes, NULL) == INTARSIA_OK);
  CHECK(outcomes[0].verdict == INTARSIA_ACCEPTED);

  limits.known.size = sizeof limits;
  CHECK(intarsia_parser_recognize(parser, &batch, &limits.known, outcomes, NULL) == INTARSIA_OK);
  CHECK(outcomes[0].reason == INTARSIA_REASON_MEMORY_LIMIT);

  batch.size = sizeof batch;
  CHECK(fails(intarsia_parser_recognize(parser, &batch, NULL, outcomes, &error),
              INTARSIA_INVALID_ARGUMENT, "intarsia_split"));
  batch.size = 0;
  CHECK(fails(intarsia_parser_recognize(parser, &batch, NULL, outcomes, &error),
              INTARSIA_INVALID_ARGUMENT, "intarsia_batch.size"));
}

int main(void) {
  intarsia_host *host = NULL;
  intarsia_parser *parser = NULL;
  intarsia_buffer grammar;
  intarsia_buffer text;
  intarsia_outcome outcomes[3] = {{0, 0}};
  const intarsia_view sentences[3] = {view("a a b b"), view("b a"), view("a z")};
  const intarsia_batch batch = {.size = sizeof batch, .sentences = sentences, .count = 3};

  CHECK(intarsia_abi_version() == INTARSIA_ABI_VERSION);
  CHECK(intarsia_host_new(&host, &error) == INTARSIA_OK && error == NULL);
  CHECK(fails(intarsia_grammar_load("/no/such.cfg", &grammar, NULL, &error), INTARSIA_IO_ERROR,
              "/no/such.cfg"));
  CHECK(fails(intarsia_grammar_read("g", view("S -> 'a"), &grammar, NULL, &error),
              INTARSIA_BAD_GRAMMAR, "g:1:6: error:"));
  CHECK(intarsia_grammar_read("g", view("%axiom ε\n(ε, a b, ε)"), &grammar, NULL, NULL) ==
        INTARSIA_OK);
  CHECK(intarsia_parser_new(host, (intarsia_view){grammar.data, grammar.length}, NULL, &parser,
                            NULL) == INTARSIA_OK);
  intarsia_buffer_free(&grammar);
  CHECK(strcmp(intarsia_parser_backend(parser), "l11") == 0);

  CHECK(intarsia_parser_recognize(parser, &batch, NULL, outcomes, NULL) == INTARSIA_OK);
  CHECK(outcomes[0].verdict == INTARSIA_ACCEPTED);
  CHECK(outcomes[1].verdict == INTARSIA_REJECTED && outcomes[1].reason == INTARSIA_REASON_NONE);
  CHECK(outcomes[2].reason == INTARSIA_REASON_UNKNOWN_TOKEN);
  CHECK(intarsia_parser_show(parser, &batch, NULL, &text, NULL) == INTARSIA_OK &&
        strstr(text.data, "accepted") && strstr(text.data, "unknown token"));
  intarsia_buffer_free(&text);

  test_null_arguments(host, parser, &batch);
  test_struct_sizes(parser, batch);
  intarsia_parser_free(parser);
  intarsia_host_free(host);
  printf("%d passed, %d failed\n", passed, failed);
  return failed == 0 ? 0 : 1;
}
