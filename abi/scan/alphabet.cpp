#include "abi/scan/alphabet.h"

#include <algorithm>
#include <map>

#include "abi/text/unicode.h"
#include "proto/base/block_list.h"
#include "proto/grammar/classify.h"

namespace intarsia {
namespace {

// Finding the classes takes a step for each set and each run of characters. A grammar that needs
// more is scanned for readings.
constexpr std::size_t kMaxMemberships = 1'000'000;

constexpr std::size_t kWorkPerStep = 64;

std::vector<char32_t> firsts_of_runs(const TerminalAutomata &automata) {
  std::vector<char32_t> firsts{0};
  for (const auto &[set, number] : automata.sets) {
    for (const CodeRange range : set) {
      firsts.insert(firsts.end(), {range.first, range.last + 1});
    }
  }
  std::ranges::sort(firsts);
  firsts.erase(std::unique(firsts.begin(), firsts.end()), firsts.end());
  return firsts;
}

// For each run, the sets that hold it.
std::vector<std::vector<std::uint32_t>> memberships(const TerminalAutomata &automata,
                                                    const std::vector<char32_t> &firsts) {
  std::vector<std::vector<std::uint32_t>> holders(firsts.size());
  for (const auto &[set, number] : automata.sets) {
    for (const CodeRange range : set) {
      for (auto run = std::ranges::lower_bound(firsts, range.first); *run <= range.last; ++run) {
        holders[run - firsts.begin()].push_back(number);
      }
    }
  }
  return holders;
}

}  // namespace

std::optional<Alphabet> Alphabet::of(const RuleSet &grammar, const Lexicon &lexicon,
                                     v1::Grammar &message, Budget &budget) {
  if (grammar.split() != Split::kRaw || grammar.markers() || !is_context_free(grammar) ||
      std::ranges::any_of(grammar.symbols(), is_fresh, &Symbol::name)) {
    return std::nullopt;
  }
  const std::optional<TerminalAutomata> automata = TerminalAutomata::of(grammar, lexicon, budget);
  if (!automata) {
    return std::nullopt;
  }
  Alphabet alphabet(grammar);
  alphabet.firsts_ = firsts_of_runs(*automata);
  if (alphabet.firsts_.size() * automata->sets.size() > kMaxMemberships) {
    return std::nullopt;
  }

  Widener widener(message, *automata, budget);
  std::map<std::vector<std::uint32_t>, SymbolId> classes{{{}, kNone}};
  for (const std::vector<std::uint32_t> &holders : memberships(*automata, alphabet.firsts_)) {
    const auto [entry, is_new] = classes.try_emplace(holders);
    if (is_new) {
      entry->second = widener.add_class(holders);
    }
    alphabet.classes_.push_back(entry->second);
  }
  alphabet.added_ = widener.spell_out();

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
OwnSteps Alphabet::narrow(Steps wider) const { return {wider, {grammar_->rules().size(), added_}}; }

// In a leftmost derivation a terminal's spelling begins at its step's position, and ends where the
// next begins. A derivation is leftmost exactly if its positions never fall.
OwnSteps Alphabet::narrow(Steps wider, std::uint32_t length, Narrowed &derivation,
                          Budget &budget) const {
  auto &[terminals, ends, sorted] = derivation;
  if (!std::ranges::is_sorted(wider, {}, &intarsia_step::position)) {
    wider = sorted = in_leftmost_order(wider, budget);
  }
  budget.spend(wider.size());
  const std::size_t first_added = grammar_->rules().size();
  terminals.clear();
  ends.clear();
  for (const auto [rule, position] : wider) {
    if (rule < first_added || rule >= rule_count()) {
      continue;
    }
    if (const SymbolId terminal = added_[rule - first_added].terminal;
        terminal != AddedRule::kNoTerminal) {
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
  return {wider, {first_added, added_, true}};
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
    budget.spend(kWorkPerStep + count);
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
