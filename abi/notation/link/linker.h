// Makes one grammar of the grammars of several files.
//
// A file's scope has its own names and the public ones of the files that it includes. Names that
// meet in a scope are one nonterminal. Any other keeps its spelling if that is free, and otherwise
// gets a number, as in `Unit_2`. Of the included rules, only those that can be used are kept.
#pragma once

#include <cstddef>
#include <deque>
#include <optional>
#include <string>
#include <vector>

#include "abi/notation/text/linkage.h"
#include "intarsia/v1/grammar.pb.h"
#include "proto/base/budget.h"
#include "proto/base/wire.h"

namespace intarsia {

struct GrammarPart {
  GrammarPart(intarsia_view bytes, Budget &budget) : grammar(bytes, budget) {}

  Message<v1::Grammar> grammar;
  std::vector<std::size_t> includes;  // parts that come before this one
  std::vector<Linkage::Mention> exports;
};

// The parts are phrase-structure grammars with one split, and the last is the one that was asked
// for. Its rules come first in the result, and keep their numbers. Throws a Failure for an export
// or a start symbol that is not in scope.
std::string link_parts(std::deque<GrammarPart> &parts, const std::optional<std::string> &start,
                       Budget &budget);

}  // namespace intarsia
