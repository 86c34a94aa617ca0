// Finds the stretches of a sentence that the start symbol derives.
//
// The scanner passes over the places where no match can begin. From each of the rest it finds the
// readings, and the vertices where a match could end. Those are put to the backend as sentences,
// the longest first. So any backend serves, and one that can rule ends out in one pass is only
// quicker.
#pragma once

#include <cstdint>
#include <deque>
#include <memory>
#include <string>
#include <vector>

#include "abi/host/worker.h"

namespace intarsia {

// An intarsia_findings, with all that it points to.
struct Findings {
  struct Match {
    intarsia_match view{};
    std::vector<intarsia_node> nodes;
    std::string value;
  };

  struct Held {
    std::string text;
    std::deque<Match> matches;
  };

  intarsia_findings view{};
  std::unique_ptr<Held> held;  // most sentences have no match
};

// All that the sentences of one call share.
struct SearchPlan {
  const Edges &edges;
  BytePairs pairs;
  intarsia_find_options options;
  bool names_choice;  // whether a match is named for the root's child
};

// Whether the grammar's own start symbol is only a choice among names.
bool starts_with_choice(const RuleSet &grammar);

void search(Worker &worker, const BatchItem &item, const SearchPlan &plan, Findings &findings);

}  // namespace intarsia
