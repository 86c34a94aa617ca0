// The sentences of an insertion system of any weight.
#pragma once

#include <cstddef>

#include "abi/tools/generate/request.h"
#include "abi/tools/generate/rewriter.h"
#include "proto/base/budget.h"

namespace intarsia::generate {

// Markers aside, every form is a sentence, and comes from a shorter one or is an axiom. So the
// work is polynomial in the size of the list.
Listed list_insertions(const Rewriter &system, std::size_t max_length, const Take &take,
                       Budget &budget);

// Chooses an axiom by weight and a length to aim for, then makes insertions until it is there, each
// chosen by weight among all that apply anywhere.
void draw_insertions(const Rewriter &system, const Drawing &drawing, const Take &take,
                     Budget &budget);

}  // namespace intarsia::generate
