/* A plugin with one chosen flaw: each is built from this file with its own FLAW_ macro. Without a
 * flaw it takes every grammar, and accepts the sentences of even length, or of odd with PARITY=1.
 */
#include <stddef.h>

#include "intarsia/backend.h"

#ifndef PARITY
#define PARITY 0
#endif

#ifdef FLAW_missing_dependency
int intarsia_mock_dependency(void);
#endif

static intarsia_status compile(intarsia_view grammar, void **compiled,
                               const intarsia_reply *reply) {
  (void)grammar;
  (void)reply;
  *compiled = NULL;
  return INTARSIA_OK;
}

static intarsia_status new_workspace(const void *compiled, void **workspace,
                                     const intarsia_reply *reply) {
  (void)compiled;
  (void)reply;
  *workspace = NULL;
  return INTARSIA_OK;
}

static void free_nothing(void *nothing) { (void)nothing; }

/* Three tokens make it fail, and five make it give a number that is no verdict. */
static intarsia_status recognize(void *workspace, const intarsia_job *job,
                                 intarsia_outcome *outcome, const intarsia_reply *reply) {
  (void)workspace;
  if (job->token_count == 3) {
    reply->fail(reply->context, 0, 0, "three is a crowd");
    return INTARSIA_INTERNAL_ERROR;
  }
  outcome->verdict = job->token_count % 2 == PARITY ? INTARSIA_ACCEPTED : INTARSIA_REJECTED;
  if (job->token_count == 5) {
    outcome->verdict = -1;
  }
  return INTARSIA_OK;
}

/* Writes a result that is malformed in a way that the sentence's length picks. */
static intarsia_status parse(void *workspace, const intarsia_job *job, intarsia_view options,
                             const intarsia_reply *reply) {
  static const intarsia_view results[] = {
      {"\x08", 1},                             /* truncated */
      {"", 0},                                 /* no verdict */
      {"\x08\x01\x1A\x01x", 5},                /* the count "x" */
      {"\x08\x01\x22\x04\x12\x02\x08\x63", 8}, /* a step by rule 99 */
      {"\x08\x02\x52\x01\xFF", 5},             /* a detail that is not UTF-8 */
  };
  (void)workspace;
  (void)options;
  return reply->write(reply->context, results[job->token_count % 5]);
}

#ifdef FLAW_no_entry
#define intarsia_backend_init intarsia_backend_misspelt
INTARSIA_API
#endif
intarsia_status intarsia_backend_init(uint32_t host_abi_version, const intarsia_backend **backend,
                                      const intarsia_reply *reply) {
  static intarsia_backend mock = {
      sizeof mock,   INTARSIA_ABI_VERSION, 0,         "mock", NULL, compile, free_nothing,
      new_workspace, free_nothing,         recognize, parse};
  (void)host_abi_version;
  (void)reply;
  *backend = &mock;
#if defined(FLAW_wrong_version)
  mock.abi_version = (7 << 16) | 2;
#elif defined(FLAW_older)
  mock.size = offsetof(intarsia_backend, parse);
#elif defined(FLAW_too_short)
  mock.size = offsetof(intarsia_backend, recognize);
#elif defined(FLAW_null_function)
  mock.recognize = NULL;
#elif defined(FLAW_bad_name)
  mock.name = "two words";
#elif defined(FLAW_duplicate_name)
  mock.name = "l11";
#elif defined(FLAW_missing_dependency)
  mock.rank = (uint32_t)intarsia_mock_dependency();
#elif defined(FLAW_failing_start)
  reply->fail(reply->context, 0, 0, "no licence file");
  return INTARSIA_IO_ERROR;
#endif
  return INTARSIA_OK;
}
