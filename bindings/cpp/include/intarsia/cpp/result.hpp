// The answer for a sentence, with its extras.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "error.hpp"
#include "outcome.hpp"
#include "tree.hpp"
#include "wire.hpp"
#include <intarsia/intarsia.h>

namespace intarsia {

// What Parser::parse gives: a v1.Result, whose parts are decoded when they are asked for.
class Result {
 public:
  [[nodiscard]] Outcome outcome() const {
    const detail::WireMessage result(bytes_);
    return {static_cast<Verdict>(result[kVerdict].integer),
            static_cast<Reason>(result[kReason].integer)};
  }

  // Decimal digits of any length, or "infinite". Absent unless it was asked for and is exact.
  [[nodiscard]] std::optional<std::string> count() const {
    const detail::WireMessage result(bytes_);
    return result.has(kCount) ? std::optional<std::string>(result[kCount].bytes) : std::nullopt;
  }

  // Present if the sentence is rejected and an explanation was asked for.
  [[nodiscard]] std::optional<Rejection> rejection() const {
    const detail::WireMessage result(bytes_);
    if (!result.has(kRejection)) {
      return std::nullopt;
    }
    const detail::WireMessage message(result[kRejection].bytes);
    const auto index = [&](std::uint64_t field) {
      return message.has(field) ? std::optional<std::size_t>(message[field].uint32())
                                : std::nullopt;
    };
    return Rejection{.position = index(2),
                     .offset = index(7),
                     .line = message[8].uint32(),
                     .column = message[9].uint32(),
                     .expected = message.all<std::string>(3),
                     .expected_patterns = message.all<std::string>(6),
                     .end_expected = message[4].integer != 0};
  }

  // The tree of the first derivation, which ParseOptions::tree asks for. Where there is none, it
  // throws as Parser::tree does.
  [[nodiscard]] Tree tree() const {
    const detail::WireMessage result(bytes_);
    if (!result.has(kDerivations)) {
      throw_no_derivation(result);
    }
    return tree_of(result[kDerivations].bytes, result[kText].bytes);
  }

  // As `tree`, for each derivation. A rejected sentence has none.
  [[nodiscard]] std::vector<Tree> trees() const {
    const detail::WireMessage result(bytes_);
    if (!result.has(kDerivations) && !outcome().rejected()) {
      throw_no_derivation(result);
    }
    const std::string_view source = result[kText].bytes;
    std::vector<Tree> found;
    for (const std::string_view derivation : result.all(kDerivations)) {
      found.push_back(tree_of(derivation, source));
    }
    return found;
  }

  // The serialized message, which also holds the steps, the chart and the omissions.
  [[nodiscard]] const std::string &bytes() const { return bytes_; }

 private:
  friend class Parser;

  enum Field : std::uint8_t {
    kVerdict = 1,
    kCount = 3,
    kDerivations = 4,
    kReason = 9,
    kRejection = 11,
    kOmissions = 12,
    kText = 13,
  };

  explicit Result(std::string_view bytes) : bytes_(bytes) {}

  [[noreturn]] static void throw_not_asked_for() {
    throw Error(INTARSIA_INVALID_ARGUMENT,
                "error: the sentence is accepted, but no tree was asked for; parse with "
                "ParseOptions::tree");
  }

  [[noreturn]] void throw_no_derivation(const detail::WireMessage &result) const {
    constexpr std::uint64_t kExtraDerivations = 2;
    constexpr std::uint64_t kExtraBest = 3;
    if (outcome().rejected()) {
      throw Rejected("error: the sentence is rejected", rejection().value_or(Rejection{}));
    }
    if (!outcome().accepted()) {
      detail::throw_kept_back(outcome().reason);
    }
    for (const std::string_view bytes : result.all(kOmissions)) {
      const detail::WireMessage omission(bytes);
      if (omission[1].integer == kExtraDerivations || omission[1].integer == kExtraBest) {
        detail::throw_kept_back(static_cast<Reason>(omission[2].integer));
      }
    }
    throw_not_asked_for();
  }

  static Tree tree_of(std::string_view derivation_bytes, std::string_view source) {
    const detail::WireMessage derivation(derivation_bytes);
    if (!derivation.has(5)) {
      throw_not_asked_for();
    }
    const detail::WireMessage tree(derivation[5].bytes);
    std::string_view names = tree[2].bytes;
    std::string_view rules = tree[3].bytes;
    std::string_view begins = tree[4].bytes;
    std::string_view ends = tree[5].bytes;
    std::string_view sizes = tree[6].bytes;
    const auto take = [](std::string_view &packed) {
      return static_cast<std::uint32_t>(detail::take_varint(packed));
    };
    std::vector<intarsia_node> nodes;
    while (!sizes.empty()) {
      const std::uint32_t zigzag = take(rules);
      const auto rule = static_cast<std::int32_t>(zigzag >> 1 ^ -(zigzag & 1));
      nodes.push_back({take(names), rule, take(begins), take(ends), take(sizes)});
    }
    return Tree({std::move(nodes),
                 std::make_shared<const std::vector<std::string>>(tree.all<std::string>(1)),
                 std::string(source),
                 derivation.has(3) ? std::optional(derivation[3].real()) : std::nullopt});
  }

  std::string bytes_;
};

}  // namespace intarsia
