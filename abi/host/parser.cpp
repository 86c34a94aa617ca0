#include "abi/host/parser.h"

#include <algorithm>
#include <numeric>
#include <utility>

#include "abi/host/parallel.h"
#include "abi/notation/grammar_message.h"
#include "abi/tree/derivation_message.h"
#include "abi/tree/flat_tree.h"
#include "intarsia/v1/grammar.pb.h"
#include "intarsia/v1/options.pb.h"
#include "intarsia/v1/result.pb.h"
#include "proto/base/wire.h"
#include "proto/grammar/classify.h"

namespace intarsia {
namespace {

// A grammar decoded, and then as a RuleSet here and in the backend, for each of its bytes.
constexpr std::size_t kBytesPerGrammarByte = 16;

std::unique_ptr<LoadedGrammar> load(const Host &host, intarsia_view grammar,
                                    std::string_view backend, Allowance &allowance) {
  Budget &budget = allowance.budget();
  budget.charge(kBytesPerGrammarByte * std::min(grammar.length, kMaxMessageBytes));
  std::unique_ptr<LoadedGrammar> loaded;
  std::string bytes;
  std::optional<Alphabet> alphabet;
  std::string bytes_over_classes;
  {  // The decoded message is large, and goes before a backend decodes its own.
    GrammarMessage message(grammar, budget);
    loaded = std::make_unique<LoadedGrammar>(RuleSet(*message, budget), budget);
    bytes = encode_grammar(*message, budget);
    alphabet = Alphabet::of(loaded->rules, *message, budget);
    bytes_over_classes = alphabet ? encode_grammar(*message, budget) : "";
  }
  const std::string &source = loaded->rules.source();
  loaded->is_weighted = has_weights(loaded->rules);
  loaded->compiled = host.compile(view_of(bytes), source, backend, allowance);
  try {
    if (alphabet) {
      auto compiled = std::make_unique<CompiledGrammar>(
          loaded->compiled->shared_backend(), view_of(bytes_over_classes), source, allowance);
      loaded->over_classes = {std::move(*alphabet), std::move(compiled)};
    }
  } catch (const Failure &failure) {
    // A backend that refuses the short cut still has the long way.
    if (failure.status() != INTARSIA_UNSUPPORTED) {
      throw;
    }
  }
  return loaded;
}

// The path that a derivation claims. One that lists no readings takes the only path, if there is
// just one, and otherwise a piece for each terminal.
std::vector<std::uint32_t> claimed_ends(const RuleSet &grammar, const Sentence &sentence,
                                        const v1::Derivation &derivation) {
  if (!derivation.readings().empty()) {
    return ends_from_caller(grammar, derivation, sentence.pieces().size());
  }
  if (sentence.shape() == Sentence::Shape::kOnePath) {
    return {sentence.path_ends().begin(), sentence.path_ends().end()};
  }
  std::vector<std::uint32_t> ends(sentence.pieces().size());
  std::iota(ends.begin(), ends.end(), 1);
  return ends;
}

}  // namespace

void imply_derivation(v1::ParseOptions &options) {
  if (options.tree() && options.derivations() == 0) {
    options.set_derivations(1);
  }
}

Parser::Parser(const Host &host, intarsia_view grammar, std::string_view backend,
               Allowance &allowance)
    : loaded_(load(host, grammar, backend, allowance)) {
  const RuleSet &rules = loaded_->rules;
  const NodeName first = name_of_axiom(rules, 0);
  made_names_.resize(node_name_count(rules) - first);
  for (NodeName name = first; name < node_name_count(rules); ++name) {
    spell_node_name(rules, name, made_names_[name - first]);
  }
}

std::string_view Parser::node_name(NodeName name) const {
  const NodeName first = name_of_axiom(grammar(), 0);
  if (NameRoom unused; name < first) {
    return spell_node_name(grammar(), name, unused);
  }
  return name - first < made_names_.size() ? made_names_[name - first].data() : std::string_view();
}

void Parser::share_out(std::size_t count, std::size_t threads,
                       const std::function<void(Worker &, std::size_t, std::size_t)> &work) const {
  const auto with_worker = [&](std::size_t begin, std::size_t end) {
    std::list<Worker> own;  // If `work` throws, the worker goes with this list.
    if (const std::scoped_lock lock(idle_mutex_); !idle_.empty()) {
      own.splice(own.begin(), idle_, idle_.begin());
    }
    Worker &worker = own.empty() ? own.emplace_back(*loaded_) : own.front();
    work(worker, begin, end);
    worker.trim();
    const std::scoped_lock lock(idle_mutex_);
    idle_.splice(idle_.begin(), own);
  };
  for_each_range(count, threads, std::cref(with_worker));
}

template <class Visit>
void Parser::for_each_sentence(const Batch &batch, const WorkLimits &limits, Visit visit) const {
  const auto work = [&](Worker &worker, std::size_t begin, std::size_t end) {
    for (std::size_t index = begin; index < end; ++index) {
      visit(worker, Task{batch, index, limits});
    }
  };
  share_out(batch.size(), limits.threads, std::cref(work));
}

void Parser::recognize(const Batch &batch, const WorkLimits &limits,
                       std::span<intarsia_outcome> outcomes) const {
  for_each_sentence(batch, limits, [&](Worker &worker, const Task &task) {
    outcomes[task.index] = worker.recognize(task);
  });
}

void Parser::trees(const Batch &batch, intarsia_choice choice, const WorkLimits &limits,
                   std::span<OwnedTree> trees) const {
  for_each_sentence(batch, limits, [&](Worker &worker, const Task &task) {
    OwnedTree &tree = trees[task.index];
    const auto take = [&](const Parse &parse) {
      Budget &budget = worker.allowance().budget();
      FlatTree flat(most_nodes(parse.grammar, parse.axiom, parse.steps), budget);
      walk(parse, budget, flat);
      tree.view.log_weight = log_weight_of_rules(parse) + flat.log_weight_of_leaves;
      tree.nodes = std::move(flat.nodes);
      tree.text = parse.yield.text;
    };
    tree.view.outcome = worker.derive(task, {choice, true, std::cref(take)});
    if (tree.view.outcome.verdict == INTARSIA_ACCEPTED &&
        tree.view.outcome.reason == INTARSIA_REASON_NONE) {
      tree.view.nodes = tree.nodes.data();
      tree.view.node_count = tree.nodes.size();
      tree.view.text = view_of(tree.text);
    }
  });
}

void Parser::parse(const Batch &batch, const v1::ParseOptions &options, const WorkLimits &limits,
                   v1::Results &results) const {
  constexpr std::size_t kLeastBytesPerResult = 8;
  if (batch.size() > kMaxMessageBytes / kLeastBytesPerResult) {
    throw Failure(INTARSIA_TOO_LARGE, "the batch's results would be over the limit for a message");
  }
  for (std::size_t index = 0; index < batch.size(); ++index) {
    results.add_results();
  }
  for_each_sentence(batch, limits, [&](Worker &worker, const Task &task) {
    worker.parse(task, options, options.tree(),
                 *results.mutable_results(static_cast<int>(task.index)));
  });
}

void Parser::verify(const Batch &batch, const v1::Derivation &derivation) const {
  Budget budget;
  Sentence sentence(grammar(), loaded_->lexicon, budget);
  sentence.assign(batch.text(0), batch.split(), true);
  if (sentence.shape() == Sentence::Shape::kTooLong) {
    throw Failure(INTARSIA_TOO_LARGE, WorkLimits().describe(INTARSIA_REASON_INPUT_LIMIT));
  }
  if (sentence.has_unknown_token()) {
    throw Failure(INTARSIA_BAD_DERIVATION,
                  "nothing derives the sentence: " + sentence.describe_unknown_token());
  }
  Yield yield{.text = sentence.text(),
              .pieces = sentence.pieces(),
              .is_plain = sentence.is_plain(),
              .tokens = sentence.tokens()};
  std::vector<std::uint32_t> ends;
  if (!sentence.is_plain()) {
    ends = claimed_ends(grammar(), sentence, derivation);
    yield.readings = sentence.readings();
    yield.ends = ends;
  }
  verify_derivation({grammar(), yield, derivation.axiom(), steps_of(derivation)}, derivation,
                    budget);
}

}  // namespace intarsia
