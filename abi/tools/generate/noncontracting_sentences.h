// The sentences of a phrase-structure grammar in which no rule shortens, by search among its forms.
// Whether such a grammar has a next sentence is undecidable, so only a limit is sure to end it.
#pragma once

#include <cstddef>
#include <cstdint>

#include "abi/tools/generate/request.h"
#include "abi/tools/generate/rewriter.h"
#include "proto/base/budget.h"

namespace intarsia::generate {

// Once the search has read more than `patience` symbols of forms, it finishes the length that it is
// at, and lowers `max_length` to that.
Listed list_rewritings(const Rewriter &rewriter, std::size_t &max_length, std::uint64_t patience,
                       const Take &take, Budget &budget);

// Takes steps in proportion to their weights, and backs out of dead ends. A draw that would be too
// long is begun again. Only if that keeps happening are the steps narrowed to those that fit.
void draw_rewritings(const Rewriter &rewriter, const Drawing &drawing, const Take &take,
                     Budget &budget);

}  // namespace intarsia::generate
