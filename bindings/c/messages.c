/* Exchanges messages with the library through protobuf-c. It builds a grammar in code, lists the
 * backends, and prints each sentence's count and derivations, or why it has none.
 *
 *   messages BACKEND SENTENCE...
 *
 * The grammar is  E -> E '+' E | 'n'.  An empty BACKEND picks the best.
 */
#include <inttypes.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "exchange.h"
#include <intarsia/intarsia.h>
#include <intarsia/v1/grammar.pb-c.h>
#include <intarsia/v1/options.pb-c.h>
#include <intarsia/v1/report.pb-c.h>
#include <intarsia/v1/result.pb-c.h>

static Intarsia__V1__Symbol symbol(char *name, bool terminal) {
  Intarsia__V1__Symbol made = INTARSIA__V1__SYMBOL__INIT;
  made.name = name;
  made.terminal = terminal;
  return made;
}

static Intarsia__V1__Rule rule(uint32_t *nonterminal, uint32_t *replacement, size_t length) {
  Intarsia__V1__Rule made = INTARSIA__V1__RULE__INIT;
  made.replaced = nonterminal;
  made.n_replaced = 1;
  made.replacement = replacement;
  made.n_replacement = length;
  return made;
}

static intarsia_view pack_grammar(void) {
  enum { E, PLUS, N };
  Intarsia__V1__Symbol symbols[] = {symbol("E", false), symbol("+", true), symbol("n", true)};
  uint32_t left = E;
  uint32_t sum[] = {E, PLUS, E};
  uint32_t number[] = {N};
  Intarsia__V1__Rule rules[] = {rule(&left, sum, 3), rule(&left, number, 1)};

  Intarsia__V1__Grammar grammar = INTARSIA__V1__GRAMMAR__INIT;
  grammar.symbols = (Intarsia__V1__Symbol *[]){&symbols[E], &symbols[PLUS], &symbols[N]};
  grammar.n_symbols = 3;
  grammar.rules = (Intarsia__V1__Rule *[]){&rules[0], &rules[1]};
  grammar.n_rules = 2;
  grammar.optional_start_case = INTARSIA__V1__GRAMMAR__OPTIONAL_START_START;
  grammar.start = E;
  return pack(&grammar.base);
}

static void print_backends(const intarsia_host *host) {
  intarsia_error *error = NULL;
  intarsia_buffer bytes = {0};
  check(intarsia_host_backends(host, &bytes, &error), &error);
  Intarsia__V1__BackendList *list = take(&intarsia__v1__backend_list__descriptor, &bytes);
  fputs("backends:", stdout);
  for (size_t i = 0; i < list->n_backends; ++i) {
    printf(" %s", list->backends[i]->name);
  }
  putchar('\n');
  intarsia__v1__backend_list__free_unpacked(list, NULL);
}

/* Has the library replay the derivation, then prints each step as RULE@POSITION. */
static void print_derivation(const intarsia_parser *parser, intarsia_view sentence,
                             const Intarsia__V1__Derivation *derivation) {
  intarsia_error *error = NULL;
  const intarsia_view bytes = pack(&derivation->base);
  check(intarsia_parser_verify(parser, sentence, INTARSIA_SPLIT_BY_GRAMMAR, bytes, &error), &error);
  free((void *)bytes.data);
  fputs("  verified:", stdout);
  for (size_t i = 0; i < derivation->n_steps; ++i) {
    printf(" %" PRIu32 "@%" PRIu32, derivation->steps[i]->rule, derivation->steps[i]->position);
  }
  putchar('\n');
}

static void print_rejection(const Intarsia__V1__Rejection *rejection) {
  printf("  at token %" PRIu32 ", expected:", rejection->position);
  for (size_t i = 0; i < rejection->n_expected; ++i) {
    printf(" %s", rejection->expected[i]);
  }
  puts(rejection->end_expected ? " (the end)" : "");
}

static void print_result(const intarsia_parser *parser, intarsia_view sentence,
                         const Intarsia__V1__Result *result) {
  const ProtobufCEnumValue *verdict = protobuf_c_enum_descriptor_get_value(
      &intarsia__v1__verdict__descriptor, (int)result->verdict);
  printf("%s: %s\n", sentence.data, verdict->name);
  if (result->optional_derivation_count_case) {
    printf("  derivations: %s\n", result->derivation_count);
  }
  for (size_t i = 0; i < result->n_derivations; ++i) {
    print_derivation(parser, sentence, result->derivations[i]);
  }
  if (result->rejection != NULL && result->rejection->optional_position_case) {
    print_rejection(result->rejection);
  }
}

static void parse(const intarsia_parser *parser, const char *text) {
  Intarsia__V1__ParseOptions wanted = INTARSIA__V1__PARSE_OPTIONS__INIT;
  wanted.count = true;
  wanted.derivations = 2;
  wanted.explain = true;
  const intarsia_view options = pack(&wanted.base);
  const intarsia_view sentence = {text, strlen(text)};
  const intarsia_batch batch = {.size = sizeof batch, .sentences = &sentence, .count = 1};
  const intarsia_limits limits = {.size = sizeof limits, .timeout_seconds = 10};

  intarsia_error *error = NULL;
  intarsia_buffer bytes = {0};
  check(intarsia_parser_parse(parser, &batch, options, &limits, &bytes, &error), &error);
  Intarsia__V1__Results *results = take(&intarsia__v1__results__descriptor, &bytes);
  print_result(parser, sentence, results->results[0]);
  intarsia__v1__results__free_unpacked(results, NULL);
  free((void *)options.data);
}

int main(int argc, char **argv) {
  require(argc >= 2, "usage: messages BACKEND SENTENCE...");
  intarsia_error *error = NULL;
  intarsia_host *host = NULL;
  check(intarsia_host_new(&host, &error), &error);
  print_backends(host);

  intarsia_parser *parser = NULL;
  const intarsia_view grammar = pack_grammar();
  check(intarsia_parser_new(host, grammar, argv[1], &parser, &error), &error);
  for (int i = 2; i < argc; ++i) {
    parse(parser, argv[i]);
  }
  free((void *)grammar.data);
  intarsia_parser_free(parser);
  intarsia_host_free(host);
  return 0;
}
