// The backend under test.
#pragma once

#include <string>

#include "proto/base/built_in.h"
#include "tests/support/client.h"

namespace intarsia::test {

struct Subject {
  // Takes a plugin's path or a built-in backend's name. Throws a client::Error if a host would not
  // load it.
  Subject(const std::string &given, bool claims_all);

  intarsia_entry_point *init = nullptr;
  client::Host host;  // which has no other backend
  std::string name;
  bool complete;  // whether it must have every function, and leave out no extra
};

const Subject &subject();

}  // namespace intarsia::test
