#include "abi/scan/entry_list.h"

#include <tuple>
#include <utility>

#include "abi/scan/spelling.h"

namespace intarsia {
namespace {

std::string loosest_key(std::string_view text) {
  return key_of_literal(text, {Split::kText}, true);
}

}  // namespace

void EntryList::add(Entry entry, Budget &budget) {
  budget.spend(8);
  budget.charge(entry.text.size() + entry.value.size() + sizeof(Stored));
  stored_.push_back({static_cast<std::uint32_t>(bytes_.size()),
                     static_cast<std::uint32_t>(entry.text.size()),
                     static_cast<std::uint32_t>(entry.value.size()), entry.kind, entry.weight});
  bytes_.append(entry.text).append(entry.value);
}

void EntryList::finish(Budget &budget) {
  std::vector<std::pair<std::string, SymbolId>> keys;
  keys.reserve(size());
  for (std::uint32_t number = 0; number < size(); ++number) {
    budget.spend(8 * std::size_t{stored_[number].text_size});
    keys.emplace_back(loosest_key((*this)[number].text), number);
    folded_pairs_.add(keys.back().first, true);
    const std::string_view text = (*this)[number].text;
    if (text.front() > ' ' && is_ascii(text.substr(0, 3))) {
      exact_pairs_.add(text, false);  // It begins as its key would.
    } else {
      exact_pairs_.add(key_of_literal(text, {Split::kText}, false), false);
    }
  }
  trie_ = LiteralTrie(std::move(keys), budget);
}

Entry EntryList::operator[](std::uint32_t number) const {
  const Stored &own = stored_[number];
  const char *const text = bytes_.data() + own.begin;
  return {{text, own.text_size}, {text + own.text_size, own.value_size}, own.kind, own.weight};
}

std::optional<std::uint32_t> EntryList::choose(Symbols numbers, std::string_view text,
                                               const RuleSet &grammar, SymbolId terminal) const {
  const bool ignores_case = grammar.ignores_case() || grammar.symbols()[terminal].ignore_case;
  const Cutting cutting{grammar.split(), grammar.keeps_newlines()};
  if (numbers.size() == 1 && ignores_case && is_for_running_text(cutting.split)) {
    return numbers.front();
  }
  std::optional<std::uint32_t> best;
  std::tuple<bool, double, std::int64_t> best_rank;
  for (const std::uint32_t number : numbers) {
    const Entry entry = (*this)[number];
    const auto is_alike = [&](bool folded) {
      return key_of_literal(entry.text, cutting, folded) == key_of_literal(text, cutting, folded);
    };
    const bool is_exact = entry.text == text || is_alike(false);
    const std::tuple rank(is_exact, entry.weight, -std::int64_t{number});
    if ((!best || rank > best_rank) && (is_exact || (ignores_case && is_alike(true)))) {
      best = number;
      best_rank = rank;
    }
  }
  return best;
}

std::optional<std::uint32_t> EntryList::find(std::string_view text, const RuleSet &grammar,
                                             SymbolId terminal) const {
  LiteralTrie::Node node = trie_.empty() ? LiteralTrie::kDead : LiteralTrie::kRoot;
  for (const char byte : loosest_key(text)) {
    node = node == LiteralTrie::kDead ? node : trie_.next(node, byte);
  }
  return node == LiteralTrie::kDead ? std::nullopt
                                    : choose(trie_.terminals(node), text, grammar, terminal);
}

}  // namespace intarsia
