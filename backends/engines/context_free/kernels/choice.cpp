#include "backends/engines/context_free/kernels/choice.h"

#include "backends/engines/context_free/context_free.h"

namespace intarsia::context_free {

std::unique_ptr<Engine> compile_engine(const RuleSet &grammar, Budget & /*budget*/) {
  return compile(grammar);
}

}  // namespace intarsia::context_free
