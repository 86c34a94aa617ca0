// A* with partial expansion. Forms are made in order of size, and depth first within one size, so
// sentences come shortest first. A form yields only its children of the present size, then waits
// for the next size that one step can give it.
#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <map>

#include "abi/tools/generate/form_space.h"
#include "abi/tools/generate/noncontracting_sentences.h"
#include "proto/base/numbering.h"

namespace intarsia::generate {
namespace {

class FormLister {
 public:
  FormLister(const Rewriter &rewriter, Budget &budget)
      : rewriter_(rewriter),
        forms_(rewriter, budget),
        waiting_(&budget),
        seen_(budget),
        open_(&budget) {}

  Listed run(std::size_t &max_length, std::uint64_t patience, const Take &take) {
    const Size least = rewriter_.size_of(rewriter_.grammar().axioms().front().symbols);
    if (least != kNoSize) {
      waiting_[least].push_back({forms_.restart(), least});
    }
    for (; !waiting_.empty(); waiting_.erase(waiting_.begin())) {
      const auto &[size, parents] = *waiting_.begin();
      if (size > max_length + rewriter_.marker_count()) {
        return Listed::kUpToLength;
      }
      seen_.clear();
      for (open_.assign(parents.rbegin(), parents.rend()); !open_.empty();) {
        const Sized next = open_.back();
        open_.pop_back();
        if (const auto sentence = forms_.sentence(next.form); !sentence) {
          expand(next, size);
        } else if (!take(*sentence)) {
          return Listed::kEnough;
        }
      }
      if (forms_.symbols_read() > patience && size >= rewriter_.marker_count()) {
        max_length = size - rewriter_.marker_count();
      }
    }
    return Listed::kAll;
  }

 private:
  struct Sized {
    Form form;
    Size size;
  };

  void expand(const Sized &parent, Size size) {
    const std::ptrdiff_t first_child = std::ssize(open_);
    Size next_growth = kNoSize;
    forms_.for_each_match(parent.form, [&](std::ptrdiff_t offset, Moves moves) {
      for (const Move &move : growing_by(moves, size - parent.size, next_growth)) {
        const std::optional<Form> child = forms_.apply(parent.form, offset, *move.rule);
        if (child && seen_.add(*child).is_new) {
          open_.push_back({*child, size});
        }
      }
    });
    std::reverse(open_.begin() + first_child, open_.end());  // so the first rule is tried first
    if (next_growth != kNoSize) {
      waiting_[parent.size + next_growth].push_back(parent);
    }
  }

  const Rewriter &rewriter_;
  FormSpace forms_;
  std::pmr::map<Size, Vec<Sized>> waiting_;
  Numbering<Form> seen_;  // the children of the present size
  Vec<Sized> open_;
};

}  // namespace

Listed list_rewritings(const Rewriter &rewriter, std::size_t &max_length, std::uint64_t patience,
                       const Take &take, Budget &budget) {
  return FormLister(rewriter, budget).run(max_length, patience, take);
}

}  // namespace intarsia::generate
