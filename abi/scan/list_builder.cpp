#include "abi/scan/list_builder.h"

#include <algorithm>
#include <cmath>
#include <tuple>
#include <utility>

#include "abi/text/diagnostic_text.h"
#include "abi/text/encodings.h"
#include "abi/text/line_reader.h"
#include "abi/text/unicode.h"
#include "abi/value/value_json.h"
#include "intarsia/v1/diagnostic.pb.h"

namespace intarsia {

std::string_view without_outer_space(std::string_view text) {
  text = skip_white_space(text);
  while (!text.empty()) {
    std::size_t last = text.size() - 1;
    while (!begins_character(text[last])) {
      --last;
    }
    if (!is_white_space(first_code_point(text.substr(last)).value)) {
      break;
    }
    text = text.substr(0, last);
  }
  return text;
}

ListBuilder::ListBuilder(Source source, std::string file, Budget &budget)
    : source_(source),
      file_(std::move(file)),
      budget_(budget),
      positions_(&budget),
      value_(&budget) {}

void ListBuilder::take_value(JsonCursor &cursor, Entry &entry) {
  const std::size_t offset = cursor.offset();
  try {
    value::ValueStore store(budget_);
    const value::Value read = value::read_json(cursor, store);
    const auto *string = read.as<std::string_view>();
    value_ = string != nullptr ? *string : "";
    if (string == nullptr) {
      value::write_json(read, value_, budget_);
    }
    entry.value = value_;
    entry.kind = string != nullptr ? Entry::Kind::kString : Entry::Kind::kJson;
  } catch (const LimitReached &limit) {
    if (limit.reason() != INTARSIA_REASON_VALUE_LIMIT) {
      throw;
    }
    throw BadJson(offset, limit.what());
  }
}

void ListBuilder::add(Entry entry, std::uint64_t position) {
  if (!is_clean_utf8(entry.text)) {
    fail(position, "the text is not valid UTF-8, or holds a NUL");
  }
  entry.text = without_outer_space(entry.text);
  if (entry.text.empty()) {
    fail(position, "this entry has no text, which comes before any value; add one, or remove it");
  }
  if (entry.text.size() > kMaxSymbolBytes) {
    fail(position, "the text is over the limit of " + std::to_string(kMaxSymbolBytes) + " bytes",
         INTARSIA_TOO_LARGE);
  }
  if (!std::isfinite(entry.weight) || entry.weight <= 0) {
    fail(position, "a weight must be positive and finite");
  }
  bytes_ += entry.text.size() + entry.value.size();
  if (bytes_ > kMaxFileBytes) {
    fail(position,
         "the list is over the limit of " + std::to_string(kMaxFileBytes / kMebibyte) + " MiB",
         INTARSIA_TOO_LARGE);
  }
  if (entry.kind == Entry::Kind::kString && entry.value == entry.text) {
    entry = {.text = entry.text, .weight = entry.weight};
  }
  entries_->add(entry, budget_);
  positions_.push_back(static_cast<std::uint32_t>(position));
}

Diagnostic ListBuilder::at(std::uint64_t position, const std::string &message) const {
  if (source_ == Source::kMemory) {
    return {.message = "entry " + std::to_string(position) + ": " + message};
  }
  return {.file = file_, .place = {position}, .message = message};
}

void ListBuilder::warn(std::uint64_t position, v1::Code code, const std::string &message) {
  constexpr std::size_t kMaxListWarnings = 50;
  if (warnings_.size() < kMaxListWarnings) {
    Diagnostic &warning = warnings_.emplace_back(at(position, message));
    warning.severity = Severity::kWarning;
    warning.code = code;
  }
}

void ListBuilder::fail(std::uint64_t position, const std::string &message,
                       intarsia_status status) const {
  throw Failure(status, {at(position, message)});
}

// The entries share a key. Those with one text come together, behind the one that counts.
void ListBuilder::warn_of_rivals(Symbols numbers) {
  const EntryList &list = *entries_;
  Vec<std::uint32_t> order(numbers.begin(), numbers.end(), &budget_);
  std::ranges::sort(order, {}, [&](std::uint32_t number) {
    budget_.spend(4);
    return std::tuple(list[number].text, -list[number].weight, number);
  });
  std::uint32_t winner = order.front();
  for (const std::uint32_t number : order) {
    const Entry entry = list[number];
    if (entry.text != list[winner].text) {
      winner = number;
    } else if (entry.kind != list[winner].kind || entry.value != list[winner].value) {
      warn(positions_[number], v1::CODE_DUPLICATE,
           excerpt(entry.text) + " has another value " +
               (source_ == Source::kFile ? "on line " : "in entry ") +
               std::to_string(positions_[winner]) + ", and only that counts; keep one of the two");
    }
  }
}

BuiltList ListBuilder::finish() && {
  entries_->finish(budget_);
  std::size_t seen = 0;
  for (LiteralTrie::Node node = 0; seen < entries_->size(); ++node) {
    budget_.spend();
    const Symbols numbers = entries_->trie().terminals(node);
    seen += numbers.size();
    if (numbers.size() > 1) {
      warn_of_rivals(numbers);
    }
  }
  std::ranges::stable_sort(warnings_, {}, &Diagnostic::place);
  return {std::move(entries_), std::move(warnings_)};
}

}  // namespace intarsia
