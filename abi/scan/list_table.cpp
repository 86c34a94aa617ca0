#include "abi/scan/list_table.h"

#include <algorithm>
#include <array>
#include <optional>
#include <string>
#include <utility>

#include "abi/text/diagnostic_text.h"
#include "abi/text/unicode.h"
#include "abi/value/spelt_number.h"
#include "intarsia/v1/diagnostic.pb.h"

namespace intarsia {
namespace {

bool is_json_number(std::string_view text) {
  const auto take = [&](std::string_view choices) {
    const bool is_next = !text.empty() && choices.find(text.front()) != std::string_view::npos;
    text.remove_prefix(is_next ? 1 : 0);
    return is_next;
  };
  const auto take_digits = [&] {
    const std::size_t count = std::min(text.find_first_not_of("0123456789"), text.size());
    text.remove_prefix(count);
    return count > 0;
  };
  take("-");
  if ((!take("0") && !take_digits()) || (take(".") && !take_digits())) {
    return false;
  }
  if (take("eE")) {
    take("+-");
    return take_digits() && text.empty();
  }
  return text.empty();
}

// Whether a JSON number is written as the library would write it, as most identifiers are.
bool is_plain_integer(std::string_view number) {
  constexpr std::size_t kMostDigits = 18;
  return number.size() <= kMostDigits &&
         std::ranges::all_of(number, [](char byte) { return byte >= '0' && byte <= '9'; });
}

bool is_heading(std::string_view cell) {
  constexpr auto kHeadings = std::to_array<std::string_view>(
      {"alias", "code", "entity", "entity_id", "entry", "id", "key", "label", "name", "names",
       "pattern", "phrase", "synonym", "term", "text", "value", "values", "word"});
  return std::ranges::count(kHeadings, to_lower_case(cell)) > 0;
}

// People put a space after a comma, and programs do not.
bool looks_like_csv(std::string_view text) {
  const std::size_t sign = text.find_last_of(",;");
  return sign != std::string_view::npos && !text.substr(sign + 1).starts_with(' ');
}

// The separator that stands outside quotes in the most rows. A comma loses a tie, since it is the
// decimal mark wherever a spreadsheet writes semicolons.
char likeliest_separator(std::string_view text, Budget &budget) {
  constexpr std::string_view kSeparators = "\t;,";
  budget.spend(text.size());
  std::array<std::size_t, kSeparators.size()> rows{};
  std::array<bool, kSeparators.size()> is_in_row{};
  bool is_quoted = false;
  for (const char byte : text) {
    is_quoted = is_quoted != (byte == '"');
    if (byte == '\n') {
      is_in_row = {};
      is_quoted = false;
    } else if (const std::size_t index = kSeparators.find(byte);
               !is_quoted && index != std::string_view::npos) {
      rows[index] += std::exchange(is_in_row[index], true) ? 0 : 1;
    }
  }
  const auto *const most = std::ranges::max_element(rows);
  return *most == 0 ? ',' : kSeparators[most - rows.data()];
}

class TableReader {
 public:
  TableReader(std::string_view text, TableFormat format, ListBuilder &builder, Budget &budget)
      : rest_(text),
        is_csv_(format == TableFormat::kCsv),
        builder_(builder),
        budget_(budget),
        text_(&budget),
        value_(&budget),
        ignored_(&budget) {}

  void read() {
    choose_separator();
    for (; !rest_.empty(); ++line_) {
      const std::uint64_t line = line_;
      value_.clear();
      const bool is_split = read_cell(text_);
      for (bool has_more = is_split && read_cell(value_); has_more;) {
        has_more = read_cell(ignored_);
      }
      const std::string_view text = without_outer_space(text_);
      const std::string_view value = without_outer_space(value_);
      if (!text.empty() || !value.empty()) {
        add_row(text, value, line);
        first_split_ = first_split_ == 0 && is_split ? line : first_split_;
        split_rows_ += is_split ? 1 : 0;
      }
    }
    warn_of_shape();
  }

 private:
  void choose_separator() {
    const std::string_view first = rest_.substr(0, rest_.find('\n'));
    const std::string_view hint = first.substr(first.starts_with('"') ? 1 : 0);
    constexpr std::string_view kHint = "sep=";
    if (hint.starts_with(kHint) && hint.size() > kHint.size() && is_ascii(hint)) {
      separator_ = hint[kHint.size()];
      rest_.remove_prefix(first.size() + 1);
      ++line_;
    } else if (is_csv_) {
      separator_ = likeliest_separator(rest_, budget_);
    }
  }

  [[nodiscard]] bool ends_cell(char byte) const { return byte == separator_ || byte == '\n'; }

  // The size of the cell with its quotes, if those enclose all of it.
  [[nodiscard]] std::optional<std::size_t> read_quoted(std::pmr::string &cell) const {
    std::size_t at = rest_.find_first_not_of(' ');
    if (rest_[at] != '"') {
      return std::nullopt;
    }
    cell.clear();
    for (++at; at < rest_.size() && (is_csv_ || rest_[at] != '\n'); ++at) {
      budget_.spend();
      const bool is_quote = rest_[at] == '"';
      at += is_quote ? 1 : 0;
      if (is_quote && rest_[at] != '"') {
        at = rest_.find_first_not_of(' ', at);
        if (ends_cell(rest_[at])) {
          return at;
        }
        break;
      }
      cell += rest_[at];
    }
    if (is_csv_) {
      builder_.fail(line_,
                    "a quote opens this cell, and none ends it; put the whole cell in quotes, and "
                    "double those inside it");
    }
    if (rest_[at] == '\n') {
      builder_.warn(line_, v1::CODE_DOUBTFUL_TERMINAL,
                    "this line does not close its quote, so that is part of the entry; only a .csv "
                    "may have a cell of several lines");
    }
    return std::nullopt;
  }

