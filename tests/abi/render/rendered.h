// From grammar text and a sentence to what is drawn for them. The geometry of SVG and DOT is tested
// in tests/cli, with an XML parser and Graphviz.
#pragma once

#include <array>
#include <string>
#include <string_view>

#include "tests/support/test_parser.h"

namespace intarsia::test {

inline constexpr std::array kFormats = {v1::FORMAT_TEXT, v1::FORMAT_TREE, v1::FORMAT_DRAWING,
                                        v1::FORMAT_SVG, v1::FORMAT_DOT};

inline constexpr std::string_view kNested = "S -> 'a' S 'b' | 'a' 'b'";
inline constexpr std::string_view kPairs = "%axiom ε\n(ε, a b, ε)";

inline std::string render(const TestParser &parser, const v1::Result &result, v1::Format format,
                          bool color = false) {
  v1::RenderOptions options;
  options.set_format(format);
  options.set_color(color);
  return parser.parser().render(result, options);
}

// Begins with a line end, so that an expected text can begin on a line of its own.
inline std::string rendered(std::string_view grammar, std::string_view sentence,
                            v1::Format format = v1::FORMAT_TEXT,
                            Ask ask = {.derivations = 1, .explain = true}) {
  const TestParser parser(grammar);
  return '\n' + render(parser, parser.parse(sentence, ask), format);
}

}  // namespace intarsia::test
