// Forms are made one length at a time. A form waits under the next length that one insertion can
// give it; there it yields its children of just that length, and goes on to wait for the next. So
// nothing is made before it can be listed.
#include <algorithm>
#include <map>
#include <memory_resource>
#include <numeric>

#include "abi/tools/generate/fingerprint.h"
#include "abi/tools/generate/insertion_sentences.h"
#include "proto/base/numbering.h"

namespace intarsia::generate {
namespace {

Fingerprint fingerprint_of(Symbols symbols) {
  return std::accumulate(symbols.begin(), symbols.end(), Fingerprint(),
                         [](const Fingerprint &sum, SymbolId id) { return sum + Fingerprint(id); });
}

class InsertionLister {
 public:
  InsertionLister(const Rewriter &system, const Take &take, Budget &budget)
      : system_(system),
        take_(take),
        budget_(budget),
        store_(&budget),
        waiting_(&budget),
        seen_(budget),
        prefixes_(&budget),
        suffixes_(&budget) {}

  Listed run(std::size_t max_length) {
    for (const Axiom &axiom : system_.grammar().axioms()) {
      if (axiom.symbols.empty() ||
          system_.may_be_marked(axiom.symbols.front(), axiom.symbols.back())) {
        waiting_[axiom.symbols.size()].push_back(axiom.symbols);
      }
    }
    for (; !waiting_.empty(); waiting_.erase(waiting_.begin())) {
      const auto &[length, forms] = *waiting_.begin();
      if (length > max_length + system_.marker_count()) {
        return Listed::kUpToLength;
      }
      seen_.clear();
      for (const Symbols form : forms) {
        if (form.size() < length) {
          list_children(form, length - form.size());
        } else if (seen_.add(fingerprint_of(form)).is_new) {
          list(form);
        }
        if (enough_) {
          return Listed::kEnough;
        }
      }
    }
    return Listed::kAll;
  }

 private:
  static constexpr std::size_t kFingerprintWork = 4;

  // Visits the insertions of so many symbols, and lets the form wait for its next longer ones.
  template <class Visit>
  void for_each_insertion(Symbols form, Size growth, Visit visit) {
    Size next = kNoSize;
    for (std::size_t at = 0; at <= form.size() && !enough_; ++at) {
      system_.match(form.subspan(at), [&](Moves moves) {
        for (const Move &move : growing_by(moves, growth, next)) {
          visit(at + move.rule->left_size, move.rule->replacement());
        }
      });
    }
    if (next != kNoSize) {
      waiting_[form.size() + next].push_back(form);
    }
  }

  void list(Symbols form) {
    const std::optional<Symbols> sentence = system_.unmarked(form);
    enough_ = sentence && !take_(*sentence);
    for_each_insertion(form, 0, [](std::size_t /*gap*/, Symbols /*inserted*/) {});
  }

  void list_children(Symbols form, Size growth) {
    fingerprint_ends(form);
    for_each_insertion(form, growth, [&](std::size_t gap, Symbols inserted) {
      budget_.spend(kFingerprintWork * inserted.size());
      if (!enough_ && system_.may_be_marked_after(form, gap, inserted) &&
          seen_.add(prefixes_[gap] + fingerprint_of(inserted) + suffixes_[gap]).is_new) {
        list(keep(form, gap, inserted));
      }
    });
  }

  void fingerprint_ends(Symbols form) {
    budget_.spend(2 * kFingerprintWork * form.size());
    prefixes_.assign(form.size() + 1, Fingerprint());
    suffixes_.assign(form.size() + 1, Fingerprint());
    for (std::size_t i = 0, j = form.size(); j > 0; ++i, --j) {
      prefixes_[i + 1] = prefixes_[i] + Fingerprint(form[i]);
      suffixes_[j - 1] = Fingerprint(form[j - 1]) + suffixes_[j];
    }
  }

  Symbols keep(Symbols form, std::size_t gap, Symbols inserted) {
    const std::size_t size = form.size() + inserted.size();
    SymbolId *child = std::pmr::polymorphic_allocator<SymbolId>(&store_).allocate(size);
    std::ranges::copy(form.first(gap), child);
    std::ranges::copy(inserted, child + gap);
    std::ranges::copy(form.subspan(gap), child + gap + inserted.size());
    return {child, size};
  }

  const Rewriter &system_;
  const Take &take_;
  Budget &budget_;
  std::pmr::monotonic_buffer_resource store_;
  std::pmr::map<Size, Vec<Symbols>> waiting_;  // an axiom first waits under its own length
  Numbering<Fingerprint> seen_;                // the forms of the present length
  Vec<Fingerprint> prefixes_;                  // of the parent, up to each gap
  Vec<Fingerprint> suffixes_;                  // and from each gap on
  bool enough_ = false;
};

}  // namespace

Listed list_insertions(const Rewriter &system, std::size_t max_length, const Take &take,
                       Budget &budget) {
  return InsertionLister(system, take, budget).run(max_length);
}

}  // namespace intarsia::generate
