#include "backends/engines/context_free/cky/cky_chart.h"

#include <algorithm>
#include <span>
#include <utility>

namespace intarsia::context_free {
namespace {

// A longer sentence has few parses for its length, or else takes too long in any case.
constexpr std::size_t kMaxCkyLength = 255;
constexpr std::size_t kMaxVectors = std::size_t{1} << 22;

using Block = CkyChart::Block;

// Sets each of `into` to the greater of itself and `from` plus `weight`.
struct RaisePortably {
  void operator()(Block *into, const Block *from, std::size_t count, double weight) const {
    for (std::size_t index = 0; index < count; ++index) {
      Block raised = from[index];
      for (std::size_t lane = 0; lane < CkyChart::kLanes; ++lane) {
        raised.lanes[lane] = std::max(into[index].lanes[lane], raised.lanes[lane] + weight);
      }
      into[index] = raised;
    }
  }
};

#ifdef INTARSIA_AVX2
struct RaiseWithAvx2 {
  [[INTARSIA_AVX2]] void operator()(Block *into, const Block *from, std::size_t count,
                                    double weight) const {
    const __m256d weights = _mm256_set1_pd(weight);
    for (std::size_t index = 0; index < count; ++index) {
      double *const lanes = into[index].lanes.data();
      const __m256d sum = _mm256_add_pd(_mm256_load_pd(from[index].lanes.data()), weights);
      _mm256_store_pd(lanes, _mm256_max_pd(_mm256_load_pd(lanes), sum));
    }
  }
};
#endif

constexpr Block kImpossibleBlock{{kImpossible, kImpossible, kImpossible, kImpossible}};

}  // namespace

bool CkyChart::suits(const CkyGrammar &grammar, std::size_t length) {
  return length > 0 && length <= kMaxCkyLength && length * grammar.label_count <= kMaxVectors;
}

CkyChart::CkyChart(const CkyGrammar &grammar, Simd simd, Budget &budget)
    : grammar_(grammar),
      simd_(simd),
      budget_(budget),
      filter_(grammar, budget),
      blocks_(budget),
      vectors_(budget),
      opened_(budget),
      sequels_(budget),
      offers_(budget),
      reaches_(budget),
      offers_end_(budget),
      labels_(budget),
      bottoms_(budget),
      taken_(budget),
      rises_(budget),
      pairs_(budget),
      counts_(grammar.label_count, &budget) {}

CkyChart::Vector CkyChart::open(CkyLabel label) {
  const Vector vector = row_vectors_[label];
  return vector != kNoVector ? vector : add_vector(label);
}

CkyChart::Vector CkyChart::add_vector(CkyLabel label) {
  const std::uint32_t first = (row_ + 1) / kLanes;
  const Vector vector = blocks_.size() - first;
  blocks_.append(block_count_ - first, kImpossibleBlock);
  labels_.push(label);
  if (!grammar_.chains_up[label].empty()) {
    bottoms_.push(label);
  }
  return row_vectors_[label] = vector;
}

void CkyChart::raise_cell(CkyLabel label, std::uint32_t end, double weight) {
  if (filter_.allows(label)) {
    double &known = cell(open(label), end);
    known = std::max(known, weight);
  }
}

// The chains are closed, so a label that they raise need not be followed further.
void CkyChart::follow_chains(std::uint32_t end) {
  for (std::uint32_t index = 0, count = bottoms_.size(); index < count; ++index) {
    const double weight = cell(row_vectors_[bottoms_[index]], end);
    if (weight != kImpossible) {
      const auto chains = grammar_.chains_up[bottoms_[index]];
      budget_.spend(chains.size());
      for (const CkyRule &chain : chains) {
        raise_cell(chain.head, end, weight + chain.weight);
      }
    }
  }
}

// Which offers and sequels apply is a toss-up, so they are sifted without a branch.
template <class Raise>
void CkyChart::take_offers(std::uint32_t split) {
  const std::span offers(offers_.begin() + offers_end_[split + 1],
                         offers_.begin() + offers_end_[split]);
  if (offers.empty()) {
    return;
  }
  taken_.make_room(offers.size());
  Offer *taken = taken_.begin();
  for (const Offer &offer : offers) {
    *taken = offer;
    taken += cell(row_vectors_[offer.left], split) != kImpossible ? 1 : 0;
  }
  rises_.clear();
  rises_.make_room(offers.back().end - offers.front().begin);
  Rise *rise = rises_.begin();
  for (const Offer &offer : std::span(taken_.begin(), taken)) {
    const double left = cell(row_vectors_[offer.left], split);
    for (const Rise &sequel : std::span(&sequels_[offer.begin], offer.end - offer.begin)) {
      *rise = {left + sequel.weight, sequel.head, sequel.from};
      rise += filter_.allows(sequel.head) ? 1 : 0;
    }
  }
  budget_.spend(offers.back().end - offers.front().begin);
  raise_vectors<Raise>({rises_.begin(), rise}, split);
}

// Each rise reads a vector of the row `begin`.
template <class Raise>
void CkyChart::raise_vectors(std::span<const Rise> rises, std::uint32_t begin) {
  if (rises.empty()) {
    return;
  }
  reaches_[row_] = std::max(reaches_[row_], reaches_[begin]);
  const std::uint32_t first = (begin + 1) / kLanes;
  const std::uint32_t count = reaches_[begin] / kLanes + 1 - first;
  budget_.spend(rises.size() * count);
  for (const Rise &rise : rises) {
    const Vector head = open(rise.head);
    Raise()(&blocks_[head + first], &blocks_[rise.from + first], count, rise.weight);
  }
}

template <class Raise>
void CkyChart::end_tails() {
  rises_.clear();
  for (const CkyLabel last : labels_) {
    const auto endings = grammar_.endings[last];
    budget_.spend(endings.size());
    rises_.make_room(endings.size());
    for (const CkyRule &ending : endings) {
      rises_.put_if(filter_.allows(ending.head), {ending.weight, ending.head, row_vectors_[last]});
    }
  }
  raise_vectors<Raise>(rises_, row_);
}

// A counting sort of the pairs whose right part is in this row, by their left part.
void CkyChart::make_offers() {
  pairs_.clear();
  for (const CkyLabel right : labels_) {
    const auto pairs = grammar_.pairs[right];
    budget_.spend(1 + pairs.size());
    pairs_.make_room(pairs.size());
    for (const CkyRule &pair : pairs) {
      pairs_.put_if(filter_.allows_split(pair), pair);
    }
  }
  const std::uint32_t first_offer = offers_.size();
  offers_.make_room(pairs_.size());
  for (const CkyRule &pair : pairs_) {
    offers_.put_if(counts_[pair.left]++ == 0, {.left = pair.left});
  }
  const std::span offers(offers_.begin() + first_offer, offers_.end());
  std::uint32_t end = sequels_.size();
  for (Offer &offer : offers) {
    offer.begin = end;
    offer.end = end += std::exchange(counts_[offer.left], end);
  }
  sequels_.make_room(pairs_.size());
  sequels_.extend_to(sequels_.begin() + end);
  for (const CkyRule &pair : pairs_) {
    sequels_[counts_[pair.left]++] = {pair.weight, pair.head, row_vectors_[pair.right]};
  }
  for (const Offer &offer : offers) {
    counts_[offer.left] = 0;
  }
}

template <class Raise>
void CkyChart::fill_row(Readings readings) {
  for (const Reading &reading : readings) {
    reaches_[row_] = std::max(reaches_[row_], reading.to);
    budget_.spend(grammar_.lexicon[reading.terminal].size());
    for (const CkyRule &word : grammar_.lexicon[reading.terminal]) {
      raise_cell(word.head, reading.to, reading.log_weight + word.weight);
    }
  }
  for (std::uint32_t end = row_ + 1; end <= reaches_[row_]; ++end) {
    follow_chains(end);
    if (end < length_) {
      take_offers<Raise>(end);
    }
  }
  end_tails<Raise>();
}

#ifdef INTARSIA_AVX2
// Flattening compiles the whole kernel into this function, and so with its instructions.
[[gnu::flatten]] void CkyChart::fill_row_with_avx2(Readings readings) {
  fill_row<RaiseWithAvx2>(readings);
}
#endif

void CkyChart::clear(const Lattice &lattice) {
  for (const std::uint32_t entry : opened_) {
    vectors_[entry] = kNoVector;
  }
  opened_.clear();
  length_ = lattice.length();
  block_count_ = length_ / kLanes + 1;
  vectors_.append(std::max(length_ * grammar_.label_count, vectors_.size()) - vectors_.size(),
                  kNoVector);
  blocks_.assign(block_count_, kImpossibleBlock);
  sequels_.clear();
  offers_.clear();
  reaches_.assign(length_, 0);
  offers_end_.assign(length_ + 1, 0);
  filter_.begin(lattice);
}

bool CkyChart::fill(const Lattice &lattice) {
  clear(lattice);
  for (row_ = length_; row_-- > 0;) {
    filter_.move_to(row_);
    row_vectors_ = &vectors_[std::size_t{row_} * grammar_.label_count];
    labels_.clear();
    bottoms_.clear();
#ifdef INTARSIA_AVX2
    if (simd_ == Simd::kAvx2) {
      fill_row_with_avx2(lattice.from(row_));
    } else
#endif
    {
      fill_row<RaisePortably>(lattice.from(row_));
    }
    make_offers();
    offers_end_[row_] = offers_.size();
    for (const CkyLabel label : labels_) {
      opened_.push(row_ * grammar_.label_count + label);
    }
  }
  return weight(grammar_.start, 0, length_) != kImpossible;
}

}  // namespace intarsia::context_free