  // Takes a cell and what ends it. Gives whether its row has another.
  bool read_cell(std::pmr::string &cell) {
    std::size_t size = 0;
    if (const auto quoted = read_quoted(cell)) {
      size = *quoted;
      line_ += std::ranges::count(cell, '\n');
    } else {
      while (!ends_cell(rest_[size])) {
        ++size;
      }
      cell = rest_.substr(0, size);
    }
    budget_.spend(size + 8);
    const bool has_more = rest_[size] != '\n';
    rest_.remove_prefix(size + 1);
    return has_more;
  }

  void add_row(std::string_view text, std::string_view value, std::uint64_t line) {
    const bool is_number = is_json_number(value);
    if (++rows_ == 1) {
      if (text.starts_with("```")) {
        builder_.warn(
            line, v1::CODE_FOREIGN_SYNTAX,
            "this fence from Markdown is taken as an entry; remove it, and the one at the end");
      }
      if (is_heading(text) && is_heading(value) && text != value) {
        builder_.warn(
            line, v1::CODE_GUESSED_NOTATION,
            "this row is taken for a header, and left out; if it is an entry, move it down");
        return;
      }
      first_row_ = line;
      has_heading_ = is_heading(value) || (is_csv_ && is_heading(text));
      begins_with_string_ = !value.empty() && !is_number;
    }
    numbers_ += is_number ? 1 : 0;
    values_ += value.empty() ? 0 : 1;
    last_run_ = value.empty() ? 0 : last_run_ + 1;
    csv_rows_ += looks_like_csv(text) ? 1 : 0;
    Entry entry{text, value, value.empty() ? Entry::Kind::kText : Entry::Kind::kString};
    if (is_number && is_plain_integer(value)) {
      entry.kind = Entry::Kind::kJson;
    } else if (is_number) {
      try {
        JsonCursor cursor(value, budget_);
        builder_.take_value(cursor, entry);
      } catch (const BadJson &fault) {
        builder_.fail(line, fault.what());
      }
    } else {
      warn_of_formatted_number(value, line);
    }
    builder_.add(entry, line);
  }

  // Whether 1,234 is near one or a thousand is not for a reader to guess.
  void warn_of_formatted_number(std::string_view cell, std::uint64_t line) {
    constexpr std::size_t kLongest = 40;
    if (has_warned_of_number_ || cell.size() > kLongest || cell.find_first_of("0123456789") > 1 ||
        cell.find_first_not_of("0123456789+-") == std::string_view::npos ||
        cell.find_first_of("eE") != std::string_view::npos) {
      return;
    }
    value::ValueStore store(budget_);
    if (value::spelt_number(cell, '.', store).is_number() ||
        value::spelt_number(cell, ',', store).is_number()) {
      has_warned_of_number_ = true;
      builder_.warn(line, v1::CODE_DOUBTFUL_TERMINAL,
                    "the value " + excerpt(cell) +
                        " is a string, as are any like it; write a number with a decimal point and "
                        "no group marks, as in 1234.5");
    }
  }

  void warn_of_shape() {
    if (has_heading_ || (begins_with_string_ && rows_ > 2 && numbers_ == rows_ - 1)) {
      builder_.warn(
          first_row_, v1::CODE_GUESSED_NOTATION,
          "this row looks like a header, but is taken as an entry; if it is one, remove it");
    }
    if (is_csv_ && split_rows_ > 0 && 2 * split_rows_ < rows_) {
      builder_.warn(
          first_split_, v1::CODE_GUESSED_NOTATION,
          "most rows have one cell, but " + excerpt({&separator_, 1}) +
              " begins a value in this one; if it is part of the text, put that in quotes");
    } else if (2 * values_ >= rows_ && values_ > 1 && values_ < rows_ && values_ == last_run_) {
      builder_.warn(first_row_, v1::CODE_GUESSED_NOTATION,
                    "only the first rows have no value, yet they are taken as entries; remove them "
                    "if they are a title, or else give them values");
    }
    if (!is_csv_ && split_rows_ == 0 && rows_ > 1 && csv_rows_ == rows_) {
      builder_.warn(first_row_, v1::CODE_GUESSED_NOTATION,
                    "each line is one text, with its commas and semicolons; for values, put a tab "
                    "before them, or end the file's name in .csv");
    }
  }

  std::string_view rest_;  // ends with an LF, unless it is empty
  bool is_csv_;
  ListBuilder &builder_;
  Budget &budget_;
  char separator_ = '\t';
  std::uint64_t line_ = 1;
  std::pmr::string text_;
  std::pmr::string value_;
  std::pmr::string ignored_;

  // These are about the rows that are not blank.
  std::size_t rows_ = 0;
  std::size_t split_rows_ = 0;  // that have several cells
  std::size_t csv_rows_ = 0;    // whose text looks like several
  std::size_t numbers_ = 0;
  std::size_t values_ = 0;
  std::size_t last_run_ = 0;     // of rows with a value
  std::uint64_t first_row_ = 0;  // a line, or 0 if that was a header
  std::uint64_t first_split_ = 0;
  bool has_heading_ = false;
  bool begins_with_string_ = false;
  bool has_warned_of_number_ = false;
};

}  // namespace

void read_table(std::string_view text, TableFormat format, ListBuilder &builder, Budget &budget) {
  TableReader(text, format, builder, budget).read();
}

}  // namespace intarsia
