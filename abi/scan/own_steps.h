// A derivation's steps in the grammar as it was written. They are read off the engine's steps on
// the way, since a copy would be the largest thing that a long text's tree needs.
#pragma once

#include <cstddef>
#include <cstdint>
#include <iterator>
#include <span>

#include "proto/base/budget.h"
#include "proto/grammar/lattice.h"

namespace intarsia {

using Steps = std::span<const intarsia_step>;

// A rule that only the engine's wider grammar has (alphabet.h).
struct AddedRule {
  static constexpr SymbolId kNoTerminal = UINT32_MAX;

  SymbolId terminal;  // the one that it spells, unless it spells only a part of one
  std::uint32_t length;
};

class OwnSteps {
 public:
  // How the engine's steps differ.
  struct Widening {
    std::size_t first_added = 0;
    std::span<const AddedRule> added;

    // If so they are leftmost, and a step's own position is the number of terminals spelt before
    // it.
    bool counts_classes = false;
  };

  class Iterator {
   public:
    Iterator(Steps steps, Widening widening)
        : at_(steps.begin()), end_(steps.end()), widening_(widening) {
      skip_added();
    }

    intarsia_step operator*() const {
      return {at_->rule, widening_.counts_classes ? terminals_ : at_->position};
    }
    void operator++() {
      ++at_;
      skip_added();
    }
    bool operator==(std::default_sentinel_t /*end*/) const { return at_ == end_; }

   private:
    void skip_added() {
      const auto &[first_added, added, counts_classes] = widening_;
      for (; !added.empty() && at_ != end_ && at_->rule - first_added < added.size(); ++at_) {
        terminals_ += added[at_->rule - first_added].terminal != AddedRule::kNoTerminal ? 1 : 0;
      }
    }

    Steps::iterator at_;
    Steps::iterator end_;
    Widening widening_;
    std::uint32_t terminals_ = 0;
  };

  explicit OwnSteps(Steps steps) : steps_(steps) {}
  OwnSteps(Steps wider, Widening widening) : steps_(wider), widening_(widening) {}

  [[nodiscard]] Iterator begin() const { return {steps_, widening_}; }
  [[nodiscard]] static std::default_sentinel_t end() { return {}; }

  // There are no more than this.
  [[nodiscard]] std::size_t most() const { return steps_.size(); }

  // They are copied to the empty `room` only if they are not an array already.
  [[nodiscard]] Steps as_array(Vec<intarsia_step> &room) const {
    if (widening_.added.empty()) {
      return steps_;
    }
    for (const intarsia_step step : *this) {
      room.push_back(step);
    }
    return room;
  }

 private:
  Steps steps_;
  Widening widening_;
};

}  // namespace intarsia
