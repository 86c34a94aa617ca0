#include "abi/tools/check/check.h"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <string>
#include <utility>
#include <vector>

#include "abi/host/compiled_grammar.h"
#include "abi/notation/advice/likely_mistakes.h"
#include "abi/notation/advice/warning_list.h"
#include "abi/notation/builder/actions.h"
#include "abi/notation/builder/read_options.h"
#include "abi/scan/text_contexts.h"
#include "abi/text/diagnostic_text.h"
#include "abi/text/unicode.h"
#include "abi/tools/check/dead_parts.h"
#include "intarsia/v1/grammar.pb.h"
#include "intarsia/v1/report.pb.h"
#include "proto/base/wire.h"
#include "proto/grammar/classify.h"
#include "proto/grammar/quote.h"

namespace intarsia {
namespace {

constexpr std::size_t kMostOfAKindInReport = 1000;

void classify_insertion_system(const RuleSet &grammar, v1::GrammarReport &report) {
  const auto [inserted, left, right] = insertion_weight(grammar);
  report.mutable_weight()->set_inserted(static_cast<std::uint32_t>(inserted));
  report.mutable_weight()->set_left_context(static_cast<std::uint32_t>(left));
  report.mutable_weight()->set_right_context(static_cast<std::uint32_t>(right));
  const bool simple = is_simple(grammar);
  report.set_grammar_class(simple ? v1::GRAMMAR_CLASS_SIMPLE_INSERTION
                                  : v1::GRAMMAR_CLASS_INSERTION);
  report.set_description((simple ? "simple insertion system" : "insertion system") +
                         (" of weight (" + std::to_string(inserted)) + ", " + std::to_string(left) +
                         ", " + std::to_string(right) + ')');
}

// Every rule of the grammar rewrites one nonterminal.
void describe_with_cycle(const RuleSet &grammar, const std::string &kind, v1::GrammarReport &report,
                         Budget &budget) {
  const std::vector<const Rule *> cycle = find_cycle(grammar, budget);
  report.set_acyclic(cycle.empty());
  report.set_description(cycle.empty() ? "acyclic " + kind
                                       : "cyclic " + kind + " (" +
                                             printable(quote(grammar, cycle.front()->replaced())) +
                                             " can be rewritten back to itself)");
}

void classify_phrase_grammar(const RuleSet &grammar, v1::GrammarReport &report, Budget &budget) {
  if (is_context_free(grammar)) {
    report.set_grammar_class(v1::GRAMMAR_CLASS_CONTEXT_FREE);
    describe_with_cycle(grammar, "context-free grammar", report, budget);
  } else if (find_essential_shortening(grammar, budget) != nullptr) {
    report.set_grammar_class(v1::GRAMMAR_CLASS_UNRESTRICTED);
    report.set_description("unrestricted grammar");
  } else if (find_multiple_rewriting(grammar) != nullptr) {
    report.set_grammar_class(v1::GRAMMAR_CLASS_NONCONTRACTING);
    report.set_description("noncontracting grammar");
  } else {
    report.set_grammar_class(v1::GRAMMAR_CLASS_CONTEXT_SENSITIVE);
    describe_with_cycle(grammar, "context-sensitive grammar", report, budget);
  }
}

// Counts what the user wrote, without the helpers.
void report_size(const RuleSet &grammar, v1::GrammarReport &report) {
  const auto count = [](const auto &items, auto test) {
    return static_cast<std::uint32_t>(std::ranges::count_if(items, test));
  };
  report.set_rule_count(count(grammar.rules(), [&](const Rule &rule) {
    return rule.replaced().empty() || !is_helper(grammar, rule.replaced().front());
  }));
  report.set_axiom_count(
      grammar.is_insertion_system() ? static_cast<std::uint32_t>(grammar.axioms().size()) : 0);
  report.set_terminal_count(count(grammar.symbols(), &Symbol::terminal));
  report.set_nonterminal_count(count(grammar.symbols(), [](const Symbol &symbol) {
    return !symbol.terminal && symbol.written.empty();
  }));
}

std::string describe_settings(const RuleSet &grammar) {
  std::string text;
  const auto add = [&](bool holds, const std::string &setting) {
    text.append(holds && !text.empty() ? ", " : "").append(holds ? setting : "");
  };
  add(grammar.split() != Split::kWords, "split " + std::string(name_of(grammar.split())));
  add(grammar.ignores_case(), "ignore case");
  add(grammar.keeps_newlines(), "keep newlines");
  add(!grammar.skipped().empty(), "skip " + printable(quote(grammar, grammar.skipped())));
  add(!grammar.lists().empty(), "list " + printable(quote(grammar, grammar.lists())));
  return text;
}

void add_undecidable_rule(const RuleSet &grammar, WarningList &warnings, Budget &budget) {
  if (const Rule *rule = find_undecidable_shortening(grammar, budget)) {
    warnings.add(rule->place, v1::CODE_UNDECIDABLE,
                 "the rule `" + quote(grammar, *rule) +
                     "` can shorten a form, so the grammar can be only half decided: "
                     "a sentence is undecided unless a derivation or a proof of none "
                     "is found");
  }
}

void report_warnings(const RuleSet &grammar, v1::GrammarReport &report, Budget &budget) {
  WarningList warnings(grammar, kMostOfAKindInReport);
  add_likely_mistakes(grammar, {}, warnings, budget);
  add_dead_parts(grammar, warnings, budget);
  add_undecidable_rule(grammar, warnings, budget);
  for (const Diagnostic &warning : std::move(warnings).in_order_of_place()) {
    write_diagnostic(warning, *report.add_warnings());
  }
}

// Only a backend knows what it takes, so each is asked to compile the grammar.
void report_backends(const Host &host, GrammarMessage &message, v1::GrammarReport &report,
                     Allowance &allowance) {
  v1::Grammar &grammar = *message;
  const Charge in_backend(allowance.budget(), message.weight());
  const std::string bytes = encode_grammar(grammar, allowance.budget());
  bool settled = false;  // whether a host that had to choose would have stopped by now
  for (const auto &backend : host.backends()) {
    v1::BackendFit &fit = *report.add_backends();
    fit.set_backend(backend->name());
    try {
      const CompiledGrammar compiled(backend, view_of(bytes), grammar.source(), allowance);
      fit.set_chosen(!std::exchange(settled, true) && backend->rank() > 0);
    } catch (const Failure &failure) {
      if (failure.status() == INTARSIA_OUT_OF_MEMORY) {
        throw;
      }
      settled = settled || failure.status() != INTARSIA_UNSUPPORTED;
      write_diagnostic(failure.causes().front(), *fit.mutable_refusal());
    }
  }
}

const char *name_tests(bool has_guards, bool has_text_contexts) {
  return !has_text_contexts ? "guards"
         : has_guards       ? "guards and its contexts that look at the text"
                            : "contexts that look at the text";
}

// Leaves the message as a backend gets it, without the contexts that look at the text.
void report_on(GrammarMessage &message, v1::GrammarReport &report, Budget &budget) {
  const Charge charge(budget, message.weight());
  const RuleSet grammar(*message, budget);
  const TextContexts contexts(grammar, TextContexts::Use::kParsing, budget);
  if (grammar.is_insertion_system()) {
    classify_insertion_system(grammar, report);
  } else if (contexts.empty()) {
    classify_phrase_grammar(grammar, report, budget);
  } else {
    contexts.take_out(grammar, *message, budget);
    classify_phrase_grammar(RuleSet(*message, budget), report, budget);
  }
  // These tests can make the language a subset of what the rules derive, of another class.
  const bool has_guards =
      !std::ranges::all_of(grammar.actions(), &std::string_view::empty, &Action::guard);
  if (has_guards || !contexts.empty()) {
    report.set_description(report.description() + ", if its " +
                           name_tests(has_guards, !contexts.empty()) + " are ignored");
  }
  report_size(grammar, report);
  report.set_settings(describe_settings(grammar));
  report_warnings(grammar, report, budget);
}

}  // namespace

void check_grammar(const Host &host, GrammarMessage &grammar, v1::GrammarReport &report,
                   Allowance &allowance) {
  check_patterns(*grammar, allowance.budget());
  check_actions(*grammar, allowance.budget());
  report_on(grammar, report, allowance.budget());
  report_backends(host, grammar, report, allowance);
}

}  // namespace intarsia
