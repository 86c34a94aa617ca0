/* Replaces a backend with a plugin from a path, while other threads still parse with the old one.
 *
 *   swap_backend GRAMMAR SENTENCE OLD_BACKEND PLUGIN
 *
 * The library lets a host change at any time, and a parser keeps its plugin loaded. What is left to
 * the program is to free the old parser only after its last user, so each user takes a share in it.
 */
#include <pthread.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <intarsia/intarsia.h>

enum { WORKERS = 3 };

typedef struct shared_parser {
  intarsia_parser *parser;
  int shares;
} shared_parser;

typedef struct service {
  pthread_mutex_t lock;   /* guards `current`, and the shares of every parser */
  shared_parser *current; /* holds one share */
} service;

typedef struct worker {
  pthread_t thread;
  service *service;
  shared_parser *old; /* holds one share */
  const char *sentence;
} worker;

static void require(bool condition, const char *message) {
  if (!condition) {
    fprintf(stderr, "%s\n", message);
    _Exit(2); /* Unlike exit, it is safe while other threads run. */
  }
}

static void check(intarsia_status status, intarsia_error **error) {
  require(status == INTARSIA_OK, intarsia_error_message(*error));
}

static shared_parser *take_share(service *service) {
  pthread_mutex_lock(&service->lock);
  shared_parser *shared = service->current;
  ++shared->shares;
  pthread_mutex_unlock(&service->lock);
  return shared;
}

static void drop_share(service *service, shared_parser *shared) {
  pthread_mutex_lock(&service->lock);
  const bool last = --shared->shares == 0;
  pthread_mutex_unlock(&service->lock);
  if (last) {
    intarsia_parser_free(shared->parser);
    free(shared);
  }
}

/* Compiles the grammar with the named backend, and makes that the parser for new work. */
static void publish(service *service, const intarsia_host *host, intarsia_buffer grammar,
                    const char *backend) {
  shared_parser *next = calloc(1, sizeof *next);
  require(next != NULL, "out of memory");
  const intarsia_view bytes = {grammar.data, grammar.length};
  intarsia_error *error = NULL;
  check(intarsia_parser_new(host, bytes, backend, &next->parser, &error), &error);
  next->shares = 1;

  pthread_mutex_lock(&service->lock);
  shared_parser *previous = service->current;
  service->current = next;
  pthread_mutex_unlock(&service->lock);
  if (previous != NULL) {
    drop_share(service, previous);
  }
}

static const char *decide(const shared_parser *shared, const char *sentence) {
  const intarsia_view text = {sentence, strlen(sentence)};
  const intarsia_batch batch = {.size = sizeof batch, .sentences = &text, .count = 1};
  intarsia_outcome outcome;
  intarsia_error *error = NULL;
  check(intarsia_parser_recognize(shared->parser, &batch, NULL, &outcome, &error), &error);
  if (outcome.verdict == INTARSIA_UNDECIDED) {
    return "undecided";
  }
  return outcome.verdict == INTARSIA_ACCEPTED ? "accepted" : "rejected";
}

/* Parses until the swap. Then it asks the old parser once more, as a long request would. */
static void *work(void *argument) {
  const worker *self = argument;
  shared_parser *now = take_share(self->service);
  while (now == self->old) {
    decide(now, self->sentence);
    drop_share(self->service, now);
    now = take_share(self->service);
  }
  printf("%s: %s; %s: %s\n", intarsia_parser_backend(self->old->parser),
         decide(self->old, self->sentence), intarsia_parser_backend(now->parser),
         decide(now, self->sentence));
  drop_share(self->service, self->old);
  drop_share(self->service, now);
  return NULL;
}

int main(int argc, char **argv) {
  require(argc == 5, "usage: swap_backend GRAMMAR SENTENCE OLD_BACKEND PLUGIN");
  const char *old_backend = argv[3];
  intarsia_error *error = NULL;
  intarsia_host *host = NULL;
  intarsia_buffer grammar = {0};
  check(intarsia_host_new(&host, &error), &error);
  check(intarsia_grammar_load(argv[1], &grammar, NULL, &error), &error);

  static service service = {.lock = PTHREAD_MUTEX_INITIALIZER};
  publish(&service, host, grammar, old_backend);
  worker workers[WORKERS];
  for (int i = 0; i < WORKERS; ++i) {
    workers[i] = (worker){.service = &service, .old = take_share(&service), .sentence = argv[2]};
    require(pthread_create(&workers[i].thread, NULL, work, &workers[i]) == 0, "no thread");
  }

  /* Unloading first frees the name, so the plugin may be a new build of the same backend. */
  intarsia_buffer new_backend = {0};
  check(intarsia_host_unload(host, old_backend, &error), &error);
  check(intarsia_host_load(host, argv[4], &new_backend, &error), &error);
  publish(&service, host, grammar, new_backend.data);

  for (int i = 0; i < WORKERS; ++i) {
    pthread_join(workers[i].thread, NULL);
  }
  drop_share(&service, service.current);
  intarsia_buffer_free(&new_backend);
  intarsia_buffer_free(&grammar);
  intarsia_host_free(host);
  return 0;
}
