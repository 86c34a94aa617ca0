// Runs a Workspace under a job's limits, and turns what it throws into verdicts and omissions.
#pragma once

#include <memory>
#include <optional>
#include <string>

#include "backends/sdk/engine.h"
#include "intarsia/backend.h"

namespace intarsia {

// In each call the sentence is the lattice or, if that is null, the job's tokens.
class Session {
 public:
  // The grammar and the engine outlive the session.
  Session(const RuleSet &grammar, const Engine &engine) : grammar_(grammar), engine_(engine) {}

  intarsia_outcome recognize(const intarsia_job &job, const intarsia_lattice *lattice);

  // From a v1.ParseOptions to a v1.Result.
  std::string parse(const intarsia_job &job, const intarsia_lattice *lattice,
                    intarsia_view options);

  intarsia_outcome derive(const intarsia_job &job, const intarsia_lattice *lattice,
                          intarsia_choice choice, const intarsia_reply &reply);

 private:
  struct Task {
    const intarsia_job &job;
    const intarsia_lattice *lattice;
    Goal goal;
  };

  intarsia_outcome decide(Task task);
  bool run_recognizer(const Task &task);
  void trim(const intarsia_job &job);
  void cool();

  const RuleSet &grammar_;
  const Engine &engine_;
  Budget budget_;
  std::optional<Lattice> lattice_;
  std::unique_ptr<Workspace> workspace_;  // null while cold
};

}  // namespace intarsia
