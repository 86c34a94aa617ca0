#include "abi/host/host.h"

#include <algorithm>
#include <functional>
#include <utility>

#include "abi/host/plugin_files.h"

namespace intarsia {
namespace {

auto find_named(const Host::Backends &backends, std::string_view name) {
  return std::ranges::find(backends, name, &Backend::name);
}

std::string no_such_name(std::string_view name) {
  return "no backend is named `" + std::string(name) + '`';
}

}  // namespace

Host::Host() {
  for (OpenPlugin &plugin : built_in_plugins()) {
    add(std::move(plugin));
  }
  if (const std::string folder = installed_plugin_folder(); backends_.empty() && !folder.empty()) {
    load_folder(folder);
  }
  for (const std::string &folder : listed_plugin_folders()) {
    load_folder(folder);
  }
}

void Host::load_folder(const std::string &folder) {
  const auto noting_failure = [this](const auto &work) {
    try {
      work();
    } catch (const Failure &failure) {
      failures_.push_back(failure.causes().front());
    }
  };
  noting_failure([&] {
    for (const std::string &file : plugin_files(folder)) {
      if (std::ranges::find(backends_, file, &Backend::path) == backends_.end()) {
        noting_failure([&] { load(file); });
      }
    }
  });
}

std::shared_ptr<const Backend> Host::load(const std::string &path) {
  return add(open_plugin(path));
}

std::shared_ptr<const Backend> Host::add(OpenPlugin plugin) {
  auto backend = std::make_shared<const Backend>(std::move(plugin));
  const std::scoped_lock lock(mutex_);
  if (const auto holder = find_named(backends_, backend->name()); holder != backends_.end()) {
    backend->blame("has the duplicate name `" + backend->name() + "`, already taken by " +
                   (*holder)->path());
  }
  // Of equal ranks, the one loaded first stays first.
  backends_.insert(
      std::ranges::upper_bound(backends_, backend->rank(), std::greater(), &Backend::rank),
      backend);
  return backend;
}

void Host::unload(std::string_view name) {
  const std::scoped_lock lock(mutex_);
  const auto found = find_named(backends_, name);
  if (found == backends_.end()) {
    throw unknown_backend(no_such_name(name), backends_);
  }
  backends_.erase(found);
}

Host::Backends Host::backends() const {
  const std::scoped_lock lock(mutex_);
  return backends_;
}

void Host::choose(
    std::string_view name,
    const std::function<void(const std::shared_ptr<const Backend> &)> &compile) const {
  const Backends candidates = backends();
  if (!name.empty()) {
    const auto named = find_named(candidates, name);
    if (named == candidates.end()) {
      throw unknown_backend(no_such_name(name), candidates);
    }
    compile(*named);
    return;
  }

  std::vector<Diagnostic> refusals;
  for (const auto &backend : candidates) {
    try {
      if (backend->rank() > 0) {
        compile(backend);
        return;
      }
    } catch (const Failure &failure) {
      if (failure.status() != INTARSIA_UNSUPPORTED) {
        throw;
      }
      // The last to be tried takes the most, so its refusal says most.
      refusals.insert(refusals.begin(), failure.causes().front());
    }
  }
  if (refusals.empty()) {
    throw unknown_backend("there is no backend to pick", candidates);
  }
  refusals.insert(refusals.end(), failures_.begin(), failures_.end());
  throw Failure(INTARSIA_UNSUPPORTED, std::move(refusals));
}

Failure Host::unknown_backend(std::string problem, const Backends &backends) const {
  const char *separator = "; the backends are ";
  for (const auto &backend : backends) {
    problem += std::exchange(separator, ", ") + backend->name();
  }
  if (backends.empty()) {
    problem +=
        "; no plugin was loaded from the folder `intarsia` beside the library, or from "
        "INTARSIA_BACKEND_PATH";
  }
  std::vector<Diagnostic> causes{{.message = std::move(problem)}};
  causes.insert(causes.end(), failures_.begin(), failures_.end());
  return {INTARSIA_UNKNOWN_BACKEND, std::move(causes)};
}

}  // namespace intarsia
