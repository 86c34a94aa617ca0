// The deterministic automaton of an Nfa, built only as far as texts lead into it. A state stands
// for a set of the Nfa's states. They are kept in a cache of bounded size, which is emptied when it
// is full, so a character costs one look in a table at best and one pass over the Nfa at worst.
//
// A state that has come to a test *asks* a question about its place in the text. The answer leads
// to another state at the same place, until one has nothing left to ask.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <memory_resource>
#include <optional>
#include <span>
#include <utility>

#include "abi/pattern/nfa.h"
#include "proto/base/flat_map.h"
#include "proto/base/numbering.h"
#include "proto/base/pod_vector.h"
#include "proto/base/sequences.h"

namespace intarsia::regex {

// Used by one thread. Whatever gives a state may empty the cache, which voids all other states.
class LazyDfa {
 public:
  // Where its row of the table begins, and two flags.
  using State = std::uint32_t;

  static constexpr State kDead = 0;
  static constexpr State kUnknown = UINT32_MAX;  // in the table, for a move not yet made

  LazyDfa(const Nfa &nfa, Budget &budget);

  // Must come between two texts, and after LimitReached. It may void every state and label set.
  void tidy() {
    if (is_torn_ || label_words_ > max_bytes_ / sizeof(std::uint32_t)) [[unlikely]] {
      reset();
    }
  }

  // Where the chosen patterns begin. There is a bit for each.
  State start(std::span<const std::uint64_t> chosen) {
    Choice choice{chosen};
    for (const std::uint64_t word : chosen) {
      choice.hash = choice.hash * 0x9E3779B97F4A7C15 + word;
    }
    const std::optional<std::uint32_t> known = cache_->choices.find(choice);
    return known ? cache_->starts[*known] : add_start(choice);
  }

  State start_at(Nfa::State entry);

  static bool asks(State state) { return (state & kAsks) != 0; }

  // The number of the test that is asked about.
  [[nodiscard]] std::uint32_t question(State state) const { return row(state)[kTopic]; }

  // The answer is 0 or 1, or for a swept test the label set of its sweep at that place.
  State after_answer(State state, std::uint32_t answer) {
    const State next = answer < 2 ? row(state)[answer] : kUnknown;
    return next != kUnknown ? next : follow(state, {Move::Kind::kAnswer, answer});
  }

  // The rest take a state that does not ask.

  static bool accepts(State state) { return (state & kAccepts) != 0; }

  // The number of the set of labels that it accepts with. The empty set is 0.
  [[nodiscard]] std::uint32_t label_set(State state) const { return row(state)[kTopic]; }
  [[nodiscard]] Words labels(std::uint32_t set) const { return (*label_sets_)[set]; }

  // The next state for each of the Nfa's columns, as far as it is known.
  [[nodiscard]] const State *row(State state) const { return table_.begin() + (state & kRow); }

  State after_character(State state, char32_t value) {
    const State next = value < 0x80 ? row(state)[nfa_.columns()[value]] : kUnknown;
    return next != kUnknown ? next : follow(state, {Move::Kind::kCharacter, value});
  }

  State without_pattern(State state, std::uint32_t pattern) {
    return follow(state, {Move::Kind::kWithout, pattern});
  }

  // One state can be held, so that it outlives the cache until it is released.
  void hold(State state) { held_ = state; }
  State release() {
    const State state = std::exchange(held_, kDead);
    return state == kUnknown ? restore(held_key_) : state;
  }

 private:
  static constexpr State kAsks = 1U << 31;
  static constexpr State kAccepts = 1U << 30;
  static constexpr State kRow = kAccepts - 1;

  // Two words stand before each row.
  static constexpr int kNumber = -2;  // of the state's key
  static constexpr int kTopic = -1;   // its question, or its label set

  struct Move {
    enum class Kind : std::uint8_t { kCharacter, kAnswer, kWithout };

    Kind kind;
    std::uint32_t value;
  };

  struct Choice {
    std::span<const std::uint64_t> words;
    std::uint64_t hash = 0;

    [[nodiscard]] std::uint64_t bits() const { return hash; }
    friend bool operator==(const Choice &a, const Choice &b) {
      return a.hash == b.hash && (a.words.size() == 1 || std::ranges::equal(a.words, b.words));
    }
  };

  struct Cache {
    explicit Cache(Budget &budget)
        : keys(budget),
          states(&budget),
          moves(budget),
          copies(&budget),
          choices(budget),
          starts(&budget) {}

    // A key is a count, so many of the Nfa's states in order, and pairs of a question and its
    // answer.
    Sequences keys;
    Vec<State> states;  // for each key
    FlatMap moves;      // those for which a row has no column, and from kDead to each entry
    std::pmr::monotonic_buffer_resource copies;
    Numbering<Choice> choices;
    Vec<State> starts;  // for each choice
    std::size_t bytes = 0;
  };

  // An answer counts only in the walk during which it was noted.
  struct Answer {
    std::uint64_t walk = 0;
    std::uint32_t value = 0;
  };

  [[nodiscard]] Words key_of(State state) const { return cache_->keys[row(state)[kNumber]]; }
  State restore(Words key);
  void reset();
  void empty_cache();
  bool begin_change();
  State add_start(Choice choice);
  State follow(State from, Move move);
  void make_key(State from, Move move);
  State state_for_key();
  template <class Visit>
  std::optional<std::uint32_t> walk(Words key, Visit visit);

  const Nfa &nfa_;
  Budget &budget_;
  std::size_t max_bytes_;
  PodVector<State> table_;
  std::optional<Cache> cache_;
  std::optional<Sequences> label_sets_;  // They outlive the cache, as sweeps mark places with them.
  std::size_t label_words_ = 0;
  bool is_torn_ = false;  // whether a change was begun and not ended

  State held_ = kDead;  // or kUnknown, if only its key is left
  Vec<std::uint32_t> held_key_;

  Vec<std::uint32_t> key_;  // of the state being made
  Vec<std::uint32_t> labels_;
  Vec<Nfa::State> open_;
  std::uint64_t walks_ = 0;
  Vec<std::uint64_t> last_walk_;  // that reached each of the Nfa's states
  Vec<Answer> answers_;           // for each test
};

}  // namespace intarsia::regex
