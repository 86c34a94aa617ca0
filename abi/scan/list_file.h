// Between a list and a file's bytes. The ending of the file's name gives the format.
#pragma once

#include <string>
#include <string_view>

#include "abi/scan/list_builder.h"

namespace intarsia {

// The contents may be in any supported encoding. Throws a Failure that names the file. The caller
// finishes the list, and so can first free the contents.
ListBuilder read_list(const std::string &name, std::string_view contents, Budget &budget);

// A JSON array, which reads back as the same list under a name that ends in ".json".
std::string write_list(const EntryList &list);

}  // namespace intarsia
