// A grammar as one backend has compiled it.
#pragma once

#include <memory>
#include <string>

#include "abi/host/backend.h"
#include "abi/host/work_limits.h"

namespace intarsia {

class CompiledGrammar {
 public:
  // `grammar` is a valid v1.Grammar, read from the file `source`. If the backend refuses it, throws
  // a Failure with the status INTARSIA_UNSUPPORTED, whose one cause names the backend and the rule.
  // A plugin that cannot compile within limits is held to them only before it starts.
  CompiledGrammar(std::shared_ptr<const Backend> backend, intarsia_view grammar,
                  const std::string &source, Allowance &allowance);
  CompiledGrammar(const CompiledGrammar &) = delete;
  CompiledGrammar &operator=(const CompiledGrammar &) = delete;
  ~CompiledGrammar() { backend_->calls().free_compiled(handle_); }

  [[nodiscard]] const Backend &backend() const { return *backend_; }
  [[nodiscard]] const std::shared_ptr<const Backend> &shared_backend() const { return backend_; }
  [[nodiscard]] const void *handle() const { return handle_; }

 private:
  std::shared_ptr<const Backend> backend_;
  void *handle_ = nullptr;
};

}  // namespace intarsia
