/* Reads an insertion system off a treebank's tags and checks it. Then it generates the shortest
 * sentence of that grammar, and draws its best derivation.
 *
 *   treebank < FILE.conllu
 */
#include <inttypes.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "exchange.h"
#include <intarsia/intarsia.h>
#include <intarsia/v1/generate.pb-c.h>
#include <intarsia/v1/induce.pb-c.h>
#include <intarsia/v1/options.pb-c.h>
#include <intarsia/v1/report.pb-c.h>
#include <intarsia/v1/result.pb-c.h>

/* Adds bytes to a view whose data the caller frees. */
static void append(intarsia_view *text, const char *bytes, size_t length) {
  char *data = realloc((void *)text->data, text->length + length);
  require(data != NULL, "out of memory");
  memcpy(data + text->length, bytes, length);
  *text = (intarsia_view){data, text->length + length};
}

static intarsia_view read_input(void) {
  static char chunk[1 << 16];
  intarsia_view text = {0};
  for (size_t length = 0; (length = fread(chunk, 1, sizeof chunk, stdin)) > 0;) {
    append(&text, chunk, length);
  }
  require(!ferror(stdin), "cannot read standard input");
  return text;
}

/* Gives the grammar, serialized. */
static intarsia_view induce(intarsia_view treebank) {
  intarsia_error *error = NULL;
  intarsia_buffer bytes = {0};
  check(intarsia_grammar_induce("<stdin>", treebank, INTARSIA_COLUMN_UPOS, &bytes, &error), &error);
  Intarsia__V1__Induced *induced = take(&intarsia__v1__induced__descriptor, &bytes);
  printf("trees: %" PRIu32 " used, %zu skipped\n", induced->trees_used, induced->n_skipped);
  const intarsia_view grammar = pack(&induced->grammar->base);
  intarsia__v1__induced__free_unpacked(induced, NULL);
  return grammar;
}

static void print_class(const intarsia_host *host, intarsia_view grammar) {
  intarsia_error *error = NULL;
  intarsia_buffer bytes = {0};
  check(intarsia_grammar_check(host, grammar, &bytes, &error), &error);
  Intarsia__V1__GrammarReport *report = take(&intarsia__v1__grammar_report__descriptor, &bytes);
  printf("class: %s\n", report->description);
  intarsia__v1__grammar_report__free_unpacked(report, NULL);
}

/* Gives its tokens, each followed by a NUL. */
static intarsia_view shortest_sentence(intarsia_view grammar) {
  Intarsia__V1__GenerateOptions wanted = INTARSIA__V1__GENERATE_OPTIONS__INIT;
  wanted.optional_count_case = INTARSIA__V1__GENERATE_OPTIONS__OPTIONAL_COUNT_COUNT;
  wanted.count = 1;
  const intarsia_view options = pack(&wanted.base);
  intarsia_error *error = NULL;
  intarsia_buffer bytes = {0};
  check(intarsia_grammar_generate(grammar, options, NULL, &bytes, &error), &error);
  free((void *)options.data);

  Intarsia__V1__Generated *generated = take(&intarsia__v1__generated__descriptor, &bytes);
  require(generated->n_sentences > 0, generated->detail);
  const Intarsia__V1__Sentence *first = generated->sentences[0];
  intarsia_view sentence = {0};
  for (size_t i = 0; i < first->n_tokens; ++i) {
    append(&sentence, first->tokens[i], strlen(first->tokens[i]) + 1);
  }
  intarsia__v1__generated__free_unpacked(generated, NULL);
  return sentence;
}

/* Gives the result, serialized. */
static intarsia_view parse_best(const intarsia_parser *parser, intarsia_view sentence) {
  Intarsia__V1__ParseOptions wanted = INTARSIA__V1__PARSE_OPTIONS__INIT;
  wanted.best = true;
  const intarsia_view options = pack(&wanted.base);
  const intarsia_batch batch = {
      .size = sizeof batch, .sentences = &sentence, .count = 1, .split = INTARSIA_SPLIT_NUL};
  intarsia_error *error = NULL;
  intarsia_buffer bytes = {0};
  check(intarsia_parser_parse(parser, &batch, options, NULL, &bytes, &error), &error);
  free((void *)options.data);

  Intarsia__V1__Results *results = take(&intarsia__v1__results__descriptor, &bytes);
  const intarsia_view result = pack(&results->results[0]->base);
  intarsia__v1__results__free_unpacked(results, NULL);
  return result;
}

static void draw(const intarsia_parser *parser, intarsia_view result) {
  Intarsia__V1__RenderOptions wanted = INTARSIA__V1__RENDER_OPTIONS__INIT;
  wanted.format = INTARSIA__V1__FORMAT__FORMAT_TREE;
  const intarsia_view options = pack(&wanted.base);
  intarsia_error *error = NULL;
  intarsia_buffer picture = {0};
  check(intarsia_parser_render(parser, result, options, &picture, &error), &error);
  fputs(picture.data, stdout);
  intarsia_buffer_free(&picture);
  free((void *)options.data);
}

int main(void) {
  const intarsia_view treebank = read_input();
  const intarsia_view grammar = induce(treebank);

  intarsia_error *error = NULL;
  intarsia_host *host = NULL;
  intarsia_parser *parser = NULL;
  check(intarsia_host_new(&host, &error), &error);
  print_class(host, grammar);
  check(intarsia_parser_new(host, grammar, NULL, &parser, &error), &error);

  const intarsia_view sentence = shortest_sentence(grammar);
  const intarsia_view result = parse_best(parser, sentence);
  draw(parser, result);

  free((void *)result.data);
  free((void *)sentence.data);
  free((void *)grammar.data);
  free((void *)treebank.data);
  intarsia_parser_free(parser);
  intarsia_host_free(host);
  return 0;
}
