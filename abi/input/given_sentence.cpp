#include "abi/input/given_sentence.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <cstring>
#include <functional>

#include "abi/text/diagnostic_text.h"
#include "intarsia/v1/generate.pb.h"
#include "proto/base/wire.h"

namespace intarsia {
namespace {

constexpr std::size_t kMaxGivenReadings = 16'000'000;  // docs/limits.md states it

[[noreturn]] void throw_bad_input(const std::string &fault) {
  throw Failure(INTARSIA_BAD_INPUT, fault);
}

void require_utf8(std::string_view text, const char *what) {
  if (const std::size_t offset = find_invalid_utf8(text); offset != std::string_view::npos) {
    throw_bad_input(std::string(what) + " is not valid UTF-8 at byte " +
                    std::to_string(offset + 1));
  }
}

std::string describe_reading(std::string_view name, std::uint32_t from, std::uint32_t to) {
  return "the reading " + quote_token(name) + " from " + std::to_string(from) + " to " +
         std::to_string(to);
}

double checked_log_weight(const v1::Reading &reading) {
  require_utf8(reading.name(), "a reading's name");
  const auto described = [&] {
    return describe_reading(reading.name(), reading.from(), reading.to());
  };
  if (reading.from() >= reading.to()) {
    throw_bad_input(described() +
                    (reading.from() > reading.to() ? " runs backwards" : " covers nothing") +
                    "; `from` is its first token, from 0, and `to` is one past its last");
  }
  if (reading.has_weight() && (!std::isfinite(reading.weight()) || reading.weight() <= 0)) {
    std::array<char, 32> digits{};
    const std::string weight(digits.data(),
                             std::to_chars(digits.begin(), digits.end(), reading.weight()).ptr);
    throw_bad_input(described() + " has the weight " + weight +
                    "; a weight is positive and finite");
  }
  return reading.has_weight() ? std::log(reading.weight()) : 0;
}

}  // namespace

std::optional<std::string> find_tagging_fault(std::string_view word) {
  const std::size_t slash = word.rfind('/');
  if (slash != std::string_view::npos && slash > 0 && slash + 1 < word.size()) {
    return std::nullopt;
  }
  return quote_token(word) + (slash == 0 && word.size() > 1 ? " has no word" : " has no tag") +
         "; write each word as word/TAG";
}

void GivenSentence::assign(std::string_view bytes, intarsia_split split, Budget &budget) {
  text.clear();
  tokens.clear();
  readings.clear();
  names.clear();
  if (split == INTARSIA_SPLIT_MESSAGE) {
    assign_message(bytes, budget);
  } else if (split == INTARSIA_SPLIT_NUL) {
    while (!bytes.empty() && tokens.size() <= kMaxSentenceTokens) {
      const std::size_t size = std::min(bytes.find('\0'), bytes.size());
      join(bytes.substr(0, size));
      bytes.remove_prefix(std::min(size + 1, bytes.size()));
    }
  } else {
    for (Splitter words(bytes, Split::kWords);
         !words.done() && tokens.size() <= kMaxSentenceTokens;) {
      budget.spend();
      const std::string_view word = words.next();
      if (const std::optional<std::string> fault = find_tagging_fault(word)) {
        throw_bad_input(*fault);
      }
      const std::size_t slash = word.rfind('/');
      const auto index = static_cast<std::uint32_t>(tokens.size());
      join(word.substr(0, slash));
      add_reading(index, index + 1, word.substr(slash + 1), 0);
    }
  }
}

// A decoded part takes many times its bytes, so readings are taken out after each slice, and tokens
// are kept only as far as they show that the sentence is too long.
void GivenSentence::assign_message(std::string_view bytes, Budget &budget) {
  Message<v1::Sentence> message;
  const auto take_slice = [&] {
    if (readings.size() + message->readings_size() > kMaxGivenReadings) {
      throw Failure(INTARSIA_TOO_LARGE, "the sentence is over the limit of " +
                                            std::to_string(kMaxGivenReadings) + " readings");
    }
    for (const v1::Reading &reading : message->readings()) {
      add_reading(reading.from(), reading.to(), reading.name(), checked_log_weight(reading));
    }
    message->clear_readings();
    while (static_cast<std::size_t>(message->tokens_size()) > kMaxSentenceTokens + 1) {
      message->mutable_tokens()->RemoveLast();
    }
  };
  decode_message(view_of(bytes), *message, budget, std::cref(take_slice));
  require_utf8(message->text(), "the text");
  text = message->text();
  for (const std::string &token : message->tokens()) {
    budget.spend();
    require_utf8(token, "a token");
    message->text().empty() ? join(token) : locate(token);
  }
}

void GivenSentence::check_readings_fit(std::size_t pieces) const {
  for (const NamedReading &reading : readings) {
    if (reading.to > pieces) {
      throw_bad_input(describe_reading(reading.name.in(names), reading.from, reading.to) +
                      " runs past the end: the sentence has " + std::to_string(pieces) +
                      (pieces == 1 ? " token" : " tokens"));
    }
  }
}

void GivenSentence::join(std::string_view token) {
  if (!tokens.empty()) {
    text += ' ';
  }
  text += token;
  tokens.push_back(Extent::of(std::string_view(text).substr(text.size() - token.size()), text));
}

void GivenSentence::locate(std::string_view token) {
  // Unlike `find`, memmem takes linear time.
  const std::string_view rest =
      std::string_view(text).substr(tokens.empty() ? 0 : tokens.back().end);
  const auto *begin =
      static_cast<const char *>(memmem(rest.data(), rest.size(), token.data(), token.size()));
  if (begin == nullptr) {
    throw_bad_input("the token " + quote_token(token) + " does not stand in the text" +
                    (tokens.empty() ? "" : " after the token before it") +
                    "; give the tokens as they are written, or no text");
  }
  tokens.push_back(Extent::of({begin, token.size()}, text));
}

void GivenSentence::add_reading(std::uint32_t from, std::uint32_t to, std::string_view name,
                                double log_weight) {
  names += name;
  readings.push_back({from, to,
                      Extent::of(std::string_view(names).substr(names.size() - name.size()), names),
                      log_weight});
}

}  // namespace intarsia
