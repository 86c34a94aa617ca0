#include "tests/support/oracle.h"

#include <utility>

#include "tests/support/forms.h"

namespace intarsia::test {
namespace {

std::set<Form> concatenate(const std::set<Form> &heads, const std::set<Form> &tails,
                           std::size_t max_length) {
  std::set<Form> joined;
  for (const Form &head : heads) {
    for (const Form &tail : tails) {
      if (head.size() + tail.size() <= max_length) {
        joined.insert(head + tail);
      }
    }
  }
  return joined;
}

// The least sets of short strings that the rules are closed over.
std::vector<Form> context_free_yields(const v1::Grammar &grammar, std::size_t max_length) {
  std::vector<std::set<Form>> yields(grammar.symbols_size());
  for (int index = 0; index < grammar.symbols_size(); ++index) {
    if (grammar.symbols(index).terminal()) {
      yields[index] = {Form(1, index)};
    }
  }
  for (bool grew = true; std::exchange(grew, false);) {
    for (const v1::Rule &rule : grammar.rules()) {
      std::set<Form> made = {Form()};
      for (const std::uint32_t symbol : rule.replacement()) {
        made = concatenate(made, yields[symbol], max_length);
      }
      for (const Form &form : made) {
        grew |= yields[rule.replaced(0)].insert(form).second;
      }
    }
  }
  return {yields[grammar.start()].begin(), yields[grammar.start()].end()};
}

}  // namespace

std::set<std::string> language(const v1::Grammar &grammar, std::size_t max_length) {
  std::set<std::string> sentences;
  for (const Form &form : is_context_free(grammar) ? context_free_yields(grammar, max_length)
                                                   : FormGraph(grammar, max_length).forms) {
    if (const auto sentence = sentence_of(grammar, form); sentence && form.size() <= max_length) {
      sentences.insert(*sentence);
    }
  }
  return sentences;
}

std::vector<std::string> all_sentences(const v1::Grammar &grammar, std::size_t max_length) {
  std::vector<std::string> sentences = {""};
  for (std::size_t length = 0, begin = 0; length < max_length; ++length) {
    for (const std::size_t end = sentences.size(); begin < end; ++begin) {
      for (const v1::Symbol &symbol : grammar.symbols()) {
        if (symbol.terminal()) {
          sentences.push_back(sentences[begin] + (length == 0 ? "" : " ") + symbol.name());
        }
      }
    }
  }
  return sentences;
}

std::optional<std::string> replay(const v1::Grammar &grammar, const v1::Derivation &derivation) {
  Form form = start_forms(grammar).at(derivation.axiom()).after;
  const std::vector<Rewriting> rules = rewritings(grammar);
  for (const v1::Step &step : derivation.steps()) {
    const Form &before = rules.at(step.rule()).before;
    if (step.position() > form.size() ||
        form.compare(step.position(), before.size(), before) != 0) {
      return std::nullopt;
    }
    form.replace(step.position(), before.size(), rules[step.rule()].after);
  }
  return sentence_of(grammar, form);
}

double log_weight_of_rules(const v1::Grammar &grammar, const v1::Derivation &derivation) {
  double sum = start_forms(grammar).at(derivation.axiom()).log_weight;
  const std::vector<Rewriting> rules = rewritings(grammar);
  for (const v1::Step &step : derivation.steps()) {
    sum += rules.at(step.rule()).log_weight;
  }
  return sum;
}

}  // namespace intarsia::test
