// Runs a Workspace under a job's limits, and turns what it throws into verdicts and omissions.
#pragma once

#include <memory>
#include <optional>

#include "backends/sdk/engine.h"
#include "backends/sdk/name_order.h"
#include "intarsia/backend.h"

namespace intarsia {

// In each call the sentence is the lattice or, if that is null, the job's tokens.
class Session {
 public:
  // The grammar and the engine outlive the session.
  Session(const RuleSet &grammar, const Engine &engine, bool takes_lattices)
      : engine_(engine), takes_lattices_(takes_lattices), names_(grammar) {}

  intarsia_outcome recognize(const intarsia_job &job, const intarsia_lattice *lattice);

  // Writes a v1.Result for the v1.ParseOptions.
  void parse(const intarsia_job &job, const intarsia_lattice *lattice, intarsia_view options,
             const intarsia_reply &reply);

  intarsia_outcome derive(const intarsia_job &job, const intarsia_lattice *lattice,
                          intarsia_choice choice, const intarsia_reply &reply);

  void rule_out_ends(const intarsia_job &job, const intarsia_lattice &lattice, std::uint8_t *ends);

 private:
  struct Request {
    const intarsia_job &job;
    const intarsia_lattice *lattice;
    Goal goal;
  };

  intarsia_outcome decide(Request request);
  bool run_recognizer(const Request &request);
  void drop_workspace_if_large(const intarsia_job &job);
  void drop_workspace();

  const Engine &engine_;
  bool takes_lattices_;
  NameOrder names_;
  Budget budget_;
  std::optional<Lattice> lattice_;
  std::unique_ptr<Workspace> workspace_;  // made when it is next needed
};

}  // namespace intarsia
