// What a file of grammar text says of its ties to other files.
#pragma once

#include <string>
#include <vector>

#include "proto/base/diagnostic.h"

namespace intarsia {

struct Linkage {
  struct Mention {
    std::string name;
    Place place;
  };

  std::vector<Mention> includes;
  std::vector<Mention> exports;  // in NFC

  [[nodiscard]] bool empty() const { return includes.empty() && exports.empty(); }
};

}  // namespace intarsia
