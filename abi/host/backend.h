// A backend, from a plugin or built in, that is started and found to speak this host's version.
#pragma once

#include <string>

#include "abi/host/plugin_loader.h"
#include "abi/host/reply.h"
#include "intarsia/backend.h"

namespace intarsia {

class Backend {
 public:
  // Throws a Failure that names the path and the cause.
  explicit Backend(OpenPlugin plugin);

  [[nodiscard]] const std::string &path() const { return plugin_.path; }
  [[nodiscard]] const std::string &name() const { return name_; }
  [[nodiscard]] const std::string &summary() const { return summary_; }
  [[nodiscard]] std::uint32_t rank() const { return calls_.rank; }

  // Whole, whatever the plugin's age: the optional functions that it lacks are null.
  [[nodiscard]] const intarsia_backend &calls() const { return calls_; }

  // Whether it has the function that gives more than a verdict, for tokens or for a lattice.
  [[nodiscard]] bool parses(bool lattice) const {
    return lattice ? calls_.recognize_lattice != nullptr && calls_.parse_lattice != nullptr
                   : calls_.parse != nullptr;
  }

  // Throws unless the status of a call into the plugin is INTARSIA_OK.
  void check(intarsia_status status, const Reply &reply) const {
    if (status != INTARSIA_OK) [[unlikely]] {
      throw_failed_call(status, reply);
    }
  }

  // Throws the Failure for a plugin that broke the contract of backend.h.
  [[noreturn]] void blame(const std::string &fault) const;

 private:
  [[noreturn]] void throw_failed_call(intarsia_status status, const Reply &reply) const;
  void adopt(const intarsia_backend &offered);

  OpenPlugin plugin_;
  intarsia_backend calls_{};
  std::string name_;
  std::string summary_;
};

}  // namespace intarsia
