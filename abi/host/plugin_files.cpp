#include "abi/host/plugin_files.h"

#include <dirent.h>

#include <algorithm>
#include <cerrno>
#include <cstdlib>
#include <filesystem>
#include <new>
#include <string_view>
#include <system_error>

#include <boost/dll/runtime_symbol_info.hpp>

#include "proto/base/diagnostic.h"

namespace intarsia {
namespace {

namespace fs = std::filesystem;

constexpr const char *kFolderName = "intarsia";

[[noreturn]] void throw_bad_folder(const std::string &path, std::string fault) {
  throw Failure(INTARSIA_BAD_PLUGIN, std::move(fault), {}, path);
}

// Taken as the library is loaded: the loader may know the file by a relative path, which means
// something else once the process has changed its directory.
const fs::path kLibraryFile = []() noexcept {
  try {
    return fs::canonical(boost::dll::symbol_location_ptr(&kFolderName));
  } catch (...) {
    return fs::path();
  }
}();

struct CloseFolder {
  void operator()(DIR *folder) const { closedir(folder); }
};

}  // namespace

std::string installed_plugin_folder() {
  return kLibraryFile.empty() ? "" : kLibraryFile.parent_path() / kFolderName;
}

std::vector<std::string> listed_plugin_folders() {
  std::vector<std::string> folders;
  // The variable is ignored in a set-user-ID process, since it names code to run.
  const char *const listed = secure_getenv("INTARSIA_BACKEND_PATH");
  for (std::string_view rest = listed ? listed : ""; !rest.empty();) {
    const std::string_view folder = rest.substr(0, rest.find(':'));
    if (!folder.empty()) {
      folders.emplace_back(folder);
    }
    rest.remove_prefix(std::min(folder.size() + 1, rest.size()));
  }
  return folders;
}

std::vector<std::string> plugin_files(const std::string &folder) {
  if (!folder.starts_with('/')) {
    throw_bad_folder(folder, "a folder in INTARSIA_BACKEND_PATH must have an absolute path");
  }
  // Not directory_iterator: that of libstdc++ 12 ends the process if it cannot allocate.
  const std::unique_ptr<DIR, CloseFolder> entries(opendir(folder.c_str()));
  if (entries == nullptr) {
    const std::error_code error(errno, std::generic_category());
    if (error == std::errc::not_enough_memory) {
      throw std::bad_alloc();
    }
    if (error == std::errc::no_such_file_or_directory) {
      return {};
    }
    throw_bad_folder(folder, "the folder of plugins cannot be read: " + error.message());
  }
  std::vector<std::string> files;
  // NOLINTNEXTLINE(concurrency-mt-unsafe): no other thread has this stream
  while (const dirent *entry = readdir(entries.get())) {
    if (const std::string_view name = entry->d_name; name.ends_with(".so")) {
      const fs::path file = folder + '/' + entry->d_name;
      std::error_code error;
      const fs::path canonical = fs::canonical(file, error);
      files.push_back(error ? file : canonical);
    }
  }
  std::ranges::sort(files);
  return files;
}

}  // namespace intarsia
