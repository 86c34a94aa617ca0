// What the tests of intarsia.hpp share.
#pragma once

#include <string>
#include <string_view>

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <intarsia/intarsia.hpp>

namespace intarsia::test {

using testing::ElementsAre;
using testing::HasSubstr;

constexpr std::string_view kSums = "E -> E '+' E [0.25] | 'n' [0.75]";
constexpr std::string_view kTreebank =
    "# sent_id = first\n"
    "1\tOwls\towl\tNOUN\tNNS\t_\t2\tnsubj\t_\t_\n"
    "2\thunt\thunt\tVERB\tVBP\t_\t0\troot\t_\t_\n\n";

inline Parser parser_of(std::string_view text, const ReadOptions &options = {}) {
  return Parser(Grammar::read("", text, options));
}

inline std::string repeated(std::string_view text, int times) {
  std::string all;
  for (int i = 0; i < times; ++i) {
    all += text;
  }
  return all;
}

template <class Thrown = Error, class Action>
Thrown thrown_by(Action action) {
  try {
    (void)action();
  } catch (const Thrown &error) {
    return error;
  }
  throw std::logic_error("nothing was thrown");
}

}  // namespace intarsia::test
