#include "backends/sdk/first_rule.h"

#include <algorithm>
#include <cstdint>
#include <string>
#include <string_view>

#include "intarsia/v1/grammar.pb.h"
#include "proto/base/skim.h"
#include "proto/base/wire.h"

namespace intarsia {
namespace {

std::size_t count_symbols_in_reach(const v1::Grammar &grammar) {
  SymbolId last = grammar.start();
  for (const v1::Rule &rule : grammar.rules()) {
    for (const auto *part :
         {&rule.left_context(), &rule.replaced(), &rule.replacement(), &rule.right_context()}) {
      last = part->empty() ? last : std::max(last, std::ranges::max(*part));
    }
  }
  return last + std::size_t{1};
}

}  // namespace

// Fields end to end read as a message, so those that are wanted are copied out and decoded.
std::optional<RuleSet> decode_first_phrase_rule(intarsia_view grammar, Budget &budget) {
  const std::string_view bytes = skimmable(grammar);
  std::string kept;
  bool has_rule = false;
  bool has_start = false;
  std::size_t skimmed = 0;
  skim_fields(bytes, [&](int number, std::string_view field) {
    budget.spend(2);
    const bool is_rule = number == v1::Grammar::kRulesFieldNumber;
    const bool is_start = number == v1::Grammar::kStartFieldNumber;
    if (is_start || (is_rule && !has_rule)) {
      kept += field;
    }
    has_rule |= is_rule;
    has_start |= is_start;
    skimmed += field.size();
    return number != v1::Grammar::kAxiomsFieldNumber;
  });
  if (!has_start || skimmed < bytes.size()) {
    return std::nullopt;
  }
  std::size_t missing = count_symbols_in_reach(*Message<v1::Grammar>(view_of(kept)));
  skim_fields(bytes, [&](int number, std::string_view field) {
    budget.spend(2);
    if (number == v1::Grammar::kSymbolsFieldNumber) {
      kept += field;
      --missing;
    }
    return missing > 0;
  });
  return RuleSet::decode(view_of(kept), budget);
}

}  // namespace intarsia
