#include "abi/notation/advice/open_patterns.h"

#include <algorithm>
#include <bit>
#include <limits>
#include <map>
#include <string>
#include <string_view>

#include "abi/pattern/tree_facts.h"
#include "abi/text/unicode.h"
#include "proto/base/graph.h"
#include "proto/grammar/analyses.h"
#include "proto/grammar/classify.h"
#include "proto/grammar/follow_sets.h"
#include "proto/grammar/quote.h"

namespace intarsia {
namespace {

constexpr std::u32string_view kSamplesBeyondAscii = U"éя中";

// Whether the writer had the end of the line in mind, or wrote a mark before it as for a comment.
bool means_rest_of_line(std::string_view source, const regex::SyntaxTree &tree, Budget &budget) {
  return source.ends_with('$') || source.find("\\n") != std::string_view::npos ||
         source.find("\\N") != std::string_view::npos ||
         regex::classes_taken(tree, budget).size() > 1;
}

// Gives each symbol the bits of those that it can begin with, or end with.
void spread_to_heads(const Cfg &cfg, const SymbolSet &nullable, End end, Vec<std::uint64_t> &bits,
                     Budget &budget) {
  Vec<std::uint64_t> unused(bits.size(), &budget);
  FollowSets(cfg, nullable, end == End::kFront ? End::kBack : End::kFront,
             FollowSets::Lexicon::kIncluded, budget)
      .complete(bits, unused);
}

// Gives each symbol the bits of those that it can derive alone.
void spread_over_unit_rules(const Cfg &cfg, Vec<std::uint64_t> &bits, Budget &budget) {
  const Graph up(cfg.symbol_count(), budget, [&](auto add) {
    for (const Production &production : cfg.productions) {
      if (production.body.size() == 1) {
        add(production.body.front(), production.head);
      }
    }
  });
  spread_bits(up, bits, budget);
}

}  // namespace

OpenPatterns::Characters OpenPatterns::characters_of(
    const regex::CharacterClass &characters) const {
  Characters set;
  budget_.spend(set.size() * characters.parts.size());
  for (char32_t value = 1; value < set.size(); ++value) {
    set[value] = characters.contains(value);
  }
  set[0] = std::ranges::all_of(kSamplesBeyondAscii,
                               [&](char32_t value) { return characters.contains(value); });
  return set;
}

void OpenPatterns::note(SymbolId pattern, const regex::SyntaxTree &tree) {
  if (grammar_.split() != Split::kTokens) {
    return;
  }
  Characters &taken = characters_[pattern];
  for (const std::uint32_t number : regex::classes_taken(tree, budget_)) {
    const Characters some = characters_of(tree.classes[number]);
    taken |= some.none() ? Characters(1) : some;
  }
  const std::optional<std::uint32_t> end = regex::open_end(tree);
  if (!end || open_.size() == std::numeric_limits<Bits>::digits) {
    return;
  }
  const Characters repeated = characters_of(tree.classes[*end]);
  const bool may_stop = !repeated['\n'] && !grammar_.keeps_newlines();
  if (repeated[' '] &&
      !(may_stop && means_rest_of_line(grammar_.symbols()[pattern].pattern, tree, budget_))) {
    open_.push_back({pattern, repeated, may_stop});
  }
}

// The open patterns that cannot take all that the terminal may match. One that may follow itself
// does so in a list of lines or fields, and so counts among them.
OpenPatterns::Bits OpenPatterns::escaped_by(SymbolId terminal) const {
  const Symbol &symbol = grammar_.symbols()[terminal];
  Characters needed;
  if (symbol.any || !symbol.list.empty()) {
    needed.set();
  } else if (const auto found = characters_.find(terminal); found != characters_.end()) {
    needed = found->second;
  } else {
    for (const unsigned char byte : symbol.name) {
      needed[byte < needed.size() ? byte : 0] = true;
    }
  }
  // No terminal begins with free white space or, as a rule, with a control character.
  for (char value = 1; value <= ' '; ++value) {
    needed[value] = needed[value] && value == '\n' && grammar_.keeps_newlines();
  }
  Bits escaped = 0;
  budget_.spend(symbol.name.size() + open_.size());
  for (std::size_t index = 0; index < open_.size(); ++index) {
    const Open &open = open_[index];
    if (open.id == terminal || needed.none() || (needed & ~open.repeated).any()) {
      escaped |= Bits{1} << index;
    }
  }
  return escaped;
}

void OpenPatterns::warn(WarningList &warnings) const {
  if (open_.empty() || grammar_.is_insertion_system() ||
      find_multiple_rewriting(grammar_) != nullptr) {
    return;
  }
  const Cfg cfg = drop_contexts(grammar_, grammar_.rules(), budget_);
  const SymbolSet nullable = nullable_symbols(cfg, budget_);
  Vec<Bits> at_end(cfg.symbol_count(), &budget_);
  Vec<Bits> alone(cfg.symbol_count(), &budget_);
  for (std::size_t index = 0; index < open_.size(); ++index) {
    (open_[index].may_stop_at_line_end ? alone : at_end)[open_[index].id] = Bits{1} << index;
  }
  Vec<Bits> escaped(cfg.symbol_count(), &budget_);
  Vec<Bits> taken(cfg.symbol_count(), &budget_);
  for (SymbolId id = 0; id < grammar_.symbol_count(); ++id) {
    if (grammar_.is_terminal(id)) {
      escaped[id] = escaped_by(id);
      taken[id] = ~escaped[id];
    }
  }
  spread_to_heads(cfg, nullable, End::kBack, at_end, budget_);
  spread_over_unit_rules(cfg, alone, budget_);
  spread_to_heads(cfg, nullable, End::kFront, escaped, budget_);
  spread_to_heads(cfg, nullable, End::kFront, taken, budget_);

  std::map<SymbolId, SymbolId> starved;  // for each pattern, the first symbol that it runs over
  for (const Production &production : cfg.productions) {
    budget_.spend(production.body.size());
    Bits before = 0;  // the patterns that may end just before the symbol
    for (const SymbolId id : production.body) {
      for (Bits bits = before & taken[id] & ~escaped[id]; bits != 0; bits &= bits - 1) {
        starved.try_emplace(open_[std::countr_zero(bits)].id, id);
      }
      before = at_end[id] | alone[id] | (nullable[id] ? before & ~escaped[id] : 0);
    }
  }
  const auto name_of = [&](SymbolId id) { return printable(quote(grammar_, Symbols(&id, 1))); };
  warnings.add_each(
      symbols_where(grammar_, [&](SymbolId id) { return starved.contains(id); }),
      v1::CODE_OVERREACHING_PATTERN, "open patterns", [&](SymbolId id) {
        const bool may_stop = std::ranges::find(open_, id, &Open::id)->may_stop_at_line_end;
        return "the pattern " + name_of(id) + " takes its longest match, which leaves nothing" +
               (may_stop ? " on its line" : "") + " for " + name_of(starved.at(id)) +
               "; for any words write `.+` without slashes, or narrow the pattern" +
               (may_stop ? ", or write /[^\\n]+/ if the rest of the line is meant" : "");
      });
}

}  // namespace intarsia
