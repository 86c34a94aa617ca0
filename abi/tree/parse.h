// A derivation beside the sentence that it should derive: all that a tree is made from.
#pragma once

#include <cmath>
#include <cstdint>
#include <span>
#include <string_view>

#include "abi/scan/scanner.h"
#include "proto/grammar/lattice.h"

namespace intarsia {

using Steps = std::span<const intarsia_step>;

// What the terminals of a derivation must spell, in one of three ways.
struct Yield {
  std::string_view text;
  Extents
      pieces;  // markers included; may be left out of a plain sentence if no one asks for offsets
  bool is_plain = true;

  // A plain sentence's terminals.
  Symbols tokens;

  // Otherwise a path through readings: where each of the terminals ends.
  Readings readings;
  std::span<const std::uint32_t> ends;

  // Or else, for a derivation in the grammar of an Alphabet, that alphabet's widths.
  std::span<const std::uint32_t> widths;
};

struct Parse {
  const RuleSet &grammar;
  const Yield &yield;
  std::uint32_t axiom;
  Steps steps;

  // Whether a step only spells out a terminal, in the grammar of an Alphabet.
  [[nodiscard]] bool spells(intarsia_step step) const {
    return step.rule >= grammar.rules().size() && !yield.widths.empty();
  }
};

// A terminal of a derivation, as it was read.
struct Leaf {
  Reading reading{};
  Extent extent;
  std::string_view word;  // the user's own, but in NFC if the sentence is plain
  bool is_marker = false;

  [[nodiscard]] bool is_given() const { return reading.reserved == kGivenReading; }
};

// Matches a derivation's terminals, from left to right, with the sentence.
class LeafReader {
 public:
  LeafReader(const RuleSet &grammar, const Yield &yield)
      : grammar_(grammar),
        yield_(yield),
        readings_(yield.readings),
        has_markers_(grammar.markers()),
        length_(static_cast<std::uint32_t>(yield.is_plain ? yield.tokens.size()
                                                          : yield.pieces.size())) {}

  // The symbols that a derivation's form has before its next terminal.
  [[nodiscard]] std::uint32_t position() const { return yield_.widths.empty() ? count_ : vertex_; }
  [[nodiscard]] std::uint32_t vertex() const { return vertex_; }
  [[nodiscard]] bool done() const { return vertex_ == length_ && count_ >= yield_.ends.size(); }

  // False if the sentence does not go on with that terminal.
  bool read(SymbolId terminal, Leaf &leaf) {
    leaf.reading = {.from = vertex_, .to = vertex_ + 1, .terminal = terminal};
    if (yield_.is_plain ? vertex_ == length_ || yield_.tokens[vertex_] != terminal
                        : !find(leaf.reading)) {
      return false;
    }
    if (!yield_.pieces.empty()) {
      leaf.extent = {yield_.pieces[vertex_].begin, yield_.pieces[leaf.reading.to - 1].end};
    }
    leaf.is_marker = has_markers_ && (vertex_ == 0 || leaf.reading.to == length_);
    leaf.word =
        yield_.is_plain || leaf.is_marker ? grammar_.name(terminal) : leaf.extent.in(yield_.text);
    vertex_ = leaf.reading.to;
    ++count_;
    return true;
  }

 private:
  bool find(Reading &reading) {
    if (!yield_.widths.empty()) {
      reading.to = vertex_ + yield_.widths[reading.terminal];
      reading.log_weight = grammar_.symbols()[reading.terminal].any ? std::log(kWeightOfAny) : 0;
      return reading.to <= length_;
    }
    if (count_ == yield_.ends.size()) {
      return false;
    }
    reading.to = yield_.ends[count_];
    const Reading *found = find_reading(readings_, reading);
    if (found != nullptr) {
      reading = *found;
      readings_ = readings_.subspan(found - readings_.data());
    }
    return found != nullptr;
  }

  const RuleSet &grammar_;
  const Yield &yield_;
  Readings readings_;  // from the last one read
  bool has_markers_;
  std::uint32_t length_;
  std::uint32_t vertex_ = 0;
  std::uint32_t count_ = 0;
};

}  // namespace intarsia
