#include "abi/host/parser.h"

#include <algorithm>
#include <tuple>
#include <utility>

#include "abi/host/parallel.h"
#include "abi/host/result.h"
#include "abi/notation/builder/grammar_message.h"
#include "abi/tree/derivation_message.h"
#include "intarsia/v1/grammar.pb.h"
#include "intarsia/v1/options.pb.h"
#include "intarsia/v1/result.pb.h"
#include "proto/base/wire.h"

namespace intarsia {
namespace {

// A grammar decoded, and then as a RuleSet here and in the backend, for each of its bytes.
constexpr std::size_t kBytesPerGrammarByte = 16;

}  // namespace

void imply_derivation(v1::ParseOptions &options) {
  if (options.tree() && options.derivations() == 0) {
    options.set_derivations(1);
  }
}

Parser::Parser(const Host &host, intarsia_view grammar, std::string_view backend,
               Allowance &allowance)
    : core_(std::make_shared<Core>(
          grammar, TextContexts::Use::kParsing,
          [&](const Core::Offer &offer) { host.choose(backend, offer); }, allowance)),
      evaluator_(core_->rules, allowance.budget()) {}

Parser::Core::Core(intarsia_view grammar, TextContexts::Use use,
                   const std::function<void(const Offer &)> &choose, Allowance &allowance) {
  Budget &budget = allowance.budget();
  budget.charge(kBytesPerGrammarByte * std::min(grammar.length, kMaxMessageBytes));
  std::vector<ScanPlan::Offer> offers;
  {  // The decoded message is large, and goes before a backend decodes its own.
    GrammarMessage message(grammar, budget);
    rules = std::make_shared<const RuleSet>(*message, budget);
    auto contexts = std::make_shared<const TextContexts>(*rules, use, budget);
    if (use == TextContexts::Use::kParsing && contexts->differ_in_search()) {
      written_grammar.assign(grammar.data, grammar.length);
    }
    if (!contexts->empty()) {
      contexts->take_out(*rules, *message, budget);
      rules = std::make_shared<const RuleSet>(*message, budget);
    }
    offers = ScanPlan::offers_for(*rules, std::move(contexts), *message, budget);
  }
  pattern_names.emplace(*rules, budget);
  choose([&](const std::shared_ptr<const Backend> &candidate) {
    for (auto offer = offers.begin(); !compiled; ++offer) {
      try {
        compiled.emplace(candidate, view_of(offer->engine_grammar), rules->source(), allowance);
        plan = std::move(offer->plan);
      } catch (const Failure &failure) {
        if (failure.status() != INTARSIA_UNSUPPORTED || offer + 1 == offers.end()) {
          throw;
        }
      }
    }
  });

  const NodeName first = name_of_axiom(*rules, 0);
  made_names.resize(node_name_count(*rules) - first);
  for (NodeName name = first; name < node_name_count(*rules); ++name) {
    spell_node_name(*rules, name, made_names[name - first]);
  }
}

std::string_view Parser::node_name(NodeName name) const {
  const NodeName first = name_of_axiom(grammar(), 0);
  if (NameRoom unused; name < first) {
    return spell_node_name(grammar(), name, unused);
  }
  return name - first < core_->made_names.size() ? core_->made_names[name - first].data()
                                                 : std::string_view();
}

void Parser::share_out(std::size_t count, std::size_t threads,
                       const std::function<void(Worker &, std::size_t, std::size_t)> &work) const {
  std::ignore = evaluator_.lists();  // Even an empty batch is told of one that is missing.
  const auto with_worker = [&](std::size_t begin, std::size_t end) {
    std::list<Worker> own;  // If `work` throws, the worker goes with this list.
    if (const std::scoped_lock lock(core_->idle_mutex); !core_->idle.empty()) {
      own.splice(own.begin(), core_->idle, core_->idle.begin());
    }
    Worker &worker = own.empty()
                         ? own.emplace_back(core_->plan, *core_->pattern_names, *core_->compiled)
                         : own.front();
    work(worker, begin, end);
    worker.trim();
    const std::scoped_lock lock(core_->idle_mutex);
    core_->idle.splice(core_->idle.begin(), own);
  };
  for_each_range(count, threads, std::cref(with_worker));
}

template <class Visit>
void Parser::for_each_sentence(const Batch &batch, const WorkLimits &limits, Visit visit) const {
  const auto work = [&](Worker &worker, std::size_t begin, std::size_t end) {
    for (std::size_t index = begin; index < end; ++index) {
      visit(worker, BatchItem{batch, index, limits, evaluator_});
    }
  };
  share_out(batch.size(), limits.threads, std::cref(work));
}

void Parser::recognize(const Batch &batch, const WorkLimits &limits,
                       std::span<intarsia_outcome> outcomes) const {
  for_each_sentence(batch, limits, [&](Worker &worker, const BatchItem &item) {
    outcomes[item.index] = worker.recognize(item);
  });
}

void Parser::trees(const Batch &batch, intarsia_choice choice, const WorkLimits &limits,
                   std::span<OwnedTree> trees) const {
  const auto wanted = static_cast<Wanted>(choice);
  for_each_sentence(batch, limits, [&](Worker &worker, const BatchItem &item) {
    OwnedTree &tree = trees[item.index];
    const auto take = [&](const Parse &parse) { tree.assign(parse, worker.allowance().budget()); };
    tree.view.outcome = worker.derive(item, wanted, Sentence::Detail::kOffsets, std::cref(take));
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
  for_each_sentence(batch, limits, [&](Worker &worker, const BatchItem &item) {
    v1::Result &result = *results.mutable_results(static_cast<int>(item.index));
    worker.parse(item, options, result);
    complete_result(worker, item, options, options.tree(), result);
  });
}

Parser Parser::for_search(const WorkLimits &limits) const {
  const std::scoped_lock lock(core_->search_mutex);
  Allowance allowance(limits);
  if (!core_->written_grammar.empty() && !core_->for_search) {
    const auto same_backend = [&](const Core::Offer &offer) {
      offer(core_->compiled->shared_backend());
    };
    core_->for_search = std::make_shared<Core>(view_of(core_->written_grammar),
                                               TextContexts::Use::kSearch, same_backend, allowance);
  }
  const std::shared_ptr<Core> &core = core_->for_search ? core_->for_search : core_;
  if (!core->edges) {
    core->names_choice = starts_with_choice(grammar());
    core->edges.emplace(core->plan, allowance.budget());
  }
  return {core, evaluator_};
}

void Parser::find(const Batch &batch, const intarsia_find_options &options,
                  const WorkLimits &limits, std::span<Findings> findings) const {
  std::optional<Parser> own;
  try {
    own = for_search(limits);
  } catch (const LimitReached &limit) {
    for (Findings &each : findings) {
      each.view = {.stopped_at = options.from, .reason = limit.reason()};
    }
    return;
  }
  const Edges &edges = *own->core_->edges;
  const SearchPlan plan{edges, edges.pairs_with(grammar(), evaluator_.lists()), options,
                        own->core_->names_choice};
  own->for_each_sentence(batch, limits, [&](Worker &worker, const BatchItem &item) {
    search(worker, item, plan, findings[item.index]);
  });
}

void Parser::verify(const Batch &batch, const v1::Derivation &derivation) const {
  Budget budget;
  Sentence sentence(core_->plan, budget);
  sentence.assign(batch.text(0), batch.split(), Sentence::Detail::kPieces, evaluator_.lists());
  if (sentence.shape() == Sentence::Shape::kTooLong) {
    throw Failure(INTARSIA_TOO_LARGE, WorkLimits().describe(INTARSIA_REASON_INPUT_LIMIT));
  }
  if (sentence.has_unknown_token()) {
    throw Failure(INTARSIA_BAD_DERIVATION,
                  "nothing derives the sentence: " + sentence.describe_unknown_token());
  }
  if (sentence.may_be_empty() && derivation.readings().empty()) {
    sentence.take_as_empty(true);
  }
  sentence.unabridge(true);
  const std::vector<std::uint32_t> ends =
      derivation.readings().empty()
          ? std::vector<std::uint32_t>()
          : ends_from_caller(grammar(), derivation, sentence.pieces().size());
  const std::vector<intarsia_step> steps = steps_of(derivation);
  verify_derivation({grammar(), sentence.yield(ends), derivation.axiom(), OwnSteps(steps)},
                    derivation, budget);
}

}  // namespace intarsia
