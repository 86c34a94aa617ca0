// All that a C++ backend defines to become a plugin: a Plugin, and INTARSIA_PLUGIN of it.
#pragma once

#include <cstdint>
#include <memory>

#include "backends/sdk/engine.h"
#include "intarsia/backend.h"

namespace intarsia {

struct Plugin {
  const char *name = nullptr;
  const char *summary = nullptr;
  std::uint32_t rank = 0;
  bool takes_lattices = false;

  // If not, `compile` may be shown only the first rule of such a grammar, and must refuse it.
  bool takes_phrase_grammars = true;

  // Compiles the grammar or calls `refuse`. The grammar and the budget outlive the engine. The
  // budget is for the work and memory of compiling, and is not to be touched once that has ended.
  std::unique_ptr<Engine> (*compile)(const RuleSet &grammar, Budget &budget) = nullptr;
};

namespace detail {

// As intarsia_backend::compile_within. Without a job there are no limits.
intarsia_status compile(const Plugin &plugin, intarsia_view grammar, const intarsia_job *job,
                        void **compiled, intarsia_reason *reason, const intarsia_reply *reply);

// The table of functions, less the two that compile.
intarsia_backend table_of(const Plugin &plugin);

// Those two get no argument that could tell one backend from another, so each has its own.
template <const Plugin &kPlugin>
const intarsia_backend &table() {
  static const intarsia_backend kTable = [] {
    intarsia_backend made = table_of(kPlugin);
    made.compile_within = [](auto... arguments) { return compile(kPlugin, arguments...); };
    made.compile = [](intarsia_view grammar, void **compiled, const intarsia_reply *reply) {
      intarsia_reason never = INTARSIA_REASON_NONE;
      return compile(kPlugin, grammar, nullptr, compiled, &never, reply);
    };
    return made;
  }();
  return kTable;
}

}  // namespace detail
}  // namespace intarsia

// Defines the entry point. It stands once in a plugin, outside any namespace.
#define INTARSIA_PLUGIN(plugin)                                                          \
  intarsia_status intarsia_backend_init(std::uint32_t, const intarsia_backend **backend, \
                                        const intarsia_reply *) {                        \
    *backend = &::intarsia::detail::table<plugin>();                                     \
    return INTARSIA_OK;                                                                  \
  }
