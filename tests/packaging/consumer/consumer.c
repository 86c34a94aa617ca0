/* A program outside the project. Prints the verdict for each sentence after the grammar's path. */
#include <stdio.h>
#include <string.h>

#include <intarsia/intarsia.h>

static intarsia_status print_verdict(const intarsia_parser *parser, const char *text,
                                     intarsia_error **error) {
  const intarsia_view sentence = {text, strlen(text)};
  const intarsia_batch batch = {.size = sizeof batch, .sentences = &sentence, .count = 1};
  intarsia_outcome outcome;
  const intarsia_status status = intarsia_parser_recognize(parser, &batch, NULL, &outcome, error);
  if (status == INTARSIA_OK) {
    puts(outcome.verdict == INTARSIA_ACCEPTED ? "accepted" : "rejected");
  }
  return status;
}

int main(int argc, char **argv) {
  intarsia_host *host = NULL;
  intarsia_parser *parser = NULL;
  intarsia_error *error = NULL;
  intarsia_buffer grammar = {NULL, 0};

  int failed =
      intarsia_host_new(&host, &error) || intarsia_grammar_load(argv[1], &grammar, NULL, &error) ||
      intarsia_parser_new(host, (intarsia_view){grammar.data, grammar.length}, "", &parser, &error);
  for (int i = 2; i < argc && !failed; ++i) {
    failed = print_verdict(parser, argv[i], &error);
  }
  if (failed) {
    fprintf(stderr, "%s\n", intarsia_error_message(error));
  }

  intarsia_error_free(error);
  intarsia_parser_free(parser);
  intarsia_buffer_free(&grammar);
  intarsia_host_free(host);
  return failed;
}
