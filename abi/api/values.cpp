#include <string>

#include "abi/api/boundary.h"
#include "abi/api/one_parse.h"
#include "abi/tree/flat_tree.h"

using namespace intarsia;

struct intarsia_evaluator : Evaluator {};

intarsia_status intarsia_parser_value(const intarsia_parser *parser, const intarsia_batch *batch,
                                      const intarsia_limits *limits, intarsia_buffer *json,
                                      intarsia_error **error) {
  return guarded(error, [&] {
    intarsia_buffer &given = output(json, "json");
    const Parser &self = required(parser, "parser");
    const auto take = [&](const Parse &parse, Budget &budget) {
      const FlatTree tree(parse, budget);
      std::pmr::string text(&budget);
      self.evaluator().write_value(tree.nodes.front(), parse.yield.text, text, budget);
      given = text_buffer(text);
    };
    take_one_parse(self, batch, INTARSIA_BEST_TREE, limits, std::cref(take));
  });
}

intarsia_status intarsia_evaluator_new(const intarsia_parser *parser,
                                       intarsia_evaluator **evaluator, intarsia_error **error) {
  return guarded(error, [&] {
    intarsia_evaluator *&made = output(evaluator, "evaluator");
    made = new intarsia_evaluator{required(parser, "parser").evaluator()};
  });
}

intarsia_status intarsia_evaluator_value(const intarsia_evaluator *evaluator,
                                         const intarsia_node *node, intarsia_view text,
                                         const intarsia_limits *limits, intarsia_buffer *json,
                                         intarsia_error **error) {
  return guarded(error, [&] {
    intarsia_buffer &given = output(json, "json");
    const Evaluator &self = required(evaluator, "evaluator");
    const std::string_view source = text_of(text, "text");
    check_subtree(required(node, "node"), source, self.grammar());
    const WorkLimits checked = WorkLimits::from(limits);
    Allowance allowance(checked);
    try {
      std::pmr::string value(&allowance.budget());
      self.write_value(*node, source, value, allowance.budget());
      given = text_buffer(value);
    } catch (const LimitReached &limit) {
      throw Stopped(checked, limit.reason());
    }
  });
}

void intarsia_evaluator_free(intarsia_evaluator *evaluator) { delete evaluator; }
