// A compiled grammar, and the running of batches against it.
#pragma once

#include <list>
#include <memory>
#include <mutex>
#include <span>
#include <string>
#include <string_view>

#include "abi/host/host.h"
#include "abi/host/worker.h"

namespace intarsia {

namespace v1 {
class Derivation;
class Results;
}  // namespace v1

// Safe for any number of threads at once.
class Parser {
 public:
  // `grammar` is a caller's v1.Grammar. `backend` is empty to have the host pick one.
  Parser(const Host &host, intarsia_view grammar, std::string_view backend, Allowance &allowance);

  [[nodiscard]] const RuleSet &grammar() const { return grammar_; }
  [[nodiscard]] const std::string &backend_name() const { return compiled_->backend().name(); }

  void recognize(const Batch &batch, const WorkLimits &limits,
                 std::span<intarsia_outcome> outcomes) const;
  void parse(const Batch &batch, const v1::ParseOptions &options, const WorkLimits &limits,
             v1::Results &results) const;

  // Throws a Failure unless the derivation derives the batch's first sentence.
  void verify(const Batch &batch, const v1::Derivation &derivation) const;

 private:
  struct Checked;

  static Checked check(intarsia_view grammar);
  Parser(const Host &host, Checked grammar, std::string_view backend, Allowance &allowance);

  // Calls `visit(worker, index)` for each index of a batch, with a worker to each thread.
  template <class Visit>
  void for_each_sentence(std::size_t count, std::size_t threads, Visit visit) const;

  RuleSet grammar_;
  Lexicon lexicon_;
  std::unique_ptr<CompiledGrammar> compiled_;

  // Warm workers wait here between calls. They hold memory, and nothing about past sentences.
  mutable std::mutex idle_mutex_;
  mutable std::list<Worker> idle_;
};

}  // namespace intarsia

struct intarsia_parser : intarsia::Parser {
  using Parser::Parser;
};
