#include "abi/host/plugin_loader.h"

#include <dlfcn.h>
#include <link.h>
#include <sys/auxv.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <atomic>
#include <cerrno>
#include <cstdint>
#include <cstring>
#include <filesystem>
#include <list>
#include <mutex>
#include <optional>
#include <span>
#include <stdexcept>
#include <string_view>
#include <system_error>

#include <boost/dll/shared_library.hpp>

#include "abi/host/plugin_files.h"
#include "abi/text/descriptor.h"
#include "proto/base/diagnostic.h"

namespace intarsia {
namespace {

namespace fs = std::filesystem;

constexpr const char *kEntryPoint = "intarsia_backend_init";

[[noreturn]] void throw_errno() { throw std::system_error(errno, std::generic_category()); }

// Boost.DLL wraps the loader's words in its own: "... (dlerror ...: WORDS): Bad file descriptor".
std::string loader_complaint(std::string_view what) {
  const std::size_t colon = what.find(": ", what.find("(dlerror"));
  if (colon != std::string_view::npos) {
    what = what.substr(colon + 2, what.rfind(')') - colon - 2);
  }
  return std::string(what);
}

// A program that is linked with -static names no loader. A plugin would bring a second C library
// into it, which works only by luck.
bool has_loader() {
  // NOLINTNEXTLINE(performance-no-int-to-ptr): the system gives the address as a number
  const std::span headers(reinterpret_cast<const ElfW(Phdr) *>(getauxval(AT_PHDR)),
                          getauxval(AT_PHNUM));
  return std::ranges::find(headers, PT_INTERP, &ElfW(Phdr)::p_type) != headers.end();
}

// Changes when a file is replaced, and when it is written to, unless within one tick of the clock.
struct Stamp {
  dev_t device = 0;
  ino_t inode = 0;
  off_t size = 0;
  std::int64_t changed_ns = 0;

