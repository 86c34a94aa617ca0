// Grammars: reading, converting and inducing them, and generating their sentences.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "call.hpp"
#include "limits.hpp"
#include "list.hpp"
#include <intarsia/intarsia.h>

namespace intarsia {

// What overrides a grammar file. An empty string leaves the choice to the file.
struct ReadOptions {
  std::string notation{};    // "auto", "intarsia", "abnf", "letters" or "words"
  std::string start{};       // the nonterminal to start from
  std::string split{};       // "words", "tokens", "text", "raw" or "characters"
  bool ignore_case = false;  // whether every terminal matches in any case
  Limits limits{};
  bool keep_newlines = false;       // whether line ends are pieces, under the split "tokens"
  std::vector<std::string> skip{};  // each a terminal's text, or a pattern in slashes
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

// With neither `max_length` nor `count`, the count is 20.
struct GenerateOptions {
  std::optional<std::uint32_t> max_length{};  // in tokens
  std::optional<std::uint32_t> count{};
  std::optional<std::uint64_t> seed{};  // draws at random; without one the shortest come first
  Limits limits{};                      // for the whole call, which keeps what it has found
  Lists lists{};                        // to draw on
};

struct Generated {
  enum class Ending : std::uint8_t { kExhausted = 1, kMaxLength, kCount, kStopped };

  std::vector<std::vector<std::string>> sentences;  // the tokens of each
  Ending ending = Ending::kExhausted;
  Reason reason = Reason::kNone;  // after kStopped, which limit it was
  std::string detail;             // the ending in words
};

// A grammar that the library has found valid.
class Grammar {
 public:
  // Reads a file of grammar text, binary protobuf or protobuf JSON, or a built-in grammar by name.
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
    detail::WireWriter warnings;
    for (const std::string_view skipped : induced.all(3)) {
      warnings.bytes(1, skipped);
    }
    return {induced[1].bytes, warnings.message(), induced[2].uint32()};
  }

  // The likely mistakes that were noticed in reading.
  [[nodiscard]] const std::vector<Cause> &warnings() const { return warnings_; }

  // The same as a serialized v1.Diagnostics, which also has their codes.
  [[nodiscard]] const std::string &warning_bytes() const { return warning_bytes_; }

  // How many trees it was induced from, or 0.
  [[nodiscard]] std::uint32_t trees_used() const { return trees_used_; }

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

  // Lists or samples sentences of the language.
  [[nodiscard]] Generated generate(const GenerateOptions &options = {}) const {
    const intarsia_limits limits = detail::raw(options.limits);
    detail::WireWriter wanted;
    wanted.integer(1, options.max_length).integer(2, options.count).integer(3, options.seed);
    const std::vector<intarsia_binding> bindings = detail::bindings_of(options.lists);
    detail::Buffer buffer;
    detail::call(intarsia_grammar_generate_with, detail::view(bytes_),
                 detail::view(wanted.message()), bindings.data(), bindings.size(), &limits,
                 buffer.out());
    const detail::WireMessage made(buffer.bytes());
    return {made.each(1, [](const detail::WireMessage &one) { return one.all<std::string>(1); }),
            static_cast<Generated::Ending>(made[2].integer), static_cast<Reason>(made[3].integer),
            made[4].text()};
  }

 private:
  Grammar(std::string_view bytes, std::string_view warnings, std::uint32_t trees_used = 0)
      : bytes_(bytes),
        warning_bytes_(warnings),
        warnings_(detail::WireMessage(warnings).each(1, detail::cause_of)),
        trees_used_(trees_used) {}

  template <class Function, class... Source>
  static Grammar read_by(const ReadOptions &options, Function function, Source... source) {
    const auto given = [](const std::string &text) {
      return text.empty() ? nullptr : detail::c_string(text);
    };
    const intarsia_limits limits = detail::raw(options.limits);
    std::vector<const char *> skip;
    skip.reserve(options.skip.size());
    for (const std::string &terminal : options.skip) {
      skip.push_back(detail::c_string(terminal));
    }
    const intarsia_read_options raw{.size = sizeof raw,
                                    .notation = given(options.notation),
                                    .start = given(options.start),
                                    .split = given(options.split),
                                    .limits = &limits,
                                    .ignore_case = options.ignore_case ? 1 : 0,
                                    .reserved = 0,
                                    .skip = skip.data(),
                                    .skip_count = skip.size(),
                                    .keep_newlines = options.keep_newlines ? 1 : 0,
                                    .reserved_2 = 0};
    detail::Buffer grammar;
    detail::Buffer warnings;
    detail::call(function, source..., &raw, grammar.out(), warnings.out());
    return {grammar.bytes(), warnings.bytes()};
  }

  [[nodiscard]] std::string write(intarsia_notation notation, const Limits &limits) const {
    const intarsia_limits raw = detail::raw(limits);
    return detail::call_for_bytes(intarsia_grammar_write_with, detail::view(bytes_), notation,
                                  &raw);
  }

  std::string bytes_;
  std::string warning_bytes_;
  std::vector<Cause> warnings_;
  std::uint32_t trees_used_;
};

}  // namespace intarsia
