/* A plugin for the grammar of best_or_any_test.cpp. It gives any derivation at once, and the
 * sentence's length picks how its search for the best goes. */
#include <stdlib.h>

#include "intarsia/backend.h"

enum { ENDLESS = 1, SLOW_AT_FIRST, TOO_LARGE, NOT_OFFERED };

static intarsia_status compile(intarsia_view grammar, void **compiled,
                               const intarsia_reply *reply) {
  (void)grammar;
  (void)reply;
  *compiled = NULL;
  return INTARSIA_OK;
}

/* A workspace is the number of searches for the best so far. */
static intarsia_status new_workspace(const void *compiled, void **workspace,
                                     const intarsia_reply *reply) {
  (void)compiled;
  (void)reply;
  *workspace = calloc(1, sizeof(int));
  return *workspace != NULL ? INTARSIA_OK : INTARSIA_OUT_OF_MEMORY;
}

static intarsia_status recognize(void *workspace, const intarsia_job *job,
                                 intarsia_outcome *outcome, const intarsia_reply *reply) {
  (void)workspace;
  (void)reply;
  outcome->reason = job->should_stop(job->context);
  outcome->verdict =
      outcome->reason == INTARSIA_REASON_NONE ? INTARSIA_ACCEPTED : INTARSIA_UNDECIDED;
  return INTARSIA_OK;
}

static intarsia_reason search_for_best(int *searches, const intarsia_job *job) {
  intarsia_reason reason = INTARSIA_REASON_NONE;
  if (job->token_count >= TOO_LARGE) {
    return job->token_count == TOO_LARGE ? INTARSIA_REASON_MEMORY_LIMIT
                                         : INTARSIA_REASON_UNSUPPORTED;
  }
  if (job->token_count == ENDLESS || ++*searches == 1) {
    while (reason == INTARSIA_REASON_NONE) {
      reason = job->should_stop(job->context);
    }
  }
  return reason;
}

static intarsia_status derive(void *workspace, const intarsia_job *job,
                              const intarsia_lattice *lattice, intarsia_choice choice,
                              intarsia_outcome *outcome, const intarsia_reply *reply) {
  const uint32_t first = choice == INTARSIA_BEST_TREE ? 0 : 1;
  const intarsia_step steps[] = {{first, 0}, {1 + 4 * first + (uint32_t)job->token_count, 0}};
  const intarsia_derivation found = {sizeof found, steps, 2};
  (void)lattice;
  recognize(workspace, job, outcome, reply);
  if (outcome->verdict == INTARSIA_ACCEPTED && choice == INTARSIA_BEST_TREE) {
    outcome->reason = search_for_best(workspace, job);
  }
  if (outcome->reason == INTARSIA_REASON_NONE) {
    reply->take(reply->context, &found);
  }
  return INTARSIA_OK;
}

intarsia_status intarsia_backend_init(uint32_t host_abi_version, const intarsia_backend **backend,
                                      const intarsia_reply *reply) {
  static const intarsia_backend slow_best = {.size = sizeof slow_best,
                                             .abi_version = INTARSIA_ABI_VERSION,
                                             .name = "slow-best",
                                             .compile = compile,
                                             .free_compiled = free,
                                             .new_workspace = new_workspace,
                                             .free_workspace = free,
                                             .recognize = recognize,
                                             .derive = derive};
  (void)host_abi_version;
  (void)reply;
  *backend = &slow_best;
  return INTARSIA_OK;
}
