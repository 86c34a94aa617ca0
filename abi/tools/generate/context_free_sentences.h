// The sentences of a context-free grammar.
#pragma once

#include <cstddef>

#include "abi/tools/generate/binary_grammar.h"
#include "abi/tools/generate/request.h"
#include "proto/base/budget.h"

namespace intarsia::generate {

// The time for each sentence is polynomial, however ambiguous the grammar.
Listed list_sentences(const Cfg &grammar, std::size_t max_length, const Take &take, Budget &budget);

// A node's productions are chosen in proportion to their weights, and a draw that would be too long
// is begun again. Only if that keeps happening are the choices narrowed to those that fit.
void draw_sentences(const Cfg &grammar, const Drawing &drawing, const Take &take, Budget &budget);

}  // namespace intarsia::generate
