#include "tests/backends/order/order_oracle.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <tuple>
#include <utility>

namespace intarsia::order {
namespace {

using Found = std::optional<BestParse>;

constexpr std::size_t kGoOn = 0;
constexpr std::size_t kStop = 1;

struct Stretch {
  std::size_t begin;
  std::size_t end;
  unsigned above = 0;  // a bit for each name that stands over this same stretch on the branch

  [[nodiscard]] Stretch before(std::size_t cut) const {
    return cut == end ? *this : Stretch{begin, cut};
  }
  [[nodiscard]] Stretch after(std::size_t cut) const {
    return cut == begin ? *this : Stretch{cut, end};
  }
};

Found joined(Found first, const Found &second) {
  if (!first || !second) {
    return std::nullopt;
  }
  first->log_weight += second->log_weight;
  first->choices.insert(first->choices.end(), second->choices.begin(), second->choices.end());
  first->tree += second->tree;
  first->has_rival |= second->has_rival;
  return first;
}

void keep_better(Found &best, Found other) {
  if (!other) {
    return;
  }
  const bool ties = best && std::abs(other->log_weight - best->log_weight) < 1e-9;
  if (!best || (ties ? other->choices < best->choices : other->log_weight > best->log_weight)) {
    best = std::move(other);
  }
  best->has_rival |= ties;
}

// NOLINTBEGIN(misc-no-recursion): the oracle follows the definition, on tiny inputs.
class Oracle {
 public:
  Oracle(const WrittenGrammar &grammar, const std::vector<Match> &matches)
      : grammar_(grammar), matches_(matches) {}

  Found name(std::size_t index, Stretch stretch) {
    if ((stretch.above >> index & 1) != 0) {
      return std::nullopt;
    }
    stretch.above |= 1U << index;
    Found found = best(grammar_.names[index], stretch);
    if (found) {
      found->tree = node(grammar_.rules_before(index) + found->choices.front(), found->tree);
    }
    return found;
  }

 private:
  // `done` counts the parts of a sequence, or the rounds of a repetition, that lie behind.
  const Found &best(const Written &written, Stretch stretch, std::size_t done = 0) {
    const std::tuple key{&written, stretch.begin, stretch.end, stretch.above, done};
    const auto known = known_.find(key);
    return known != known_.end() ? known->second
                                 : known_.emplace(key, find(written, stretch, done)).first->second;
  }

  Found find(const Written &written, Stretch stretch, std::size_t done) {
    switch (written.kind) {
      case Written::Kind::kTerminal:
        return terminal(written.index, stretch);
      case Written::Kind::kName:
        return name(written.index, stretch);
      case Written::Kind::kChoice:
        return choice(written, stretch);
      case Written::Kind::kSequence:
        return sequence(written, stretch, done);
      default:
        return repetition(written, stretch, done);
    }
  }

  [[nodiscard]] Found terminal(std::size_t index, Stretch stretch) const {
    const auto match = std::ranges::find_if(matches_, [&](const Match &m) {
      return m.terminal == index && m.begin == stretch.begin && m.end == stretch.end;
    });
    if (match == matches_.end()) {
      return std::nullopt;
    }
    const std::size_t length = stretch.end - stretch.begin;
    return BestParse{match->log_weight,
                     {grammar_.terminals[index].lazy ? length : kMany - length},
                     leaf(length)};
  }

  Found choice(const Written &written, Stretch stretch) {
    Found found;
    for (std::size_t place = 0; place < written.parts.size(); ++place) {
      keep_better(found,
                  joined(BestParse{.choices = {place}}, best(written.parts[place], stretch)));
    }
    return found;
  }

  Found sequence(const Written &written, Stretch stretch, std::size_t done) {
    if (done == written.parts.size()) {
      return stretch.begin == stretch.end ? Found(BestParse{std::log(written.weight)}) : Found();
    }
    Found found;
    for (std::size_t cut = stretch.begin; cut <= stretch.end; ++cut) {
      if (const Found &first = best(written.parts[done], stretch.before(cut))) {
        keep_better(found, joined(first, best(written, stretch.after(cut), done + 1)));
      }
    }
    return found;
  }

  // `x{m,}` is m - 1 copies of x and then `x+`, where only a lone round may be empty.
  Found repetition(const Written &written, Stretch stretch, std::size_t done) {
    const bool is_at_end = stretch.begin == stretch.end;
    const bool may_be_empty =
        written.max != kMany || done + 1 < written.min || (done + 1 == written.min && is_at_end);
    Found found = is_at_end && done >= written.min ? Found(BestParse{.choices = {kStop}}) : Found();
    for (std::size_t cut = stretch.begin + (may_be_empty ? 0 : 1);
         cut <= stretch.end && done < written.max; ++cut) {
      if (const Found &round = best(written.parts.front(), stretch.before(cut))) {
        keep_better(found, joined(joined(BestParse{.choices = {kGoOn}}, round),
                                  best(written, stretch.after(cut), done + 1)));
      }
    }
    return found;
  }

  const WrittenGrammar &grammar_;
  const std::vector<Match> &matches_;
  std::map<std::tuple<const Written *, std::size_t, std::size_t, unsigned, std::size_t>, Found>
      known_;
};
// NOLINTEND(misc-no-recursion)

}  // namespace

std::vector<Match> matches_in(const WrittenGrammar &grammar, std::string_view letters) {
  std::vector<Match> matches;
  for (std::size_t begin = 0; begin < letters.size(); ++begin) {
    for (std::size_t end = begin + 1; end <= letters.size(); ++end) {
      for (std::size_t terminal = 0; terminal < grammar.terminals.size(); ++terminal) {
        const Terminal &each = grammar.terminals[terminal];
        if (each.matches(letters.substr(begin, end - begin))) {
          matches.push_back({terminal, begin, end, each.spelling == "." ? std::log(0.01) : 0});
        }
      }
    }
  }
  return matches;
}

std::optional<BestParse> best_parse(const WrittenGrammar &grammar,
                                    const std::vector<Match> &matches, std::size_t length) {
  return Oracle(grammar, matches).name(0, {0, length});
}

}  // namespace intarsia::order
