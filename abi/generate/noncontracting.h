// The sentences of a phrase-structure grammar in which no rule shortens, by search among its forms.
// Whether such a grammar has a next sentence is undecidable, so only the budget is sure to end it.
#pragma once

#include <cstddef>

#include "abi/generate/rewriter.h"
#include "abi/generate/task.h"
#include "proto/model/budget.h"

namespace intarsia::generate {

Listed list_rewritings(const Rewriter &rewriter, std::size_t max_length, const Take &take,
                       Budget &budget);

// Takes steps in proportion to their weights, and backs out of dead ends. A draw that would be too
// long is begun again. Only if that keeps happening are the steps narrowed to those that fit.
void draw_rewritings(const Rewriter &rewriter, const Drawing &drawing, const Take &take,
                     Budget &budget);

}  // namespace intarsia::generate
