// Opens a plugin so that the caller gets the code that the file holds now, and keeps it.
//
// The system's loader does neither. It answers a path that it has seen with the code that it loaded
// then, and it maps the file itself, so that writing over the file changes code that is running. So
// a plugin is loaded from a private copy in memory, under a name that the loader has not seen.
#pragma once

#include <memory>
#include <string>
#include <vector>

#include "proto/base/built_in.h"

namespace intarsia {

struct OpenPlugin {
  std::string path;
  std::shared_ptr<void> library;  // keeps the code mapped
  intarsia_entry_point *init;
};

// The backends that are linked into the library. Each has a path, "built-in:NAME", so that a
// program can unload it and load it again as it would a plugin.
std::vector<OpenPlugin> built_in_plugins();

// Throws a Failure that names the path and the loader's complaint.
OpenPlugin open_plugin(const std::string &path);

}  // namespace intarsia
