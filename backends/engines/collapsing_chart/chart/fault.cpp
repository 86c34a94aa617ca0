// Names a rule whose context is at fault, by bisection over the rules that have theirs waived.
#include <algorithm>

#include "backends/engines/collapsing_chart/chart/read_out.h"

namespace intarsia::chart {
namespace {

// A probe may take this much work, and so many times that of the verdict's chart, up to a share
// for each token. With contexts waived a chart can be far larger, and the rule is only a hint.
constexpr std::size_t kFreeProbeWork = 4'000'000;
constexpr std::size_t kProbeWorkFactor = 4;
constexpr std::size_t kProbeWorkPerToken = 20'000;

}  // namespace

// Invariant: the sentence is rejected with the contexts waived before the first suspect, and
// accepted with those waived up to the last.
std::optional<std::uint32_t> find_rule_at_fault(std::span<const std::uint32_t> suspects,
                                                const WaiveContexts &waive_below, Chart &chart,
                                                std::size_t verdict_work) {
  const std::size_t linear_work = kProbeWorkPerToken * chart.labels().tokens().size();
  const std::size_t max_work =
      kFreeProbeWork + std::min(kProbeWorkFactor * verdict_work, linear_work);
  while (suspects.size() > 1) {
    const std::size_t half = suspects.size() / 2;
    waive_below(suspects[half]);
    chart.begin(Detail::kNothing);
    const std::optional<bool> accepted = chart.resume(max_work);
    if (!accepted) {
      return std::nullopt;
    }
    suspects = *accepted ? suspects.first(half) : suspects.subspan(half);
  }
  return suspects.empty() ? std::nullopt : std::optional(suspects.front());
}

}  // namespace intarsia::chart
