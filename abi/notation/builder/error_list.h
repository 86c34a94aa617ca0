// The errors in one grammar file. A reader goes on to the next statement after each, up to ten.
#pragma once

#include <cstddef>
#include <string>
#include <utility>
#include <vector>

#include "proto/base/diagnostic.h"

namespace intarsia {

class ErrorList {
 public:
  // Whether `read` found no mistake. Any other failure, such as a limit, ends the reading at once.
  template <class Read>
  bool attempt(Read read) {
    try {
      read();
      return true;
    } catch (const Failure &failure) {
      if (failure.status() != INTARSIA_BAD_GRAMMAR) {
        throw;
      }
      errors_.insert(errors_.end(), failure.causes().begin(), failure.causes().end());
      return false;
    }
  }

  void add(Diagnostic error, const std::string &file) {
    error.file = file;
    errors_.push_back(std::move(error));
  }

  [[nodiscard]] bool is_full() const { return errors_.size() >= kMaxErrors; }
  [[nodiscard]] const std::vector<Diagnostic> &errors() const { return errors_; }

  void throw_any() const {
    if (!errors_.empty()) {
      throw Failure(INTARSIA_BAD_GRAMMAR, errors_);
    }
  }

 private:
  static constexpr std::size_t kMaxErrors = 10;

  std::vector<Diagnostic> errors_;
};

}  // namespace intarsia
