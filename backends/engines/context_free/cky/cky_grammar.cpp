#include "backends/engines/context_free/cky/cky_grammar.h"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <iterator>
#include <span>
#include <utility>

#include "proto/base/numbering.h"
#include "proto/grammar/analyses.h"

namespace intarsia::context_free {
namespace {

// A cycle whose weights multiply to one may seem to gain this fraction through rounding.
constexpr double kChainSlack = 1e-13;

// The steps that closing the unit rules may take: for any grammar, and for each of those rules.
constexpr std::size_t kChainWork = 1 << 14;
constexpr std::size_t kChainWorkPerRule = 32;

constexpr std::size_t kWorkPerCkyRule = 16;
constexpr std::size_t kDenseRulesPerClass = 32;

// Bellman and Ford's algorithm over the unit rules, as weights may exceed one.
class ChainFinder {
 public:
  ChainFinder(const Groups<CkyRule> &parents, std::size_t work, Budget &budget)
      : parents_(parents),
        work_left_(work),
        budget_(budget),
        best_(parents.key_count(), &budget),
        queue_(&budget) {}

  // Fails if the work runs out or a cycle gains weight.
  bool add_chains_to(CkyLabel bottom, Vec<CkyRule> &chains) {
    best_[bottom] = {.head = bottom, .right = bottom};
    queue_.assign(1, bottom);
    for (std::size_t done = 0; done < queue_.size(); ++done) {
      if (!std::ranges::all_of(parents_[queue_[done]], [&](CkyRule unit) { return relax(unit); })) {
        return false;
      }
    }
    const std::span heads = std::span(queue_).subspan(1);
    std::ranges::sort(heads);
    std::transform(heads.begin(), std::ranges::unique(heads).begin(), std::back_inserter(chains),
                   [&](CkyLabel head) { return best_[head]; });
    return true;
  }

 private:
  bool relax(CkyRule chain) {
    chain.right = best_[chain.left].right;
    chain.weight += best_[chain.left].weight;
    CkyRule &known = best_[chain.head];
    if (known.right == chain.right) {
      if (chain.weight - kChainSlack * (1 + std::abs(chain.weight)) <= known.weight) {
        return work();
      }
      for (CkyLabel below = chain.left; below != kNoCkyLabel; below = best_[below].left) {
        if (below == chain.head || !work()) {
          return false;
        }
      }
    }
    known = chain;
    queue_.push_back(chain.head);
    return work();
  }

  bool work() {
    budget_.spend();
    return work_left_-- > 0;
  }

  const Groups<CkyRule> &parents_;
  std::size_t work_left_;
  Budget &budget_;
  Vec<CkyRule> best_;  // by head; it concerns the bottom that its `right` names
  Vec<CkyLabel> queue_;
};

class CkyBuilder {
 public:
  CkyBuilder(const Cfg &cfg, CkyGrammar &grammar, Budget &budget)
      : cfg_(cfg),
        grammar_(grammar),
        budget_(budget),
        adjacency_(cfg, SymbolSet(cfg.symbol_count(), false, &budget), End::kFront, budget),
        labels_(cfg.symbol_count(), kNoCkyLabel, &budget) {}

  bool build() {
    if (is_sparse()) {
      return false;
    }
    grammar_.code_count = 1 + std::min(adjacency_.class_count, kClassCodes);
    label_symbols();
    factor_bodies();
    if (!close_unit_rules()) {
      return false;
    }
    list_lexicon();
    grammar_.of_token = std::move(adjacency_.of_token);
    return true;
  }

 private:
  // A beginning of some bodies of one head.
  struct Prefix {
    CkyLabel tail = kNoCkyLabel;
    std::uint32_t body_count = 0;
  };

  // A grammar that tells many classes of words apart, with few rules for each, derives few of a
  // sentence's spans. Prediction then saves more than vectors do.
  [[nodiscard]] bool is_sparse() const {
    const std::size_t phrase_rules = std::ranges::count_if(
        cfg_.productions, [&](const Production &p) { return !cfg_.is_lexical(p); });
    return adjacency_.class_count > kClassCodes &&
           phrase_rules < kDenseRulesPerClass * adjacency_.class_count;
  }

  CkyLabel add_label(Codes before, Codes last) {
    grammar_.before.push_back(before);
    grammar_.last.push_back(last);
    return grammar_.label_count++;
  }

  void label_symbols() {
    const auto label = [&](SymbolId id) {
      budget_.spend();
      if (labels_[id] == kNoCkyLabel) {
        labels_[id] = add_label(adjacency_.beside[id], adjacency_.facing[id]);
      }
    };
    label(cfg_.start);
    for (const Production &production : cfg_.productions) {
      label(production.head);
    }
    grammar_.first_terminal = grammar_.label_count;
    for (const Production &production : cfg_.productions) {
      if (production.body.size() > 1) {
        std::ranges::for_each(production.body, label);
      }
    }
    grammar_.first_tail = grammar_.label_count;
    grammar_.is_word.assign(grammar_.first_tail, 1);
    for (const Production &production : cfg_.productions) {
      if (!cfg_.is_lexical(production)) {
        grammar_.is_word[labels_[production.head]] = 0;
      }
    }
  }

