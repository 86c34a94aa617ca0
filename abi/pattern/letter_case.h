// Which characters differ only in case. Two do if Unicode's full case folding gives them one text.
#pragma once

#include <span>
#include <string>

#include "abi/pattern/code_set.h"

namespace intarsia::regex {

struct Folding {
  std::string folded;
  CodeSet characters;  // all that fold to it, which includes itself if it is one character
};

// Each text that some other character folds to, in order.
std::span<const Folding> foldings();

CodeSet in_any_case(const CodeSet &set);

}  // namespace intarsia::regex
