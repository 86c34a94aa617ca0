#include "abi/scan/list_file.h"

#include <algorithm>
#include <array>
#include <charconv>

#include "abi/json/json_writer.h"
#include "abi/scan/list_table.h"
#include "abi/text/diagnostic_text.h"
#include "abi/text/line_reader.h"
#include "abi/text/unicode.h"
#include "abi/text/whole_file.h"
#include "intarsia/v1/diagnostic.pb.h"

namespace intarsia {
namespace {

class JsonListReader {
 public:
  JsonListReader(std::string_view json, ListBuilder &builder, Budget &budget)
      : json_(json), cursor_(json, budget), builder_(builder), text_(&budget) {}

  // Throws BadJson.
  void read() {
    const bool is_object = cursor_.take("{");
    if (!is_object && !cursor_.take("[")) {
      throw BadJson(
          cursor_.offset(),
          R"(a list is an object from texts to values, such as {"hall": 1}, or an array)");
    }
    for (bool is_first = true; cursor_.has_item(is_object ? '}' : ']', is_first);
         is_first = false) {
      const std::size_t offset = cursor_.offset();
      line_ += std::ranges::count(json_.substr(counted_, offset - counted_), '\n');
      counted_ = offset;
      Entry entry;
      if (is_object) {
        text_ = cursor_.key();
        builder_.take_value(cursor_, entry);
      } else if (cursor_.take("{")) {
        read_fields(entry);
      } else {
        read_text();
      }
      entry.text = text_;
      builder_.add(entry, line_);
    }
    cursor_.expect_end();
  }

 private:
  void read_text() {
    const std::size_t offset = cursor_.offset();
    const JsonScalar text = cursor_.is_at_container() ? JsonScalar() : cursor_.scalar();
    if (!text.is_string) {
      throw BadJson(offset, "an entry's text is a string, in double quotes");
    }
    text_ = text.text;
  }

  double read_weight() {
    const std::size_t offset = cursor_.offset();
    const auto [text, is_string] = cursor_.scalar();
    double weight = 0;
    const char *const end = std::to_address(text.end());
    if (is_string || std::from_chars(std::to_address(text.begin()), end, weight).ptr != end) {
      throw BadJson(offset, "a weight is a number, such as 0.5");
    }
    return weight;
  }

  void read_fields(Entry &entry) {
    text_.clear();
    for (bool is_first = true; cursor_.has_item('}', is_first); is_first = false) {
      const std::size_t offset = cursor_.offset();
      if (const std::string_view key = cursor_.key(); key == "text") {
        read_text();
      } else if (key == "value") {
        builder_.take_value(cursor_, entry);
      } else if (key == "weight") {
        entry.weight = read_weight();
      } else {
        throw BadJson(offset,
                      R"(an entry has "text", "value" and "weight", but no )" + excerpt(key));
      }
    }
  }

  std::string_view json_;
  JsonCursor cursor_;
  ListBuilder &builder_;
  std::pmr::string text_;
  std::uint64_t line_ = 1;
  std::size_t counted_ = 0;  // the offset that `line_` is for
};

}  // namespace

ListBuilder read_list(const std::string &name, std::string_view contents, Budget &budget) {
  check_file_size(contents.size(), name);
  ListBuilder builder(ListBuilder::Source::kFile, name, budget);
  std::pmr::string text(&budget);
  text.reserve(contents.size() + 1);
  LineReader lines(name, INTARSIA_BAD_INPUT);
  for_each_line(contents, lines, budget,
                [&](const Line &line) { text.append(line.text).push_back('\n'); });
  if (lines.doubtful_line() > 0) {
    builder.warn(lines.doubtful_line(), v1::CODE_DOUBTFUL_ENCODING,
                 "this line is not UTF-8, and looks unlike Windows-1252, as which it is read; save "
                 "the file as UTF-8");
  }
  const std::string lowered = to_lower_case(name);
  if (!lowered.ends_with(".json")) {
    read_table(text, lowered.ends_with(".csv") ? TableFormat::kCsv : TableFormat::kLines, builder,
               budget);
    return builder;
  }
  try {
    JsonListReader(text, builder, budget).read();
  } catch (const BadJson &fault) {
    throw Failure(INTARSIA_BAD_INPUT, fault.what(), place_in(text, fault.offset), name);
  }
  return builder;
}

std::string write_list(const EntryList &list) {
  std::string json = "[";
  for (std::uint32_t number = 0; number < list.size(); ++number) {
    const Entry entry = list[number];
    json += number == 0 ? R"({"text":)" : R"(,{"text":)";
    write_json_string(entry.text, json);
    json += entry.kind == Entry::Kind::kText ? "" : R"(,"value":)";
    if (entry.kind == Entry::Kind::kString) {
      write_json_string(entry.value, json);
    } else {
      json += entry.value;
    }
    if (entry.weight != 1) {
      std::array<char, 32> digits{};
      char *const end =
          std::to_chars(digits.data(), digits.data() + digits.size(), entry.weight).ptr;
      json.append(R"(,"weight":)").append(digits.data(), end);
    }
    json += '}';
  }
  return json + ']';
}

}  // namespace intarsia
