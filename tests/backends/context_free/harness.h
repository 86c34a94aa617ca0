// Drives the context-free engine directly, with grammars in a notation made for tests.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <set>
#include <sstream>
#include <string>
#include <string_view>
#include <tuple>
#include <unordered_map>
#include <utility>
#include <vector>

#include "backends/engines/context_free/context_free.h"
#include "backends/sdk/engine.h"
#include "intarsia/v1/grammar.pb.h"
#include "proto/base/budget.h"
#include "proto/grammar/lattice.h"
#include "proto/grammar/rule_set.h"

namespace intarsia::context_free::test {

using Sentence = std::vector<SymbolId>;
using Derivation = std::vector<std::pair<std::uint32_t, std::uint32_t>>;  // rules and positions
using Path = std::vector<std::uint32_t>;                                  // where each reading ends
using Edge = std::tuple<std::string, std::uint32_t, std::uint32_t>;
using Spanned = std::tuple<std::uint32_t, std::uint32_t, std::uint32_t>;  // what, begin, end

struct Explanation {
  std::size_t position = 0;
  std::set<SymbolId> expected;
  bool end_expected = false;

  bool operator==(const Explanation &) const = default;
};

inline std::string repeat(std::string_view words, std::size_t times) {
  std::string text;
  for (std::size_t i = 0; i < times; ++i) {
    text.append(words).append(" ");
  }
  return text;
}

// Reads "S -> a S b [0.5] | ; T -> S": words between blanks, with nonterminals capitalized. The
// start symbol is S.
class Notation {
 public:
  explicit Notation(const std::string &text) {
    message_.set_start(intern("S"));
    std::istringstream words(text);
    for (std::string head, word; words >> head >> word;) {
      v1::Rule *rule = add_rule(head);
      while (words >> word && word != ";") {
        if (word == "|") {
          rule = add_rule(head);
        } else if (word.starts_with('[')) {
          rule->set_weight(std::stod(word.substr(1)));
        } else {
          rule->add_replacement(intern(word));
        }
      }
    }
  }

  [[nodiscard]] const v1::Grammar &message() const { return message_; }

  [[nodiscard]] SymbolId id(const std::string &name) const {
    const auto found = ids_.find(name);
    return found != ids_.end() ? found->second : static_cast<SymbolId>(ids_.size());
  }

  [[nodiscard]] Sentence tokens(const std::string &text) const {
    Sentence sentence;
    std::istringstream words(text);
    for (std::string word; words >> word;) {
      sentence.push_back(id(word));
    }
    return sentence;
  }

 private:
  SymbolId intern(const std::string &name) {
    const auto [entry, absent] = ids_.try_emplace(name, static_cast<SymbolId>(ids_.size()));
    if (absent) {
      v1::Symbol &symbol = *message_.add_symbols();
      symbol.set_name(name);
      symbol.set_terminal(name.front() < 'A' || name.front() > 'Z');
    }
    return entry->second;
  }

  v1::Rule *add_rule(const std::string &head) {
    v1::Rule *rule = message_.add_rules();
    rule->add_replaced(intern(head));
    return rule;
  }

  v1::Grammar message_;
  std::unordered_map<std::string, SymbolId> ids_;
};

struct Recording final : Answer {
  void set_count(std::string_view digits_or_infinite) override { count = digits_or_infinite; }

  void add_derivation(std::uint32_t /*axiom*/, std::span<const Step> steps, Ends ends) override {
    paths.emplace_back(ends.begin(), ends.end());
    Derivation &derivation = derivations.emplace_back();
    for (const Step &step : steps) {
      derivation.emplace_back(step.rule, step.position);
    }
  }

  void set_chart(ChartKind /*kind*/, std::size_t count_of_vertices) override {
    vertex_count = count_of_vertices;
  }

  void add_edge(std::uint32_t from, std::uint32_t to, std::string_view label) override {
    edges.emplace_back(label, from, to);
  }

