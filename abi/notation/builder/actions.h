// What a Grammar message needs once its rules have values or guards.
//
// Rules that differ only after `=>` are twins. Engines merge rules with equal sides, so each later
// twin has its replacement under a hidden helper of its own, which leaves no node:
//
//   A -> x y => 1 | x y => 2    becomes    A -> x y => 1 | H => 2    and    H -> x y
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string_view>

#include "intarsia/v1/grammar.pb.h"
#include "proto/base/budget.h"
#include "proto/base/diagnostic.h"

namespace intarsia {

// Where a rule's expressions begin in grammar text.
struct ActionPlaces {
  std::uint32_t rule = 0;
  Place value;
  Place guard;
};

// The place of a byte in an expression that begins at `begin`.
Place place_in_expression(Place begin, std::string_view expression, std::size_t offset);

// These two take a valid grammar.

// Throws a Failure for the first wrong expression, at the fault itself if its rule is in `places`.
void check_actions(const v1::Grammar &grammar, Budget &budget,
                   std::span<const ActionPlaces> places = {});

// The rules keep their numbers, and those of the helpers come last. A second call changes nothing.
void separate_twins(v1::Grammar &grammar, Budget &budget);

bool is_helper_of_twin(const v1::Symbol &symbol);

}  // namespace intarsia
