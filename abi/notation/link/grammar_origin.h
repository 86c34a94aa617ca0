// Where a grammar's text comes from: a file, the library itself, or the caller's memory.
//
// A grammar may be a stranger's, so it includes nothing outside its own folder, and one that has no
// folder includes no file at all.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "abi/notation/text/linkage.h"
#include "proto/base/budget.h"

namespace intarsia {

struct GrammarOrigin {
  std::string name;  // for messages
  std::string path;  // absolute and without links; empty unless it is a regular file
  std::optional<std::string_view> built_in;

  // The file at `path` or, if there is none, any built-in grammar of that name.
  static GrammarOrigin at(const char *path, std::string name);

  // What this grammar means by `%include`. Throws a Failure if that is missing or out of bounds.
  [[nodiscard]] GrammarOrigin find(const Linkage::Mention &include) const;

  [[nodiscard]] bool is_same_as(const GrammarOrigin &other) const {
    return built_in ? other.built_in && name == other.name : path == other.path && !other.built_in;
  }

  // `file` leads to it, unless it is built in.
  [[nodiscard]] std::pmr::string read(const char *file, Budget &budget) const;
};

}  // namespace intarsia
