// Finding and opening plugins' files: the only code that knows Boost.DLL and the file system.
#pragma once

#include <memory>
#include <string>
#include <vector>

#include "intarsia/backend.h"

namespace intarsia {

struct OpenPlugin {
  std::shared_ptr<void> library;  // keeps the code mapped
  decltype(&intarsia_backend_init) init;
};

// Throws a Failure that names the path and the loader's complaint.
OpenPlugin open_plugin(const std::string &path);

// The folder `intarsia` beside libintarsia's file, then those of INTARSIA_BACKEND_PATH.
std::vector<std::string> plugin_folders();

// The shared libraries in a folder, sorted, by their canonical paths. Throws a Failure if the path
// is relative, since plugins are never looked for in the working directory, or if the folder exists
// and cannot be read.
std::vector<std::string> plugin_files(const std::string &folder);

}  // namespace intarsia
