#include "backends/engines/collapsing_chart/search/parse_search.h"

#include <algorithm>
#include <cstdint>
#include <functional>
#include <string>

#include "backends/engines/forest/forest.h"
#include "backends/engines/forest/viterbi.h"
#include "proto/base/graph.h"

namespace intarsia::chart {
namespace {

constexpr std::size_t kMaxSearchWork = 40'000'000;

// The paths to the goal, as the trees of a forest. An alternative's label is its arc.
class Paths final : public Forest {
 public:
  Paths(const FormGraph &graph, Ranking ranking, Budget &budget)
      : arcs_(graph.arcs()), ranking_(ranking), useful_arcs_(budget) {
    const Graph sources(graph.size(), budget, [&](auto add) {
      for (const FormGraph::Arc &arc : arcs_) {
        add(arc.to, arc.from);
      }
    });
    Vec<bool> is_useful(graph.size(), false, &budget);
    mark_from(sources, FormGraph::kGoal, is_useful, budget);
    useful_arcs_ = Groups<std::uint32_t>(graph.size(), budget, [&](auto add) {
      for (std::uint32_t arc = 0; arc < arcs_.size(); ++arc) {
        if (is_useful[arcs_[arc].to]) {
          add(arcs_[arc].from, arc);
        }
      }
    });
  }

  ForestNode root() override { return FormGraph::kStart; }

  void expand(ForestNode node, Vec<Alternative> &alternatives) override {
    if (node == FormGraph::kGoal) {
      alternatives.emplace_back();
    }
    for (const std::uint32_t arc : arcs_from(node)) {
      alternatives.push_back({.first = arcs_[arc].to, .label = arc});
    }
  }

  [[nodiscard]] double log_weight(ForestNode node, const Alternative &alternative) const override {
    return node == FormGraph::kGoal ? 0 : log_weight_of(alternative.label);
  }
  [[nodiscard]] bool may_have_cycles() const override { return true; }

  [[nodiscard]] double log_weight_of(std::uint32_t arc) const {
    return ranking_ == Ranking::kByWeight ? arcs_[arc].log_weight : -1;
  }
  [[nodiscard]] std::span<const std::uint32_t> arcs_from(std::uint32_t node) const {
    return useful_arcs_[node];
  }

 private:
  std::span<const FormGraph::Arc> arcs_;
  Ranking ranking_;
  Groups<std::uint32_t> useful_arcs_;
};

class ParseSearch {
 public:
  ParseSearch(const FormGraph &graph, Paths &paths, Budget &budget)
      : graph_(graph),
        paths_(paths),
        meter_(budget),
        best_(viterbi(paths, FormGraph::kStart, budget)),
        step_sets_(budget),
        names_(budget),
        symbols_(budget),
        states_(&budget),
        turnings_(&budget),
        scratch_(1, kNone, &budget) {
    step_sets_.add({});
    states_.push_back({.parent = kNone, .arc = kNone, .form = names_.add(scratch_)});
    offer_turnings(0, FormGraph::kStart, 0, kNone);
  }

  // Takes the best turning that is left, and the best way on from there, until that is a new parse.
  bool find_next() {
    while (!turnings_.empty()) {
      if (meter_.spent() > kMaxSearchWork) {
        throw Unavailable("the parses of this sentence are too many to go through one by one");
      }
      std::ranges::pop_heap(turnings_, std::greater(), &Turning::loss);
      auto [loss, state, arc] = turnings_.back();
      turnings_.pop_back();
      while (take(state, arc)) {
        const std::uint32_t node = graph_.arcs()[arc].to;
        if (node == FormGraph::kGoal) {
          return true;
        }
        state = next_number(states_.size() - 1);
        arc = best_[node].alternative.label;
        offer_turnings(state, node, loss, arc);
      }
    }
    return false;
  }

