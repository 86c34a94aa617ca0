#include "tests/support/oracle.h"

#include <algorithm>
#include <stdexcept>
#include <unordered_set>
#include <utility>

namespace intarsia::test {
namespace {

using Form = std::u32string;

template <class... Parts>
Form form_of(const Parts &...parts) {
  Form form;
  (form.append(parts.begin(), parts.end()), ...);
  return form;
}

Form left_side(const v1::Rule &rule) {
  return form_of(rule.left_context(), rule.replaced(), rule.right_context());
}

Form right_side(const v1::Rule &rule) {
  return form_of(rule.left_context(), rule.replacement(), rule.right_context());
}

std::vector<Form> start_forms(const v1::Grammar &grammar) {
  std::vector<Form> forms;
  for (const v1::Axiom &axiom : grammar.axioms()) {
    forms.push_back(form_of(axiom.symbols()));
  }
  return grammar.has_start() ? std::vector{Form(1, grammar.start())} : forms;
}

std::optional<std::string> sentence_of(const v1::Grammar &grammar, const Form &form) {
  std::string sentence;
  for (const char32_t index : form) {
    const v1::Symbol &symbol = grammar.symbols(static_cast<int>(index));
    if (!symbol.terminal()) {
      return std::nullopt;
    }
    sentence += (sentence.empty() ? "" : " ") + symbol.name();
  }
  return sentence;
}

// Forms never shrink, so those within the length are all that matter.
std::set<Form> reachable_forms(const v1::Grammar &grammar, std::size_t max_length) {
  std::vector<std::pair<Form, Form>> rules;
  bool start_recurs = false;
  for (const v1::Rule &rule : grammar.rules()) {
    rules.emplace_back(left_side(rule), right_side(rule));
    start_recurs |= rules.back().second.find(grammar.start()) != Form::npos;
  }
  for (const auto &[before, after] : rules) {
    if (after.size() < before.size() && (start_recurs || before != Form(1, grammar.start()))) {
      throw std::invalid_argument("the oracle cannot search a grammar that shortens forms");
    }
  }
  std::vector<Form> agenda = start_forms(grammar);
  std::unordered_set<Form> seen(agenda.begin(), agenda.end());
  while (!agenda.empty()) {
    const Form form = std::move(agenda.back());
    agenda.pop_back();
    for (const auto &[before, after] : rules) {
      if (form.size() + after.size() > std::max<std::size_t>(max_length, 1) + before.size()) {
        continue;
      }
      for (auto at = form.find(before); at != Form::npos; at = form.find(before, at + 1)) {
        Form next = Form(form).replace(at, before.size(), after);
        if (seen.insert(next).second) {
          agenda.push_back(std::move(next));
        }
      }
    }
  }
  return {seen.begin(), seen.end()};
}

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
std::set<Form> context_free_yields(const v1::Grammar &grammar, std::size_t max_length) {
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
  return yields[grammar.start()];
}

}  // namespace

std::set<std::string> language(const v1::Grammar &grammar, std::size_t max_length) {
  const bool context_free =
      grammar.has_start() && std::ranges::all_of(grammar.rules(), [](const v1::Rule &rule) {
        return left_side(rule).size() == 1;
      });
  std::set<std::string> sentences;
  for (const Form &form : context_free ? context_free_yields(grammar, max_length)
                                       : reachable_forms(grammar, max_length)) {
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
  Form form = start_forms(grammar).at(derivation.axiom());
  for (const v1::Step &step : derivation.steps()) {
    const v1::Rule &rule = grammar.rules().at(static_cast<int>(step.rule()));
    const Form before = left_side(rule);
    if (step.position() > form.size() ||
        form.compare(step.position(), before.size(), before) != 0) {
      return std::nullopt;
    }
    form.replace(step.position(), before.size(), right_side(rule));
  }
  return sentence_of(grammar, form);
}

}  // namespace intarsia::test
