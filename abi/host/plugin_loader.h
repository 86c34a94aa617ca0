// Opens a plugin so that the caller gets the code that the file holds now, and keeps it.
//
// The system's loader does neither. It answers a path that it has seen with the code that it loaded
// then, and it maps the file itself, so that writing over the file changes code that is running. So
// a plugin is loaded from a private copy in memory, under a name that the loader has not seen.
#pragma once

#include <memory>
#include <string>

#include "proto/base/built_in.h"

namespace intarsia {

struct OpenPlugin {
  std::string path;               // empty for a backend that is built in
  std::shared_ptr<void> library;  // keeps the code mapped
  intarsia_entry_point *init;
};

// Throws a Failure that names the path and the loader's complaint.
OpenPlugin open_plugin(const std::string &path);

}  // namespace intarsia