  bool operator==(const Stamp &) const = default;
};

// All zero if there is no such file.
Stamp stamp_of(const fs::path &file) {
  struct stat status{};
  if (stat(file.c_str(), &status) != 0) {
    return {};
  }
  return {status.st_dev, status.st_ino, status.st_size,
          status.st_ctim.tv_sec * std::int64_t{1'000'000'000} + status.st_ctim.tv_nsec};
}

std::string bytes_of(const fs::path &file, std::size_t size) {
  const Descriptor source(open(file.c_str(), O_RDONLY | O_CLOEXEC));
  std::string bytes(size, '\0');
  for (std::size_t done = 0; done < bytes.size();) {
    const ssize_t count = source ? read(source.get(), &bytes[done], bytes.size() - done) : -1;
    if (count < 0) {
      throw_errno();
    }
    done += count;
    bytes.resize(count == 0 ? done : size);
  }
  return bytes;
}

// The same file by a path that has not been given before: a counter's bits, spelled as "/" and "/."
fs::path respelled(const fs::path &file) {
  static std::atomic<std::uint64_t> count;
  std::string path = file.parent_path();
  for (std::uint64_t bits = ++count; bits != 0; bits /= 2) {
    path += bits % 2 == 0 ? "/" : "/.";
  }
  return path + '/' + file.filename().native();
}

// Whether the loader would answer with code that it holds, which it knows by path and by inode.
bool is_loaded(const fs::path &file) {
  void *const handle = dlopen(file.c_str(), RTLD_LAZY | RTLD_NOLOAD);
  return handle != nullptr && dlclose(handle) == 0;
}

// A path by which the loader would read the file, unless it holds that very inode.
std::optional<fs::path> unused_path(const fs::path &file) {
  if (!is_loaded(file)) {
    return file;
  }
  fs::path other = respelled(file);
  return is_loaded(other) ? std::nullopt : std::optional(std::move(other));
}

struct MappedPlugin {
  explicit MappedPlugin(const fs::path &file, Descriptor memory = Descriptor(-1))
      : copy(std::move(memory)),
        library(file, boost::dll::load_mode::rtld_now | boost::dll::load_mode::rtld_local) {}

  Descriptor copy;  // stays open so that a debugger can read the symbols
  boost::dll::shared_library library;
};

using Mapping = std::shared_ptr<MappedPlugin>;

Mapping map_copy(const fs::path &file, std::string_view bytes) {
  Descriptor copy(memfd_create(file.filename().native().substr(0, 200).c_str(), MFD_CLOEXEC));
  while (!bytes.empty()) {
    const ssize_t count = copy ? write(copy.get(), bytes.data(), bytes.size()) : -1;
    if (count < 0) {
      throw_errno();
    }
    bytes.remove_prefix(count);
  }
  // To a debugger, /proc/self would mean the debugger.
  const fs::path name = fs::canonical("/proc/self") / "fd" / std::to_string(copy.get());
  return std::make_shared<MappedPlugin>(respelled(name), std::move(copy));
}

// Whether the plugin may look for other files beside its own, which a copy would not find.
bool asks_for_its_place(std::string_view bytes) {
  return std::ranges::any_of(
      std::initializer_list<std::string_view>{"$ORIGIN", "${ORIGIN}", "dladdr"},
      [&](std::string_view sign) { return bytes.find(sign) != std::string_view::npos; });
}

// Whether the file ends before a part that the loader would map, as one that is still being written
// does. The loader does not look, and the process would die at the first touch of that part.
bool is_cut_short(std::string_view bytes) {
  const auto read_at = [&](std::uint64_t offset, auto &record) {
    const bool fits = offset <= bytes.size() && sizeof record <= bytes.size() - offset;
    return fits && std::memcpy(&record, &bytes[offset], sizeof record) != nullptr;
  };
  ElfW(Ehdr) file{};
  ElfW(Phdr) part{};
  if (!bytes.starts_with(ELFMAG) || !read_at(0, file) || file.e_phentsize != sizeof part) {
    return false;  // The loader has words for these.
  }
  for (std::size_t i = 0; i < file.e_phnum; ++i) {
    if (!read_at(file.e_phoff + i * sizeof part, part) ||
        part.p_offset + part.p_filesz > bytes.size()) {
      return true;
    }
  }
  return false;
}

// The plugins whose files have not changed since they were loaded. Hosts share them, since each
// further copy of one that is linked with -z nodelete would stay in memory for good.
class CurrentPlugins {
 public:
  struct Version {
    fs::path file;
    Stamp stamp;
    std::size_t digest = 0;  // of the bytes, if they were read

    bool operator==(const Version &) const = default;
  };

  Mapping find(const Version &version) {
    const std::scoped_lock lock(mutex_);
    const auto found = std::ranges::find(entries_, version, &Entry::version);
    return found == entries_.end() ? nullptr : found->mapping;
  }

  void add(const Version &version, const Mapping &mapping) {
    std::list<Entry> outdated;  // unloaded after the lock is released, since that runs their code
    const std::scoped_lock lock(mutex_);
    for (auto next = entries_.begin(); next != entries_.end();) {
      const auto entry = next++;
      const Version &old = entry->version;
      if (old.file == version.file || old.stamp != stamp_of(old.file)) {
        outdated.splice(outdated.end(), entries_, entry);
      }
    }
    entries_.emplace_back(Entry{version, mapping});
  }

 private:
  struct Entry {
    Version version;
    Mapping mapping;
  };

  std::mutex mutex_;
  std::list<Entry> entries_;
};

// `bytes` is absent for a plugin that is best left in place.
Mapping map_anew(const fs::path &file, const Stamp &stamp, std::optional<std::string> bytes) {
  if (bytes && is_cut_short(*bytes)) {
    throw std::runtime_error("the file is cut short; perhaps it is still being written");
  }
  const std::optional<fs::path> in_place = unused_path(file);
  if (!in_place) {
    return map_copy(file, bytes ? *bytes : bytes_of(file, stamp.size));
  }
  if (bytes && !asks_for_its_place(*bytes)) {
    try {
      return map_copy(file, *bytes);
    } catch (const std::system_error &) {  // NOLINT(bugprone-empty-catch)
      // The system may forbid code in memory, or lack /proc. If the plugin is at fault instead, the
      // loader says so again, with the file's own name.
    }
  }
  return std::make_shared<MappedPlugin>(*in_place);
}

Mapping map_present_code(const fs::path &file) {
  // Never destroyed, since other threads may still load while the process exits.
  static CurrentPlugins &current = *new CurrentPlugins;

  // Those beside the library are as safe from writes as it is, and copying them would slow every
  // start.
  const bool is_installed = file.parent_path() == installed_plugin_folder();
  const Stamp stamp = stamp_of(file);
  auto bytes = is_installed ? std::nullopt : std::optional(bytes_of(file, stamp.size));
  const CurrentPlugins::Version version{file, stamp, bytes ? std::hash<std::string>()(*bytes) : 0};
  Mapping mapping = current.find(version);
  if (mapping == nullptr) {
    mapping = map_anew(file, stamp, std::move(bytes));
    current.add(version, mapping);
  }
  return mapping;
}

}  // namespace

std::vector<OpenPlugin> built_in_plugins() {
  std::vector<OpenPlugin> plugins;
  for (const auto *init = intarsia_built_in_backends; *init != nullptr; ++init) {
    const intarsia_backend *backend = nullptr;
    (*init)(INTARSIA_ABI_VERSION, &backend, nullptr);  // The project's own cannot fail.
    plugins.push_back({std::string("built-in:") + backend->name, nullptr, *init});
  }
  return plugins;
}

OpenPlugin open_plugin(const std::string &path) {
  for (OpenPlugin &plugin : built_in_plugins()) {
    if (plugin.path == path) {
      return std::move(plugin);
    }
  }
  const auto unloadable = [&](const std::string &cause) {
    return Failure(INTARSIA_BAD_PLUGIN, "the plugin cannot be loaded: " + cause, {}, path);
  };
  if (!has_loader()) {
    throw unloadable("the program is linked with -static, so it has only the built-in backends");
  }
  if (std::error_code error; !fs::is_regular_file(path, error)) {
    throw unloadable(error ? error.message() : "it is not a file");
  }
  Mapping mapping;
  try {
    mapping = map_present_code(fs::absolute(path));
  } catch (const std::runtime_error &failure) {
    throw unloadable(loader_complaint(failure.what()));
  }
  if (!mapping->library.has(kEntryPoint)) {
    throw Failure(INTARSIA_BAD_PLUGIN,
                  std::string("the library is no plugin: it does not export ") + kEntryPoint, {},
                  path);
  }
  return {path, mapping, &mapping->library.get<intarsia_entry_point>(kEntryPoint)};
}

}  // namespace intarsia
