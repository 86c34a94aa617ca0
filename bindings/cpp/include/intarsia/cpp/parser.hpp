// Parsers.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <mutex>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "call.hpp"
#include "grammar.hpp"
#include "host.hpp"
#include "limits.hpp"
#include "list.hpp"
#include "options.hpp"
#include "outcome.hpp"
#include "result.hpp"
#include "search.hpp"
#include "sentence.hpp"
#include "tree.hpp"
#include "value.hpp"
#include <intarsia/intarsia.h>

namespace intarsia {

struct TreeOutcome {
  Outcome outcome;  // If the sentence is accepted and has no tree, the reason says why.
  std::optional<Tree> tree;
};

struct ValueOutcome {
  Outcome outcome;  // If the sentence is accepted and has no value, the reason says why.
  std::optional<Value> value;
};

struct Printout {
  Outcome outcome;
  std::string text;
};

// A grammar compiled by one backend. It is immutable, and cheap to copy.
class Parser {
 public:
  // Takes the best backend for the grammar. The limits bound the compiling alone.
  explicit Parser(const Grammar &grammar, const Limits &limits = {})
      : Parser(Host(), grammar, "", limits) {}

  // An empty `backend` lets the host choose.
  Parser(const Host &host, const Grammar &grammar, const std::string &backend = "",
         const Limits &limits = {}) {
    const intarsia_limits raw = detail::raw(limits);
    shared_->parser =
        detail::make<Handle>(intarsia_parser_new_with, host.get(), detail::view(grammar.bytes()),
                             detail::c_string(backend), &raw);
  }

  // Gives a new parser with these lists, and any others that this one has. It compiles nothing.
  [[nodiscard]] Parser bind(const Lists &lists) const {
    const std::vector<intarsia_binding> bindings = detail::bindings_of(lists);
    Parser bound = *this;
    bound.shared_ = std::make_shared<Shared>();
    bound.shared_->parser =
        detail::make<Handle>(intarsia_parser_bind, get(), bindings.data(), bindings.size());
    return bound;
  }

  [[nodiscard]] std::string backend() const { return intarsia_parser_backend(get()); }

  [[nodiscard]] Outcome recognize(const Sentence &sentence, const Limits &limits = {}) const {
    return recognize_batch({&sentence, 1}, limits).front();
  }

  // This is the fast path: it builds no message.
  [[nodiscard]] std::vector<Outcome> recognize_batch(std::span<const Sentence> sentences,
                                                     const Limits &limits = {}) const {
    const intarsia_limits raw = detail::raw(limits);
    std::vector<Outcome> answers;
    answers.reserve(sentences.size());
    detail::for_each_batch(sentences, [&](const intarsia_batch &batch) {
      std::vector<intarsia_outcome> outcomes(batch.count);
      detail::call(intarsia_parser_recognize, get(), &batch, &raw, outcomes.data());
      for (const intarsia_outcome outcome : outcomes) {
        answers.push_back(detail::outcome_of(outcome));
      }
    });
    return answers;
  }

  // The best tree. For a rejected sentence it throws a Rejected that points at the place, and at a
  // limit an Error with INTARSIA_STOPPED.
  [[nodiscard]] Tree tree(const Sentence &sentence, const Limits &limits = {}) const {
    const intarsia_limits raw = detail::raw(limits);
    intarsia_trees *made = nullptr;
    detail::for_each_batch({&sentence, 1}, [&](const intarsia_batch &batch) {
      call_for_one(intarsia_parser_tree, get(), &batch, INTARSIA_BEST_TREE, &raw, &made);
    });
    const detail::Trees trees(made);
    return Tree(detail::copy_of(*intarsia_trees_at(made, 0), origin()));
  }

  // The value of the best tree. It throws as `tree` does.
  [[nodiscard]] Value value(const Sentence &sentence, const Limits &limits = {}) const {
    const intarsia_limits raw = detail::raw(limits);
    detail::Buffer json;
    detail::for_each_batch({&sentence, 1}, [&](const intarsia_batch &batch) {
      call_for_one(intarsia_parser_value, get(), &batch, &raw, json.out());
    });
    return Value(json.bytes());
  }

