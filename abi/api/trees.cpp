#include <algorithm>
#include <memory>
#include <string>
#include <vector>

#include "abi/api/boundary.h"
#include "abi/api/one_parse.h"
#include "abi/host/parser.h"
#include "intarsia/v1/result.pb.h"

using namespace intarsia;

struct intarsia_trees {
  std::vector<OwnedTree> trees;
};

namespace {

std::unique_ptr<intarsia_trees> make_trees(std::size_t count) {
  auto made = std::make_unique<intarsia_trees>();
  made->trees.resize(count);
  return made;
}

intarsia_choice checked_choice(intarsia_choice choice) {
  if (choice != INTARSIA_ANY_TREE && choice != INTARSIA_BEST_TREE) {
    throw Failure(INTARSIA_INVALID_ARGUMENT,
                  std::to_string(choice) + " is not a value of intarsia_choice");
  }
  return choice;
}

void require_trees(const v1::Result &result) {
  if (result.verdict() == v1::VERDICT_REJECTED) {
    throw NoParse(place_of_rejection(result), {});
  }
  if (result.verdict() != v1::VERDICT_ACCEPTED) {
    throw kept_back(result.reason());
  }
  for (const v1::Omission &omission : result.omissions()) {
    if (result.derivations().empty() &&
        (omission.extra() == v1::EXTRA_DERIVATIONS || omission.extra() == v1::EXTRA_BEST)) {
      throw kept_back(omission.reason());
    }
  }
  if (result.derivations().empty() ||
      !std::ranges::all_of(result.derivations(), &v1::Derivation::has_tree)) {
    throw Failure(
        INTARSIA_INVALID_ARGUMENT,
        "the sentence is accepted, but no tree was asked for; parse with the option `tree`");
  }
}

}  // namespace

intarsia_status intarsia_parser_trees(const intarsia_parser *parser, const intarsia_batch *batch,
                                      intarsia_choice choice, const intarsia_limits *limits,
                                      intarsia_trees **trees, intarsia_error **error) {
  return guarded(error, [&] {
    intarsia_trees *&given = output(trees, "trees");
    const intarsia_parser &self = required(parser, "parser");
    const Batch sentences(batch);
    auto made = make_trees(sentences.size());
    self.trees(sentences, checked_choice(choice), WorkLimits::from(limits), made->trees);
    given = made.release();
  });
}

intarsia_status intarsia_parser_tree(const intarsia_parser *parser, const intarsia_batch *batch,
                                     intarsia_choice choice, const intarsia_limits *limits,
                                     intarsia_trees **trees, intarsia_error **error) {
  return guarded(error, [&] {
    intarsia_trees *&given = output(trees, "trees");
    const intarsia_parser &self = required(parser, "parser");
    auto made = make_trees(1);
    OwnedTree &tree = made->trees.front();
    take_one_parse(self, batch, checked_choice(choice), limits,
                   [&](const Parse &parse, Budget &budget) { tree.assign(parse, budget); });
    tree.view.outcome = {INTARSIA_ACCEPTED, INTARSIA_REASON_NONE};
    given = made.release();
  });
}

intarsia_status intarsia_result_trees(intarsia_view result, intarsia_trees **trees,
                                      intarsia_error **error) {
  return guarded(error, [&] {
    intarsia_trees *&given = output(trees, "trees");
    const Message<v1::Result> message(result);
    require_trees(*message);
    auto made = make_trees(message->derivations_size());
    for (int index = 0; index < message->derivations_size(); ++index) {
      made->trees[index].assign(message->derivations(index), message->text());
    }
    given = made.release();
  });
}

intarsia_view intarsia_trees_node_name(const intarsia_trees *trees, size_t index, uint32_t name) {
  const bool exists =
      intarsia_trees_at(trees, index) != nullptr && name < trees->trees[index].names.size();
  return exists ? view_of(trees->trees[index].names[name]) : intarsia_view{};
}

const intarsia_tree *intarsia_trees_at(const intarsia_trees *trees, size_t index) {
  return trees == nullptr || index >= trees->trees.size() ? nullptr : &trees->trees[index].view;
}

void intarsia_trees_free(intarsia_trees *trees) { delete trees; }

intarsia_view intarsia_parser_node_name(const intarsia_parser *parser, uint32_t name) {
  return parser == nullptr ? intarsia_view{} : view_of(parser->node_name(name));
}

intarsia_status intarsia_node_write(const intarsia_node *node, intarsia_view text,
                                    intarsia_view names, intarsia_buffer *brackets,
                                    intarsia_error **error) {
  return guarded(error, [&] {
    intarsia_buffer &line = output(brackets, "brackets");
    line = text_buffer(
        brackets_of(required(node, "node"), text_of(text, "text"), text_of(names, "names")));
  });
}
