// A search through the C interface, and which of a text's stretches it should give.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <string_view>
#include <utility>
#include <vector>

#include "tests/support/client.h"

namespace intarsia::test {

using Stretch = std::pair<std::size_t, std::size_t>;  // its bytes, from one up to the other

struct Found {
  struct Match {
    std::vector<intarsia_node> nodes;
    double log_weight = 0;
  };

  std::vector<Stretch> stretches;
  std::vector<Match> matches;  // one for each of those
  std::uint64_t stopped_at = 0;
  intarsia_reason reason = INTARSIA_REASON_NONE;
};

inline Found find(const intarsia_parser *parser, std::string_view sentence,
                  intarsia_find_options options = {}, const intarsia_limits *limits = nullptr,
                  intarsia_split split = INTARSIA_SPLIT_BY_GRAMMAR) {
  options.size = sizeof options;
  const intarsia_view view = client::view(sentence);
  const intarsia_batch batch = client::batch_of({&view, 1}, split);
  const auto matches = detail::make<client::Handle<intarsia_matches, intarsia_matches_free>>(
      intarsia_parser_find, parser, &batch, &options, limits);
  const intarsia_findings &findings = *intarsia_matches_in(matches.get(), 0);
  Found found{.stopped_at = findings.stopped_at, .reason = findings.reason};
  for (std::size_t index = 0; index < findings.match_count; ++index) {
    const intarsia_match &match = *intarsia_matches_at(matches.get(), 0, index);
    found.stretches.emplace_back(match.nodes->begin, match.nodes->end);
    found.matches.push_back({{match.nodes, match.nodes + match.node_count}, match.log_weight});
  }
  return found;
}

// The matches among the stretches that are derived, as far as those that begin before `stop`.
inline std::vector<Stretch> matches_among(std::vector<Stretch> derived, bool all,
                                          std::size_t stop = SIZE_MAX) {
  std::ranges::sort(derived, {}, [](Stretch each) { return Stretch(each.first, ~each.second); });
  std::vector<Stretch> matches;
  for (const Stretch &each : derived) {
    if (each.first < stop && (all || matches.empty() || each.first >= matches.back().second)) {
      matches.push_back(each);
    }
  }
  return matches;
}

}  // namespace intarsia::test