  // The value of each sentence that is accepted. It explains no rejection.
  [[nodiscard]] std::vector<ValueOutcome> value_batch(std::span<const Sentence> sentences,
                                                      const Limits &limits = {}) const {
    std::vector<ValueOutcome> answers;
    answers.reserve(sentences.size());
    for (const auto &[outcome, line] : print(sentences, {.best = true}, {Format::kValue}, limits)) {
      answers.push_back({outcome, std::nullopt});
      if (outcome.accepted() && outcome.reason == Reason::kNone) {
        answers.back().value = Value(std::string_view(line).substr(0, line.find('\n')));
      }
    }
    return answers;
  }

  // One tree for each sentence that is accepted. It builds no message, and explains no rejection.
  [[nodiscard]] std::vector<TreeOutcome> tree_batch(std::span<const Sentence> sentences,
                                                    Choice choice = Choice::kBest,
                                                    const Limits &limits = {}) const {
    const intarsia_limits raw = detail::raw(limits);
    std::vector<TreeOutcome> answers;
    answers.reserve(sentences.size());
    detail::for_each_batch(sentences, [&](const intarsia_batch &batch) {
      const auto trees = detail::make<detail::Trees>(intarsia_parser_trees, get(), &batch,
                                                     static_cast<intarsia_choice>(choice), &raw);
      for (std::size_t i = 0; i < batch.count; ++i) {
        const intarsia_tree &entry = *intarsia_trees_at(trees.get(), i);
        answers.push_back({detail::outcome_of(entry.outcome), std::nullopt});
        if (entry.node_count > 0) {
          answers.back().tree.emplace(detail::copy_of(entry, origin()));
        }
      }
    });
    return answers;
  }

  // The stretches that the start symbol derives: the leftmost, of those the longest, and then on
  // from its end.
  [[nodiscard]] Matches find_all(const Sentence &sentence, const FindOptions &options = {},
                                 const Limits &limits = {}) const {
    return std::move(find_batch({&sentence, 1}, options, limits).front());
  }

  // Searches each sentence, within the limits for each.
  [[nodiscard]] std::vector<Matches> find_batch(std::span<const Sentence> sentences,
                                                const FindOptions &options = {},
                                                const Limits &limits = {}) const {
    const intarsia_limits raw = detail::raw(limits);
    intarsia_find_options wanted{};
    wanted.size = sizeof wanted;
    wanted.max_span = options.max_span;
    wanted.all = options.all ? 1 : 0;
    const std::shared_ptr<const detail::Origin> from = origin();
    std::vector<Matches> answers;
    answers.reserve(sentences.size());
    detail::for_each_batch(sentences, [&](const intarsia_batch &batch) {
      const auto found = detail::make<detail::Handle<intarsia_matches, intarsia_matches_free>>(
          intarsia_parser_find, get(), &batch, &wanted, &raw);
      for (std::size_t i = 0; i < batch.count; ++i) {
        answers.push_back(Matches(found.get(), i, from));
      }
    });
    return answers;
  }

  // Works out what the options ask for: a count, the N best trees, or why the sentence is rejected.
  [[nodiscard]] Result parse(const Sentence &sentence, const ParseOptions &options,
                             const Limits &limits = {}) const {
    return std::move(parse_batch({&sentence, 1}, options, limits).front());
  }

  [[nodiscard]] std::vector<Result> parse_batch(std::span<const Sentence> sentences,
                                                const ParseOptions &options,
                                                const Limits &limits = {}) const {
    const intarsia_limits raw = detail::raw(limits);
    const std::string wanted = detail::encode(options);
    std::vector<Result> answers;
    detail::for_each_batch(sentences, [&](const intarsia_batch &batch) {
      detail::Buffer results;
      detail::call(intarsia_parser_parse, get(), &batch, detail::view(wanted), &raw, results.out());
      for (const std::string_view bytes : detail::WireMessage(results.bytes()).all(1)) {
        answers.push_back(Result(bytes));
      }
    });
    return answers;
  }

