// Where a host looks for plugins.
#pragma once

#include <string>
#include <vector>

namespace intarsia {

// The folder `intarsia` beside the shared library's file, or empty if that file is unknown.
std::string installed_plugin_folder();

// The folders of INTARSIA_BACKEND_PATH.
std::vector<std::string> listed_plugin_folders();

// The shared libraries in a folder, sorted, by their canonical paths. Throws a Failure if the path
// is relative, since plugins are never looked for in the working directory, or if the folder exists
// and cannot be read.
std::vector<std::string> plugin_files(const std::string &folder);

}  // namespace intarsia
