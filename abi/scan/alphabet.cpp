#include "abi/scan/alphabet.h"

#include <algorithm>
#include <map>

#include "abi/scan/lexicon.h"
#include "abi/text/unicode.h"
#include "intarsia/v1/grammar.pb.h"
#include "proto/grammar/classify.h"

namespace intarsia {
namespace {

// Sets times runs. Past this the lattice is the cheaper way.
constexpr std::size_t kMaxMemberships = 1'000'000;

constexpr std::size_t kWorkPerRule = 64;

using Row = std::vector<CodeSet>;

std::optional<Row> row_of(const Symbol &terminal, bool ignore_case) {
  if (terminal.any) {
    return Row{{{0, kLastCodePoint}}};
  }
  if (ignore_case || terminal.ignore_case) {
    return std::nullopt;
  }
  if (!terminal.pattern.empty()) {
    return as_row_of_sets(terminal.pattern);
  }
  Row row;
  std::string_view rest = terminal.name;
  for (CodePoint next; (next = first_code_point(rest)).size > 0; rest.remove_prefix(next.size)) {
    row.push_back({{next.value, next.value}});
  }
  return row;
}

// Each terminal as a row of numbered sets.
struct Spellings {
  std::map<CodeSet, std::uint32_t> sets;
  std::map<SymbolId, std::vector<std::uint32_t>> rows;
};

std::optional<Spellings> spell_terminals(const RuleSet &grammar, Budget &budget) {
  Spellings spellings;
  for (SymbolId id = 0; id < grammar.symbol_count(); ++id) {
    if (!grammar.is_terminal(id)) {
      continue;
    }
    const std::optional<Row> row = row_of(grammar.symbols()[id], grammar.ignores_case());
    if (!row || row->empty()) {
      return std::nullopt;
    }
    budget.spend(kWorkPerRule * row->size());
    for (const CodeSet &set : *row) {
      spellings.rows[id].push_back(
          spellings.sets.try_emplace(set, spellings.sets.size()).first->second);
    }
  }
  return spellings;
}

std::vector<char32_t> firsts_of_runs(const Spellings &spellings) {
  std::vector<char32_t> firsts{0};
  for (const auto &[set, number] : spellings.sets) {
    for (const CodeRange range : set) {
      firsts.insert(firsts.end(), {range.first, range.last + 1});
    }
  }
  std::ranges::sort(firsts);
  firsts.erase(std::unique(firsts.begin(), firsts.end()), firsts.end());
  return firsts;
}

// For each run, the sets that hold it.
std::vector<std::vector<std::uint32_t>> memberships(const Spellings &spellings,
                                                    const std::vector<char32_t> &firsts) {
  std::vector<std::vector<std::uint32_t>> holders(firsts.size());
  for (const auto &[set, number] : spellings.sets) {
    for (const CodeRange range : set) {
      for (auto run = std::ranges::lower_bound(firsts, range.first); *run <= range.last; ++run) {
        holders[run - firsts.begin()].push_back(number);
      }
    }
  }
  return holders;
}

// Its name need only differ from the others of its kind, and no notation puts a control in one.
SymbolId add_symbol(v1::Grammar &message, bool terminal) {
  const auto id = static_cast<SymbolId>(message.symbols_size());
  v1::Symbol &symbol = *message.add_symbols();
  symbol.set_name('\x01' + std::to_string(id));
  symbol.set_terminal(terminal);
  return id;
}

v1::Rule &add_rule(v1::Grammar &message, SymbolId head, Symbols body) {
  v1::Rule &rule = *message.add_rules();
  rule.add_replaced(head);
  rule.mutable_replacement()->Add(body.begin(), body.end());
  return rule;
}

// `members` has the classes of each set.
void spell_out(const Spellings &spellings, const std::vector<std::vector<SymbolId>> &members,
               v1::Grammar &message, Budget &budget) {
  std::map<std::uint32_t, SymbolId> symbol_of_set;
  const auto symbol_for = [&](std::uint32_t set) {
    if (members[set].size() == 1) {
      return members[set].front();
    }
    const auto [entry, is_new] = symbol_of_set.try_emplace(set);
    if (is_new) {
      entry->second = add_symbol(message, false);
      for (const SymbolId &member : members[set]) {
        add_rule(message, entry->second, {&member, 1});
      }
    }
    return entry->second;
  };
  for (const auto &[terminal, row] : spellings.rows) {
    budget.spend(kWorkPerRule * (row.size() == 1 ? members[row.front()].size() : row.size()));
    v1::Symbol &symbol = *message.mutable_symbols(static_cast<int>(terminal));
    const double weight = symbol.any() ? kWeightOfAny : 1;
    symbol.Clear();
    symbol.set_name('\x01' + std::to_string(terminal));
    if (row.size() == 1) {
      for (const SymbolId &member : members[row.front()]) {
        add_rule(message, terminal, {&member, 1}).set_weight(weight);
      }
    } else {
      std::vector<SymbolId> body(row.size());
      std::ranges::transform(row, body.begin(), symbol_for);
      add_rule(message, terminal, body);
    }
  }
}

}  // namespace

std::optional<Alphabet> Alphabet::of(const RuleSet &grammar, v1::Grammar &message, Budget &budget) {
  if (grammar.split() != Split::kRaw || grammar.markers() || !is_context_free(grammar)) {
    return std::nullopt;
  }
  const std::optional<Spellings> spellings = spell_terminals(grammar, budget);
  if (!spellings) {
    return std::nullopt;
  }
  Alphabet alphabet;
  alphabet.firsts_ = firsts_of_runs(*spellings);
  if (alphabet.firsts_.size() * spellings->sets.size() > kMaxMemberships) {
    return std::nullopt;
  }

  std::map<std::vector<std::uint32_t>, SymbolId> classes{{{}, kNoClass}};
  std::vector<std::vector<SymbolId>> members(spellings->sets.size());
  for (const std::vector<std::uint32_t> &holders : memberships(*spellings, alphabet.firsts_)) {
    const auto [entry, is_new] = classes.try_emplace(holders);
    if (is_new) {
      entry->second = add_symbol(message, true);
      for (const std::uint32_t set : holders) {
        members[set].push_back(entry->second);
      }
    }
    alphabet.classes_.push_back(entry->second);
  }
  spell_out(*spellings, members, message, budget);

  for (char32_t character = 0; character < alphabet.ascii_.size(); ++character) {
    alphabet.ascii_[character] = alphabet.class_of(character);
  }
  alphabet.widths_.resize(grammar.symbol_count());
  for (const auto &[terminal, row] : spellings->rows) {
    alphabet.widths_[terminal] = static_cast<std::uint32_t>(row.size());
  }
  return alphabet;
}

SymbolId Alphabet::class_of(char32_t character) const {
  return classes_[std::ranges::upper_bound(firsts_, character) - firsts_.begin() - 1];
}

bool Alphabet::classify(std::string_view text, std::vector<SymbolId> &classes) const {
  classes.clear();
  classes.reserve(text.size());
  while (!text.empty()) {
    const auto byte = static_cast<unsigned char>(text.front());
    const CodePoint next = byte < ascii_.size() ? CodePoint{byte, 1} : first_code_point(text);
    classes.push_back(next.size == 1 ? ascii_[byte] : class_of(next.value));
    if (classes.back() == kNoClass) {
      return false;
    }
    text.remove_prefix(next.size);
  }
  return true;
}

}  // namespace intarsia
