#include "abi/tools/generate/guard_filter.h"

#include "proto/base/wire.h"

namespace intarsia::generate {

GuardFilter::GuardFilter(intarsia_view grammar, Bindings bindings, const WorkLimits &limits,
                         Allowance &allowance)
    : limits_(limits), budget_(allowance.budget()), parser_(host_, grammar, "", allowance) {
  for (const Binding &binding : bindings) {
    parser_.bind(binding.name, binding.list);
  }
}

intarsia_verdict GuardFilter::verdict_on(std::string_view text) {
  const intarsia_view sentence = view_of(text);
  const intarsia_batch batch{.size = sizeof batch, .sentences = &sentence, .count = 1};
  intarsia_outcome outcome{};
  parser_.recognize(Batch(&batch), limits_, {&outcome, 1});
  budget_.check();
  return outcome.verdict;
}

}  // namespace intarsia::generate
