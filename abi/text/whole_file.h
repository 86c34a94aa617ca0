// Files that are read in one piece: grammars and treebanks.
#pragma once

#include <cstdint>
#include <string>

namespace intarsia {

// Throws a Failure if a file of this size is over the limit.
void check_file_size(std::uintmax_t size, const std::string &file);

// The bytes of the grammar file at `path`. `name` stands for it in a Failure.
std::string read_file(const char *path, const std::string &name);

// A document's text with its line ends as they are, and without a byte-order mark. It is UTF-8, or
// UTF-16 with a mark; anything else is a Failure with its place, since a guess would change the
// verdict on a file that is to be validated.
std::string document_in_utf8(std::string bytes, const std::string &name);

}  // namespace intarsia
