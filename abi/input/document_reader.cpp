#include "abi/input/document_reader.h"

#include "abi/text/unicode.h"
#include "proto/base/diagnostic.h"
#include "proto/base/input_limits.h"

namespace intarsia {

void DocumentReader::feed(std::string_view bytes, bool is_last) {
  size_ += bytes.size();
  if (part_bytes_ == kNoParts && size_ > kMaxLineBytes) {
    throw Failure(INTARSIA_TOO_LARGE,
                  "the file is over the limit of " + std::to_string(kMaxLineBytes / kMebibyte) +
                      " MiB for a sentence",
                  {}, file_);
  }
  is_last_ = is_last;
  text_.erase(0, std::exchange(given_, 0));
  append(bytes);
  if (is_past_mark_ || (text_.size() < kMaxCharacterBytes && !is_last)) {
    return;
  }
  is_past_mark_ = true;
  if (has_utf16_mark(text_)) {
    utf16_.emplace(text_.front() == '\xFE');
    append(std::exchange(text_, {}));
  }
  constexpr std::string_view kMark = "\xEF\xBB\xBF";
  given_ = text_.starts_with(kMark) ? kMark.size() : 0;
}

void DocumentReader::append(std::string_view bytes) {
  if (utf16_) {
    utf16_->append(bytes, is_last_, text_);
  } else {
    text_ += bytes;
  }
}

std::optional<Line> DocumentReader::next() {
  const std::string_view rest = std::string_view(text_).substr(given_);
  const bool goes_on = rest.size() > part_bytes_;
  if (is_done_ || (!goes_on && !is_last_)) {
    return std::nullopt;
  }
  const std::string_view part =
      goes_on ? rest.substr(0, start_of_character(rest, part_bytes_)) : rest;
  if (const std::size_t offset = find_invalid_utf8(part); offset != std::string::npos) {
    throw Failure(INTARSIA_BAD_INPUT,
                  utf16_ ? "half of a UTF-16 character: the file is damaged or cut short"
                         : "the byte " + printable(part.substr(offset, 1)) +
                               " is not UTF-8; save the file as UTF-8",
                  place_in(rest, offset, place_), file_);
  }
  if (goes_on) {
    place_ = place_in(rest, part.size(), place_);
  }
  given_ += part.size();
  is_done_ = !goes_on;
  return Line{part, 1, std::exchange(goes_on_, goes_on), goes_on};
}

}  // namespace intarsia
