// The labels that a sentence's chart may use: symbols, each with the stretch that it derives.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

#include "backends/engines/collapsing_chart/chart/local_maps.h"
#include "backends/engines/collapsing_chart/chart/numbers.h"
#include "backends/sdk/engine.h"
#include "proto/base/budget.h"
#include "proto/base/flat_map.h"
#include "proto/grammar/rule_set.h"

namespace intarsia::chart {

using Label = std::uint32_t;

// Follows the last token, so that no form is empty and an axiom can ask for the whole of one.
inline constexpr SymbolId kEndMark = (1U << 31) - 1;

// Room for a form to be longer than the sentence. See search/padded_chart.h.
inline constexpr SymbolId kBlank = kEndMark - 1;

// A chart works from the other end by mirroring the sentence and every rule.
enum class Orientation : std::uint8_t { kAsWritten, kMirrored };

struct Span {
  SymbolId symbol;
  std::uint32_t begin;
  std::uint32_t end;

  [[nodiscard]] std::uint64_t bits() const {
    return pair_key(begin, end) * 0x9E3779B97F4A7C15 + symbol;
  }
  friend bool operator==(const Span &, const Span &) = default;
};

// A reading, a blank or the end mark.
struct Token {
  std::uint32_t from;
  std::uint32_t to;
  Label label;
};

struct Layout {
  bool has_stretches = true;  // if not, a symbol has one label wherever it stands
  std::uint32_t blanks = 0;   // between the sentence and the end mark
};

class Labels {
 public:
  explicit Labels(Budget &budget)
      : budget_(budget), spans_(&budget), tokens_(&budget), labels_(budget) {}

  // Labels the tokens, and the goal: an axiom with the end mark. Until `close` is called, any other
  // span gets a label when it is asked for.
  void reset(const Input &input, Layout layout = {});

  // The mirror image of the sentence, and of the labels if they are closed.
  void reset_to_mirror(const Labels &other);

  Label add(Span span);
  void close() { is_closed_ = true; }

  // The span's label, or kNone if it may have none.
  Label label_for(Span span) {
    return is_closed_ ? labels_.find(span.begin, pair_key(span.end, span.symbol)) : add(span);
  }

  [[nodiscard]] const Span &operator[](Label label) const { return spans_[label]; }
  [[nodiscard]] std::size_t size() const { return spans_.size(); }
  [[nodiscard]] Label goal() const { return goal_; }

  // In order of their beginnings. The last is the end mark.
  [[nodiscard]] std::span<const Token> tokens() const { return tokens_; }
  [[nodiscard]] const Input &input() const { return input_; }
  [[nodiscard]] bool has_stretches() const { return layout_.has_stretches; }
  [[nodiscard]] bool is_mirrored() const { return orientation_ == Orientation::kMirrored; }

 private:
  void lay_out(const Input &input, Layout layout, Orientation orientation);
  void add_token(Span span);
  [[nodiscard]] Span oriented(Span span) const;

  Budget &budget_;
  Input input_;
  Layout layout_;
  Orientation orientation_ = Orientation::kAsWritten;
  Vec<Span> spans_;
  Vec<Token> tokens_;
  LocalMaps<std::uint64_t> labels_;  // for each beginning, (end, symbol) -> label
  Label goal_ = 0;
  bool is_closed_ = false;
};

}  // namespace intarsia::chart
