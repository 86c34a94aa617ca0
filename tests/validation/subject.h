// The plugin under test.
#pragma once

#include <string>

#include "bindings/cpp/client.h"

namespace intarsia::test {

struct Subject {
  // Throws a client::Error if a host would not load it.
  explicit Subject(const std::string &file);

  std::string path;   // absolute
  client::Host host;  // which has no other backend
  std::string name;
};

const Subject &subject();

}  // namespace intarsia::test
