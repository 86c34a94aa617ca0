// The value of a tree's root, as JSON on one line.
#include <string>

#include "abi/render/formats.h"
#include "abi/tree/flat_tree.h"

namespace intarsia::render {
namespace {

void write_root(const FlatTree &tree, std::string_view text, const Evaluator &evaluator,
                Budget &budget, Page &page) {
  std::pmr::string json(&budget);
  evaluator.write_value(tree.nodes.front(), text, json, budget);
  page += json;
  page += '\n';
}

}  // namespace

void write_value(const Subject &subject, int derivation, Page &page) {
  const Replayed replayed(subject, derivation);
  FlatTree tree(replayed.tree.nodes.size(), subject.budget);
  walk_replayed(subject.grammar, replayed.axiom, replayed.steps, replayed.tree, subject.budget,
                tree);
  write_root(tree, subject.text(), *subject.evaluator, subject.budget, page);
}

void write_value(const Parse &parse, const Evaluator &evaluator, Budget &budget, Page &page) {
  const FlatTree tree(parse, budget);
  write_root(tree, parse.yield.text, evaluator, budget, page);
}

}  // namespace intarsia::render
