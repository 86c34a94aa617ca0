// Contexts that look at the text, and not at the symbols beside a rule's own. They are
//
//   - the negated ones, `![X]`;
//   - under Split::kTokens, those whose terminals stand only in contexts, and so in no form;
//   - in a search, those on a side where the rule may stand at the edge of a match.
//
// The host takes them out of the grammar, so an engine may find the rest context-free. One that
// every use of a terminal has is tested on that terminal's matches. Any other is tested on a parse,
// as a guard is.
#pragma once

#include <cstdint>
#include <map>
#include <span>
#include <utility>
#include <vector>

#include "proto/base/budget.h"
#include "proto/grammar/rule_set.h"

namespace intarsia {

struct TextTest {
  std::uint32_t row;  // of symbols, that derives a stretch which ends or begins at the place
  bool is_left;
  bool is_negated;

  friend auto operator<=>(const TextTest &, const TextTest &) = default;
};

// Immutable, and shared between threads.
class TextContexts {
 public:
  enum class Use : std::uint8_t { kParsing, kSearch };

  // The grammar is the one that was written.
  TextContexts(const RuleSet &grammar, Use use, Budget &budget);

  [[nodiscard]] bool empty() const { return rows_.empty(); }

  // Whether a search has any more than parsing has.
  [[nodiscard]] bool differ_in_search() const { return differ_in_search_; }

  // Takes them out of the message from which the grammar was made. Rules and symbols keep their
  // numbers, and hidden ones may be added.
  void take_out(const RuleSet &grammar, v1::Grammar &message, Budget &budget) const;

  [[nodiscard]] bool has_tests_of_terminals() const { return !of_terminals_.empty(); }
  [[nodiscard]] bool has_tests_of_rules() const { return !of_rules_.empty(); }
  [[nodiscard]] std::span<const TextTest> of_terminal(SymbolId id) const {
    return find(of_terminals_, id);
  }
  [[nodiscard]] std::span<const TextTest> of_rule(std::uint32_t rule) const {
    return find(of_rules_, rule);
  }

  // Each is on the left or not, and has its symbols.
  using Row = std::pair<bool, std::vector<SymbolId>>;
  [[nodiscard]] const std::vector<Row> &rows() const { return rows_; }

 private:
  using Tests = std::map<std::uint32_t, std::vector<TextTest>>;

  static std::span<const TextTest> find(const Tests &tests, std::uint32_t key) {
    const auto found = tests.find(key);
    return found != tests.end() ? found->second : std::span<const TextTest>();
  }

  void move_to_terminals(const RuleSet &grammar, Budget &budget);

  std::vector<Row> rows_;
  Tests taken_;  // by rule
  Tests of_rules_;
  Tests of_terminals_;
  bool differ_in_search_ = false;
};

}  // namespace intarsia
