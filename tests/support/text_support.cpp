#include "tests/support/text_support.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cstdint>

#include "tests/support/client.h"

namespace intarsia::test {
namespace {

template <class Indices>
std::string outline_symbols(const v1::Grammar &grammar, const Indices &indices) {
  std::string text;
  for (const std::uint32_t index : indices) {
    const v1::Symbol &symbol = grammar.symbols(static_cast<int>(index));
    text += text.empty() ? "" : " ";
    text += symbol.terminal() ? '<' + symbol.name() + '>' : symbol.name();
  }
  return text;
}

template <class Written>
std::string outline_weight(const Written &written) {
  std::array<char, 32> digits{};
  char *end = std::to_chars(digits.begin(), digits.end(), written.weight()).ptr;
  return written.has_weight() ? " @" + std::string(digits.data(), end) : "";
}

void append_batch(const intarsia_batch &batch, std::vector<std::string> &sentences) {
  for (std::size_t i = 0; i < batch.count; ++i) {
    std::string text = std::to_string(batch.lines[i]);
    if (batch.ids != nullptr && batch.ids[i].length > 0) {
      text.append(" ").append(batch.ids[i].data, batch.ids[i].length);
    }
    text.append(": ").append(batch.sentences[i].data, batch.sentences[i].length);
    std::ranges::replace(text, '\0', '|');
    sentences.push_back(text);
  }
}

}  // namespace

std::string outline(const v1::Grammar &grammar) {
  std::string text;
  const auto add = [&](const std::string &part) { text += (text.empty() ? "" : "; ") + part; };
  if (grammar.has_start()) {
    add("start " + outline_symbols(grammar, std::array{grammar.start()}));
  }
  if (grammar.has_markers()) {
    const v1::Markers &markers = grammar.markers();
    add("markers " + outline_symbols(grammar, std::array{markers.begin(), markers.end()}));
  }
  for (const v1::Axiom &axiom : grammar.axioms()) {
    add("axiom " + outline_symbols(grammar, axiom.symbols()) + outline_weight(axiom));
  }
  for (const v1::Rule &rule : grammar.rules()) {
    add(outline_symbols(grammar, rule.left_context()) + '/' +
        outline_symbols(grammar, rule.replaced()) + '/' +
        outline_symbols(grammar, rule.replacement()) + '/' +
        outline_symbols(grammar, rule.right_context()) + outline_weight(rule));
  }
  return text;
}

std::string write_grammar(const v1::Grammar &grammar, intarsia_notation notation) {
  client::Buffer text;
  client::call(intarsia_grammar_write, client::view(grammar.SerializeAsString()), notation,
               text.out());
  return text.text();
}

v1::Sentence sentence_from_json(std::string_view json) {
  client::Buffer sentence;
  client::call(intarsia_sentence_from_json, client::view(json), sentence.out(), nullptr);
  return sentence.as<v1::Sentence>();
}

v1::Induced induce(std::string_view treebank, intarsia_column column) {
  client::Buffer induced;
  client::call(intarsia_grammar_induce, "test", client::view(treebank), column, induced.out());
  return induced.as<v1::Induced>();
}

std::vector<std::string> read_sentences(std::string_view contents, intarsia_column column,
                                        std::size_t piece_size) {
  intarsia_reader *made = nullptr;
  client::call(intarsia_reader_new, "test", column, INTARSIA_SPLIT_WORDS, &made);
  const client::Handle<intarsia_reader, intarsia_reader_free> reader(made);
  std::vector<std::string> sentences;
  try {
    for (bool has_more = true; has_more;) {
      // The piece is gone before the batch is read, as the interface allows.
      const std::string_view piece = contents.substr(0, piece_size);
      const intarsia_batch *batch = nullptr;
      client::call(intarsia_reader_feed, reader.get(), client::view(std::string(piece)), &batch);
      append_batch(*batch, sentences);
      contents.remove_prefix(piece.size());
      has_more = !piece.empty() || batch->count > 0;
    }
  } catch (const client::Error &error) {
    sentences.emplace_back(error.what());
  }
  return sentences;
}

std::string utf16(std::u16string_view text, bool big_endian) {
  std::string bytes;
  for (const char16_t unit : u'\uFEFF' + std::u16string(text)) {
    const auto high = static_cast<char>(unit >> 8);
    const auto low = static_cast<char>(unit & 0xFF);
    bytes += {big_endian ? high : low, big_endian ? low : high};
  }
  return bytes;
}

}  // namespace intarsia::test
