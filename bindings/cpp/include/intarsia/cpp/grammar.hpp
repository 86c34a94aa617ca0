// Grammars: reading, converting and inducing them.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "call.hpp"
#include "limits.hpp"
#include <intarsia/intarsia.h>

namespace intarsia {

// What overrides a grammar file. An empty string leaves the choice to the file.
struct ReadOptions {
  std::string notation{};    // "auto", "intarsia", "abnf", "letters" or "words"
  std::string start{};       // the nonterminal to start from
  std::string split{};       // "words", "text", "raw" or "characters"
  bool ignore_case = false;  // whether every terminal matches in any case
  Limits limits{};
};

// The field of a CoNLL-U word line that serves as its token.
enum class Column : intarsia_column {
  kForm = INTARSIA_COLUMN_FORM,
  kLemma = INTARSIA_COLUMN_LEMMA,
  kUpos = INTARSIA_COLUMN_UPOS,
  kXpos = INTARSIA_COLUMN_XPOS,
};

struct InduceOptions {
  Column column = Column::kUpos;
  bool smooth = false;  // whether unseen orders are accepted too, and scored by the best weight
  Limits limits{};
};

// A grammar that the library has found valid.
class Grammar {
 public:
  // Reads a file of grammar text, binary protobuf or protobuf JSON.
  static Grammar load(const std::string &path, const ReadOptions &options = {}) {
    return read_by(options, intarsia_grammar_load_with, detail::c_string(path));
  }

  // As `load`, for a file's contents. `name` stands for the file in messages, and may be empty.
  static Grammar read(const std::string &name, std::string_view contents,
                      const ReadOptions &options = {}) {
    return read_by(options, intarsia_grammar_read_with, detail::c_string(name),
                   detail::view(contents));
  }

  // Reads a weighted insertion system off the contents of a CoNLL-U file. It has a warning for each
  // tree that was left out.
  static Grammar induce(const std::string &name, std::string_view treebank,
                        const InduceOptions &options = {}) {
    const intarsia_limits limits = detail::raw(options.limits);
    const intarsia_induce_options raw{
        sizeof raw, &limits, static_cast<intarsia_column>(options.column), options.smooth ? 1 : 0};
    detail::Buffer buffer;
    detail::call(intarsia_grammar_induce_with, detail::c_string(name), detail::view(treebank), &raw,
                 buffer.out());
    const detail::WireMessage induced(buffer.bytes());
    return {induced[1].bytes, detail::causes_in(induced, 3)};
  }

  // The likely mistakes that were noticed in reading.
  [[nodiscard]] const std::vector<Cause> &warnings() const { return warnings_; }

  // A serialized v1.Grammar.
  [[nodiscard]] const std::string &bytes() const { return bytes_; }

  // Grammar text that reads back as the same grammar.
  [[nodiscard]] std::string to_text(const Limits &limits = {}) const {
    return write(INTARSIA_NOTATION_TEXT, limits);
  }

  // A context-free grammar for the same language, as NLTK reads it.
  [[nodiscard]] std::string to_cfg(const Limits &limits = {}) const {
    return write(INTARSIA_NOTATION_CFG, limits);
  }

  // The grammar as protobuf JSON.
  [[nodiscard]] std::string to_json(const Limits &limits = {}) const {
    return write(INTARSIA_NOTATION_JSON, limits);
  }

 private:
  Grammar(std::string_view bytes, std::vector<Cause> warnings)
      : bytes_(bytes), warnings_(std::move(warnings)) {}

  template <class Function, class... Source>
  static Grammar read_by(const ReadOptions &options, Function function, Source... source) {
    const auto given = [](const std::string &text) {
      return text.empty() ? nullptr : detail::c_string(text);
    };
    const intarsia_limits limits = detail::raw(options.limits);
    const intarsia_read_options raw{.size = sizeof raw,
                                    .notation = given(options.notation),
                                    .start = given(options.start),
                                    .split = given(options.split),
                                    .limits = &limits,
                                    .ignore_case = options.ignore_case ? 1 : 0,
                                    .reserved = 0};
    detail::Buffer grammar;
    detail::Buffer warnings;
    detail::call(function, source..., &raw, grammar.out(), warnings.out());
    return {grammar.bytes(), detail::causes_in(detail::WireMessage(warnings.bytes()), 1)};
  }

  [[nodiscard]] std::string write(intarsia_notation notation, const Limits &limits) const {
    const intarsia_limits raw = detail::raw(limits);
    return detail::call_for_bytes(intarsia_grammar_write_with, detail::view(bytes_), notation,
                                  &raw);
  }

  std::string bytes_;
  std::vector<Cause> warnings_;
};

}  // namespace intarsia
