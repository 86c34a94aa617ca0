#include "backends/engines/gap_table/weight_table.h"

#include <algorithm>
#include <span>

namespace intarsia::gap_table {
namespace {

// The cells of a table with so many positions take 16 MiB.
constexpr Position kMaxPositions = 2048;

// A table is well filled if it has at least one in so many of its cells.
constexpr std::size_t kWellFilled = 16;

constexpr Position round_down(Position p) { return p - p % kWeightsAtOnce; }
constexpr Position round_up(Position p) { return round_down(p + kWeightsAtOnce - 1); }

}  // namespace

WeightTable::WeightTable(const InsertionTrie &trie, const Positions &positions, Simd simd,
                         Budget &budget)
    : trie_(trie),
      positions_(positions),
      simd_(simd),
      budget_(budget),
      cells_(&budget),
      summaries_(&budget),
      lane_numbers_(budget),
      lanes_(budget),
      lane_codes_(budget),
      lane_weights_(budget),
      selected_(budget) {}

bool WeightTable::suits(const Table &table) {
  const std::size_t last = table.last();
  return last <= kMaxPositions && kWellFilled * table.count_cells() >= last * last / 2;
}

void WeightTable::find_best(Derivation &derivation) {
  const Position last = positions_.last();
  lay_out();
  for (Position i = last; i-- > 0;) {
    fill_row(i, last);
    summarize(i);
  }
  fill_row(last, last);
  derivation.start(retrace({0, last}, derivation));
  derivation.fill_gaps([&](Cell gap) {
    // The gaps of one row come one after another, the widest first.
    if (row_ != gap.i) {
      fill_row(gap.i, gap.j);
    }
    return retrace(gap, derivation);
  });
}

// A row is stored from the vector that holds its own position.
void WeightTable::lay_out() {
  const Position last = positions_.last();
  summaries_.resize(last + 1);
  std::size_t size = 0;
  for (Position i = 0; i <= last; ++i) {
    summaries_[i] = {.origin = size - round_down(i)};
    size += round_up(last + 1) - round_down(i);
  }
  for (Position i = last; i > 0; --i) {
    summaries_[i - 1].later_codes = summaries_[i].later_codes | code_bit(positions_.symbol(i));
  }
  budget_.spend(size);
  cells_.assign(size, kImpossible);
}

void WeightTable::summarize(Position i) {
  Summary &summary = summaries_[i];
  const double *cells = row(i);
  for (Position j = i + 1; j < horizon_; ++j) {
    const bool is_filled = cells[j] != kImpossible;
    summary.end = is_filled ? j + 1 : summary.end;
    summary.row_codes |= is_filled ? code_bit(positions_.symbol(j)) : 0;
  }
}

// Gives the number of lanes that are roots of rules, which come first. Their weights are the row's
// own, and are written as it is filled.
std::uint32_t WeightTable::start_row(Position i) {
  row_ = i;
  lane_numbers_.clear();
  lanes_.clear();
  lane_codes_.clear();
  lane_weights_.assign(width_, kImpossible);  // So no lane's origin lies before the array.
  if (i == positions_.last()) {
    const Node &root = trie_.node(trie_.axiom_root());
    add_lane(trie_.axiom_root(), 0, 1, root.children | root.rights);
    std::copy_n(row(0), width_, weights(0));
    horizon_ = summaries_[0].end;
    return 0;
  }
  const Run neighbours = positions_.neighbours(i);
  std::fill(row(i) + neighbours.begin, row(i) + neighbours.end, 0);
  horizon_ = neighbours.end;
  for (const NodeId root :
       {trie_.root_after_any(), InsertionTrie::root_after(positions_.symbol(i))}) {
    if (trie_.node(root).children != 0) {
      add_lane(root, lanes_.size(), i + 1, 0);
    }
  }
  return lanes_.size();
}

// The weights are left for the caller to write.
void WeightTable::add_lane(NodeId node, std::uint32_t parent, Position begin, Word codes) {
  lanes_.push({node, parent, begin, lane_weights_.size() - round_down(begin)});
  lane_codes_.push(codes);
  const std::size_t size = width_ - round_down(begin);
  lane_weights_.make_room(size);
  lane_weights_.extend_to(lane_weights_.end() + size);
}

// Selects the lanes that reach j and may have a use for its symbol, without unpredictable branches.
void WeightTable::select_lanes(Position j) {
  const Word code = code_bit(positions_.symbol(j));
  const std::uint32_t count = lanes_.size();
  selected_.clear();
  selected_.make_room(count + std::size_t{1});
  std::uint32_t *candidates = selected_.begin();
  for (std::uint32_t lane = 0; lane < count; ++lane) {
    *candidates = lane;
    candidates += (lane_codes_[lane] & code) != 0 ? 1 : 0;
  }
  std::uint32_t *kept = selected_.begin();
  for (const std::uint32_t lane : std::span(selected_.begin(), candidates)) {
    *kept = lane;
    kept += j >= lanes_[lane].begin && weights(lane)[j] != kImpossible ? 1 : 0;
  }
  selected_.extend_to(kept);
  budget_.spend(1 + count / 4 + 4 * selected_.size());
}

WeightTable::Winner WeightTable::best_ending(Position j) const {
  Winner winner;
  for (const std::uint32_t lane : selected_) {
    if (const Ending *ending = trie_.heaviest_ending(lanes_[lane].node, positions_.symbol(j))) {
      const double log_weight = weights(lane)[j] + trie_.log_weight(*ending);
      if (log_weight > winner.log_weight) {
        winner = {log_weight, lane, ending};
      }
    }
  }
  return winner;
}

template <class Vectors>
void WeightTable::step(std::uint32_t lane, Position j) {
  const NodeId id = trie_.child(trie_.node(lanes_[lane].node), positions_.symbol(j));
  if (id == kNoNode) {
    return;
  }
  const Node &child = trie_.node(id);
  const Summary &next = summaries_[j];
  const Word codes = child.children | child.rights;
  if ((codes & next.row_codes) == 0 ||
      ((child.rights | child.rights_below) & next.later_codes) == 0) {
    return;
  }
  const double log_weight = weights(lane)[j] + positions_.log_weight(j);
  const Position begin = round_down(j + 1);
  const auto [target, is_new] = lane_numbers_.try_emplace(id, lanes_.size());
  if (is_new) {
    add_lane(id, lane, j + 1, codes);
    Vectors::add(log_weight, row(j), weights(target), {begin, width_});
  } else {
    Vectors::raise(log_weight, row(j), weights(target), {begin, std::min(next.end, width_)});
  }
  horizon_ = std::max(horizon_, next.end);
  budget_.spend((width_ - begin) / kWeightsAtOnce);
}

template <class Vectors>
void WeightTable::fill_row_with(Position i, Position last) {
  width_ = round_up(last + 1);
  const std::uint32_t roots = start_row(i);
  const bool is_axioms = i == positions_.last();
  for (Position j = is_axioms ? 1 : i + 1; j < std::min(horizon_, last + 1); ++j) {
    select_lanes(j);
    if (!is_axioms) {
      double &cell = row(i)[j];
      cell = std::max(cell, best_ending(j).log_weight);
      for (std::uint32_t root = 0; root < roots; ++root) {
        weights(root)[j] = cell;
        selected_.put_if(cell != kImpossible, root);
      }
    }
    if (j < last) {
      for (const std::uint32_t lane : selected_) {
        step<Vectors>(lane, j);
      }
    }
  }
}

#ifdef INTARSIA_AVX2
[[INTARSIA_AVX2, gnu::flatten]] void WeightTable::fill_row_with_avx2(Position i, Position last) {
  fill_row_with<Avx2Weights>(i, last);
}
#endif

// Fills row i as far as the position `last`.
void WeightTable::fill_row(Position i, Position last) {
#ifdef INTARSIA_AVX2
  if (simd_ == Simd::kAvx2) {
    fill_row_with_avx2(i, last);
    return;
  }
#endif
  fill_row_with<PortableWeights>(i, last);
}

// Places the symbols of the gap's best first insertion, from the last, and gives its number.
std::uint32_t WeightTable::retrace(Cell gap, Derivation &derivation) {
  select_lanes(gap.j);
  const Winner winner = best_ending(gap.j);
  for (Lane lane = lanes_[winner.lane]; !trie_.is_root(lane.node); lane = lanes_[lane.parent]) {
    budget_.spend(gap.j - lane.begin);
    Position place = 0;
    double best = kImpossible;
    for (Position p = lane.begin - 1; p < gap.j; ++p) {
      if (positions_.symbol(p) == trie_.symbol(lane.node)) {
        const double here = weights(lane.parent)[p] + positions_.log_weight(p) + row(p)[gap.j];
        place = here > best ? p : place;
        best = std::max(best, here);
      }
    }
    derivation.open({place, gap.j});
    derivation.take(place);
    gap.j = place;
  }
  derivation.open(gap);
  return winner.ending->number;
}

}  // namespace intarsia::gap_table
