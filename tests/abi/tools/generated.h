// intarsia_grammar_generate_with as a test wants it.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "intarsia/v1/generate.pb.h"
#include "tests/support/oracle.h"
#include "tests/support/test_parser.h"

namespace intarsia::test {

struct Wish {
  std::optional<std::uint32_t> max_length;
  std::optional<std::uint32_t> count;
  std::optional<std::uint64_t> seed;
  std::vector<intarsia_binding> lists;
};

struct Generated {
  std::vector<std::string> sentences;
  std::vector<std::size_t> lengths;
  v1::Ending ending;
  v1::Reason reason;
  std::string detail;
  std::vector<std::string> texts;  // as a parser takes the sentences
};

inline Generated generate(const v1::Grammar &grammar, const Wish &wish = {},
                          const intarsia_limits *limits = nullptr) {
  v1::GenerateOptions options;
  if (wish.max_length) {
    options.set_max_length(*wish.max_length);
  }
  if (wish.count) {
    options.set_count(*wish.count);
  }
  if (wish.seed) {
    options.set_seed(*wish.seed);
  }
  client::Buffer bytes;
  client::call(intarsia_grammar_generate_with, client::view(grammar.SerializeAsString()),
               client::view(options.SerializeAsString()), wish.lists.data(), wish.lists.size(),
               limits, bytes.out());
  const auto message = bytes.as<v1::Generated>();
  Generated generated{{}, {}, message.ending(), message.reason(), message.detail()};
  for (const v1::Sentence &sentence : message.sentences()) {
    std::string &text = generated.sentences.emplace_back();
    for (const std::string &token : sentence.tokens()) {
      text.append(text.empty() ? "" : " ").append(token);
    }
    generated.texts.push_back(sentence.text().empty() ? text : sentence.text());
    generated.lengths.push_back(sentence.tokens().size());
  }
  return generated;
}

inline Generated generate(std::string_view text, const Wish &wish = {},
                          const intarsia_limits *limits = nullptr) {
  return generate(grammar_from(text), wish, limits);
}

// The oracle's language, as a parser takes it: without the markers, which are single letters.
inline std::set<std::string> unmarked_language(const v1::Grammar &grammar, std::size_t max_length) {
  if (!grammar.has_markers()) {
    return language(grammar, max_length);
  }
  const auto name = [&](std::uint32_t id) { return grammar.symbols(static_cast<int>(id)).name(); };
  std::set<std::string> inner;
  for (const std::string &whole : language(grammar, max_length + 2)) {
    if (whole.starts_with(name(grammar.markers().begin()) + ' ') &&
        whole.ends_with(' ' + name(grammar.markers().end()))) {
      inner.insert(whole.substr(2, std::max<std::size_t>(whole.size(), 4) - 4));
    }
  }
  return inner;
}

// Every third grammar gets markers, which may be the same token.
inline std::string now_and_then_marked(const std::string &text, std::uint32_t seed) {
  return seed % 3 > 0 ? text : text + (seed % 2 == 0 ? "%markers 'a' 'b'\n" : "%markers 'a' 'a'\n");
}

// A0 derives 2^levels tokens and nothing else.
inline std::string doubling_rules(int levels) {
  std::string text;
  for (int level = 0; level < levels; ++level) {
    const std::string next = " A" + std::to_string(level + 1);
    text.append("A" + std::to_string(level)).append(" ->").append(next).append(next).append("\n");
  }
  return text + 'A' + std::to_string(levels) + " -> 'a'\n";
}

inline constexpr std::string_view kAnBnCn =
    "S -> 'a' S B C | 'a' B C\nC B -> B C\n'a' B -> 'a' 'b'\n'b' B -> 'b' 'b'\n"
    "'b' C -> 'b' 'c'\n'c' C -> 'c' 'c'\n";

}  // namespace intarsia::test
