// Files that are read in one piece: grammars, lists and treebanks.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "proto/base/budget.h"
#include "proto/base/diagnostic.h"

namespace intarsia {

// Throws a Failure if a file of this size is over the limit.
void check_file_size(std::uintmax_t size, const std::string &file);

// The Failure of a file that cannot be read.
class Unreadable : public Failure {
 public:
  Unreadable(const std::string &name, int cause, const std::string &complaint);

  // The value of errno.
  [[nodiscard]] int cause() const { return cause_; }

 private:
  int cause_;
};

// The rest of an open file. A Failure calls it `name`, and begins with `complaint` if the system
// refuses. The budget also ends a wait for a pipe.
std::pmr::string read_rest(int descriptor, const std::string &name, const char *complaint,
                           Budget &budget);

// The same for the file at `path`.
std::pmr::string read_file(const char *path, const std::string &name, const char *complaint,
                           Budget &budget);

// The contents without a byte-order mark. If that says UTF-16, they are turned into UTF-8 in
// `transcoded`, where a broken character becomes an invalid byte.
std::string_view in_utf8(std::string_view contents, std::pmr::string &transcoded, Budget &budget);

}  // namespace intarsia
