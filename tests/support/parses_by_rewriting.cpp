// Follows every derivation, and merges those that differ only in the order of their steps.
//
// A step is named by its rule and the occurrences that it rewrites, or for an insertion the two
// that it parts. An occurrence is named by the step that made it. Neither name depends on when the
// step is taken, so a parse is a set of such steps.
#include <algorithm>
#include <map>
#include <set>
#include <utility>
#include <vector>

#include "tests/support/forms.h"
#include "tests/support/parses.h"

namespace intarsia::test {
namespace {

// A parse that has come as far as some form.
struct History {
  std::size_t form;
  Form occurrences;  // for the form's symbols, with kEdge before and after them
  Form steps;        // sorted
};

constexpr char32_t kEdge = 0;

class Namer {
 public:
  // The history after a step. `number` tells the rule from every other rule and axiom.
  History apply(History history, const Rewriting &rule, std::size_t number, std::size_t position) {
    const std::size_t first = 1 + position + rule.left;
    const std::size_t replaced = rule.before.size() - rule.left - rule.right;
    const Form place = replaced > 0 ? history.occurrences.substr(first, replaced)
                                    : history.occurrences.substr(first - 1, 2);
    const auto [entry, is_new] = steps_.try_emplace({number, place}, next_);
    const char32_t step = entry->second;
    Form made(rule.after.size() - rule.left - rule.right, 0);
    std::ranges::generate(made, [name = step]() mutable { return ++name; });
    next_ += is_new ? static_cast<char32_t>(1 + made.size()) : 0;
    history.occurrences.replace(first, replaced, made);
    history.steps.insert(std::ranges::upper_bound(history.steps, step), step);
    return history;
  }

 private:
  std::map<std::pair<std::size_t, Form>, char32_t> steps_;
  char32_t next_ = kEdge + 1;
};

// For each form, whether a cycle leads to it, which gives it endlessly many histories.
std::vector<bool> after_a_cycle(const FormGraph &graph) {
  std::vector<std::size_t> ways_in(graph.forms.size());
  for (const auto &steps : graph.steps) {
    for (const FormGraph::Step &step : steps) {
      ++ways_in[step.target];
    }
  }
  std::vector<std::size_t> peeled;
  for (std::size_t form = 0; form < ways_in.size(); ++form) {
    if (ways_in[form] == 0) {
      peeled.push_back(form);
    }
  }
  for (std::size_t next = 0; next < peeled.size(); ++next) {
    for (const FormGraph::Step &step : graph.steps[peeled[next]]) {
      if (--ways_in[step.target] == 0) {
        peeled.push_back(step.target);
      }
    }
  }
  return {ways_in.begin(), ways_in.end()};
}

}  // namespace

std::map<std::string, Parses> parses_by_rewriting(const v1::Grammar &grammar,
                                                  std::size_t max_length) {
  const FormGraph graph(grammar, max_length);
  const std::vector<bool> endless = after_a_cycle(graph);
  Namer namer;
  std::multimap<double, History, std::greater<>> agenda;
  for (std::size_t start = 0; start < graph.starts.size(); ++start) {
    agenda.emplace(graph.starts[start].log_weight,
                   namer.apply({start, {kEdge, kEdge}, {}}, graph.starts[start],
                               graph.rules.size() + start, 0));
  }

  // Best first, so that of endlessly many histories the first few are the best.
  std::vector<Parses> reached(graph.forms.size());
  std::set<Form> seen;
  while (!agenda.empty()) {
    const auto taken = agenda.extract(agenda.begin());
    const History &history = taken.mapped();
    if (endless[history.form] && reached[history.form].count == Parses::kRanked) {
      continue;
    }
    reached[history.form] += Parses::one(taken.key());
    for (const FormGraph::Step &step : graph.steps[history.form]) {
      History next = namer.apply(history, graph.rules[step.rule], step.rule, step.position);
      next.form = step.target;
      if (seen.insert(next.steps).second) {
        agenda.emplace(taken.key() + graph.rules[step.rule].log_weight, std::move(next));
      }
    }
  }

  std::map<std::string, Parses> found;
  for (std::size_t form = 0; form < graph.forms.size(); ++form) {
    const auto sentence = sentence_of(grammar, graph.forms[form]);
    if (sentence && graph.forms[form].size() <= max_length) {
      found[*sentence] = {endless[form] ? kInfinity : reached[form].count, reached[form].best};
    }
  }
  return found;
}

}  // namespace intarsia::test
