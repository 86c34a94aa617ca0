#include <memory>
#include <string>
#include <vector>

#include "abi/api/boundary.h"
#include "abi/host/parser.h"

using namespace intarsia;

struct intarsia_trees {
  std::vector<OwnedTree> trees;
};

intarsia_status intarsia_parser_trees(const intarsia_parser *parser, const intarsia_batch *batch,
                                      intarsia_choice choice, const intarsia_limits *limits,
                                      intarsia_trees **trees, intarsia_error **error) {
  return guarded(error, [&] {
    intarsia_trees *&given = output(trees, "trees");
    const intarsia_parser &self = required(parser, "parser");
    const Batch sentences(batch);
    if (choice != INTARSIA_ANY_TREE && choice != INTARSIA_BEST_TREE) {
      throw Failure(INTARSIA_INVALID_ARGUMENT,
                    std::to_string(choice) + " is not a value of intarsia_choice");
    }
    auto made = std::make_unique<intarsia_trees>();
    made->trees.resize(sentences.size());
    self.trees(sentences, choice, WorkLimits::from(limits), made->trees);
    given = made.release();
  });
}

const intarsia_tree *intarsia_trees_at(const intarsia_trees *trees, size_t index) {
  return trees == nullptr || index >= trees->trees.size() ? nullptr : &trees->trees[index].view;
}

void intarsia_trees_free(intarsia_trees *trees) { delete trees; }

intarsia_view intarsia_parser_node_name(const intarsia_parser *parser, uint32_t name) {
  return parser == nullptr ? intarsia_view{} : view_of(parser->node_name(name));
}
