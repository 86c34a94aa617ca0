// Runs a Workspace under a job's limits, and turns what it throws into verdicts and omissions.
#pragma once

#include <memory>
#include <string>

#include "backends/sdk/engine.h"
#include "intarsia/backend.h"

namespace intarsia {

class Session {
 public:
  // The grammar and the engine outlive the session.
  Session(const RuleSet &grammar, const Engine &engine) : grammar_(grammar), engine_(engine) {}

  intarsia_outcome recognize(const intarsia_job &job);

  // From a v1.ParseOptions to a v1.Result.
  std::string parse(const intarsia_job &job, intarsia_view options);

 private:
  intarsia_outcome decide(const intarsia_job &job);
  bool run_recognizer(const intarsia_job &job);
  void trim(const intarsia_job &job);

  const RuleSet &grammar_;
  const Engine &engine_;
  Budget budget_;
  std::unique_ptr<Workspace> workspace_;  // null while cold
};

}  // namespace intarsia
