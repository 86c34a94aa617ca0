#include "proto/base/diagnostic.h"

#include <utility>

namespace intarsia {

Failure::Failure(intarsia_status status, std::vector<Diagnostic> causes)
    : status_(status),
      causes_(std::make_shared<const std::vector<Diagnostic>>(std::move(causes))) {}

Failure::Failure(intarsia_status status, std::string message, Place place, std::string file)
    : Failure(status, std::vector<Diagnostic>{
                          {Severity::kError, std::move(file), place, std::move(message)}}) {}

const char *Failure::what() const noexcept { return causes_->front().message.c_str(); }

}  // namespace intarsia
