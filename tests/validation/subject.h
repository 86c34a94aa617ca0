// The plugin under test.
#pragma once

#include <string>

#include "bindings/cpp/client.h"

namespace intarsia::test {

struct Subject {
  // Throws a client::Error if a host would not load it.
  Subject(const std::string &file, bool claims_all);

  std::string path;   // absolute
  client::Host host;  // which has no other backend
  std::string name;
  bool complete;  // whether it must have every function, and leave out no extra
};

const Subject &subject();

}  // namespace intarsia::test