  void report(Answer &answer) {
    scratch_.clear();
    for (std::size_t state = states_.size() - 1; state != 0; state = states_[state].parent) {
      scratch_.push_back(states_[state].arc);
    }
    graph_.report(scratch_, answer);
  }

 private:
  // A state's index is the number of its set of steps.
  struct State {
    std::uint32_t parent;
    std::uint32_t arc;
    std::uint32_t form;  // the names of its symbols
  };

  // An arc not taken, and by how much the best parse through it falls short of the best of all.
  struct Turning {
    double loss;
    std::uint32_t state;
    std::uint32_t arc;
  };

  void offer_turnings(std::uint32_t state, std::uint32_t node, double loss, std::uint32_t taken) {
    for (const std::uint32_t arc : paths_.arcs_from(node)) {
      if (arc != taken) {
        const double onward = paths_.log_weight_of(arc) + best_[graph_.arcs()[arc].to].log_weight;
        turnings_.push_back({loss + best_[node].log_weight - onward, state, arc});
        std::ranges::push_heap(turnings_, std::greater(), &Turning::loss);
      }
    }
  }

  // Adds the state that the arc leads to, or says false if it is known.
  bool take(std::uint32_t state, std::uint32_t number) {
    const FormGraph::Arc &arc = graph_.arcs()[number];
    const Words form = names_[states_[state].form];
    const Rule *rule = arc.rule == kNone ? nullptr : &graph_.grammar().rules()[arc.rule];
    const Words rewritten =
        rule == nullptr ? Words(&arc.position, 1)
                        : form.subspan(arc.position + rule->left_size, rule->replaced().size());
    scratch_.assign(1, arc.rule);
    scratch_.insert(scratch_.end(), rewritten.begin(), rewritten.end());
    const std::uint32_t step = names_.add(scratch_);

    scratch_.assign(step_sets_[state].begin(), step_sets_[state].end());
    scratch_.insert(std::ranges::lower_bound(scratch_, step), step);
    meter_.spend(96 + 2 * (scratch_.size() + form.size()));
    if (step_sets_.add(scratch_) < states_.size()) {
      return false;
    }
    scratch_.clear();
    if (rule != nullptr) {
      const Words before = form.first(arc.position + rule->left_size);
      const Words after = form.subspan(before.size() + rewritten.size());
      scratch_.assign(before.begin(), before.end());
      for (std::uint32_t i = 0; i < rule->replacement().size(); ++i) {
        scratch_.push_back(symbols_.add({step, i}).number);
      }
      scratch_.insert(scratch_.end(), after.begin(), after.end());
    }
    states_.push_back({.parent = state, .arc = number, .form = names_.add(scratch_)});
    return true;
  }

  const FormGraph &graph_;
  const Paths &paths_;
  Meter meter_;
  Vec<RankedTree> best_;  // by node
  Sequences step_sets_;
  Sequences names_;          // of steps and of forms
  Numbering<Pair> symbols_;  // (step, index among the symbols that it writes)
  Vec<State> states_;
  Vec<Turning> turnings_;  // a heap
  Vec<std::uint32_t> scratch_;
};

}  // namespace

// Each round of a cycle of forms adds steps, and so gives another parse.
void count_by_search(const FormGraph &graph, Budget &budget, Answer &answer) {
  Paths paths(graph, Ranking::kShortestFirst, budget);
  if (const std::string orders = count_trees(paths, budget); orders == "infinite") {
    answer.set_count(orders);
    return;
  }
  std::size_t count = 0;
  for (ParseSearch search(graph, paths, budget); search.find_next();) {
    ++count;
  }
  answer.set_count(std::to_string(count));
}

void list_by_search(const FormGraph &graph, Ranking ranking, std::size_t limit, Budget &budget,
                    Answer &answer) {
  Paths paths(graph, ranking, budget);
  for (ParseSearch search(graph, paths, budget); limit > 0 && search.find_next(); --limit) {
    search.report(answer);
  }
}

}  // namespace intarsia::chart
