#include <algorithm>
#include <memory>
#include <string>
#include <vector>

#include "abi/api/boundary.h"
#include "abi/host/parser.h"
#include "abi/host/result.h"
#include "abi/render/render.h"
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

// In the caller's file, if the sentence has a line there.
Place place_of_rejection(const v1::Result &result) {
  const v1::Rejection &rejection = result.rejection();
  return {rejection.has_line() ? std::max<std::uint64_t>(result.line(), 1) + rejection.line() - 1
                               : result.line(),
          rejection.column()};
}

NoParse explain(Worker &worker, const BatchItem &item) {
  constexpr std::uint32_t kMostExpected = 1000;
  Message<v1::Result> result;
  worker.explain(kMostExpected, *result);
  v1::ParseOptions options;
  options.set_explain(true);
  complete_result(worker, item, options, true, *result);
  render::Page page;
  render::write_result({worker.grammar(), *result, worker.allowance().budget()}, {}, page);
  NoParse::Explanation explanation;
  explanation.account = page.text().substr(0, page.text().find_last_not_of('\n') + 1);
  explanation.result = encode(*result);
  return {place_of_rejection(*result), std::move(explanation)};
}

// For a sentence that is not rejected, and yet has no tree.
Stopped kept_back(intarsia_reason reason) {
  const auto because = [&](intarsia_status status, const char *why) {
    return Stopped(status, std::string("the sentence has no tree: ") + why, reason);
  };
  switch (reason) {
    case INTARSIA_REASON_INPUT_LIMIT:
      return because(INTARSIA_STOPPED, "it is longer than the library allows");
    case INTARSIA_REASON_UNDECIDABLE:
      return because(INTARSIA_STOPPED,
                     "the grammar shortens forms, and neither verdict could be proved");
    case INTARSIA_REASON_UNSUPPORTED:
      return because(INTARSIA_UNSUPPORTED,
                     "the backend cannot give the one asked for; try any tree, or another backend");
    default:
      return because(INTARSIA_STOPPED, LimitReached(reason).what());
  }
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
    const Batch sentence(batch);
    if (sentence.size() != 1) {
      throw Failure(INTARSIA_INVALID_ARGUMENT, "the batch does not hold exactly one sentence");
    }
    auto made = make_trees(1);
    std::optional<NoParse> rejected;  // To throw it at once would cost the parser its warm worker.
    const auto note = [&](Worker &worker, const BatchItem &item) {
      rejected = explain(worker, item);
    };
    self.trees(sentence, checked_choice(choice), WorkLimits::from(limits), made->trees,
               std::cref(note));
    if (rejected) {
      throw NoParse(*rejected);
    }
    if (const intarsia_tree &tree = made->trees.front().view; tree.node_count == 0) {
      throw kept_back(tree.outcome.reason);
    }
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
