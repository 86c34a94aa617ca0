#include "abi/notation/link/built_in.h"

#include <algorithm>
#include <array>

namespace intarsia {
namespace {

struct BuiltInGrammar {
  std::string_view name;
  std::string_view text;
};

constexpr auto kBuiltInGrammars = std::to_array<BuiltInGrammar>({
#include "built_in_grammars.inc"
});

}  // namespace

std::optional<std::string_view> built_in_grammar(std::string_view name) {
  const auto *const found = std::ranges::find(kBuiltInGrammars, name, &BuiltInGrammar::name);
  return found == kBuiltInGrammars.end() ? std::nullopt : std::optional(found->text);
}

std::string built_in_names() {
  std::string names;
  for (const BuiltInGrammar &grammar : kBuiltInGrammars) {
    names.append(names.empty() ? "" : ", ").append(grammar.name);
  }
  return names;
}

}  // namespace intarsia
