#include "tests/fuzz/answers.h"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <span>
#include <utility>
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

using Spans = std::vector<std::pair<std::uint32_t, std::uint32_t>>;

// Gives nothing if the search stopped short.
std::optional<Spans> spans_found(const client::Parser &parser, const intarsia_batch &batch,
                                 const intarsia_find_options &options, std::string_view evidence) {
  intarsia_matches *made = nullptr;
  client::call(intarsia_parser_find, parser.get(), &batch, &options, &kFuzzLimits, &made);
  const client::Handle<intarsia_matches, intarsia_matches_free> matches(made);
  const intarsia_findings &findings = *intarsia_matches_in(made, 0);
  Spans spans;
  for (std::size_t i = 0; i < findings.match_count; ++i) {
    const intarsia_match &match = *intarsia_matches_at(made, 0, i);
    const intarsia_tree tree{
        .nodes = match.nodes, .node_count = match.node_count, .text = findings.text};
    require(match.node_count > 0 && is_well_formed(parser, tree), "a match has a tree", evidence);
    require(match.value.length > 0, "a match has a value", evidence);
    spans.emplace_back(match.nodes->begin, match.nodes->end);
  }
  return findings.reason == INTARSIA_REASON_NONE ? std::optional(spans) : std::nullopt;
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

void search_both_ways(const client::Parser &parser, std::string_view sentence, intarsia_split split,
                      std::uint32_t max_span, std::string_view evidence) {
  const intarsia_view view = client::view(sentence);
  const intarsia_batch batch = client::batch_of({&view, 1}, split);
  intarsia_find_options options{.size = sizeof options, .max_span = max_span, .values = 1};
  const std::optional<Spans> usual = spans_found(parser, batch, options, evidence);
  options.all = 1;
  const std::optional<Spans> all = spans_found(parser, batch, options, evidence);
  // A given token may have no bytes, and then spans do not tell which stretches overlap.
  if (!usual || !all || split == INTARSIA_SPLIT_NUL) {
    return;
  }
  Spans leftmost;
  for (const auto &span : *all) {
    require(span.first < span.second, "a match is not empty", evidence);
    if (leftmost.empty() || span.first >= leftmost.back().second) {
      leftmost.push_back(span);
    }
  }
  require(*usual == leftmost, "a search gives the leftmost and longest stretches", evidence);
}

}  // namespace intarsia::test
