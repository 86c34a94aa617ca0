#include "backends/engines/context_free/context_free.h"

#include <algorithm>
#include <cstddef>
#include <optional>
#include <utility>

#include "backends/engines/context_free/earley/earley_sets.h"
#include "backends/engines/context_free/earley/leftmost_derivation.h"
#include "backends/engines/context_free/earley/links.h"
#include "backends/engines/context_free/earley/parse_forest.h"
#include "backends/engines/context_free/earley/part_finder.h"
#include "backends/engines/context_free/earley/recognizer.h"
#include "backends/engines/context_free/earley/tables.h"
#include "backends/engines/context_free/earley/trie.h"
#include "backends/engines/context_free/order/first_parse.h"
#include "backends/engines/context_free/order/tied_derivations.h"
#include "backends/engines/context_free/short/body_trie.h"
#include "backends/engines/context_free/short/short_recognizer.h"
#include "backends/engines/context_free/short/table_reader.h"
#include "backends/engines/forest/forest.h"
#include "proto/grammar/lattice.h"

namespace intarsia::context_free {
namespace {

using Keep = Links::Keep;

// A verdict alone keeps no links, and that of a short sentence no chart. The first extra that needs
// either runs Earley's recognizer for it.
class EarleyParser final : public Parser {
 public:
  EarleyParser(const WrittenOrder &order, const Tables &tables,
               const std::optional<BodyTrie> &bodies, Budget &budget)
      : grammar_(order.grammar()),
        order_(order),
        trie_(tables.trie),
        budget_(budget),
        recognizer_(tables, budget),
        links_(trie_, budget),
        forest_({tables, recognizer_, links_, input_}, budget),
        part_finder_({tables, recognizer_, links_, input_}, budget),
        derivation_(trie_, budget),
        expected_(&budget) {
    if (bodies) {
      short_recognizer_.emplace(trie_, *bodies, budget);
      table_reader_.emplace(trie_, *short_recognizer_, budget);
    }
  }

  void prepare(Goal goal) override { goal_ = goal; }

  bool recognize(const Input &input) override {
    const std::optional<bool> short_verdict = short_recognizer_ && !input.is_lattice()
                                                  ? short_recognizer_->run(input.tokens())
                                                  : std::nullopt;
    input_ = input;
    parts_ = nullptr;
    has_table_ = short_verdict.has_value();
    charted_ = !has_table_;
    linked_ = charted_ && (goal_ == Goal::kOneDerivation || goal_ == Goal::kBestDerivation);
    if (linked_) {
      const Keep keep = goal_ == Goal::kOneDerivation ? links_for_one_tree() : Keep::kAll;
      return accepted_ = recognizer_.link(input_, links_, keep, {});
    }
    return accepted_ = has_table_ ? *short_verdict : recognizer_.run(input_);
  }

  void count(Answer &answer) override {
    answer.set_count(count_trees(forest(Keep::kAll), budget_));
  }

  void derivations(std::size_t limit, Answer &answer) override {
    const Keep keep = limit == 1 ? links_for_one_tree() : Keep::kAll;
    if (keep == Keep::kFirst && has_table_) {
      table_reader_->read(input_.tokens(), derivation_);
      answer.add_derivation(0, derivation_.steps(), {});
      return;
    }
    visit_first_trees(forest(keep), limit, budget_,
                      [&](Tree tree) { add_derivation(tree, answer); });
  }

  void best_derivations(std::size_t limit, Answer &answer) override {
    if (limit == 1 && !order_.is_weighted() && !input_.has_weights()) {
      add_first_parse(answer);
      return;
    }
    TiedDerivations tied(order_, budget_);
    try {
      rank_derivations(limit, tied, answer);
    } catch (const LimitReached &) {
      tied.hand_over(answer);
      throw;
    }
    tied.hand_over(answer);
  }

  void heaviest_derivation(Answer &answer) override {
    visit_best_trees(forest(Keep::kAll), 1, budget_,
                     [&](Tree tree) { add_derivation(tree, answer); });
  }

  void explain(Answer &answer) override { answer.set_rejection(rejection()); }

  void chart(Answer &answer) override {
    answer.set_chart(ChartKind::kSpans, input_.length() + std::size_t{1});
    if (accepted_) {
      for (const Constituent &constituent : parts().constituents) {
        add_edge(constituent, answer);
      }
    } else {
      add_edges_before_failure(answer);
    }
  }

  const Parts &parts() override {
    if (parts_ == nullptr) {
      link(Keep::kAll);
      parts_ = &part_finder_.find();
    }
    return *parts_;
  }

  [[nodiscard]] std::size_t link_count() const override {
    return charted_ ? recognizer_.move_count() : 0;
  }

  Rejection rejection() override {
    // The column of the token at fault is filled again, this time without looking at that token.
    const Position position = failure();
    expected_.clear();
    const bool end_expected = recognizer_.run_prefix(input_, position, expected_);
    return {.position = position, .expected = expected_, .end_expected = end_expected};
  }

 private:
  // One tree is the first of all the trees only where that is cheap. Those of a cyclic grammar
  // would have to be ranked, and a large grammar or a long sentence makes many links.
  [[nodiscard]] Keep links_for_one_tree() const {
    constexpr StateId kLargeGrammar = 1'024;
    const bool costly =
        trie_.is_cyclic() || trie_.size() >= kLargeGrammar || block_of(input_.length()) > 0;
    return costly ? Keep::kFirst : Keep::kAll;
  }

