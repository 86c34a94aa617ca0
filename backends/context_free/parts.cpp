#include "backends/context_free/parts.h"

#include <algorithm>
#include <utility>

namespace intarsia::context_free {

PartFinder::PartFinder(const Trie &trie, ParseForest &forest, Budget &budget)
    : trie_(trie),
      forest_(forest),
      budget_(budget),
      agenda_(budget),
      seen_items_(budget),
      seen_others_(budget),
      alternatives_(&budget),
      applications_(&budget),
      parts_(budget) {}

const Parts &PartFinder::find() {
  seen_items_.clear();
  seen_others_.clear();
  applications_.clear();
  for (enqueue(forest_.root(), 0); !agenda_.empty();) {
    visit(agenda_.pop());
  }
  list_applications();
  return parts_;
}

void PartFinder::enqueue(ForestNode node, Position end) {
  if (node == kNoForestNode) {
    return;
  }
  if (forest_[node].kind == ParseForest::Kind::kItem) {
    seen_items_.append(forest_.size() - seen_items_.size(), false);
    if (!std::exchange(seen_items_[node], true)) {
      agenda_.push({node, forest_.end(node)});
    }
  } else if (seen_others_.try_emplace(pair_key(node, end), 0).second) {
    agenda_.push({node, end});
  }
}

void PartFinder::visit(Visit visit) {
  const auto is_empty = [&](ForestNode node) {
    return node != kNoForestNode && forest_[node].kind == ParseForest::Kind::kEmpty;
  };
  const Position begin = is_empty(visit.node) ? visit.end : forest_[visit.node].begin;
  alternatives_.clear();
  forest_.expand(visit.node, alternatives_);
  StateId last_applied = kNone;
  for (const auto &[first, second, applied] : alternatives_) {
    budget_.spend(4);
    enqueue(first, is_empty(first) ? begin : visit.end);
    enqueue(second, visit.end);
    if (applied != kNone && std::exchange(last_applied, applied) != applied) {
      applications_.push_back({trie_.head(applied), begin, visit.end, applied});
    }
  }
}

void PartFinder::list_applications() {
  std::ranges::sort(applications_, [&](const Application &a, const Application &b) {
    budget_.spend();
    return a < b;
  });
  parts_.constituents.clear();
  parts_.uses.clear();
  parts_.conditional = false;
  Application last{.head = kNone};
  for (const Application &next : applications_) {
    budget_.spend();
    if (next.head != last.head || next.begin != last.begin || next.end != last.end) {
      parts_.constituents.push_back({trie_.symbol(next.head), next.begin, next.end});
    }
    if (std::exchange(last, next) != next) {
      parts_.uses.push_back({trie_.production(next.state), next.begin, next.end});
      parts_.conditional |= trie_.source(next.state).conditional;
    }
  }
}

}  // namespace intarsia::context_free
