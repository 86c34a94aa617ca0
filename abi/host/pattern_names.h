// What a grammar's writer calls its patterns, for the sake of a rejection.
//
// A backend tells which terminals could come next, and not for which rules. So where one pattern
// serves `Hour` here and `Minute` there, the terminal before the fault tells them apart. That may
// leave a name too many, but even that one matches the text that is wanted.
#pragma once

#include <cstddef>
#include <map>
#include <string_view>
#include <vector>

#include "abi/scan/sentence.h"
#include "abi/scan/successors.h"

namespace intarsia {

namespace v1 {
class Rejection;
}

// Immutable. The grammar outlives it.
class PatternNames {
 public:
  PatternNames(const RuleSet &grammar, Budget &budget);

  // Sets `expected_names` in the sentence's rejection.
  void name_expected(const Sentence &sentence, v1::Rejection &rejection) const;

 private:
  [[nodiscard]] std::vector<std::uint64_t> names_at(const Sentence &sentence,
                                                    std::uint32_t position) const;

  const RuleSet &grammar_;
  std::vector<SymbolId> names_;                              // in the order of their rules
  std::multimap<std::string_view, std::size_t> by_pattern_;  // indices into `names_`
  Successors successors_;                                    // with a bit for each of `names_`
};

}  // namespace intarsia
