// The truth about an insertion system with contexts of at most one symbol. It shares no code with
// the engine. Each symbol's name must be one character, and a form is a string of them.
#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <random>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "intarsia/v1/grammar.pb.h"

namespace intarsia::test {

using Cells = std::set<std::pair<std::size_t, std::size_t>>;

// The axiom's number, then the rule and the position of each step.
using Steps = std::vector<std::uint32_t>;

class InsertionOracle {
 public:
  // Stands at both ends of a form.
  static constexpr char kEnd = '|';

  explicit InsertionOracle(const v1::Grammar &grammar);

  // By exhaustive rewriting: every sentence within the length, with the weight of each of its
  // derivations that take the gaps from left to right.
  [[nodiscard]] std::map<std::string, std::map<Steps, double>> derivations(
      std::size_t max_length) const;

  // By exhaustive rewriting: every string within the length that begins a sentence and its kEnd.
  [[nodiscard]] std::set<std::string> beginnings(std::size_t max_length) const;

  // By exhaustive rewriting: each form within the length that two symbols become when nothing is
  // inserted outside them.
  [[nodiscard]] std::set<std::string> stretches(std::size_t max_length) const;

  // By the paper's recurrence, for sentences too long to search.
  struct Table {
    Cells cells;
    bool accepted = false;
    std::uint64_t count = 0;  // modulo 2^64
  };
  [[nodiscard]] Table table(const std::string &sentence) const;

  // By the same recurrence, where each of up to 256 tokens may be any of some symbols: the pairs of
  // tokens that have a cell for some choice.
  [[nodiscard]] Cells cells_among(const std::vector<std::string> &choices) const;

  // By a recurrence over lengths: the derivations of all sentences of one length, modulo 2^64.
  [[nodiscard]] std::uint64_t count_of_length(std::size_t length) const;

  // A sentence that has been grown at random until it has the length or can grow no more.
  [[nodiscard]] std::string grow(std::size_t length, std::mt19937 &random) const;

 private:
  struct Insertion {
    std::string left;
    std::string inserted;
    std::string right;
    std::uint32_t number;
    double weight;

    [[nodiscard]] bool fits(char before, char after) const {
      return (left.empty() || left[0] == before) && (right.empty() || right[0] == after);
    }
  };

  // A number of ways, modulo 2^64, for each position that has any.
  using Ways = std::map<std::size_t, std::uint64_t>;

  static Ways lay(const std::vector<Insertion> &insertions, bool repeat, char left,
                  const Ways &starts, const std::string &form, const std::vector<Ways> &rows);
  static void add_distinct(std::vector<Insertion> &all, const Insertion &insertion);
  [[nodiscard]] std::set<std::string> closure(std::vector<std::string> agenda,
                                              std::size_t max_length, bool cut) const;

  std::string alphabet_;
  std::vector<Insertion> axioms_;
  std::vector<Insertion> rules_;
};

}  // namespace intarsia::test
