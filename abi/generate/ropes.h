// Strings that share their parts, so that joining two takes constant time and space.
#pragma once

#include <cstdint>

#include "abi/analysis/numbering.h"
#include "abi/generate/binary_grammar.h"
#include "abi/generate/fingerprint.h"
#include "proto/model/budget.h"
#include "proto/model/rule_set.h"

namespace intarsia::generate {

using RopeId = std::uint32_t;

// Each distinct string once, as a token or as two others end to end.
class Ropes {
 public:
  static constexpr RopeId kEmpty = 0;

  explicit Ropes(Budget &budget) : budget_(budget), prints_(budget), ropes_(&budget) {
    add(Fingerprint(), {});
  }

  RopeId token(SymbolId id) { return add(Fingerprint(id), {1, id}); }

  RopeId join(RopeId left, RopeId right) {
    if (right == kEmpty) {
      return left;
    }
    return add(prints_[left] + prints_[right], {joined(length(left), length(right)), left, right});
  }

  [[nodiscard]] Length length(RopeId id) const { return ropes_[id].length; }

  // The rope must not be empty.
  void spell(RopeId id, Vec<SymbolId> &tokens) const {
    tokens.clear();
    for (Vec<RopeId> open({id}, &budget_); !open.empty(); budget_.spend()) {
      const Rope rope = ropes_[open.back()];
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
  };

  RopeId add(const Fingerprint &print, const Rope &rope) {
    const auto [id, is_new] = prints_.add(print);
    if (is_new) {
      ropes_.push_back(rope);
    }
    return id;
  }

  Budget &budget_;
  Numbering<Fingerprint> prints_;
  Vec<Rope> ropes_;
};

}  // namespace intarsia::generate
