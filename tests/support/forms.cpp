#include "tests/support/forms.h"

#include <algorithm>
#include <cmath>
#include <stdexcept>
#include <tuple>
#include <unordered_map>
#include <utility>

namespace intarsia::test {
namespace {

template <class... Parts>
Form form_of(const Parts &...parts) {
  Form form;
  (form.append(parts.begin(), parts.end()), ...);
  return form;
}

template <class Item>
double log_weight_of(const Item &item) {
  return item.has_weight() ? std::log(item.weight()) : 0;
}

// Reads the rule as rewriting one nonterminal if it can, with the longest left context.
void find_contexts(const v1::Grammar &grammar, Rewriting &rule) {
  for (std::size_t at = rule.before.size(); at-- > 0;) {
    if (!grammar.symbols(static_cast<int>(rule.before[at])).terminal() &&
        rule.after.size() + 1 >= rule.before.size() &&
        rule.after.starts_with(rule.before.substr(0, at)) &&
        rule.after.ends_with(rule.before.substr(at + 1))) {
      rule.left = at;
      rule.right = rule.before.size() - at - 1;
      return;
    }
  }
}

// Counts the symbols that have no empty rule. Along a derivation their number never falls.
class LastingSymbols {
 public:
  explicit LastingSymbols(const std::vector<Rewriting> &rules) {
    for (const Rewriting &rule : rules) {
      if (rule.after.empty() && rule.before.size() == 1) {
        erasable_ += rule.before;
      }
    }
    for (const Rewriting &rule : rules) {
      const bool grows = in(rule.after) > in(rule.before);
      const bool stays = in(rule.after) == in(rule.before);
      if (!grows && (!stays || rule.after.size() > rule.before.size())) {
        throw std::invalid_argument("the oracle cannot search a grammar that shortens forms");
      }
    }
  }

  [[nodiscard]] std::size_t in(const Form &form) const {
    return std::ranges::count_if(
        form, [&](char32_t symbol) { return erasable_.find(symbol) == Form::npos; });
  }

 private:
  Form erasable_;
};

}  // namespace

std::vector<Rewriting> rewritings(const v1::Grammar &grammar) {
  std::vector<Rewriting> rules;
  for (const v1::Rule &rule : grammar.rules()) {
    rules.push_back({form_of(rule.left_context(), rule.replaced(), rule.right_context()),
                     form_of(rule.left_context(), rule.replacement(), rule.right_context()),
                     static_cast<std::size_t>(rule.left_context_size()),
                     static_cast<std::size_t>(rule.right_context_size()), log_weight_of(rule)});
    if (rule.replaced_size() > 1) {
      find_contexts(grammar, rules.back());
    }
  }
  return rules;
}

std::vector<Rewriting> start_forms(const v1::Grammar &grammar) {
  std::vector<Rewriting> starts;
  for (const v1::Axiom &axiom : grammar.axioms()) {
    starts.push_back({.after = form_of(axiom.symbols()), .log_weight = log_weight_of(axiom)});
  }
  if (grammar.has_start()) {
    starts.push_back({.after = Form(1, grammar.start())});
  }
  return starts;
}

std::vector<Rewriting> distinct(const std::vector<Rewriting> &written) {
  const auto key = [](const Rewriting &rule) {
    return std::tie(rule.before, rule.after, rule.left, rule.right);
  };
  std::vector<Rewriting> kept;
  for (const Rewriting &rule : written) {
    const auto twin = std::ranges::find(kept, key(rule), key);
    if (twin == kept.end()) {
      kept.push_back(rule);
    } else {
      twin->log_weight = std::max(twin->log_weight, rule.log_weight);
    }
  }
  return kept;
}

bool is_context_free(const v1::Grammar &grammar) {
  return grammar.has_start() && std::ranges::all_of(rewritings(grammar), [](const Rewriting &rule) {
           return rule.before.size() == 1;
         });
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

FormGraph::FormGraph(const v1::Grammar &grammar, std::size_t max_length)
    : starts(distinct(start_forms(grammar))), rules(distinct(rewritings(grammar))) {
  const LastingSymbols lasting(rules);
  std::unordered_map<Form, std::size_t> numbers;
  const auto number = [&](const Form &form) {
    const auto [entry, is_new] = numbers.try_emplace(form, forms.size());
    if (is_new) {
      forms.push_back(form);
    }
    return entry->second;
  };
  for (const Rewriting &start : starts) {
    number(start.after);
  }
  while (steps.size() < forms.size()) {
    const Form form = forms[steps.size()];
    const std::size_t length = lasting.in(form);
    steps.emplace_back();
    for (std::size_t rule = 0; rule < rules.size(); ++rule) {
      const Form &before = rules[rule].before;
      const Form &after = rules[rule].after;
      if (length + lasting.in(after) > max_length + lasting.in(before)) {
        continue;
      }
      for (auto at = form.find(before); at != Form::npos; at = form.find(before, at + 1)) {
        steps.back().push_back({rule, at, number(Form(form).replace(at, before.size(), after))});
      }
    }
  }
}

}  // namespace intarsia::test
