// Between a v1.Derivation and a Parse.
#pragma once

#include <cstdint>
#include <vector>

#include "abi/tree/leaf_reader.h"

namespace intarsia {

namespace v1 {
class Derivation;
class ParseOptions;
}  // namespace v1

std::vector<intarsia_step> steps_of(const v1::Derivation &derivation);

// The `to` of each reading, which counts markers as a backend's does.
std::vector<std::uint32_t> ends_from_backend(const v1::Derivation &derivation);

// The same from readings as callers have them, without the markers.
std::vector<std::uint32_t> ends_from_caller(const RuleSet &grammar,
                                            const v1::Derivation &derivation, std::size_t pieces);

// Adds what the host owes a derivation: its readings, its weight and its tree, where those are due.
// Its steps become those of the parse. What it adds is charged.
void complete_derivation(const Parse &parse, const v1::ParseOptions &options, Budget &budget,
                         Charge &charge, v1::Derivation &derivation);

// Throws a Failure unless it replays, and any readings that it lists are those that it takes.
void verify_derivation(const Parse &parse, const v1::Derivation &derivation, Budget &budget);

}  // namespace intarsia
