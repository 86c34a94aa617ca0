/* A regular grammar as an automaton: its nonterminals are the states, and its rules the arcs. */
#ifndef REGULAR_AUTOMATON_H
#define REGULAR_AUTOMATON_H

#include <stdbool.h>
#include <stdint.h>

#include <intarsia/backend.h>

#define NONE UINT32_MAX

/* The rule `from -> token to`. It may lack `to`, or both. */
typedef struct arc {
  uint32_t from;
  uint32_t token;
  uint32_t to;
} arc;

typedef struct automaton {
  uint32_t start;
  uint32_t symbol_count;
  uint32_t arc_count;
  bool *terminal; /* by symbol */
  arc *arcs;      /* by the number of the rule */
} automaton;

/* These two are the backend's `compile` and `free_compiled`. */
intarsia_status automaton_compile(intarsia_view grammar, void **compiled,
                                  const intarsia_reply *reply);
void automaton_free(void *compiled);

#endif /* REGULAR_AUTOMATON_H */
