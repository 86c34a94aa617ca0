#include "abi/input/conllu.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <utility>

#include "abi/text/splitter.h"
#include "proto/base/diagnostic.h"
#include "proto/base/input_limits.h"

namespace intarsia {
namespace {

// The values of intarsia_column are indices into this.
constexpr std::array kFieldNames = {"ID",    "FORM", "LEMMA",  "UPOS", "XPOS",
                                    "FEATS", "HEAD", "DEPREL", "DEPS", "MISC"};
constexpr std::string_view kStandardColumns = "ID FORM LEMMA UPOS XPOS FEATS HEAD DEPREL DEPS MISC";

std::string_view trim_blanks(std::string_view text) {
  while (!text.empty() && (text.back() == ' ' || text.back() == '\t')) {
    text.remove_suffix(1);
  }
  while (!text.empty() && text.front() == ' ') {
    text.remove_prefix(1);
  }
  return text;
}

std::optional<std::uint32_t> whole_number(std::string_view text) {
  std::uint32_t value = 0;
  const auto [stop, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  const bool is_whole = error == std::errc() && stop == text.data() + text.size();
  return is_whole ? std::optional(value) : std::nullopt;
}

std::string wrong_field_count(std::size_t wanted, std::size_t count, std::string_view line) {
  const bool has_spaces = count == 1 && line.find(' ') != std::string_view::npos;
  return "a CoNLL-U word line has " + std::to_string(wanted) + " fields, but this has " +
         std::to_string(count) +
         (has_spaces ? "; separate them with tabs, not spaces"
                     : "; separate them with single tabs, and write _ for an empty one");
}

}  // namespace

const char *column_name(intarsia_column column) {
  if (column < INTARSIA_COLUMN_FORM || column > INTARSIA_COLUMN_XPOS) {
    throw Failure(INTARSIA_INVALID_ARGUMENT,
                  "the column " + std::to_string(column) +
                      " is no CoNLL-U field; choose FORM, LEMMA, UPOS or XPOS");
  }
  return kFieldNames[column];
}

bool looks_like_conllu(std::string_view line) {
  constexpr std::ptrdiff_t kLeastTabs = 7;
  return line.starts_with("# sent_id") || line.starts_with("# global.columns") ||
         (whole_number(line.substr(0, line.find_first_of("\t-."))) &&
          std::ranges::count(line, '\t') >= kLeastTabs);
}

ConlluParser::ConlluParser(std::string file, intarsia_column column)
    : file_(std::move(file)), token_name_(column_name(column)) {
  take_columns(kStandardColumns);
}

const ConlluSentence *ConlluParser::take(const Line &line) {
  line_ = line;
  const std::string_view text = skip_white_space(line.text);
  if (text.empty()) {
    return end_sentence();
  }
  if (text.front() == '#') {
    take_comment(text.substr(1));
  } else {
    take_node();
  }
  return nullptr;
}

void ConlluParser::take_comment(std::string_view comment) {
  if (!sentence_.words.empty()) {
    fail(line_.text, "a comment inside a sentence; put a blank line before it, or move it up");
  }
  const std::size_t equals = comment.find('=');
  if (equals == std::string_view::npos) {
    return;
  }
  const std::string_view key = trim_blanks(skip_white_space(comment.substr(0, equals)));
  const std::string_view value = trim_blanks(skip_white_space(comment.substr(equals + 1)));
  if (key == "sent_id") {
    sentence_.id = value;
  } else if (key == "global.columns") {
    take_columns(value);
  }
}

void ConlluParser::take_columns(std::string_view names) {
  const std::vector<std::string> before = std::exchange(names_, {});
  for (Splitter words(names, Split::kWords); !words.done();) {
    names_.emplace_back(words.next());
  }
  if (!fields_.empty() && names_ != before) {
    fail(names,
         "CoNLL-U Plus names its columns once, and these are not those of the sentences above; "
         "keep the files apart");
  }
  const auto field_named = [&](std::string_view name) -> std::optional<std::size_t> {
    const auto found = std::ranges::find(names_, name);
    return found == names_.end() ? std::nullopt : std::optional(found - names_.begin());
  };
  id_field_ = field_named("ID");
  head_field_ = field_named("HEAD");
  token_field_ = field_named(token_name_).value_or(names_.size());
  if (token_field_ == names_.size()) {
    fail(names, "this CoNLL-U Plus file has no column " + token_name_ + "; choose one that it has");
  }
}

void ConlluParser::split_fields() {
  std::string_view rest = trim_blanks(line_.text);
  const std::size_t count = std::ranges::count(rest, '\t') + 1;
  if (count != names_.size()) {
    fail(line_.text, wrong_field_count(names_.size(), count, rest));
  }
  fields_.resize(count);
  for (std::size_t index = 0; index < count; ++index) {
    const std::size_t size = std::min(rest.find('\t'), rest.size());
    fields_[index] = trim_blanks(rest.substr(0, size));
    if (fields_[index].empty()) {
      fail(rest, "the " + names_[index] +
                     (size == 0 ? " field is empty; write _ for none"
                                : " field is empty but for white space, which is no word; leave "
                                  "such a token out, or write _"));
    }
    rest.remove_prefix(std::min(size + 1, rest.size()));
  }
}

void ConlluParser::take_node() {
  split_fields();
  const std::string_view head = head_field_ ? fields_[*head_field_] : "_";
  if (!id_field_) {
    take_word(fields_[token_field_], head);
    return;
  }
  const std::string_view id = fields_[*id_field_];
  const std::size_t words = sentence_.words.size();
  if (const std::size_t dash = id.find('-'); dash != std::string_view::npos) {
    take_range(id, dash);
  } else if (const std::size_t dot = id.find('.'); dot != std::string_view::npos) {
    if (whole_number(id.substr(0, dot)) != words || whole_number(id.substr(dot + 1)) < 1U) {
      fail(id, "an empty node here has an ID such as " + std::to_string(words) + ".1");
    }
  } else if (whole_number(id) == words + 1) {
    take_word(fields_[token_field_], head);
  } else {
    fail(id, "the ID should be " + std::to_string(words + 1) +
                 (id == "1" ? "; put a blank line between sentences"
                            : "; number a sentence's words 1, 2, 3 and so on"));
  }
}

void ConlluParser::take_range(std::string_view id, std::size_t dash) {
  const std::size_t next = sentence_.words.size() + 1;
  const std::uint32_t last = whole_number(id.substr(dash + 1)).value_or(0);
  if (range_end_ >= next) {
    fail(id, "this range overlaps the one on line " + std::to_string(range_line_));
  }
  if (whole_number(id.substr(0, dash)) != next || last < next) {
    fail(id, "a multiword range stands just before its words, so here it has an ID such as " +
                 std::to_string(next) + '-' + std::to_string(next + 1));
  }
  range_end_ = last;
  range_line_ = line_.number;
}

void ConlluParser::take_word(std::string_view token, std::string_view head) {
  const std::optional<std::uint32_t> number = whole_number(head);
  if (!number && head != "_") {
    fail(head, "the HEAD is not a number; write a word's ID, 0 for the root, or _ for none");
  }
  if (sentence_.words.size() == kMaxSentenceTokens ||
      sentence_.tokens.size() + token.size() > kMaxLineBytes) {
    fail(line_.text,
         "the sentence is over the limit of " + std::to_string(kMaxSentenceTokens) + " tokens or " +
             std::to_string(kMaxLineBytes / kMebibyte) + " MiB",
         INTARSIA_TOO_LARGE);
  }
  sentence_.tokens.append(token).push_back('\0');
  sentence_.words.push_back({line_.number, number});
}

const ConlluSentence *ConlluParser::end_sentence() {
  const std::size_t count = sentence_.words.size();
  const auto past_the_end = [&](const char *what, std::uint32_t word, std::uint64_t line) {
    return Failure(INTARSIA_BAD_INPUT,
                   what + std::to_string(word) + ", but the sentence ends after word " +
                       std::to_string(count) + "; mend the number, or remove a stray blank line",
                   {line}, file_);
  };
  if (range_end_ > count) {
    throw past_the_end("the range ends at word ", range_end_, range_line_);
  }
  for (const ConlluWord &word : sentence_.words) {
    if (word.head.value_or(0) > count) {
      throw past_the_end("the HEAD is word ", word.head.value_or(0), word.line);
    }
  }
  range_end_ = 0;
  std::swap(sentence_, finished_);
  sentence_.id.clear();
  sentence_.tokens.clear();
  sentence_.words.clear();
  return count == 0 ? nullptr : &finished_;
}

// `part` lies within the current line.
void ConlluParser::fail(std::string_view part, const std::string &message,
                        intarsia_status status) const {
  const std::string_view before = line_.text.substr(0, part.data() - line_.text.data());
  throw Failure(status, message, {line_.number, count_characters(before) + 1}, file_);
}

}  // namespace intarsia
