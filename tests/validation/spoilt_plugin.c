/* The example plugin, spoilt in the way that the environment variable FAULT names. It shows that
 * the validation suite can fail. `older` is no fault: the plugin predates the optional functions.
 */
#include <dlfcn.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdlib.h>
#include <string.h>

#include "intarsia/backend.h"

static const intarsia_backend *sound;
static void *newest_workspace;

static bool has(const char *fault) {
  const char *chosen = getenv("FAULT"); /* NOLINT(concurrency-mt-unsafe): nothing sets it */
  return chosen != NULL && strcmp(chosen, fault) == 0;
}

static void say_nothing(void *context, uint32_t line, uint32_t column, const char *message) {
  (void)context, (void)line, (void)column, (void)message;
}

static intarsia_reason never_stop(void *context) {
  (void)context;
  return INTARSIA_REASON_NONE;
}

static intarsia_status compile(intarsia_view grammar, void **compiled,
                               const intarsia_reply *reply) {
  if (has("takes_nothing")) {
    reply->fail(reply->context, 0, 0, "no grammar is good enough");
    return INTARSIA_UNSUPPORTED;
  }
  intarsia_reply relay = *reply;
  relay.fail = has("silent_refusal") ? say_nothing : relay.fail;
  return sound->compile(grammar, compiled, &relay);
}

static intarsia_status new_workspace(const void *compiled, void **workspace,
                                     const intarsia_reply *reply) {
  const intarsia_status status = sound->new_workspace(compiled, workspace, reply);
  if (has("shared_workspace")) {
    newest_workspace = *workspace;
  }
  return status;
}

static intarsia_status recognize(void *workspace, const intarsia_job *job,
                                 intarsia_outcome *outcome, const intarsia_reply *reply) {
  if (has("exact_size") && job->size != sizeof *job) {
    reply->fail(reply->context, 0, 0, "the job has an unknown size");
    return INTARSIA_INVALID_ARGUMENT;
  }
  intarsia_job relay = *job;
  relay.should_stop = has("never_stops") ? never_stop : relay.should_stop;
  const intarsia_status status = sound->recognize(
      has("shared_workspace") ? newest_workspace : workspace, &relay, outcome, reply);
  if ((has("wrong_verdict") && job->token_count == 4) ||
      (has("no_empty_sentence") && job->token_count == 0) ||
      (has("rejects_at_a_limit") && outcome->verdict == INTARSIA_UNDECIDED)) {
    *outcome = (intarsia_outcome){INTARSIA_REJECTED, INTARSIA_REASON_NONE};
  }
  return status;
}

static intarsia_status parse(void *workspace, const intarsia_job *job, intarsia_view options,
                             const intarsia_reply *reply) {
  static const char count_of_one[] = {0x1A, 1, '1'};        /* Result.derivation_count */
  static const char derivation_without_steps[] = {0x22, 0}; /* Result.derivations */
  if (has("older")) {
    abort(); /* It lies beyond the struct's size. */
  }
  const intarsia_status status = sound->parse(workspace, job, options, reply);
  if (status == INTARSIA_OK && has("wrong_count")) {
    return reply->write(reply->context, (intarsia_view){count_of_one, 3});
  }
  if (status == INTARSIA_OK && has("wrong_derivation")) {
    return reply->write(reply->context, (intarsia_view){derivation_without_steps, 2});
  }
  return status;
}

intarsia_status intarsia_backend_init(uint32_t host_abi_version, const intarsia_backend **backend,
                                      const intarsia_reply *reply) {
  static intarsia_backend spoilt;
  void *library = dlopen(SOUND_PLUGIN, RTLD_NOW | RTLD_LOCAL);
  void *entry = library == NULL ? NULL : dlsym(library, "intarsia_backend_init");
  if (entry == NULL) {
    reply->fail(reply->context, 0, 0, "the example plugin does not load");
    return INTARSIA_BAD_PLUGIN;
  }
  intarsia_status (*init)(uint32_t, const intarsia_backend **, const intarsia_reply *) = NULL;
  memcpy((void *)&init, (const void *)&entry, sizeof init);
  const intarsia_status status = init(host_abi_version, &sound, reply);
  if (status == INTARSIA_OK) {
    spoilt = *sound;
    spoilt.size = has("older") ? offsetof(intarsia_backend, parse) : sizeof spoilt;
    spoilt.compile = compile;
    spoilt.new_workspace = new_workspace;
    spoilt.recognize = recognize;
    spoilt.parse = parse;
    *backend = &spoilt;
  }
  return status;
}
