#include "abi/host/lexicon.h"

#include <algorithm>
#include <bit>

namespace intarsia {
namespace {

std::size_t slots_for(const RuleSet &grammar) {
  constexpr std::size_t kMinSlots = 1024;  // so that the few tags of a tag set seldom collide
  const auto terminals = std::ranges::count_if(grammar.symbols(), &Symbol::terminal);
  return std::bit_ceil(std::max(kMinSlots, 4 * static_cast<std::size_t>(terminals)));
}

}  // namespace

Lexicon::Lexicon(const RuleSet &grammar)
    : grammar_(grammar),
      unknown_(grammar.unknown_token()),
      slots_(slots_for(grammar), Slot{0, 0, unknown_}),
      shift_(std::countl_zero(std::uint64_t{slots_.size() - 1})) {
  for (SymbolId id = 0; id < unknown_; ++id) {
    if (!grammar.is_terminal(id)) {
      continue;
    }
    const std::uint64_t digest = digest_of(grammar.name(id));
    std::size_t index = home_of(digest);
    while (slots_[index].id != unknown_) {
      index = (index + 1) & (slots_.size() - 1);
    }
    slots_[index] = {digest, static_cast<std::uint32_t>(grammar.name(id).size()), id};
  }
}

}  // namespace intarsia
