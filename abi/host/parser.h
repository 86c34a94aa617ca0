// A compiled grammar, and the running of batches against it.
#pragma once

#include <functional>
#include <list>
#include <memory>
#include <mutex>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "abi/host/host.h"
#include "abi/host/search.h"
#include "abi/host/worker.h"
#include "abi/tree/node_names.h"
#include "abi/tree/owned_tree.h"

namespace intarsia {

namespace v1 {
class Derivation;
class Results;
}  // namespace v1

// Safe for any number of threads at once. Its copies share all but their lists.
class Parser {
 public:
  // `grammar` is a caller's v1.Grammar. `backend` is empty to have the host pick one.
  Parser(const Host &host, intarsia_view grammar, std::string_view backend, Allowance &allowance);

  [[nodiscard]] const RuleSet &grammar() const { return evaluator_.grammar(); }
  [[nodiscard]] const std::string &backend_name() const {
    return core_->compiled->backend().name();
  }
  [[nodiscard]] const Evaluator &evaluator() const { return evaluator_; }

  // As Evaluator::bind, for a copy that no other thread has yet.
  void bind(std::string_view name, const std::shared_ptr<const EntryList> &list) {
    evaluator_.bind(name, list);
  }

  // Its data is null past the last name.
  [[nodiscard]] std::string_view node_name(NodeName name) const;

  // Each span has an entry for each sentence.
  void recognize(const Batch &batch, const WorkLimits &limits,
                 std::span<intarsia_outcome> outcomes) const;

  void trees(const Batch &batch, intarsia_choice choice, const WorkLimits &limits,
             std::span<OwnedTree> trees) const;

  void parse(const Batch &batch, const v1::ParseOptions &options, const WorkLimits &limits,
             v1::Results &results) const;

  void find(const Batch &batch, const intarsia_find_options &options, const WorkLimits &limits,
            std::span<Findings> findings) const;

  // Throws a Failure unless the derivation derives the batch's first sentence.
  void verify(const Batch &batch, const v1::Derivation &derivation) const;

  // Shares out the indices below `count` in ranges, with a worker to each thread.
  void share_out(
      std::size_t count, std::size_t threads,
      const std::function<void(Worker &worker, std::size_t begin, std::size_t end)> &work) const;

 private:
  template <class Visit>
  void for_each_sentence(const Batch &batch, const WorkLimits &limits, Visit visit) const;

  struct Core {
    // `choose` offers backends to the function that it is given, as Host::choose does.
    using Offer = std::function<void(const std::shared_ptr<const Backend> &)>;
    Core(intarsia_view grammar, TextContexts::Use use,
         const std::function<void(const Offer &)> &choose, Allowance &allowance);

    std::shared_ptr<const RuleSet> rules;
    ScanPlan plan;
    std::optional<PatternNames> pattern_names;
    std::optional<CompiledGrammar> compiled;
    std::vector<NameRoom> made_names;  // of an insertion system's axioms and rules

    // Warm workers wait here between calls. They hold memory, and nothing about past sentences.
    std::mutex idle_mutex;
    std::list<Worker> idle;

    // What a search needs is made for the first. If contexts are other there, it has its own
    // grammar.
    std::string written_grammar;
    std::mutex search_mutex;
    std::shared_ptr<Core> for_search;
    std::optional<Edges> edges;
    bool names_choice = false;
  };

  Parser(std::shared_ptr<Core> core, Evaluator evaluator)
      : core_(std::move(core)), evaluator_(std::move(evaluator)) {}

  // It shares the lists.
  [[nodiscard]] Parser for_search(const WorkLimits &limits) const;

  std::shared_ptr<Core> core_;
  Evaluator evaluator_;
};

// Makes the options ask for a derivation if they ask for a tree.
void imply_derivation(v1::ParseOptions &options);

}  // namespace intarsia

struct intarsia_parser : intarsia::Parser {
  using Parser::Parser;
};
