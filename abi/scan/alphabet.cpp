#include "abi/scan/alphabet.h"

#include <algorithm>
#include <map>

#include "abi/pattern/pattern_syntax.h"
#include "abi/text/unicode.h"
#include "intarsia/v1/grammar.pb.h"
#include "proto/base/block_list.h"
#include "proto/grammar/classify.h"

namespace intarsia {
namespace {

// Finding the classes takes a step for each set and each run of characters. A grammar that needs
// more is scanned for readings.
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

}  // namespace

// Adds to a grammar's message, and notes each rule that it adds.
class Alphabet::Widener {
 public:
  Widener(v1::Grammar &message, std::vector<AddedRule> &added) : message_(message), added_(added) {}

  // A class counts as a pattern, so that it never takes a word's place in a list of those expected.
  SymbolId add_symbol(bool is_class) {
    const auto id = static_cast<SymbolId>(message_.symbols_size());
    v1::Symbol &symbol = *message_.add_symbols();
    symbol.set_name(std::string(kFreshMark) + std::to_string(id));
    symbol.set_terminal(is_class);
    symbol.set_any(is_class);
    return id;
  }

  // `members` has the classes of each set.
  void spell_out(const Spellings &spellings, const std::vector<std::vector<SymbolId>> &members,
                 Budget &budget) {
    std::map<SymbolId, SymbolId> stand_ins;
    for (const auto &[terminal, row] : spellings.rows) {
      stand_ins[terminal] = add_symbol(false);
    }
    for (v1::Rule &rule : *message_.mutable_rules()) {
      budget.spend(kWorkPerRule);
      for (SymbolId &id : *rule.mutable_replacement()) {
        id = stand_ins.contains(id) ? stand_ins[id] : id;
      }
    }
    for (const auto &[terminal, row] : spellings.rows) {
      budget.spend(kWorkPerRule * (row.size() == 1 ? members[row.front()].size() : row.size()));
      const SymbolId head = stand_ins[terminal];
      add_rule(head, {&terminal, 1}, kNone);
      if (row.size() == 1) {
        const double weight = message_.symbols(static_cast<int>(terminal)).any() ? kWeightOfAny : 1;
        for (const SymbolId &member : members[row.front()]) {
          add_rule(head, {&member, 1}, terminal).set_weight(weight);
        }
      } else {
        std::vector<SymbolId> body(row.size());
        std::ranges::transform(row, body.begin(), [&](auto set) { return any_of(members[set]); });
        add_rule(head, body, terminal);
      }
    }
  }

 private:
  v1::Rule &add_rule(SymbolId head, Symbols body, SymbolId spelt) {
    added_.push_back({spelt, static_cast<std::uint32_t>(body.size())});
    v1::Rule &rule = *message_.add_rules();
    rule.add_replaced(head);
    rule.mutable_replacement()->Add(body.begin(), body.end());
    return rule;
  }

  // A symbol that derives each of the classes.
  SymbolId any_of(const std::vector<SymbolId> &classes) {
    if (classes.size() == 1) {
      return classes.front();
    }
    const auto [entry, is_new] = choices_.try_emplace(classes);
    if (is_new) {
      entry->second = add_symbol(false);
      for (const SymbolId &member : classes) {
        add_rule(entry->second, {&member, 1}, kNone);
      }
    }
    return entry->second;
  }