  void link(Keep keep) {
    if (!linked_ || links_.keep() != keep) {
      recognizer_.link(
          input_, links_, keep,
          has_table_ ? short_recognizer_->beginnings() : std::span<const std::uint64_t>());
      linked_ = true;
    }
  }

  ParseForest &forest(Keep keep) {
    link(keep);
    forest_.reset();
    return forest_;
  }

  void add_derivation(Tree tree, Answer &answer) {
    forest_.derive(tree, derivation_);
    answer.add_derivation(0, derivation_.steps(), derivation_.ends());
  }

  // Only a tie for the highest weight needs the first parse. The ranking then has that among the
  // tied ones, and leaves it out. The derivations of the last weight stay in `tied`.
  void rank_derivations(std::size_t limit, TiedDerivations &tied, Answer &answer) {
    Vec<Choice> heaviest(&budget_);
    bool has_first = false;
    std::size_t seen = 0;
    double last_weight = 0;
    const auto add_unless_first = [&](Tree tree) {
      if (const double weight = log_weight_of(tree);
          outweighs(std::exchange(last_weight, weight), weight)) {
        tied.hand_over(answer);
      }
      forest_.derive(tree, derivation_);
      const bool is_first = has_first && first_->is(derivation_.steps(), derivation_.ends());
      if (limit > 0 && !is_first) {
        tied.add(derivation_.steps(), derivation_.ends());
        --limit;
      }
    };
    visit_best_trees(forest(Keep::kAll), std::max<std::size_t>(limit, 2), budget_, [&](Tree tree) {
      if (++seen == 1) {
        heaviest.assign(tree.begin(), tree.end());
        return;
      }
      if (seen == 2) {
        has_first = !outweighs(log_weight_of(heaviest), log_weight_of(tree));
        if (has_first) {
          add_first_parse(answer);
          --limit;
        }
        add_unless_first(heaviest);
      }
      add_unless_first(tree);
    });
    if (seen == 1) {
      add_derivation(heaviest, answer);
    }
  }

  void add_first_parse(Answer &answer) {
    Vec<RuleUse> uses(&budget_);
    uses.reserve(parts().uses.size());
    for (const auto [production, begin, end] : parts().uses) {
      uses.push_back({trie_.rule_of(production), begin, end});
    }
    (first_ ? *first_ : first_.emplace(order_, budget_)).find(input_, uses);
    answer.add_derivation(0, first_->steps(), first_->ends());
  }

  [[nodiscard]] double log_weight_of(Tree tree) const {
    double sum = 0;
    for (const auto &[node, alternative] : tree) {
      sum += forest_.log_weight(node, alternative);
    }
    return sum;
  }

  void add_edge(const Constituent &constituent, Answer &answer) const {
    if (constituent.symbol < grammar_.symbol_count()) {
      answer.add_edge(constituent.begin, constituent.end, grammar_.name(constituent.symbol));
    }
  }

  Position failure() {
    if (!charted_) {
      recognizer_.run(input_);
      charted_ = true;
    }
    return recognizer_.sets().last_column();
  }

  void add_edges_before_failure(Answer &answer) {
    recognizer_.chart_prefix(input_, failure());
    const EarleySets &sets = recognizer_.sets();
    for (Position column = 0; column <= sets.last_column(); ++column) {
      for (const auto [origins, block, state] : sets.items(column)) {
        budget_.spend();
        for (auto rest = trie_.is_root(state) ? origins : 0; rest != 0; rest &= rest - 1) {
          add_edge({trie_.symbol(state), lowest_position(block, rest), column}, answer);
        }
      }
    }
  }

  const RuleSet &grammar_;
  const WrittenOrder &order_;
  const Trie &trie_;
  Budget &budget_;
  Input input_;
  std::optional<ShortRecognizer> short_recognizer_;
  std::optional<TableReader> table_reader_;
  Recognizer recognizer_;
  Links links_;
  ParseForest forest_;
  PartFinder part_finder_;
  LeftmostDerivation derivation_;
  std::optional<FirstParse> first_;
  Vec<SymbolId> expected_;

  // The sentence at hand.
  Goal goal_ = Goal::kVerdict;
  bool accepted_ = false;
  bool has_table_ = false;  // of the short recognizer
  bool charted_ = false;
  bool linked_ = false;
  const Parts *parts_ = nullptr;
};

class EarleyGrammar final : public Grammar {
 public:
  EarleyGrammar(const Cfg &cfg, Budget &budget)
      : grammar_(cfg.origin()),
        tables_(cfg, budget),
        order_(cfg, tables_.trie.is_cyclic(), budget) {
    if (ShortRecognizer::suits(tables_.trie)) {
      bodies_.emplace(tables_.trie, grammar_.unknown_token(), budget);
    }
  }

  [[nodiscard]] std::unique_ptr<Parser> new_parser(Budget &budget) const override {
    return std::make_unique<EarleyParser>(order_, tables_, bodies_, budget);
  }

  [[nodiscard]] const WrittenOrder &order() const override { return order_; }

 private:
  const RuleSet &grammar_;
  Tables tables_;
  WrittenOrder order_;
  std::optional<BodyTrie> bodies_;
};

}  // namespace

std::unique_ptr<Grammar> compile(const Cfg &cfg, Budget &budget) {
  return std::make_unique<EarleyGrammar>(cfg, budget);
}

std::unique_ptr<Grammar> compile(const RuleSet &grammar, Budget &budget) {
  return compile(drop_contexts(grammar, grammar.rules(), budget), budget);
}

}  // namespace intarsia::context_free
