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

  // Compiles the grammar, which outlives the engine, or calls `refuse`.
  std::unique_ptr<Engine> (*compile)(const RuleSet &grammar);
};

// Defined once in each plugin.
extern const Plugin kPlugin;

}  // namespace intarsia
