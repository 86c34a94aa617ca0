// The backends at hand.
#pragma once

#include <string>

#include "call.hpp"
#include "grammar.hpp"
#include "limits.hpp"
#include "report.hpp"
#include <intarsia/intarsia.h>

namespace intarsia {

// It begins with the plugins installed with the library, then those in INTARSIA_BACKEND_PATH. Its
// parsers outlive it.
class Host {
 public:
  // Adds the plugin at `path`, which is trusted native code. Gives its backend's name.
  std::string load(const std::string &path) {
    return detail::call_for_bytes(intarsia_host_load, host_.get(), detail::c_string(path));
  }

  // Removes a backend, which frees its name for another plugin. Its parsers go on working.
  void unload(const std::string &backend) {
    detail::call(intarsia_host_unload, host_.get(), detail::c_string(backend));
  }

  // The backends in order of choice, and the plugins that failed.
  [[nodiscard]] BackendList backend_list() const {
    return detail::backend_list_of(detail::WireMessage(backends()));
  }

  // The grammar's class, size and faults, and which backends take it.
  [[nodiscard]] GrammarReport grammar_report(const Grammar &grammar,
                                             const Limits &limits = {}) const {
    return detail::grammar_report_of(detail::WireMessage(check(grammar, limits)));
  }

  // As `backend_list`, in a serialized v1.BackendList.
  [[nodiscard]] std::string backends() const {
    return detail::call_for_bytes(intarsia_host_backends, get());
  }

  // As `grammar_report`, in a serialized v1.GrammarReport.
  [[nodiscard]] std::string check(const Grammar &grammar, const Limits &limits = {}) const {
    const intarsia_limits raw = detail::raw(limits);
    return detail::call_for_bytes(intarsia_grammar_check_with, get(), detail::view(grammar.bytes()),
                                  &raw);
  }

  [[nodiscard]] const intarsia_host *get() const { return host_.get(); }

 private:
  using Handle = detail::Handle<intarsia_host, intarsia_host_free>;

  Handle host_ = detail::make<Handle>(intarsia_host_new);
};

}  // namespace intarsia
