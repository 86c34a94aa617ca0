// The leaves of a tree: a derivation's terminals, each with the stretch that it covers.
#pragma once

#include <cmath>
#include <cstdint>
#include <string_view>

#include "abi/scan/parse.h"

namespace intarsia {

// A terminal of a derivation, as it was read.
struct Leaf {
  Reading reading{};
  Extent extent;
  std::string_view word;  // the user's own, but in NFC if the sentence is plain
  bool is_marker = false;
};

// Matches a derivation's terminals, from left to right, with the sentence.
class LeafReader {
 public:
  LeafReader(const RuleSet &grammar, const Yield &yield)
      : grammar_(grammar),
        yield_(yield),
        readings_(yield.readings),
        has_markers_(grammar.markers()),
        most_(static_cast<std::uint32_t>(yield.ends.empty() ? yield.tokens.size()
                                                            : yield.ends.size())) {}

  // The symbols that a derivation's form has before its next terminal.
  [[nodiscard]] std::uint32_t position() const { return count_; }
  [[nodiscard]] std::uint32_t vertex() const { return vertex_; }
  [[nodiscard]] bool done() const { return vertex_ == yield_.length && count_ == most_; }

  // False if the sentence does not go on with that terminal.
  bool read(SymbolId terminal, Leaf &leaf) {
    if (count_ == most_) {
      return false;
    }
    leaf.reading = {vertex_, yield_.ends.empty() ? vertex_ + 1 : yield_.ends[count_], terminal};
    if (!(yield_.tokens.empty() ? find(leaf) : take_token(leaf))) {
      return false;
    }
    leaf.is_marker = has_markers_ && (vertex_ == 0 || leaf.reading.to == yield_.length);
    leaf.word =
        yield_.is_plain || leaf.is_marker ? grammar_.name(terminal) : leaf.extent.in(yield_.text);
    vertex_ = leaf.reading.to;
    ++count_;
    return true;
  }

 private:
  bool take_token(Leaf &leaf) const {
    if (yield_.tokens[count_] != leaf.reading.terminal) {
      return false;
    }
    if (!yield_.is_plain && grammar_.symbols()[leaf.reading.terminal].any) {
      leaf.reading.log_weight = std::log(kWeightOfAny);
    }
    if (!yield_.pieces.empty()) {
      leaf.extent = {yield_.pieces[vertex_].begin, yield_.pieces[leaf.reading.to - 1].end};
    }
    return true;
  }

  bool find(Leaf &leaf) {
    while (!readings_.empty() && comes_before(readings_.front(), leaf.reading)) {
      readings_ = readings_.subspan(1);
    }
    if (readings_.empty() || comes_before(leaf.reading, readings_.front())) {
      return false;
    }
    leaf.reading = readings_.front();
    leaf.extent = yield_.extents[extent_number(leaf.reading)];
    return true;
  }

  const RuleSet &grammar_;
  const Yield &yield_;
  Readings readings_;  // from the last one read
  bool has_markers_;
  std::uint32_t most_;  // terminals
  std::uint32_t vertex_ = 0;
  std::uint32_t count_ = 0;
};

}  // namespace intarsia