  v1::Grammar &message_;
  std::vector<AddedRule> &added_;
  std::map<std::vector<SymbolId>, SymbolId> choices_;
};

std::optional<Alphabet> Alphabet::of(const RuleSet &grammar, v1::Grammar &message, Budget &budget) {
  if (grammar.split() != Split::kRaw || grammar.markers() || !is_context_free(grammar) ||
      std::ranges::any_of(grammar.symbols(), is_fresh, &Symbol::name)) {
    return std::nullopt;
  }
  const std::optional<Spellings> spellings = spell_terminals(grammar, budget);
  if (!spellings) {
    return std::nullopt;
  }
  Alphabet alphabet(grammar);
  alphabet.firsts_ = firsts_of_runs(*spellings);
  if (alphabet.firsts_.size() * spellings->sets.size() > kMaxMemberships) {
    return std::nullopt;
  }

  Widener widener(message, alphabet.added_);
  std::map<std::vector<std::uint32_t>, SymbolId> classes{{{}, kNone}};
  std::vector<std::vector<SymbolId>> members(spellings->sets.size());
  for (const std::vector<std::uint32_t> &holders : memberships(*spellings, alphabet.firsts_)) {
    const auto [entry, is_new] = classes.try_emplace(holders);
    if (is_new) {
      entry->second = widener.add_symbol(true);
      for (const std::uint32_t set : holders) {
        members[set].push_back(entry->second);
      }
    }
    alphabet.classes_.push_back(entry->second);
  }
  widener.spell_out(*spellings, members, budget);

  for (char32_t character = 0; character < alphabet.ascii_.size(); ++character) {
    alphabet.ascii_[character] = alphabet.class_of(character);
  }
  return alphabet;
}

SymbolId Alphabet::class_of(char32_t character) const {
  return classes_[std::ranges::upper_bound(firsts_, character) - firsts_.begin() - 1];
}

bool Alphabet::classify(std::string_view text, std::vector<SymbolId> &classes) const {
  while (!text.empty()) {
    const auto byte = static_cast<unsigned char>(text.front());
    const CodePoint next = byte < ascii_.size() ? CodePoint{byte, 1} : first_code_point(text);
    classes.push_back(next.size == 1 ? ascii_[byte] : class_of(next.value));
    if (classes.back() == kNone) {
      return false;
    }
    text.remove_prefix(next.size);
  }
  return true;
}

// Each added step puts one symbol for another, and so moves none.
void Alphabet::narrow(Steps wider, Narrowed &derivation) const {
  derivation.steps.clear();
  std::ranges::copy_if(wider, std::back_inserter(derivation.steps),
                       [&](intarsia_step step) { return step.rule < grammar_->rules().size(); });
}

// In a leftmost derivation a terminal's spelling begins at its step's position, and ends where the
// next begins. A derivation is leftmost exactly if its positions never fall.
void Alphabet::narrow(Steps wider, std::uint32_t length, Narrowed &derivation,
                      Budget &budget) const {
  Vec<intarsia_step> sorted(&budget);
  if (!std::ranges::is_sorted(wider, {}, &intarsia_step::position)) {
    wider = sorted = in_leftmost_order(wider, budget);
  }
  budget.spend(wider.size());
  auto &[steps, terminals, ends] = derivation;
  const std::size_t first_added = grammar_->rules().size();
  steps.clear();
  steps.reserve(wider.size());
  terminals.clear();
  ends.clear();
  for (const auto [rule, position] : wider) {
    if (rule < first_added || rule >= rule_count()) {
      steps.push_back({rule, static_cast<std::uint32_t>(terminals.size())});
    } else if (const SymbolId terminal = added_[rule - first_added].terminal; terminal != kNone) {
      if (!terminals.empty()) {
        ends.push_back(position);
      }
      terminals.push_back(terminal);
    }
  }
  if (!terminals.empty()) {
    ends.push_back(length);
  }
  if (std::ranges::adjacent_find(ends, std::greater_equal()) != ends.end() ||
      std::ranges::count(ends, 0) > 0) {
    throw Failure(INTARSIA_BAD_DERIVATION, "one of its terminals covers no character");
  }
}

Vec<intarsia_step> Alphabet::in_leftmost_order(Steps wider, Budget &budget) const {
  struct Node {
    std::uint32_t rule = kNone;  // none for a leaf
    std::uint32_t first_child = 0;
    std::uint32_t child_count = 0;
  };
  const std::span<const Rule> rules = grammar_->rules();
  Vec<Node> nodes(1, &budget);
  BlockList form;
  form.insert(0, 0);
  for (const auto [rule, position] : wider) {
    if (rule >= rule_count() || position >= form.size()) {
      throw Failure(INTARSIA_BAD_DERIVATION, "a step's rule or position is out of range");
    }
    const auto count = static_cast<std::uint32_t>(
        rule < rules.size() ? rules[rule].after.size() : added_[rule - rules.size()].length);
    budget.spend(kWorkPerRule + count);
    nodes[form.at(position)] = {rule, static_cast<std::uint32_t>(nodes.size()), count};
    form.erase(position);
    for (std::uint32_t child = 0; child < count; ++child) {
      form.insert(position + child, static_cast<std::uint32_t>(nodes.size()));
      nodes.emplace_back();
    }
  }
  Vec<intarsia_step> sorted(&budget);
  std::uint32_t leaves = 0;
  for (Vec<std::uint32_t> open(1, 0, &budget); !open.empty();) {
    const Node node = nodes[open.back()];
    open.pop_back();
    if (node.rule == kNone) {
      ++leaves;
      continue;
    }
    sorted.push_back({node.rule, leaves});
    for (std::uint32_t child = node.child_count; child-- > 0;) {
      open.push_back(node.first_child + child);
    }
  }
  return sorted;
}

}  // namespace intarsia
