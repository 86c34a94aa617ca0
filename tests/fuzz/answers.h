// What must hold of any parser's answers for any sentence.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "tests/support/client.h"

namespace intarsia::test {

// Asks for the sentence through each function of a parser, and requires that they agree, that each
// tree is well formed and that each derivation verifies. Gives the result, with its count and its
// best derivations, or nothing if the sentence is malformed. `evidence` is shown with a finding.
std::optional<v1::Result> answer_every_way(const client::Parser &parser, std::string_view sentence,
                                           intarsia_split split, std::string_view evidence);

// Searches a sentence that is well formed, with and without `all`. Requires that each match has a
// well-formed tree, and that the usual matches are the leftmost and longest of all the stretches.
void search_both_ways(const client::Parser &parser, std::string_view sentence, intarsia_split split,
                      std::uint32_t max_span, std::string_view evidence);

}  // namespace intarsia::test
