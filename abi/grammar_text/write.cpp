// The C function that writes a grammar as text.
#include <string>

#include "abi/grammar_text/cfg.h"
#include "abi/grammar_text/write_text.h"
#include "abi/support/boundary.h"
#include "abi/support/names.h"
#include "intarsia/intarsia.h"
#include "intarsia/v1/grammar.pb.h"
#include "proto/model/spell.h"
#include "proto/model/validate.h"

namespace intarsia {
namespace {

// Why no context-free grammar is made for one with this rule, or null.
const char *obstacle_to_cfg(const RuleSet &grammar, const Rule &rule) {
  if (grammar.is_insertion_system()) {
    return rule.left_size > 1 || rule.right_size > 1 ? "has a context of several symbols" : nullptr;
  }
  if (rule.has_context()) {
    return "has a context";
  }
  return rule.before.size() > 1 ? "rewrites several symbols" : nullptr;
}

Cfg to_cfg(const RuleSet &grammar) {
  for (const Rule &rule : grammar.rules()) {
    if (const char *obstacle = obstacle_to_cfg(grammar, rule)) {
      throw Failure(INTARSIA_UNSUPPORTED,
                    "the rule " + spell(grammar, rule) + ' ' + obstacle +
                        ", so the language need not be context-free; only a context-free grammar "
                        "or an insertion system with contexts of at most one symbol converts",
                    rule.place, grammar.source());
    }
  }
  if (grammar.is_insertion_system()) {
    return insertions_to_cfg(grammar);
  }
  Cfg cfg(grammar);
  for (const Rule &rule : grammar.distinct_rules()) {
    cfg.add_rule(rule.before.front(), {rule.after.begin(), rule.after.end()});
  }
  return cfg;
}

std::string write_cfg(const RuleSet &grammar) {
  Cfg cfg = to_cfg(grammar);
  if (const auto &markers = grammar.markers()) {
    const SymbolId marked_start = cfg.start;
    strip_markers(cfg, *markers);
    cfg.symbols[cfg.start].name = cfg.symbols[marked_start].name;
  }
  return write_nltk(cfg);
}

}  // namespace
}  // namespace intarsia

intarsia_status intarsia_grammar_write(intarsia_view grammar, intarsia_notation notation,
                                       intarsia_buffer *text, intarsia_error **error) {
  return intarsia::guarded(error, [&] {
    intarsia_buffer &written = intarsia::output(text, "text");
    if (notation != INTARSIA_NOTATION_TEXT && notation != INTARSIA_NOTATION_CFG) {
      throw intarsia::Failure(INTARSIA_INVALID_ARGUMENT,
                              "the notation " + std::to_string(notation) +
                                  " is neither INTARSIA_NOTATION_TEXT nor INTARSIA_NOTATION_CFG");
    }
    intarsia::Message<intarsia::v1::Grammar> message(grammar);
    intarsia::normalize_names(*message);
    intarsia::validate(*message);
    written = intarsia::text_buffer(notation == INTARSIA_NOTATION_TEXT
                                        ? intarsia::write_text(*message)
                                        : intarsia::write_cfg(intarsia::RuleSet(*message)));
  });
}
