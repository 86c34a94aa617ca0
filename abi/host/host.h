// The backends at hand, and the choice among them. The host knows none of them by name.
#pragma once

#include <functional>
#include <memory>
#include <mutex>
#include <string>
#include <string_view>
#include <vector>

#include "abi/host/backend.h"

namespace intarsia {

class Host {
 public:
  using Backends = std::vector<std::shared_ptr<const Backend>>;

  // Starts the backends that come with the library, then the plugins of INTARSIA_BACKEND_PATH.
  Host();

  // These throw a Failure if the plugin is bad, or the name is taken or unknown.
  std::shared_ptr<const Backend> load(const std::string &path);
  void unload(std::string_view name);

  // A snapshot, in order of choice.
  [[nodiscard]] Backends backends() const;

  // Why each plugin that was found in the usual folders and is not loaded, is not.
  [[nodiscard]] const std::vector<Diagnostic> &failures() const { return failures_; }

  // Offers a grammar to the named backend or, for an empty name, to each in order of choice until
  // one takes it. `compile` refuses as a CompiledGrammar does. If all refuse, throws each refusal.
  void choose(std::string_view name,
              const std::function<void(const std::shared_ptr<const Backend> &)> &compile) const;

 private:
  std::shared_ptr<const Backend> add(OpenPlugin plugin);
  void load_folder(const std::string &folder);
  [[nodiscard]] Failure unknown_backend(std::string problem, const Backends &backends) const;

  mutable std::mutex mutex_;  // guards `backends_`
  Backends backends_;
  std::vector<Diagnostic> failures_;
};

}  // namespace intarsia

struct intarsia_host : intarsia::Host {};
