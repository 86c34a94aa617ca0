// The answer for a sentence, with its extras.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "call.hpp"
#include "error.hpp"
#include "outcome.hpp"
#include "sentence.hpp"
#include "tree.hpp"
#include "wire.hpp"
#include <intarsia/intarsia.h>

namespace intarsia {

// The steps from an axiom or the start symbol to a sentence.
struct Derivation {
  struct Step {
    std::uint32_t rule = 0;
    std::uint32_t position = 0;  // where the rule's left context begins in the current form
  };

  struct TakenReading {
    Reading reading;
    bool given = false;  // whether it came with the sentence
  };

  std::uint32_t axiom = 0;
  std::vector<Step> steps{};
  std::optional<double> log_weight{};    // present if the best were asked for
  std::vector<TakenReading> readings{};  // none if each token is the terminal of its name
};

namespace detail {

inline Derivation derivation_of(const WireMessage &message) {
  const auto step_of = [](const WireMessage &step) {
    return Derivation::Step{step[1].uint32(), step[2].uint32()};
  };
  const auto reading_of = [](const WireMessage &one) {
    return Derivation::TakenReading{
        {one[1].uint32(), one[2].uint32(), one[3].text(), one.has(4) ? one[4].real() : 1},
        one[5].integer != 0};
  };
  return {message[1].uint32(), message.each(2, step_of), message.if_has(3, message[3].real()),
          message.each(4, reading_of)};
}

inline PatternName pattern_name_of(const WireMessage &message) {
  return {message[1].text(), message[2].text()};
}

inline std::string encode(const Derivation &derivation) {
  WireWriter out;
  out.integer(1, derivation.axiom).real(3, derivation.log_weight);
  for (const auto &[rule, position] : derivation.steps) {
    out.bytes(2, WireWriter().integer(1, rule).integer(2, position).message());
  }
  for (const auto &[reading, given] : derivation.readings) {
    out.bytes(4, encode(reading).integer(5, given).message());
  }
  return out.message();
}

}  // namespace detail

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
    return result.if_has(kCount, result[kCount].text());
  }

  // Present if the sentence is rejected and an explanation was asked for.
  [[nodiscard]] std::optional<Rejection> rejection() const {
    const detail::WireMessage result(bytes_);
    if (!result.has(kRejection)) {
      return std::nullopt;
    }
    const detail::WireMessage message(result[kRejection].bytes);
    return Rejection{.position = message.if_has<std::size_t>(2, message[2].uint32()),
                     .offset = message.if_has<std::size_t>(7, message[7].uint32()),
                     .line = message[8].uint32(),
                     .column = message[9].uint32(),
                     .expected = message.all<std::string>(3),
                     .expected_patterns = message.all<std::string>(6),
                     .end_expected = message[4].integer != 0,
                     .expected_names = message.each(11, detail::pattern_name_of),
                     .kind = static_cast<Rejection::Kind>(message[1].integer),
                     .rule = message.if_has(5, message[5].uint32())};
  }

  [[nodiscard]] std::vector<Derivation> derivations() const {
    return detail::WireMessage(bytes_).each(kDerivations, detail::derivation_of);
  }

  // The tree of the first derivation, which ParseOptions::tree asks for. Where there is none, it
  // throws as Parser::tree does.
  [[nodiscard]] Tree tree() const {
    if (outcome().rejected()) {
      throw Rejected("error: the sentence is rejected", rejection().value_or(Rejection{}));
    }
    return first_trees(1).front();
  }

  // As `tree`, for each derivation. A rejected sentence has none.
  [[nodiscard]] std::vector<Tree> trees() const {
    return outcome().rejected() ? std::vector<Tree>() : first_trees(SIZE_MAX);
  }

  // The serialized message, which also holds the chart and the omissions.
  [[nodiscard]] const std::string &bytes() const { return bytes_; }

 private:
  friend class Parser;

  enum Field : std::uint8_t {
    kVerdict = 1,
    kCount = 3,
    kDerivations = 4,
    kReason = 9,
    kRejection = 11,
  };

  explicit Result(std::string_view bytes) : bytes_(bytes) {}

  [[nodiscard]] std::vector<Tree> first_trees(std::size_t most) const try {
    const auto made = detail::make<detail::Trees>(intarsia_result_trees, detail::view(bytes_));
    std::vector<Tree> found;
    for (std::size_t i = 0; i < most && intarsia_trees_at(made.get(), i) != nullptr; ++i) {
      auto origin = std::make_shared<detail::Origin>();
      origin->names = detail::names_from(intarsia_trees_node_name, made.get(), i);
      found.emplace_back(detail::copy_of(*intarsia_trees_at(made.get(), i), std::move(origin)));
    }
    return found;
  } catch (const Error &error) {
    if (error.status() != INTARSIA_INVALID_ARGUMENT) {
      throw;
    }
    // The library does not know the option's name in C++.
    throw Error(error.status(),
                "error: the sentence is accepted, but no tree was asked for; parse with "
                "ParseOptions::tree");
  }

  std::string bytes_;
};

}  // namespace intarsia
