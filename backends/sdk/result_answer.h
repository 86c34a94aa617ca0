// The Answer that fills a v1.Result.
#pragma once

#include <string>

#include "backends/sdk/engine.h"
#include "intarsia/v1/result.pb.h"
#include "proto/base/wire.h"

namespace intarsia {

class ResultAnswer final : public Answer {
 public:
  ResultAnswer(const RuleSet &grammar, Budget &budget, intarsia_outcome outcome);
  ResultAnswer(const ResultAnswer &) = delete;
  ResultAnswer &operator=(const ResultAnswer &) = delete;
  ~ResultAnswer() override { budget_.refund(charged_); }

  void set_count(std::string_view digits_or_infinite) override;
  void add_derivation(std::uint32_t axiom, std::span<const Step> steps, Ends ends) override;
  void set_chart(ChartKind kind, std::size_t vertex_count) override;
  void add_edge(std::uint32_t from, std::uint32_t to, std::string_view label) override;
  void set_rejection(const Rejection &rejection) override;

  // Notes that an extra is missing. Derivations found so far stay; half a chart would mislead.
  void omit(v1::Extra extra, v1::Reason reason, const char *detail);

  [[nodiscard]] std::string bytes() const { return encode(*result_); }

 private:
  void charge(std::size_t bytes);

  const RuleSet &grammar_;
  Budget &budget_;
  std::size_t charged_ = 0;
  Message<v1::Result> result_;
};

}  // namespace intarsia
