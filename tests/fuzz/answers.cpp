#include "tests/fuzz/answers.h"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <span>
#include <vector>

#include "tests/fuzz/fuzz_support.h"

namespace intarsia::test {
namespace {

// Each node's children fill its subtree, and lie in order within its stretch.
bool is_well_formed(const client::Parser &parser, const intarsia_tree &tree) {
  const std::span nodes(tree.nodes, tree.node_count);
  for (std::size_t at = 0; at < nodes.size(); ++at) {
    const intarsia_node &node = nodes[at];
    if (node.size == 0 || at + node.size > nodes.size() || node.begin > node.end ||
        node.end > tree.text.length ||
        intarsia_parser_node_name(parser.get(), node.name).data == nullptr) {
      return false;
    }
    std::size_t child = at + 1;
    for (std::uint32_t reached = node.begin; child < at + node.size;
         child += std::max(nodes[child].size, 1U)) {
      if (nodes[child].begin < reached || nodes[child].end > node.end) {
        return false;
      }
      reached = nodes[child].end;
    }
    if (child != at + node.size) {
      return false;
    }
  }
  return nodes.empty() || nodes.front().size == nodes.size();
}

}  // namespace

std::optional<v1::Result> answer_every_way(const client::Parser &parser, std::string_view sentence,
                                           intarsia_split split, std::string_view evidence) {
  const intarsia_view view = client::view(sentence);
  const intarsia_batch batch = client::batch_of({&view, 1}, split);
  std::vector<intarsia_outcome> outcomes;
  if (!succeeds([&] { parser.recognize(batch, &kFuzzLimits, outcomes); })) {
    return std::nullopt;
  }
  intarsia_verdict known = outcomes.front().verdict;
  const auto hear = [&](intarsia_verdict verdict) {
    known = known == INTARSIA_UNDECIDED ? verdict : known;
    require(verdict == known || verdict == INTARSIA_UNDECIDED, "the functions agree", evidence);
  };

  v1::ParseOptions options;
  options.set_count(true);
  options.set_best(true);
  options.set_derivations(2);
  options.set_explain(true);
  options.set_tree(true);
  v1::Result result = parser.parse(batch, options, &kFuzzLimits).results(0);
  hear(result.verdict());
  for (const v1::Derivation &derivation : result.derivations()) {
    require(succeeds([&] { parser.verify(sentence, derivation, split); }), "a derivation verifies",
            evidence);
  }

  for (const intarsia_choice choice : {INTARSIA_ANY_TREE, INTARSIA_BEST_TREE}) {
    intarsia_trees *made = nullptr;
    client::call(intarsia_parser_trees, parser.get(), &batch, choice, &kFuzzLimits, &made);
    const client::Handle<intarsia_trees, intarsia_trees_free> trees(made);
    const intarsia_tree &tree = *intarsia_trees_at(made, 0);
    hear(tree.outcome.verdict);
    require(is_well_formed(parser, tree), "a tree is well formed", evidence);
    require((tree.node_count > 0) == (tree.outcome.verdict == INTARSIA_ACCEPTED &&
                                      tree.outcome.reason == INTARSIA_REASON_NONE),
            "there is a tree, or a reason", evidence);
    if (tree.node_count > 0 && !result.derivations().empty()) {
      const double shortfall = result.derivations(0).log_weight() - tree.log_weight;
      require((choice == INTARSIA_BEST_TREE ? std::abs(shortfall) : -shortfall) < 1e-6,
              "the best tree weighs what the best derivation does, and no other more", evidence);
    }
  }

  v1::RenderOptions drawing;
  drawing.set_format(static_cast<v1::Format>(1 + sentence.size() % v1::Format_MAX));
  hear(parser.print(batch, options, drawing, &kFuzzLimits).outcomes.front().verdict);
  return result;
}

}  // namespace intarsia::test
