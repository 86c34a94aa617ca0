// The Answer that writes a v1.Result to the host.
#pragma once

#include "backends/sdk/engine.h"
#include "backends/sdk/name_order.h"
#include "intarsia/backend.h"
#include "intarsia/v1/result.pb.h"
#include "proto/base/wire.h"

namespace intarsia {

// Messages written end to end read as one, so each derivation leaves as soon as it is found.
class ResultAnswer final : public Answer {
 public:
  // `most_expected` is as in v1.ParseOptions.
  ResultAnswer(NameOrder &names, std::uint32_t most_expected, Budget &budget,
               const intarsia_reply &reply);

  void set_count(std::string_view digits_or_infinite) override;
  void add_derivation(std::uint32_t axiom, std::span<const Step> steps, Ends ends) override;
  void set_chart(ChartKind kind, std::size_t vertex_count) override;
  void add_edge(std::uint32_t from, std::uint32_t to, std::string_view label) override;
  void set_rejection(const Rejection &rejection) override;

  // Notes that an extra is missing. Derivations found so far stay; half a chart would mislead.
  void omit(v1::Extra extra, v1::Reason reason, const char *detail);

  // Writes all that is left.
  void finish(intarsia_outcome outcome);

 private:
  void write(const v1::Result &part);

  NameOrder &names_;
  std::uint32_t most_expected_;
  Budget &budget_;
  const intarsia_reply &reply_;
  Charge charge_;
  Message<v1::Result> result_;
  Message<v1::Result> part_;  // holds one derivation at a time
};

}  // namespace intarsia
