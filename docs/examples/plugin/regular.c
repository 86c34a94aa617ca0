/* The backend `regular`: grammars whose rules are A -> 'a' B, A -> 'a' and A -> ε.
 *
 * Row i of a table holds, for each nonterminal, a rule by which it derives the tokens from i to the
 * end, or NONE. Each row depends only on the next, so a verdict keeps two rows. A derivation keeps
 * them all, and follows the rules from the start symbol in row 0.
 */
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

#include "automaton.h"
#include "wire.h"
#include <intarsia/backend.h>

/* From intarsia/v1/options.proto and result.proto. */
enum { OPTIONS_DERIVATIONS = 2, OPTIONS_BEST = 3 };
enum { RESULT_VERDICT = 1, RESULT_DERIVATIONS = 4, RESULT_REASON = 9, RESULT_OMISSIONS = 12 };
enum { DERIVATION_STEPS = 2, STEP_RULE = 1, STEP_POSITION = 2 };
enum { OMISSION_EXTRA = 1, OMISSION_REASON = 2, OMISSION_DETAIL = 3 };
enum { EXTRA_DERIVATIONS = 2, REASON_UNSUPPORTED = 6 };

enum { WORK_BETWEEN_POLLS = 100000 };

typedef struct workspace {
  const automaton *grammar;
  uint32_t *table;
  size_t capacity; /* in bytes */
  size_t row_count;
} workspace;

static intarsia_status out_of_memory(const intarsia_reply *reply) {
  reply->fail(reply->context, 0, 0, "out of memory");
  return INTARSIA_OUT_OF_MEMORY;
}

static intarsia_status new_workspace(const void *compiled, void **made,
                                     const intarsia_reply *reply) {
  workspace *self = calloc(1, sizeof *self);
  if (self == NULL) {
    return out_of_memory(reply);
  }
  self->grammar = compiled;
  *made = self;
  return INTARSIA_OK;
}

static void free_workspace(void *made) {
  workspace *self = made;
  free(self->table);
  free(self);
}

static uint32_t *row_at(const workspace *self, size_t position) {
  return self->table + position % self->row_count * self->grammar->symbol_count;
}

static void fill_row(const workspace *self, const intarsia_job *job, size_t position) {
  const automaton *grammar = self->grammar;
  const uint32_t token = position < job->token_count ? job->tokens[position] : NONE;
  const uint32_t *next = row_at(self, position + 1);
  uint32_t *row = row_at(self, position);
  memset(row, 0xFF, grammar->symbol_count * sizeof *row);
  for (uint32_t rule = 0; rule < grammar->arc_count; ++rule) {
    const arc *step = &grammar->arcs[rule];
    if (step->token == token &&
        (step->to == NONE ? position + 1 >= job->token_count : next[step->to] != NONE)) {
      row[step->from] = rule;
    }
  }
}

static intarsia_outcome fill_table(const workspace *self, const intarsia_job *job) {
  size_t work = 0;
  for (size_t position = job->token_count + 1; position-- > 0;) {
    fill_row(self, job, position);
    work += self->grammar->symbol_count + self->grammar->arc_count;
    if (work > WORK_BETWEEN_POLLS) {
      work = 0;
      const intarsia_reason reason = job->should_stop(job->context);
      if (reason != INTARSIA_REASON_NONE) {
        return (intarsia_outcome){INTARSIA_UNDECIDED, reason};
      }
    }
  }
  const bool accepted = row_at(self, 0)[self->grammar->start] != NONE;
  return (intarsia_outcome){accepted ? INTARSIA_ACCEPTED : INTARSIA_REJECTED, INTARSIA_REASON_NONE};
}

static intarsia_status decide(workspace *self, const intarsia_job *job, size_t row_count,
                              intarsia_outcome *outcome, const intarsia_reply *reply) {
  const uint64_t size = (uint64_t)row_count * self->grammar->symbol_count * sizeof *self->table;
  if (size > job->max_memory_bytes || size > SIZE_MAX / 2) {
    *outcome = (intarsia_outcome){INTARSIA_UNDECIDED, INTARSIA_REASON_MEMORY_LIMIT};
    return INTARSIA_OK;
  }
  if (self->table == NULL || self->capacity < size || self->capacity > job->max_memory_bytes) {
    free(self->table);
    self->capacity = (size_t)size;
    self->table = malloc(self->capacity);
    if (self->table == NULL) {
      return out_of_memory(reply);
    }
  }
  self->row_count = row_count;
  *outcome = fill_table(self, job);
  return INTARSIA_OK;
}

static intarsia_status recognize(void *made, const intarsia_job *job, intarsia_outcome *outcome,
                                 const intarsia_reply *reply) {
  return decide(made, job, 2, outcome, reply);
}

