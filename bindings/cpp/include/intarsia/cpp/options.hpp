// What to work out beyond a verdict, and how to draw it.
#pragma once

#include <cstdint>
#include <string>

#include "wire.hpp"
#include <intarsia/intarsia.h>

namespace intarsia {

// Which of a sentence's trees is wanted.
enum class Choice : intarsia_choice {
  kAny = INTARSIA_ANY_TREE,    // the one that is quickest to find
  kBest = INTARSIA_BEST_TREE,  // the one with the highest product of weights
};

// The fields of v1.ParseOptions.
struct ParseOptions {
  bool count = false;               // count the derivations
  std::uint32_t derivations = 0;    // give up to this many
  bool best = false;                // give the best ones, best first, and at least one
  bool chart = false;               // give the backend's chart or table, for drawing
  bool explain = false;             // say why a rejected sentence is rejected
  bool tree = false;                // give at least one derivation, and with each its tree
  std::uint32_t most_expected = 0;  // list no more plain terminals in a rejection; 0 lists all
  bool prefer_best = false;         // let matched text's one derivation be the best, if it can be
};

// The values of v1.Format.
enum class Format : std::uint8_t {
  kText = 1,  // the verdict and every extra, with a derivation as one form a line
  kTree,      // each derivation as Penn brackets on one line
  kDrawing,   // as kText, with a derivation as a tree in box characters
  kSvg,       // the chart if there is one, otherwise the derivations
  kDot,       // the same picture for Graphviz
  kTreeJson,  // each derivation as nested JSON objects on one line
  kValue,     // the value of each derivation as JSON on one line
};

struct RenderOptions {
  Format format = Format::kText;
  bool color = false;  // ANSI colours, in the formats meant for a terminal
};

namespace detail {

inline std::string encode(const ParseOptions &options) {
  WireWriter out;
  out.integer(1, options.count).integer(2, options.derivations).integer(3, options.best);
  out.integer(4, options.chart).integer(5, options.explain).integer(6, options.tree);
  return out.integer(7, options.most_expected).integer(8, options.prefer_best).message();
}

inline std::string encode(const RenderOptions &options) {
  WireWriter out;
  out.integer(1, static_cast<std::uint64_t>(options.format)).integer(2, options.color);
  return out.message();
}

}  // namespace detail
}  // namespace intarsia
