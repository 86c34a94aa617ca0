#include "automaton.h"

#include <stdlib.h>

#include "wire.h"

/* From intarsia/v1/grammar.proto. Fields with other numbers are skipped. */
enum { GRAMMAR_SYMBOLS = 2, GRAMMAR_RULES = 3, GRAMMAR_START = 5 };
enum { SYMBOL_TERMINAL = 2 };
enum {
  RULE_LEFT_CONTEXT = 1,
  RULE_REPLACED = 2,
  RULE_REPLACEMENT = 3,
  RULE_RIGHT_CONTEXT = 4,
  RULE_LINE = 6,
  RULE_COLUMN = 7
};

/* The value of a varint field, or `absent`. */
static uint32_t integer_in(intarsia_view message, uint64_t number, uint32_t absent) {
  uint32_t value = absent;
  for (field next; take_field(&message, &next);) {
    value = next.number == number ? (uint32_t)next.integer : value;
  }
  return value;
}

static uint32_t count_in(intarsia_view message, uint64_t number) {
  uint32_t count = 0;
  for (field next; take_field(&message, &next);) {
    count += next.number == number;
  }
  return count;
}

/* The length of a list of symbols, and its first two. */
typedef struct part {
  size_t length;
  uint32_t symbols[2];
} part;

static part part_of(intarsia_view rule, uint64_t number) {
  part found = {0, {NONE, NONE}};
  for (field next; take_field(&rule, &next);) {
    for (uint64_t id; next.number == number && take_varint(&next.bytes, &id); ++found.length) {
      if (found.length < 2) {
        found.symbols[found.length] = (uint32_t)id;
      }
    }
  }
  return found;
}

/* Gives what is wrong with the rule, or NULL. The host has checked that its symbols exist. */
static const char *read_arc(const automaton *self, intarsia_view rule, arc *out) {
  const part head = part_of(rule, RULE_REPLACED);
  const part body = part_of(rule, RULE_REPLACEMENT);
  if (head.length != 1 || part_of(rule, RULE_LEFT_CONTEXT).length > 0 ||
      part_of(rule, RULE_RIGHT_CONTEXT).length > 0) {
    return "this rule has a context or rewrites several symbols; rewrite one nonterminal alone";
  }
  if (body.length > 2 || (body.length > 0 && !self->terminal[body.symbols[0]]) ||
      (body.length > 1 && self->terminal[body.symbols[1]])) {
    return "this rule is not regular; write it as A -> 'a' B, A -> 'a' or A -> ε";
  }
  *out = (arc){head.symbols[0], body.symbols[0], body.symbols[1]};
  return NULL;
}

static intarsia_status read_grammar(automaton *self, intarsia_view grammar,
                                    const intarsia_reply *reply) {
  field next;
  for (intarsia_view rest = grammar; take_field(&rest, &next);) {
    if (next.number == GRAMMAR_SYMBOLS) {
      self->terminal[self->symbol_count++] = integer_in(next.bytes, SYMBOL_TERMINAL, 0) != 0;
    }
  }
  for (intarsia_view rest = grammar; take_field(&rest, &next);) {
    const char *fault = next.number == GRAMMAR_RULES
                            ? read_arc(self, next.bytes, &self->arcs[self->arc_count++])
                            : NULL;
    if (fault != NULL) {
      reply->fail(reply->context, integer_in(next.bytes, RULE_LINE, 0),
                  integer_in(next.bytes, RULE_COLUMN, 0), fault);
      return INTARSIA_UNSUPPORTED;
    }
  }
  return INTARSIA_OK;
}

intarsia_status automaton_compile(intarsia_view grammar, void **compiled,
                                  const intarsia_reply *reply) {
  const uint32_t start = integer_in(grammar, GRAMMAR_START, NONE);
  if (start == NONE) {
    reply->fail(reply->context, 0, 0, "it is an insertion system, not a regular grammar");
    return INTARSIA_UNSUPPORTED;
  }
  automaton *self = calloc(1, sizeof *self);
  if (self != NULL) {
    self->start = start;
    self->terminal = calloc(count_in(grammar, GRAMMAR_SYMBOLS) + 1, sizeof *self->terminal);
    self->arcs = calloc(count_in(grammar, GRAMMAR_RULES) + 1, sizeof *self->arcs);
  }
  intarsia_status status = INTARSIA_OUT_OF_MEMORY;
  if (self == NULL || self->terminal == NULL || self->arcs == NULL) {
    reply->fail(reply->context, 0, 0, "out of memory");
  } else {
    status = read_grammar(self, grammar, reply);
  }
  if (status == INTARSIA_OK) {
    *compiled = self;
  } else {
    automaton_free(self);
  }
  return status;
}

void automaton_free(void *compiled) {
  automaton *self = compiled;
  if (self != NULL) {
    free(self->terminal);
    free(self->arcs);
    free(self);
  }
}
