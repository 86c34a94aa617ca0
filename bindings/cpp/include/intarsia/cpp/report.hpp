// What a host says of its backends, and of a grammar.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "error.hpp"
#include "wire.hpp"

namespace intarsia {

struct BackendList {
  struct Backend {
    std::string name;
    std::string summary;     // the grammars that it takes, in one line
    std::uint32_t rank = 0;  // the highest that takes a grammar is chosen; 0 is only used by name
    std::string path;
  };

  std::vector<Backend> backends;  // in order of choice
  std::vector<Cause> failures;    // of the plugins that were found and did not load
};

// The fields of v1.GrammarReport.
struct GrammarReport {
  enum class Class : std::uint8_t {
    kSimpleInsertion = 1,
    kInsertion,
    kContextFree,
    kContextSensitive,
    kNoncontracting,
    kUnrestricted,
  };

  struct Fit {
    std::string backend;
    std::optional<Cause> refusal;  // absent if the backend takes the grammar
    bool chosen = false;           // whether it is used when none is named
  };

  Class grammar_class = Class::kUnrestricted;  // the narrowest that it belongs to
  std::string description;                     // the class, weight and acyclicity in words
  // For an insertion system, the lengths of its longest insertion, left context and right context.
  std::optional<std::array<std::uint32_t, 3>> weight;
  std::optional<bool> acyclic;  // present for a context-free or context-sensitive grammar
  std::uint32_t rule_count = 0;
  std::uint32_t axiom_count = 0;
  std::uint32_t terminal_count = 0;
  std::uint32_t nonterminal_count = 0;
  std::vector<Fit> backends;    // in order of choice
  std::vector<Cause> warnings;  // likely mistakes and dead parts
};

namespace detail {

inline BackendList backend_list_of(const WireMessage &list) {
  const auto backend_of = [](const WireMessage &one) {
    return BackendList::Backend{one[1].text(), one[2].text(), one[3].uint32(), one[4].text()};
  };
  return {list.each(1, backend_of), list.each(2, cause_of)};
}

inline GrammarReport grammar_report_of(const WireMessage &report) {
  const auto fit_of = [](const WireMessage &fit) {
    const Cause refusal = cause_of(WireMessage(fit[2].bytes));
    return GrammarReport::Fit{fit[1].text(), fit.if_has(2, refusal), fit[3].integer != 0};
  };
  const WireMessage weight(report[3].bytes);
  return {static_cast<GrammarReport::Class>(report[1].integer),
          report[2].text(),
          report.if_has(3, std::array{weight[1].uint32(), weight[2].uint32(), weight[3].uint32()}),
          report.if_has(4, report[4].integer != 0),
          report[5].uint32(),
          report[6].uint32(),
          report[7].uint32(),
          report[8].uint32(),
          report.each(9, fit_of),
          report.each(10, cause_of)};
}

}  // namespace detail
}  // namespace intarsia
