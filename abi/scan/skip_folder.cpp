#include "abi/scan/skip_folder.h"

#include <algorithm>
#include <cmath>

#include "abi/scan/parse.h"

namespace intarsia {
namespace {

double log_weight_of_skips(std::uint32_t count) { return count * std::log(kWeightOfSkipped); }

}  // namespace

Readings SkipFolder::fold(Readings readings, std::span<const Skip> skips, std::uint32_t length) {
  has_end_ = true;
  return run(readings, skips, length);
}

Readings SkipFolder::fold_stretches(Readings readings, std::span<const Skip> skips,
                                    std::uint32_t length) {
  has_end_ = false;
  return run(readings, skips, length);
}

Readings SkipFolder::run(Readings readings, std::span<const Skip> skips, std::uint32_t length) {
  own_.assign(readings, length);
  vertices_.assign(std::size_t{length} + 1, {});
  vertices_[length].skips_to_end = has_end_ ? 0 : kNever;
  offers_.clear();
  while (!skips.empty()) {
    const std::uint32_t vertex = skips.back().from;
    const auto first = std::ranges::lower_bound(skips, vertex, {}, &Skip::from);
    gather(vertex, {first, skips.end()});
    skips = {skips.begin(), first};
  }
  folded_.clear();
  vertices_[0].is_reached = true;
  for (std::uint32_t vertex = 0; vertex < length; ++vertex) {
    if (vertices_[vertex].is_reached) {
      emit(vertex);
    }
  }
  return {folded_.begin(), folded_.end()};
}

Readings SkipFolder::offers_at(std::uint32_t vertex) const {
  const Vertex &at = vertices_[vertex];
  return at.skip_to == 0
             ? own_.from(vertex)
             : Readings(offers_.begin() + at.first_offer, offers_.begin() + at.end_of_offers);
}

// All later vertices have been gathered.
void SkipFolder::gather(std::uint32_t vertex, std::span<const Skip> skips) {
  const Readings own = own_.from(vertex);
  Vertex gathered{.first_offer = offers_.size()};
  for (const Reading &reading : own) {
    offers_.push(reading);
  }
  for (const Skip skip : skips) {
    gathered.skip_to = std::max(gathered.skip_to, skip.to);
    if (const std::uint32_t rest = vertices_[skip.to].skips_to_end; rest != kNever) {
      gathered.skips_to_end = std::min(gathered.skips_to_end, rest + 1);
    }
    offers_.make_room(offers_at(skip.to).size());
    for (Reading later : offers_at(skip.to)) {
      budget_.spend(8 + own.size());
      later.from = vertex;
      later.log_weight += log_weight_of_skips(1);
      offers_.put_if(!has_end_ || !is_needless(later, own), later);
    }
  }
  offers_.extend_to(sort_readings(offers_.begin() + gathered.first_offer, offers_.end(), false));
  gathered.end_of_offers = offers_.size();
  vertices_[vertex] = gathered;
}

// Whether one of a vertex's own readings, and then skips, do as well as skips and then this one.
bool SkipFolder::is_needless(const Reading &later, Readings own) const {
  constexpr double kRounding = 1e-9;
  return std::ranges::any_of(own, [&](const Reading &earlier) {
    if (earlier.terminal != later.terminal) {
      return false;
    }
    std::uint32_t vertex = earlier.to;
    std::uint32_t count = 0;
    for (; vertex != 0 && vertex < later.to; ++count, budget_.spend()) {
      vertex = vertices_[vertex].skip_to;
    }
    return vertex == later.to &&
           earlier.log_weight + log_weight_of_skips(count) >= later.log_weight - kRounding;
  });
}

void SkipFolder::emit(std::uint32_t vertex) {
  const std::uint32_t first = folded_.size();
  for (Reading reading : offers_at(vertex)) {
    budget_.spend(8);
    folded_.push(reading);
    vertices_[reading.to].is_reached = true;
    if (const std::uint32_t rest = vertices_[reading.to].skips_to_end;
        rest != 0 && rest != kNever) {
      reading.to = own_.length();
      reading.log_weight += log_weight_of_skips(rest);
      folded_.push(reading);
    }
  }
  folded_.extend_to(sort_readings(folded_.begin() + first, folded_.end(), false));
}

}  // namespace intarsia
