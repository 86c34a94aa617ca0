// All that a C++ backend of this project defines to become a plugin. plugin.cpp does the rest.
#pragma once

#include <cstdint>
#include <memory>

#include "backends/sdk/engine.h"

namespace intarsia {

struct Plugin {
  const char *name;
  const char *summary;
  std::uint32_t rank;
  bool takes_lattices = true;

  // If not, `compile` may be shown only the first rule of such a grammar, and must refuse it.
  bool takes_phrase_grammars = true;

  // Compiles the grammar or calls `refuse`. The grammar and the budget outlive the engine. The
  // budget is for the work and memory of compiling, and is not to be touched once that has ended.
  std::unique_ptr<Engine> (*compile)(const RuleSet &grammar, Budget &budget);
};

// Defined once in each plugin.
extern const Plugin kPlugin;

}  // namespace intarsia
