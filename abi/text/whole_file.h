// Files that are read in one piece: grammars and treebanks.
#pragma once

#include <cstdint>
#include <string>

namespace intarsia {

// Throws a Failure if a file of this size is over the limit.
void check_file_size(std::uintmax_t size, const std::string &file);

// The bytes of the grammar file at `path`. `name` stands for it in a Failure.
std::string read_file(const char *path, const std::string &name);

}  // namespace intarsia
