// The warnings about one grammar, with a cap on each kind so that a flood cannot hide the rest.
#pragma once

#include <algorithm>
#include <cstddef>
#include <string>
#include <utility>
#include <vector>

#include "intarsia/v1/diagnostic.pb.h"
#include "proto/base/diagnostic.h"
#include "proto/grammar/rule_set.h"

namespace intarsia {

// A nonterminal, at the place of its first rule.
struct Definition {
  SymbolId symbol;
  Place place;
};

class WarningList {
 public:
  WarningList(const RuleSet &grammar, std::size_t most_of_a_kind)
      : grammar_(grammar), most_of_a_kind_(most_of_a_kind) {}

  void add(Place place, v1::Code code, std::string message) {
    warnings_.push_back(warning_at(place, code, std::move(message), grammar_.source()));
  }

  // Warns of each culprit, a symbol, rule or axiom, in the words that `describe` gives for it.
  // Those past the cap are only counted. `kind` names them in the plural.
  template <class Culprit, class Describe>
  void add_each(const std::vector<Culprit> &culprits, v1::Code code, const std::string &kind,
                Describe describe) {
    const bool capped = culprits.size() > most_of_a_kind_ + 1;  // never "1 more"
    const std::size_t shown = capped ? most_of_a_kind_ : culprits.size();
    for (std::size_t i = 0; i < shown; ++i) {
      add(place(culprits[i]), code, describe(culprits[i]));
    }
    if (capped) {
      add(place(culprits[shown]), code,
          std::to_string(culprits.size() - shown) + " more " + kind +
              " are not listed; the first is here");
    }
  }

  [[nodiscard]] std::vector<Diagnostic> in_order_of_place() && {
    std::ranges::stable_sort(warnings_, {}, &Diagnostic::place);
    return std::move(warnings_);
  }

 private:
  [[nodiscard]] Place place(SymbolId id) const { return grammar_.symbols()[id].place; }
  static Place place(const Definition &definition) { return definition.place; }
  static Place place(const Rule *rule) { return rule->place; }
  static Place place(const Axiom *axiom) { return axiom->place; }

  const RuleSet &grammar_;
  std::size_t most_of_a_kind_;
  std::vector<Diagnostic> warnings_;
};

}  // namespace intarsia
