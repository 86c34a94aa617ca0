/* The interface for authors of backends. A plugin is a shared library that exports one function,
 * intarsia_backend_init, and needs no link to libintarsia.
 *
 * The host reads and validates grammars, splits sentences into tokens, keeps the clock and runs the
 * threads. A backend compiles a grammar once, then answers for one sentence at a time.
 *
 * The best derivation has the highest product of weights. Among equals a backend should follow,
 * where it can, the order that intarsia.h gives at intarsia_choice. In terms of the grammar that it
 * gets: the earlier rule wins; a nonterminal H that has a `written` and the rules H -> ε | H x is a
 * repetition, which goes on rather than stops; and a terminal takes its longer reading, or its
 * shorter if the symbol is `lazy`.
 *
 * No function of a backend may abort, throw or print. On failure it calls `reply->fail` with the
 * cause and returns a status other than INTARSIA_OK.
 *
 * Each struct begins with its size. Read a field only if the size covers it.
 */
#ifndef INTARSIA_BACKEND_H
#define INTARSIA_BACKEND_H

#include "intarsia/intarsia.h"

#ifdef __cplusplus
extern "C" {
#endif

/* Says that a terminal matches the pieces between two vertices. Vertex i lies before piece i. */
typedef struct intarsia_reading {
  uint32_t from;
  uint32_t to;       /* more than `from` */
  uint32_t terminal; /* an index into Grammar.symbols */
  uint32_t reserved;
  double log_weight; /* finite */
} intarsia_reading;

/* A sentence with several paths of readings from vertex 0 to vertex `length`; a grammar's markers
 * are pieces too. It is in the language if the terminals along some path are. Counts add up over
 * the paths, and a derivation's weight includes its path's. A rejection's position is the furthest
 * vertex to which a path leads that some sentence of the language begins with. */
typedef struct intarsia_lattice {
  size_t size;

  /* Sorted by `from`, `to` and `terminal`, no two alike in all three. Each begins at a vertex that
   * some path from 0 reaches, but it may lead nowhere, and there may be no whole path at all. */
  const intarsia_reading *readings;
  size_t count;
  size_t length;
} intarsia_lattice;

/* As v1.Step. */
typedef struct intarsia_step {
  uint32_t rule;
  uint32_t position;
} intarsia_step;

/* As v1.Derivation. Under a context-free grammar the host is quickest with a leftmost one. */
typedef struct intarsia_derivation {
  size_t size;
  const intarsia_step *steps;
  size_t step_count;
  const uint32_t *ends; /* over a lattice: the `to` of the reading of each terminal derived */
  size_t end_count;
  uint32_t axiom;
  uint32_t reserved; /* must be 0 */
} intarsia_derivation;

/* The way back to the host, valid during the call that receives it. The host copies what it gets.
 */
typedef struct intarsia_reply {
  size_t size;
  void *context; /* the first argument of the functions below */

  /* States why the call fails, in UTF-8. `line` and `column` are those of the rule or axiom at
   * fault, or 0. */
  void (*fail)(void *context, uint32_t line, uint32_t column, const char *message);

  /* Appends bytes to the call's answer. If it fails, return its status. */
  intarsia_status (*write)(void *context, intarsia_view bytes);

  /* Hands over the derivation that `derive` has found. */
  void (*take)(void *context, const intarsia_derivation *derivation);
} intarsia_reply;

/* One sentence, and the limits on the work for it. */
typedef struct intarsia_job {
  size_t size;

  /* Each token as the index of a terminal in Grammar.symbols, the grammar's markers included. The
   * host itself rejects a sentence with an unknown token. Only when `parse` is to explain that
   * rejection does it see such a token, as the index one past the last symbol. */
  const uint32_t *tokens;
  size_t token_count;

  /* Rather than hold more memory than this, answer undecided. */
  uint64_t max_memory_bytes;

  /* Call this about every millisecond of work. Unless it returns INTARSIA_REASON_NONE, answer
   * undecided with the reason that it gave. */
  intarsia_reason (*should_stop)(void *context);
  void *context;
} intarsia_job;

typedef struct intarsia_backend {
  size_t size;
  uint32_t abi_version; /* INTARSIA_ABI_VERSION, as the plugin was compiled */

  /* Of the backends that take a grammar, the host picks the highest rank. Rank 0 is never picked,
   * only asked for by name. */
  uint32_t rank;
  const char *name;    /* unique in a host: ASCII letters, digits, '-', '_' and '.' */
  const char *summary; /* one line on the grammars that it takes; may be NULL */

  /* Compiles a valid v1.Grammar. To refuse one, name the rule and the reason through `reply` and
   * return INTARSIA_UNSUPPORTED. Any thread may call this; many will share `*compiled`. */
  intarsia_status (*compile)(intarsia_view grammar, void **compiled, const intarsia_reply *reply);
  void (*free_compiled)(void *compiled);

  /* A workspace is scratch memory, used by one thread at a time and kept between sentences. It is
   * freed before its compiled grammar, and is not used again once a call on it has failed. */
  intarsia_status (*new_workspace)(const void *compiled, void **workspace,
                                   const intarsia_reply *reply);
  void (*free_workspace)(void *workspace);

  /* Decides one sentence. Reaching a limit is an outcome, not a failure. */
  intarsia_status (*recognize)(void *workspace, const intarsia_job *job, intarsia_outcome *outcome,
                               const intarsia_reply *reply);

  /* The fields above are required. Those below may be NULL, or lie beyond `size`. */

  /* Decides one sentence, works out what the v1.ParseOptions ask for, and writes a v1.Result to
   * `reply`. The host adds the backend's name, the tokens and the sentence's place, and an omission
   * for anything that was asked for and is neither there nor excused. */
  intarsia_status (*parse)(void *workspace, const intarsia_job *job, intarsia_view options,
                           const intarsia_reply *reply);

  /* As `recognize` and `parse`, for a lattice; the job has no tokens. With these a plugin says that
   * it takes lattices. Without them it gets each sentence that has a single path as plain tokens,
   * and any other is undecided. Each v1.Derivation has a reading for each terminal derived, markers
   * included, of which only `to` need be set. */
  intarsia_status (*recognize_lattice)(void *workspace, const intarsia_job *job,
                                       const intarsia_lattice *lattice, intarsia_outcome *outcome,
                                       const intarsia_reply *reply);
  intarsia_status (*parse_lattice)(void *workspace, const intarsia_job *job,
                                   const intarsia_lattice *lattice, intarsia_view options,
                                   const intarsia_reply *reply);

  /* A short cut to one tree, with no message on the way. Decides the lattice or, if that is NULL,
   * the job's tokens. For an accepted sentence it calls `reply->take` once, or else gives the
   * reason beside the verdict. `choice` is INTARSIA_ANY_TREE or INTARSIA_BEST_TREE. */
  intarsia_status (*derive)(void *workspace, const intarsia_job *job,
                            const intarsia_lattice *lattice, intarsia_choice choice,
                            intarsia_outcome *outcome, const intarsia_reply *reply);

  /* As `compile`, within the limits of a job that has no tokens. At one of them it stores the
   * reason and returns INTARSIA_STOPPED. */
  intarsia_status (*compile_within)(intarsia_view grammar, const intarsia_job *job, void **compiled,
                                    intarsia_reason *reason, const intarsia_reply *reply);

  /* For a search, which asks about every stretch that begins at one place. `ends` has a byte for
   * each vertex of the lattice. Where one is not 0, the host is about to ask whether a path from 0
   * to that vertex is in the language. This sets to 0 any for which it can quickly tell that none
   * is. At a limit it just returns. The job has no tokens. */
  intarsia_status (*rule_out_ends)(void *workspace, const intarsia_job *job,
                                   const intarsia_lattice *lattice, uint8_t *ends,
                                   const intarsia_reply *reply);
} intarsia_backend;

/* The plugin's entry point, called once for each host that loads it, perhaps from several threads.
 * Stores a pointer that stays valid while the plugin is loaded. A plugin that knows several major
 * versions picks the host's; the host refuses any other. */
INTARSIA_API intarsia_status intarsia_backend_init(uint32_t host_abi_version,
                                                   const intarsia_backend **backend,
                                                   const intarsia_reply *reply);

#ifdef __cplusplus
}
#endif

#endif /* INTARSIA_BACKEND_H */
