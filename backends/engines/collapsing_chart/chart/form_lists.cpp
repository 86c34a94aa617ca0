#include "backends/engines/collapsing_chart/chart/form_lists.h"

namespace intarsia::chart {

Forms::Forms(const Chart &chart, Budget &budget)
    : chart_(chart),
      budget_(budget),
      cells_(&budget),
      verdicts_(budget),
      walked_(&budget),
      body_(&budget),
      branches_(&budget),
      seen_(budget) {}

void Forms::clear() {
  cells_.clear();
  verdicts_.clear();
}

Form Forms::prepend(Label label, Form rest) {
  cells_.push_back({label, rest});
  return next_number(cells_.size() - 1);
}

bool Forms::is_path(Vertex vertex, Form form) {
  walked_.clear();
  const std::uint32_t *known = nullptr;
  while (vertex != kNoPaths && form != kNone) {
    budget_.spend(8);
    known = verdicts_.find(pair_key(vertex, form));
    if (known != nullptr) {
      break;
    }
    walked_.push_back(pair_key(vertex, form));
    vertex = chart_.vertices().follow(vertex, first(form));
    form = rest(form);
  }
  const bool verdict = known != nullptr ? *known != 0 : vertex == kEnd;
  for (const std::uint64_t key : walked_) {
    verdicts_.try_emplace(key, verdict ? 1 : 0);
  }
  return verdict;
}

Form Forms::prepend_read(const Cause &cause, Form rest, std::uint32_t choice,
                         Vec<ReadSymbol> &read) {
  if (cause.move.reduction == kNone) {
    read.push_back({chart_.labels()[cause.move.written].symbol, false});
    return prepend(cause.move.written, rest);
  }
  const RuleTrie &trie = chart_.trie();
  body_.clear();
  for (Node node = trie.reduction(cause.move.reduction).node; trie[node].parent != kNone;
       node = trie[node].parent) {
    body_.push_back(trie[node].symbol);
  }
  const bool from_vertex = cause.source.label == kNone;
  find_body(from_vertex ? chart_.vertices().edges(cause.source.target)
                        : std::span<const Edge>(&cause.source, 1),
            cause.move.rest, choice);
  for (const SymbolId symbol : body_) {
    const Label taken = branches_.back().taken;
    branches_.pop_back();
    read.push_back({symbol, taken == kNone});
    rest = taken == kNone ? rest : prepend(taken, rest);
  }
  return rest;
}

// Leaves in `branches_` a path that spells the body and ends at the goal. The matcher found one, so
// this depth-first search does.
void Forms::find_body(std::span<const Edge> first_edges, Vertex goal, std::uint32_t choice) {
  seen_.clear();
  branches_.push_back({kNoPaths, first_edges, 0, kNone});
  while (true) {
    budget_.spend(2);
    Branch &branch = branches_.back();
    const auto left = static_cast<std::uint32_t>(body_.size() - branches_.size());
    const std::size_t tried = branch.tried++;
    Edge edge{kNone, branch.vertex};
    if (tried < branch.edges.size()) {
      edge = branch.edges[(tried + (choice >> left % 16)) % branch.edges.size()];
      if (chart_.labels()[edge.label].symbol != body_[left]) {
        continue;
      }
    } else if (tried > branch.edges.size() || !chart_.trie().erasures().vanishes(body_[left])) {
      branches_.pop_back();
      continue;
    }
    branch.taken = edge.label;
    if (left == 0 && edge.target == goal) {
      return;
    }
    if (left > 0 && seen_.try_emplace(pair_key(left, edge.target), 0).second) {
      const auto onward = edge.label == kNone ? branch.edges : chart_.vertices().edges(edge.target);
      branches_.push_back({edge.target, onward, 0, kNone});
    }
  }
}

}  // namespace intarsia::chart
