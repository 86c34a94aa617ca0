// A draw expands the leftmost node first. Its slack is the number of tokens by which it may still
// exceed the shortest way to finish. A choice uses up the amount by which its production's shortest
// string is longer than its head's, so a draw is known to be too long before any token is spent.
#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <span>

#include "abi/tools/generate/context_free_sentences.h"
#include "abi/tools/generate/random_source.h"
#include "proto/base/groups.h"

namespace intarsia::generate {
namespace {

class TreeDrawer {
 public:
  TreeDrawer(const Cfg &grammar, const Drawing &drawing, Budget &budget)
      : grammar_(grammar),
        max_length_(drawing.max_length),
        budget_(budget),
        random_(drawing.seed),
        shortest_(grammar, budget),
        options_(grammar.symbol_count(), budget, [&](auto add) { list_options(add); }),
        way_out_(grammar.symbol_count(), nullptr, &budget),
        open_(&budget),
        sentence_(&budget) {
    for (Node node = 0; node < grammar.symbol_count(); ++node) {
      budget.spend(options_[node].size());
      std::ranges::stable_sort(options_[node], {}, &Option::excess);
      double sum = 0;
      for (Option &option : options_[node]) {
        option.running_sum = sum += summable(option.production->weight);
      }
    }
    for (const Production *choice : shortest_.choices) {
      way_out_[choice->head] = choice;
    }
  }

  Symbols draw() {
    for (int tries = 0; !attempt(tries >= kFreeTries); ++tries) {
    }
    return sentence_;
  }

 private:
  static constexpr int kFreeTries = 100;
  // Empty strings and cycles can make a tree of any size for a sentence of any length.
  static constexpr std::size_t kChoicesPerToken = 100;

  struct Option {
    const Production *production = nullptr;
    Length excess = 0;  // the slack that it uses up
    double running_sum = 0;
  };

  template <class Add>
  void list_options(Add add) const {
    for (const Production &production : grammar_.productions) {
      if (const Length length = shortest_.of(production); length != kNoString) {
        add(production.head, {&production, length - shortest_.length[production.head]});
      }
    }
  }

  // A steered attempt never fails.
  bool attempt(bool steered) {
    slack_ = max_length_ - shortest_.length[grammar_.start];
    choices_left_ = kChoicesPerToken * (max_length_ + 1);
    sentence_.clear();
    for (open_.assign(1, grammar_.start); !open_.empty(); budget_.spend()) {
      const Node node = open_.back();
      open_.pop_back();
      if (node == empty_node(grammar_) || (choices_left_ == 0 && shortest_.length[node] == 0)) {
        continue;
      }
      if (options_[node].empty()) {
        sentence_.push_back(node);
      } else if (const Production *production = choose(node, steered)) {
        open_.insert(open_.end(), {right_part(*production), left_part(*production)});
      } else {
        return false;
      }
    }
    return true;
  }

  // Null if a free attempt has gone too far.
  const Production *choose(Node node, bool steered) {
    std::span<const Option> options = options_[node];
    if (choices_left_ == 0) {
      return steered ? way_out_[node] : nullptr;
    }
    --choices_left_;
    if (steered) {
      options = {options.begin(), std::ranges::upper_bound(options, slack_, {}, &Option::excess)};
    }
    const Option &option = options[random_.pick(options, &Option::running_sum)];
    if (option.excess > slack_) {
      return nullptr;
    }
    slack_ -= option.excess;
    return option.production;
  }

  const Cfg &grammar_;
  std::size_t max_length_;
  Budget &budget_;
  RandomSource random_;
  Shortest shortest_;
  Groups<Option> options_;           // by head, in order of excess
  Vec<const Production *> way_out_;  // these lead to a shortest string without a cycle

  std::size_t slack_ = 0;
  std::size_t choices_left_ = 0;
  Vec<Node> open_;  // the rest of the form, backwards
  Vec<SymbolId> sentence_;
};

}  // namespace

void draw_sentences(const Cfg &grammar, const Drawing &drawing, const Take &take, Budget &budget) {
  for (TreeDrawer drawer(grammar, drawing, budget); take(drawer.draw());) {
  }
}

}  // namespace intarsia::generate
