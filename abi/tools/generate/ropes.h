// Strings that share their parts, so that joining two takes constant time and space.
#pragma once

#include <cstdint>

#include "abi/tools/generate/binary_grammar.h"
#include "abi/tools/generate/fingerprint.h"
#include "proto/base/budget.h"
#include "proto/grammar/rule_set.h"

namespace intarsia::generate {

using RopeId = std::uint32_t;

// A rope is empty, a token, or two others end to end.
class Ropes {
 public:
  static constexpr RopeId kEmpty = 0;

  explicit Ropes(Budget &budget) : budget_(budget), ropes_(1, &budget) {}

  RopeId token(SymbolId id) { return add({1, id, kEmpty, Fingerprint(id)}); }

  // `left` must not be empty.
  RopeId join(RopeId left, RopeId right) {
    if (right == kEmpty) {
      return left;
    }
    return add({joined(length(left), length(right)), left, right, print(left) + print(right)});
  }

  [[nodiscard]] const Fingerprint &print(RopeId id) const { return ropes_[id].print; }
  [[nodiscard]] Length length(RopeId id) const { return ropes_[id].length; }

  // The rope must not be empty.
  void spell(RopeId id, Vec<SymbolId> &tokens) const {
    tokens.clear();
    for (Vec<RopeId> open({id}, &budget_); !open.empty(); budget_.spend()) {
      const Rope &rope = ropes_[open.back()];
      open.pop_back();
      if (rope.length == 1) {
        tokens.push_back(rope.left);
      } else {
        open.insert(open.end(), {rope.right, rope.left});
      }
    }
  }

 private:
  struct Rope {
    Length length = 0;
    std::uint32_t left = 0;  // the token, if the length is 1
    RopeId right = 0;
    Fingerprint print;
  };

  RopeId add(const Rope &rope) {
    budget_.spend();
    ropes_.push_back(rope);
    return static_cast<RopeId>(ropes_.size() - 1);
  }

  Budget &budget_;
  Vec<Rope> ropes_;
};

}  // namespace intarsia::generate