static intarsia_status write_bytes(const intarsia_reply *reply, const char *begin,
                                   const char *end) {
  return reply->write(reply->context, (intarsia_view){begin, (size_t)(end - begin)});
}

static intarsia_status write_header(const intarsia_reply *reply, unsigned number, size_t length) {
  char header[MAX_FIELD_SIZE];
  return write_bytes(reply, header, put_message_header(header, number, length));
}

/* Adds the size of the derivation's steps to `size`, and writes them unless `reply` is NULL. */
static intarsia_status walk_steps(const workspace *self, size_t *size,
                                  const intarsia_reply *reply) {
  intarsia_status status = INTARSIA_OK;
  uint32_t state = self->grammar->start;
  for (size_t position = 0; state != NONE && status == INTARSIA_OK; ++position) {
    const uint32_t rule = row_at(self, position)[state];
    char step[3 * MAX_FIELD_SIZE];
    char *const body = step + 2; /* after a tag and a length, each of one byte */
    char *const end = put_integer(put_integer(body, STEP_RULE, rule), STEP_POSITION, position);
    put_message_header(step, DERIVATION_STEPS, (size_t)(end - body));
    *size += (size_t)(end - step);
    status = reply == NULL ? INTARSIA_OK : write_bytes(reply, step, end);
    state = self->grammar->arcs[rule].to;
  }
  return status;
}

static intarsia_status write_derivation(const workspace *self, const intarsia_reply *reply) {
  size_t size = 0;
  walk_steps(self, &size, NULL);
  const intarsia_status status = write_header(reply, RESULT_DERIVATIONS, size);
  return status == INTARSIA_OK ? walk_steps(self, &size, reply) : status;
}

/* The host excuses an extra that is missing. One that is incomplete, only the backend can. */
static intarsia_status excuse_other_derivations(const intarsia_reply *reply) {
  static const char detail[] = "the backend gives one derivation at most";
  char omission[3 * MAX_FIELD_SIZE + sizeof detail];
  char *end = put_integer(omission, OMISSION_EXTRA, EXTRA_DERIVATIONS);
  end = put_integer(end, OMISSION_REASON, REASON_UNSUPPORTED);
  end = put_message_header(end, OMISSION_DETAIL, sizeof detail - 1);
  memcpy(end, detail, sizeof detail);
  end += sizeof detail - 1;
  const intarsia_status status = write_header(reply, RESULT_OMISSIONS, (size_t)(end - omission));
  return status == INTARSIA_OK ? write_bytes(reply, omission, end) : status;
}

/* None if the best are asked for, since this backend ignores weights. */
static uint64_t derivations_wanted(intarsia_view options) {
  uint64_t wanted = 0;
  bool best = false;
  for (field next; take_field(&options, &next);) {
    wanted = next.number == OPTIONS_DERIVATIONS ? next.integer : wanted;
    best = next.number == OPTIONS_BEST ? next.integer != 0 : best;
  }
  return best ? 0 : wanted;
}

static intarsia_status parse(void *made, const intarsia_job *job, intarsia_view options,
                             const intarsia_reply *reply) {
  const uint64_t wanted = derivations_wanted(options);
  intarsia_outcome outcome;
  intarsia_status status =
      decide(made, job, wanted > 0 ? job->token_count + 1 : 2, &outcome, reply);
  if (status != INTARSIA_OK) {
    return status;
  }
  char fields[2 * MAX_FIELD_SIZE];
  char *end = put_integer(fields, RESULT_VERDICT, outcome.verdict);
  if (outcome.verdict == INTARSIA_UNDECIDED) {
    end = put_integer(end, RESULT_REASON, outcome.reason);
  }
  status = write_bytes(reply, fields, end);
  if (status != INTARSIA_OK || outcome.verdict != INTARSIA_ACCEPTED || wanted == 0) {
    return status;
  }
  status = write_derivation(made, reply);
  return status == INTARSIA_OK && wanted > 1 ? excuse_other_derivations(reply) : status;
}

intarsia_status intarsia_backend_init(uint32_t host_abi_version, const intarsia_backend **backend,
                                      const intarsia_reply *reply) {
  static const intarsia_backend regular = {
      .size = sizeof(intarsia_backend),
      .abi_version = INTARSIA_ABI_VERSION,
      .rank = 0, /* only by name */
      .name = "regular",
      .summary = "regular grammars: A -> 'a' B, A -> 'a' and A -> ε",
      .compile = automaton_compile,
      .free_compiled = automaton_free,
      .new_workspace = new_workspace,
      .free_workspace = free_workspace,
      .recognize = recognize,
      .parse = parse,
  };
  (void)host_abi_version; /* It knows one major version, and the host refuses any but its own. */
  (void)reply;
  *backend = &regular;
  return INTARSIA_OK;
}
