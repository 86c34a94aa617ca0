// The first line is an expression and the second a sentence. The rest is a list's file, in each
// format. A list reads back from its JSON, and each way to a value gives the same.
#include <algorithm>
#include <chrono>
#include <optional>
#include <string>

#include "bindings/cpp/include/intarsia/intarsia.hpp"
#include "tests/fuzz/fuzz_support.h"
#include "tests/support/test_parser.h"

namespace intarsia::test {
namespace {

Limits small_limits() {
  return {.timeout = std::chrono::duration<double>(kFuzzLimits.timeout_seconds),
          .max_memory = kFuzzLimits.max_memory_bytes};
}

std::string take_line(std::string_view &rest) {
  const std::string line(rest.substr(0, rest.find('\n')));
  rest.remove_prefix(std::min(line.size() + 1, rest.size()));
  return line;
}

// Goes down the last parts, and reads each string on the way.
void read_parts(Value value) {
  while (value.kind() >= Value::Kind::kList && value.size() > 0) {
    value =
        value.kind() == Value::Kind::kList ? value.items().back() : value.fields().back().second;
  }
  if (value.kind() == Value::Kind::kString) {
    require(value.as_string().size() + 2 <= value.json().size(), "a string is read", value.json());
  }
}

void compare_values(const Parser &parser, const Sentence &sentence) {
  std::optional<Value> known;
  const auto hear = [&](const Value &value) {
    known = known.value_or(value);
    require(value.json() == known->json(), "the ways to a value agree", value.json());
    read_parts(value);
  };
  succeeds([&] { hear(parser.value(sentence, small_limits())); });
  succeeds([&] { hear(parser.tree(sentence, small_limits()).value(small_limits())); });
  succeeds([&] {
    if (const auto value = parser.value_batch({&sentence, 1}, small_limits()).front().value) {
      hear(*value);
    }
  });
}

}  // namespace

void fuzz(std::string_view input) {
  const std::string expression = take_line(input);
  const std::string sentence = take_line(input);
  std::optional<Grammar> grammar;
  std::optional<Parser> parser;
  succeeds([&] {
    grammar = Grammar::read("fuzzed text",
                            "%ebnf\n%split tokens\n%ignore-case\n%list Item\n"
                            "S -> Item? Number* Word* => " +
                                expression + "\nNumber -> /[0-9.]+/ => number(text)\nWord -> .",
                            {.limits = small_limits()});
    parser.emplace(host(), *grammar, "", small_limits());
  });
  for (const char *name : {"items.txt", "items.csv", "items.json"}) {
    std::optional<List> list;
    if (!succeeds([&] { list = List::read(name, input, small_limits()); })) {
      continue;
    }
    const std::string json = list->to_json();
    require(List::read("again.json", json).to_json() == json, "a list reads back the same", json);
    if (parser) {
      const Lists lists{{"Item", *list}};
      succeeds([&] { compare_values(parser->bind(lists), sentence); });
      succeeds(
          [&] { (void)grammar->generate({.count = 3, .limits = small_limits(), .lists = lists}); });
    }
  }
}

}  // namespace intarsia::test