  // A prefix is numbered by the one before it and its last symbol. The heads come first.
  void factor_bodies() {
    Numbering<Pair> numbers(budget_);
    Vec<Prefix> prefixes(&budget_);
    Vec<std::uint32_t> visited(&budget_);  // the prefixes of each body in turn
    for (const auto &[head, body, rule, weight, conditional] : cfg_.productions) {
      for (std::uint32_t dot = 0, parent = labels_[head]; dot + 1 < body.size(); ++dot) {
        const std::uint32_t number = numbers.add({parent, body[dot]}).number;
        prefixes.resize(numbers.size());
        ++prefixes[number].body_count;
        visited.push_back(number);
        parent = grammar_.first_terminal + number;
      }
    }
    Vec<CkyRule> rules(&budget_);
    auto next = visited.begin();
    for (const Production &production : cfg_.productions) {
      CkyLabel head = labels_[production.head];
      for (std::size_t dot = 0; dot + 1 < production.body.size(); ++dot) {
        budget_.spend(kWorkPerCkyRule);
        head = add_symbol(production, dot, head, prefixes[*next++], rules);
      }
    }
    const auto is_pair = [](const CkyRule &rule) { return rule.right != kNoCkyLabel; };
    grammar_.expansions = group(rules, &CkyRule::head);
    const auto endings = std::ranges::stable_partition(rules, is_pair);
    grammar_.pairs = group({rules.begin(), endings.begin()}, &CkyRule::right);
    grammar_.endings = group(endings, &CkyRule::left);
  }

  // Gives the tail that follows the symbol at `dot`. A tail of one last symbol is that symbol.
  CkyLabel add_symbol(const Production &production, std::size_t dot, CkyLabel head, Prefix &prefix,
                      Vec<CkyRule> &rules) {
    const CkyLabel symbol = labels_[production.body[dot]];
    const CkyLabel last = labels_[production.body.back()];
    const bool ends_next = dot + 2 == production.body.size();
    if (ends_next && prefix.body_count == 1) {
      rules.push_back({head, symbol, last, production.rule, std::log(production.weight)});
      return last;
    }
    if (prefix.tail == kNoCkyLabel) {
      prefix.tail = add_label(grammar_.last[symbol], 0);
      rules.push_back({head, symbol, prefix.tail});
    }
    if (ends_next) {
      rules.push_back(
          {prefix.tail, last, kNoCkyLabel, production.rule, std::log(production.weight)});
    }
    return prefix.tail;
  }

  bool close_unit_rules() {
    Vec<CkyRule> units(&budget_);
    for (const auto &[head, body, rule, weight, conditional] : cfg_.productions) {
      if (body.size() == 1 && !cfg_.is_terminal(body.front())) {
        units.push_back(
            {labels_[head], labels_[body.front()], kNoCkyLabel, rule, std::log(weight)});
      }
    }
    const Groups<CkyRule> parents = group(units, &CkyRule::left);
    ChainFinder finder(parents, kChainWork + kChainWorkPerRule * units.size(), budget_);
    Vec<CkyRule> chains(&budget_);
    for (CkyLabel bottom = 0; bottom < grammar_.first_terminal; ++bottom) {
      budget_.spend(kWorkPerCkyRule);
      if (!finder.add_chains_to(bottom, chains)) {
        return false;
      }
    }
    grammar_.chains_up = group(chains, &CkyRule::right);
    grammar_.units = group(units, &CkyRule::head);
    return true;
  }

  void list_lexicon() {
    grammar_.lexicon = Groups<CkyRule>(cfg_.symbol_count(), budget_, [&](auto add) {
      for (SymbolId id = 0; id < labels_.size(); ++id) {
        if (labels_[id] != kNoCkyLabel && !grammar_.is_nonterminal(labels_[id])) {
          add(id, {.head = labels_[id]});
        }
      }
      for (const Production &production : cfg_.productions) {
        if (cfg_.is_lexical(production)) {
          add(production.body.front(), {.head = labels_[production.head],
                                        .rule = production.rule,
                                        .weight = std::log(production.weight)});
        }
      }
    });
  }

  [[nodiscard]] Groups<CkyRule> group(std::span<const CkyRule> rules,
                                      CkyLabel CkyRule::*key) const {
    return {grammar_.label_count, budget_, [&](auto add) {
              for (const CkyRule &rule : rules) {
                add(rule.*key, rule);
              }
            }};
  }

  const Cfg &cfg_;
  CkyGrammar &grammar_;
  Budget &budget_;
  Adjacency adjacency_;
  Vec<CkyLabel> labels_;  // by symbol
};

}  // namespace

CkyGrammar::CkyGrammar(Budget &budget)
    : lexicon(budget),
      pairs(budget),
      endings(budget),
      expansions(budget),
      units(budget),
      chains_up(budget),
      of_token(&budget),
      before(&budget),
      last(&budget),
      is_word(&budget) {}

std::optional<CkyGrammar> CkyGrammar::compile(const Cfg &cfg, Budget &budget) {
  CkyGrammar grammar(budget);
  if (std::ranges::any_of(cfg.productions, [](const Production &p) { return p.body.empty(); }) ||
      !CkyBuilder(cfg, grammar, budget).build()) {
    return std::nullopt;
  }
  return grammar;
}

}  // namespace intarsia::context_free
