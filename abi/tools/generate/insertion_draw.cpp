#include <algorithm>
#include <cstddef>
#include <numeric>
#include <optional>

#include "abi/tools/generate/insertion_sentences.h"
#include "abi/tools/generate/random_source.h"

namespace intarsia::generate {
namespace {

class InsertionDrawer {
 public:
  InsertionDrawer(const Rewriter &system, const Drawing &drawing, Budget &budget)
      : system_(system),
        shortest_(drawing.shortest),
        max_size_(drawing.max_length + system.marker_count()),
        budget_(budget),
        random_(drawing.seed),
        axioms_(&budget),
        form_(&budget),
        weights_(&budget),
        running_sums_(&budget),
        matches_(&budget) {
    double sum = 0;
    for (const Axiom &axiom : system.grammar().distinct_axioms(budget)) {
      if (axiom.symbols.size() <= max_size_) {
        axioms_.push_back({axiom.symbols, sum += summable(axiom.weight)});
      }
    }
  }

  Symbols draw() {
    // An attempt fails only where the markers have to be inserted too, and were not.
    for (int tries = 0; tries < kTries; ++tries) {
      grow(axioms_[random_.pick(axioms_, &Start::running_sum)].axiom);
      if (const std::optional<Symbols> sentence = system_.unmarked(form_)) {
        return *sentence;
      }
    }
    return shortest_;
  }

 private:
  static constexpr int kTries = 100;

  struct Start {
    Symbols axiom;
    double running_sum;
  };

  struct Match {
    Moves moves;
    double running_sum;
  };

  void grow(Symbols axiom) {
    form_.assign(axiom.begin(), axiom.end());
    weights_.resize(form_.size() + 1);
    weigh(0, form_.size());
    const std::size_t aim = random_.between(form_.size(), max_size_);
    // An insertion that does not fit is passed over, so the rounds are counted too.
    for (std::size_t round = 0; round < aim && form_.size() < aim; ++round) {
      budget_.spend(weights_.size());
      running_sums_.resize(weights_.size());
      std::partial_sum(weights_.begin(), weights_.end(), running_sums_.begin());
      if (running_sums_.back() == 0) {
        return;
      }
      const std::size_t at = random_.pick(running_sums_);
      find_matches(at);
      const Moves moves = matches_[random_.pick(matches_, &Match::running_sum)].moves;
      const Rule &rule = *moves[random_.pick(moves, &Move::running_sum)].rule;
      insert(at + rule.left_size, rule.replacement());
    }
  }

  void insert(std::size_t gap, Symbols inserted) {
    if (form_.size() + inserted.size() > max_size_ ||
        !system_.may_be_marked_after(form_, gap, inserted)) {
      return;
    }
    const auto offset = static_cast<std::ptrdiff_t>(gap);
    form_.insert(form_.begin() + offset, inserted.begin(), inserted.end());
    weights_.insert(weights_.begin() + offset, inserted.size(), 0);
    weigh(gap - std::min(gap, system_.longest_left_side()), gap + inserted.size());
  }

  void weigh(std::size_t first, std::size_t last) {
    for (std::size_t at = first; at <= last; ++at) {
      find_matches(at);
      weights_[at] = matches_.empty() ? 0 : matches_.back().running_sum;
    }
  }

  void find_matches(std::size_t at) {
    matches_.clear();
    double sum = 0;
    system_.match(Symbols(form_).subspan(at), [&](Moves moves) {
      matches_.push_back({moves, sum += moves.back().running_sum});
    });
  }

  const Rewriter &system_;
  Symbols shortest_;
  std::size_t max_size_;
  Budget &budget_;
  RandomSource random_;
  Vec<Start> axioms_;  // those that fit

  Vec<SymbolId> form_;
  Vec<double> weights_;  // of all the rules whose left context begins at each position
  Vec<double> running_sums_;
  Vec<Match> matches_;
};

}  // namespace

void draw_insertions(const Rewriter &system, const Drawing &drawing, const Take &take,
                     Budget &budget) {
  for (InsertionDrawer drawer(system, drawing, budget); take(drawer.draw());) {
  }
}

}  // namespace intarsia::generate
