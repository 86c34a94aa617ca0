/* Prints a verdict for each line of standard input, as soon as the line is whole. It needs no
 * protobuf library.
 *
 *   verdicts GRAMMAR < SENTENCES
 */
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include <intarsia/intarsia.h>

/* Prints and frees the error of a call that failed. */
static bool report(intarsia_error *error) {
  fprintf(stderr, "%s\n", intarsia_error_message(error));
  intarsia_error_free(error);
  return false;
}

/* Prints why a call to the C library failed. */
static bool report_errno(const char *what) {
  perror(what);
  return false;
}

static bool open_parser(const char *path, intarsia_parser **parser) {
  intarsia_error *error = NULL;
  intarsia_host *host = NULL;
  intarsia_buffer grammar = {0};
  intarsia_status status = intarsia_host_new(&host, &error);
  if (status == INTARSIA_OK) {
    status = intarsia_grammar_load(path, &grammar, NULL, &error);
  }
  if (status == INTARSIA_OK) {
    const intarsia_view bytes = {grammar.data, grammar.length};
    status = intarsia_parser_new(host, bytes, NULL, parser, &error);
  }
  /* The parser needs neither of these any more. */
  intarsia_buffer_free(&grammar);
  intarsia_host_free(host);
  return status == INTARSIA_OK || report(error);
}

static const char *line_for(intarsia_verdict verdict) {
  switch (verdict) {
    case INTARSIA_ACCEPTED:
      return "accepted\n";
    case INTARSIA_REJECTED:
      return "rejected\n";
    default:
      return "undecided\n";
  }
}

static bool answer(const intarsia_parser *parser, const intarsia_batch *batch) {
  intarsia_error *error = NULL;
  intarsia_outcome *outcomes = calloc(batch->count, sizeof *outcomes);
  if (outcomes == NULL) {
    return report_errno("verdicts");
  }
  const bool ok = intarsia_parser_recognize(parser, batch, NULL, outcomes, &error) == INTARSIA_OK;
  for (size_t i = 0; ok && i < batch->count; ++i) {
    fputs(line_for(outcomes[i].verdict), stdout);
  }
  free(outcomes);
  if (!ok) {
    return report(error);
  }
  return (fflush(stdout) == 0 && !ferror(stdout)) || report_errno("standard output");
}

static bool answer_all(const intarsia_parser *parser, intarsia_reader *reader) {
  static char chunk[1 << 16];
  bool ended = false;
  for (;;) {
    /* Unlike fread, read does not wait for a full chunk. */
    const ssize_t length = ended ? 0 : read(STDIN_FILENO, chunk, sizeof chunk);
    if (length < 0) {
      return report_errno("standard input");
    }
    ended = length == 0;

    const intarsia_view bytes = {chunk, (size_t)length};
    const intarsia_batch *batch = NULL;
    intarsia_error *error = NULL;
    if (intarsia_reader_feed(reader, bytes, &batch, &error) != INTARSIA_OK) {
      return report(error);
    }
    if (ended && batch->count == 0) {
      return true;
    }
    if (batch->count > 0 && !answer(parser, batch)) {
      return false;
    }
  }
}

static bool open_reader(intarsia_reader **reader) {
  intarsia_error *error = NULL;
  const intarsia_status status = intarsia_reader_new("<stdin>", INTARSIA_COLUMN_NONE,
                                                     INTARSIA_SPLIT_BY_GRAMMAR, reader, &error);
  return status == INTARSIA_OK || report(error);
}

int main(int argc, char **argv) {
  if (argc != 2) {
    fputs("usage: verdicts GRAMMAR < SENTENCES\n", stderr);
    return 2;
  }
  intarsia_parser *parser = NULL;
  intarsia_reader *reader = NULL;
  const bool ok =
      open_parser(argv[1], &parser) && open_reader(&reader) && answer_all(parser, reader);
  intarsia_reader_free(reader);
  intarsia_parser_free(parser);
  return ok ? 0 : 2;
}
