// Matches many patterns at once from one place of a text, in one pass and without backtracking.
//
// It tells of every end of every match as it gets there. So a caller can take them all, keep each
// pattern's last for its longest match, or retire a pattern at its first for the shortest.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "abi/pattern/lazy_dfa.h"
#include "abi/text/unicode.h"

namespace intarsia::regex {

// Each of the patterns has a match that ends at each offset from `first` to `last`.
struct MatchEnds {
  std::size_t first;
  std::size_t last;
  Words patterns;  // in order
};

// Used by one thread, and kept from one text to the next, as it grows faster with use.
class Matcher {
 public:
  // The automaton is finished, and outlives the matcher.
  Matcher(const Nfa &nfa, Budget &budget);

  // The text is valid UTF-8, and all of it is in sight of lookarounds and anchors. This must also
  // come after LimitReached.
  void set_text(std::string_view text) {
    text_ = text;
    ++texts_;
    retired_.clear();
    dfa_.tidy();
  }

  // Calls `visit` with MatchEnds from left to right, for the matches that begin at that offset.
  // `chosen` has a bit for each pattern. Gives an offset up to which some match could still go on.
  // It goes no further than `sight`, which lies between two characters.
  template <class Visit>
  std::size_t run(std::size_t begin, std::span<const std::uint64_t> chosen, Visit visit,
                  std::size_t sight = SIZE_MAX);

  // During a visit: no later visit of this run is to tell of the pattern.
  void retire(std::uint32_t pattern) { retired_.push_back(pattern); }

 private:
  using State = LazyDfa::State;

  // What is known about each offset of a text.
  struct Marks {
    std::uint64_t text = 0;  // by its number
    Vec<std::uint32_t> at;
  };

  State settle(State state, std::size_t at);
  State answer_known(State state, std::size_t at);
  [[nodiscard]] bool is_true(const Nfa::Test &test, std::size_t at);
  [[nodiscard]] bool is_cluster_edge(std::size_t at);
  std::optional<std::uint32_t> probe(const Nfa::Sweep &sweep, std::size_t at);
  State try_sweep(std::uint32_t sweep);
  State drop_retired(State state);

  const Nfa &nfa_;
  Budget &budget_;
  LazyDfa dfa_;
  std::string_view text_;
  std::uint64_t texts_ = 0;
  std::size_t begin_ = 0;  // of the run in hand
  Vec<std::uint32_t> retired_;
  std::vector<Marks> swept_;  // for each sweep, its label sets
  Marks cluster_edges_;
  Vec<std::uint32_t> waiting_;  // sweeps, each for the next
};

template <class Visit>
std::size_t Matcher::run(std::size_t begin, std::span<const std::uint64_t> chosen, Visit visit,
                         std::size_t sight) {
  constexpr std::size_t kFirstStride = 32;
  const std::string_view text = text_.substr(0, sight);
  const std::uint8_t *const columns = nfa_.columns().data();
  const auto column_at = [&](std::size_t at) {
    return columns[static_cast<std::uint8_t>(text[at])];
  };
  begin_ = begin;
  std::size_t at = begin;
  std::size_t reach = begin;
  for (State state = dfa_.start(chosen); state != LazyDfa::kDead;) {
    if (LazyDfa::asks(state)) [[unlikely]] {
      state = settle(state, at);
    }
    // Most bytes leave the state as it is. A stride over them at most doubles the length so far,
    // which keeps a shortest match linear.
    const std::size_t first = at;
    const std::size_t stop = std::min(text.size(), 2 * at - begin + kFirstStride);
    for (const State *const row = dfa_.row(state); at < stop && row[column_at(at)] == state;) {
      ++at;
    }
    budget_.spend(1 + at - first);
    reach = at;
    if (LazyDfa::accepts(state)) {
      visit(MatchEnds{first, at, dfa_.labels(dfa_.label_set(state))});
      if (!retired_.empty()) [[unlikely]] {
        state = drop_retired(state);
      }
    }
    if (at == text.size() || state == LazyDfa::kDead) {
      break;
    }
    if (const State next = dfa_.row(state)[column_at(at)]; next != LazyDfa::kUnknown) [[likely]] {
      state = next;
      ++at;
    } else {
      const CodePoint character = first_code_point(text.substr(at));
      state = dfa_.after_character(state, character.value);
      at += character.size;
    }
  }
  return reach;
}

}  // namespace intarsia::regex
