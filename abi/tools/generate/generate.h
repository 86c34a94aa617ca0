// Picks the generator for the grammar's class, and words the ending.
#pragma once

#include <functional>
#include <memory>
#include <span>
#include <string_view>

#include "abi/host/work_limits.h"
#include "abi/scan/entry_list.h"
#include "intarsia/v1/generate.pb.h"

namespace intarsia::generate {

// Receives a v1.Generated as two messages, which end to end read as one with the fields of both.
using Deliver = std::function<void(std::string_view sentences, std::string_view ending)>;

struct Binding {
  std::string_view name;
  std::shared_ptr<const EntryList> list;
};

using Bindings = std::span<const Binding>;

// `grammar_bytes` are a caller's v1.Grammar.
void generate(intarsia_view grammar_bytes, const v1::GenerateOptions &options, Bindings bindings,
              const WorkLimits &limits, const Deliver &deliver);

}  // namespace intarsia::generate
