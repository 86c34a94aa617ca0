// Any number of patterns as one nondeterministic automaton over classes of characters.
//
// Whatever a pattern asks about the text around a place is a test on an edge. Most tests look at a
// character or two. A longer lookaround is answered for all places at once by a sweep: one pass of
// another part of the automaton over the whole text, which marks each place where the test holds.
// Most are asked about at few places and settled by a few characters, so a probe comes first.
//
// An atomic group needs no backtracking either. Its first match is the one that at each choice
// takes the first way from which the group's end can be reached. So each later way tests that the
// earlier cannot get there, and a sweep over the group's edges in reverse answers all those tests.
#pragma once

#include <array>
#include <bitset>
#include <cstdint>
#include <functional>
#include <map>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "abi/pattern/syntax_tree.h"

namespace intarsia::regex {

// Immutable once it is finished, and then shared between threads.
class Nfa {
 public:
  using State = std::uint32_t;

  struct Edge {
    enum class Kind : std::uint8_t {
      kFree,
      kCharacter,  // of the class `label`
      kIf,         // the test `label` holds
      kUnless,
      kAccept,  // The pattern `label` has matched, or in a sweep that test holds. It leads nowhere.
    };

    State from;
    State to;
    Kind kind = Kind::kFree;
    std::uint32_t label = 0;
  };

  struct Test {
    Condition condition;
    std::uint32_t characters = 0;  // the class, for a condition that looks at one character or two
    std::optional<std::uint32_t> sweep;  // that answers it instead
  };

  // No sweep asks one of its own tests, however indirectly.
  struct Sweep {
    State entry;
    bool backwards;
    std::uint32_t first_test;  // which stands for all that it answers

    // Of a lookaround: where the automaton begins that tests one place, by going the other way.
    std::optional<State> probe;
  };

  // A pattern has the states from `entry` up to `end`. With none it matches nothing.
  struct Extent {
    State entry = 0;
    State end = 0;
  };

  // Patterns come in the order of their numbers, which may have gaps. The memory stays charged to
  // the budget.
  void add(std::uint32_t pattern, const SyntaxTree &tree, Budget &budget);
  void finish(Budget &budget);

  [[nodiscard]] const std::vector<Extent> &patterns() const { return patterns_; }
  [[nodiscard]] const std::vector<CharacterClass> &classes() const { return classes_; }
  [[nodiscard]] const std::vector<Test> &tests() const { return tests_; }
  [[nodiscard]] const std::vector<Sweep> &sweeps() const { return sweeps_; }
  [[nodiscard]] std::size_t state_count() const { return state_count_; }

  // In the order of the states that they leave.
  [[nodiscard]] const std::vector<Edge> &edges() const { return edges_; }
  [[nodiscard]] std::span<const Edge> edges_from(State state) const {
    return {edges_.data() + first_edges_[state], edges_.data() + first_edges_[state + 1]};
  }

  [[nodiscard]] bool takes(std::uint32_t characters, char32_t value) const {
    return value < kAscii ? ascii_members_[characters][value]
                          : classes_[characters].contains(value);
  }

  // Calls `visit` with sets of ASCII characters, such that each match of the pattern that begins
  // with two of those has the first in some first set, and the next in the second. If the match may
  // be only that first one, the second set is full.
  using Ascii = std::bitset<0x80>;
  void for_each_opening(std::uint32_t pattern, Budget &budget,
                        const std::function<void(Ascii first, Ascii second)> &visit) const;

  // Two ASCII bytes have one column if no class tells them apart. Column 0 is for all other bytes.
  [[nodiscard]] const std::array<std::uint8_t, 256> &columns() const { return columns_; }
  [[nodiscard]] std::uint32_t column_count() const { return column_count_; }

 private:
  class Builder;

  static constexpr char32_t kAscii = 0x80;

  std::vector<Extent> patterns_;
  std::vector<CharacterClass> classes_;
  std::vector<std::bitset<kAscii>> ascii_members_;  // of each class
  std::vector<Test> tests_;
  std::vector<Sweep> sweeps_;
  // Until it is finished, these give equal classes one number, and equal tests that are not swept.
  std::map<CharacterClass, std::uint32_t> class_numbers_;
  std::map<std::pair<Condition, std::uint32_t>, std::uint32_t> test_numbers_;
  std::vector<Edge> edges_;
  std::vector<std::uint32_t> first_edges_;
  State state_count_ = 0;
  std::array<std::uint8_t, 256> columns_{};
  std::uint32_t column_count_ = 0;
};

}  // namespace intarsia::regex