  // Parses each sentence and draws its result, both within the sentence's limits.
  [[nodiscard]] std::vector<Printout> print(std::span<const Sentence> sentences,
                                            const ParseOptions &parsing,
                                            const RenderOptions &drawing = {},
                                            const Limits &limits = {}) const {
    const intarsia_limits raw = detail::raw(limits);
    const std::string wanted = detail::encode(parsing);
    const std::string style = detail::encode(drawing);
    std::vector<Printout> answers;
    detail::for_each_batch(sentences, [&](const intarsia_batch &batch) {
      std::vector<intarsia_outcome> outcomes(batch.count);
      std::vector<std::size_t> bounds(1 + batch.count);
      detail::Buffer text;
      detail::call(intarsia_parser_print, get(), &batch, detail::view(wanted), detail::view(style),
                   &raw, outcomes.data(), &bounds[1], text.out());
      for (std::size_t i = 0; i < batch.count; ++i) {
        answers.push_back({detail::outcome_of(outcomes[i]),
                           std::string(text.bytes().substr(bounds[i], bounds[i + 1] - bounds[i]))});
      }
    });
    return answers;
  }

  // Draws one of this grammar's results. At a limit, brackets and JSON throw, and the other formats
  // say what they leave out.
  [[nodiscard]] std::string render(const Result &result, const RenderOptions &options = {},
                                   const Limits &limits = {}) const {
    const intarsia_limits raw = detail::raw(limits);
    return detail::call_for_bytes(intarsia_parser_render_with, get(), detail::view(result.bytes()),
                                  detail::view(detail::encode(options)), &raw);
  }

  // Replays a derivation, from any source, without the backend's help. Unless it derives the
  // sentence, throws INTARSIA_BAD_DERIVATION and names the step that fails.
  void verify(const Sentence &sentence, const Derivation &derivation) const {
    detail::call(intarsia_parser_verify, get(), detail::view(sentence.bytes()), sentence.split(),
                 detail::view(detail::encode(derivation)));
  }

  [[nodiscard]] const intarsia_parser *get() const { return shared_->parser.get(); }

 private:
  using Handle = detail::Handle<intarsia_parser, intarsia_parser_free>;

  // Parsers that differ only in their lists share these.
  struct NodeNames {
    std::mutex mutex;
    detail::Names copied;
  };

  struct Shared {
    Handle parser;
    std::mutex mutex;
    std::shared_ptr<const detail::Origin> origin;  // made when the first tree needs it
  };

  // As detail::call, for a function that fails if its one sentence is rejected.
  template <class Function, class... Arguments>
  static void call_for_one(Function function, Arguments... arguments) {
    intarsia_error *error = nullptr;
    const intarsia_status status = function(arguments..., &error);
    const detail::Handle<intarsia_error, intarsia_error_free> owned(error);
    if (status == INTARSIA_NO_PARSE) {
      const Result result(detail::bytes_of(intarsia_error_result(error)));
      throw Rejected(intarsia_error_message(error), result.rejection().value_or(Rejection{}));
    }
    if (status != INTARSIA_OK) {
      detail::throw_error(status, error);
    }
  }

  [[nodiscard]] std::shared_ptr<const detail::Origin> origin() const {
    const std::scoped_lock lock(shared_->mutex);
    if (!shared_->origin) {
      auto made = std::make_shared<detail::Origin>();
      made->names = names();
      made->evaluator = detail::make<detail::Origin::Evaluator>(intarsia_evaluator_new, get());
      shared_->origin = std::move(made);
    }
    return shared_->origin;
  }

  [[nodiscard]] detail::Names names() const {
    const std::scoped_lock lock(names_->mutex);
    if (!names_->copied) {
      names_->copied = detail::names_from(intarsia_parser_node_name, get());
    }
    return names_->copied;
  }

  std::shared_ptr<Shared> shared_ = std::make_shared<Shared>();
  std::shared_ptr<NodeNames> names_ = std::make_shared<NodeNames>();
};

}  // namespace intarsia
