/* Prints the value of each command, as JSON. It needs no protobuf library.
 *
 *   timer docs/examples/timer.cfg "Set a timer for 15 minutes, please."
 */
#include <stdbool.h>
#include <stdio.h>
#include <string.h>

#include <intarsia/intarsia.h>

static bool open_parser(const char *path, intarsia_parser **parser, intarsia_error **error) {
  intarsia_host *host = NULL;
  intarsia_buffer grammar = {0};
  const bool ok = intarsia_host_new(&host, error) == INTARSIA_OK &&
                  intarsia_grammar_load(path, &grammar, NULL, error) == INTARSIA_OK &&
                  intarsia_parser_new(host, (intarsia_view){grammar.data, grammar.length}, NULL,
                                      parser, error) == INTARSIA_OK;
  intarsia_buffer_free(&grammar);
  intarsia_host_free(host);
  return ok;
}

/* Prints the command's value. If it has none, the error says why. */
static bool answer(const intarsia_parser *parser, const char *command, intarsia_error **error) {
  const intarsia_view sentence = {command, strlen(command)};
  const intarsia_batch batch = {.size = sizeof batch, .sentences = &sentence, .count = 1};
  intarsia_buffer json = {0};
  if (intarsia_parser_value(parser, &batch, NULL, &json, error) != INTARSIA_OK) {
    return false;
  }
  puts(json.data);
  intarsia_buffer_free(&json);
  return true;
}

int main(int argc, char **argv) {
  if (argc < 3) {
    fputs("usage: timer GRAMMAR COMMAND...\n", stderr);
    return 2;
  }
  intarsia_error *error = NULL;
  intarsia_parser *parser = NULL;
  bool ok = open_parser(argv[1], &parser, &error);
  for (int i = 2; ok && i < argc; ++i) {
    ok = answer(parser, argv[i], &error);
  }
  if (error != NULL) {
    fprintf(stderr, "%s\n", intarsia_error_message(error));
  }
  intarsia_error_free(error);
  intarsia_parser_free(parser);
  return ok ? 0 : 2;
}