  void set_rejection(const Rejection &rejection) override {
    explanation = {rejection.position.value_or(SIZE_MAX),
                   {rejection.expected.begin(), rejection.expected.end()},
                   rejection.end_expected};
  }

  std::string count;
  std::vector<Derivation> derivations;
  std::vector<Path> paths;  // of the derivations
  std::size_t vertex_count = 0;
  std::vector<Edge> edges;
  Explanation explanation;
};

// A compiled grammar with one parser. The extras concern the sentence last given to `accepts`.
struct Harness {
  explicit Harness(const std::string &text)
      : notation(text),
        rules(notation.message(), grammar_budget),
        grammar(compile(rules, grammar_budget)),
        parser(grammar->new_parser(budget)) {}

  bool accepts(Sentence sentence) {
    tokens = std::move(sentence);
    return parser->recognize(tokens);
  }
  bool accepts(const std::string &text) { return accepts(notation.tokens(text)); }

  bool accepts(std::vector<Reading> unsorted, std::uint32_t length) {
    readings = std::move(unsorted);
    std::ranges::sort(readings, comes_before);
    lattice.assign(readings, length);
    return parser->recognize(lattice);
  }

  template <class... Arguments>
  Recording record(auto extra, Arguments... arguments) {
    Recording recording;
    (*parser.*extra)(arguments..., recording);
    return recording;
  }

  std::string count() { return record(&Parser::count).count; }
  Explanation explain() { return record(&Parser::explain).explanation; }
  std::vector<Derivation> first(std::size_t limit) {
    return record(&Parser::derivations, limit).derivations;
  }
  std::vector<Derivation> best(std::size_t limit) {
    return record(&Parser::best_derivations, limit).derivations;
  }

  // What the derivation ends in, if it always rewrites the leftmost nonterminal and leaves none.
  [[nodiscard]] std::optional<Sentence> yield(const Derivation &derivation) const {
    Sentence done;
    Sentence rest{rules.start()};  // reversed
    for (const auto &[number, position] : derivation) {
      const Rule &rule = rules.rules()[number];
      if (rest.empty() || rest.back() != rule.before.front() || position != done.size()) {
        return std::nullopt;
      }
      rest.pop_back();
      rest.insert(rest.end(), rule.after.rbegin(), rule.after.rend());
      for (; !rest.empty() && rules.is_terminal(rest.back()); rest.pop_back()) {
        done.push_back(rest.back());
      }
    }
    return rest.empty() ? std::optional(done) : std::nullopt;
  }

  [[nodiscard]] bool replays(const Derivation &derivation) const {
    return yield(derivation) == tokens;
  }

  [[nodiscard]] double log_weight(const Derivation &derivation) const {
    double sum = 0;
    for (const auto &[rule, position] : derivation) {
      sum += std::log(rules.rules()[rule].weight);
    }
    return sum;
  }

  // With the weights of the readings. Absent unless the derivation follows the path to the end.
  [[nodiscard]] std::optional<double> log_weight(const Derivation &derivation,
                                                 const Path &path) const {
    const std::optional<Sentence> terminals = yield(derivation);
    if (!terminals || terminals->size() != path.size()) {
      return std::nullopt;
    }
    double sum = log_weight(derivation);
    std::uint32_t vertex = 0;
    for (std::size_t i = 0; i < path.size(); vertex = path[i++]) {
      const Reading *reading = lattice.find(vertex, path[i], (*terminals)[i]);
      if (reading == nullptr) {
        return std::nullopt;
      }
      sum += reading->log_weight;
    }
    return vertex == lattice.length() ? std::optional(sum) : std::nullopt;
  }

  Notation notation;
  Budget grammar_budget;
  RuleSet rules;
  std::unique_ptr<Grammar> grammar;
  Budget budget;
  std::unique_ptr<Parser> parser;
  Sentence tokens;
  std::vector<Reading> readings;
  Lattice lattice{budget};
};

}  // namespace intarsia::context_free::test
