// A depth-first search in random order. One bad early choice can trap such a search for long, so it
// is given a number of steps and then begun again. The steered searches get ever more steps, and
// one with enough is exhaustive, so a sentence is found in the end.
#include <cstddef>
#include <cstdint>
#include <optional>
#include <utility>

#include "abi/tools/generate/form_space.h"
#include "abi/tools/generate/move_classes.h"
#include "abi/tools/generate/noncontracting_sentences.h"
#include "abi/tools/generate/random_source.h"
#include "proto/base/numbering.h"

namespace intarsia::generate {
namespace {

class FormDrawer {
 public:
  FormDrawer(const Rewriter &rewriter, const Drawing &drawing, Budget &budget)
      : rewriter_(rewriter),
        least_size_(drawing.shortest.size() + rewriter.marker_count()),
        max_size_(drawing.max_length + rewriter.marker_count()),
        budget_(budget),
        random_(drawing.seed),
        forms_(rewriter, budget),
        classes_(rewriter, budget),
        seen_(budget),
        path_(&budget),
        untried_(&budget),
        running_sums_(&budget) {}

  Symbols draw() {
    std::uint64_t steps = kStepsPerToken * (max_size_ + kStepsPerToken);
    std::optional<Symbols> sentence;
    for (int tries = 0; !sentence && tries < kFreeTries; ++tries) {
      sentence = search(kNoSize, steps);
    }
    for (; !sentence; steps += steps / 2) {
      sentence = search(random_.between(least_size_, max_size_), steps);
    }
    return *sentence;
  }

 private:
  static constexpr int kFreeTries = 32;
  static constexpr std::uint64_t kStepsPerToken = 16;

  struct Step {
    std::ptrdiff_t offset;
    const MoveClass *alike;
  };

  struct Stage {
    Form form;
    Size size;
    std::size_t first_untried;
  };

  // Never tries a step beyond `steered_size`, and gives up on trying one beyond the maximum.
  std::optional<Symbols> search(Size steered_size, std::uint64_t steps) {
    seen_.clear();
    path_.clear();
    untried_.clear();
    const Size start_size = rewriter_.size_of(rewriter_.grammar().axioms().front().symbols);
    enter(forms_.restart(), start_size, steered_size);
    for (; !path_.empty() && steps > 0; --steps) {
      const Stage stage = path_.back();
      if (untried_.size() == stage.first_untried) {
        path_.pop_back();
        continue;
      }
      const Step step = take_untried(stage.first_untried);
      const Move &move = step.alike->pick(random_);
      const Size size = stage.size + move.growth;
      if (size > max_size_) {
        break;
      }
      const std::optional<Form> form = forms_.apply(stage.form, step.offset, *move.rule);
      if (!form || !seen_.add(*form).is_new) {
        continue;
      }
      if (const std::optional<Symbols> sentence = forms_.sentence(*form)) {
        return sentence;
      }
      enter(*form, size, steered_size);
    }
    return std::nullopt;
  }

  void enter(Form form, Size size, Size steered_size) {
    path_.push_back({form, size, untried_.size()});
    forms_.for_each_match(form, [&](std::ptrdiff_t offset, Moves moves) {
      for (const MoveClass &alike : classes_.of(moves)) {
        budget_.spend();
        if (size + alike.moves.front().growth <= steered_size) {
          untried_.push_back({offset, &alike});
        }
      }
    });
  }

  Step take_untried(std::size_t first) {
    budget_.spend(untried_.size() - first);
    running_sums_.clear();
    double sum = 0;
    for (std::size_t i = first; i < untried_.size(); ++i) {
      running_sums_.push_back(sum += untried_[i].alike->weight());
    }
    const Step step = std::exchange(untried_[first + random_.pick(running_sums_)], untried_.back());
    untried_.pop_back();
    return step;
  }

  const Rewriter &rewriter_;
  std::size_t least_size_;
  std::size_t max_size_;
  Budget &budget_;
  RandomSource random_;
  FormSpace forms_;
  MoveClasses classes_;

  Numbering<Form> seen_;
  Vec<Stage> path_;
  Vec<Step> untried_;  // those of each stage, end to end
  Vec<double> running_sums_;
};

}  // namespace

void draw_rewritings(const Rewriter &rewriter, const Drawing &drawing, const Take &take,
                     Budget &budget) {
  for (FormDrawer drawer(rewriter, drawing, budget); take(drawer.draw());) {
  }
}

}  // namespace intarsia::generate
