// The handle of a list, for the C functions that take one.
#pragma once

#include <memory>

#include "abi/scan/entry_list.h"
#include "intarsia/intarsia.h"

struct intarsia_list {
  std::shared_ptr<const intarsia::EntryList> entries;
};
