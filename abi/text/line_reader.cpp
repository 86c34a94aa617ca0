#include "abi/text/line_reader.h"

#include <algorithm>
#include <array>
#include <utility>

#include "abi/text/unicode.h"
#include "proto/base/diagnostic.h"
#include "proto/base/input_limits.h"

namespace intarsia {
namespace {

using namespace std::string_view_literals;

constexpr std::string_view kUtf8Mark = "\xEF\xBB\xBF";
constexpr std::string_view kUtf16LittleMark = "\xFF\xFE";
constexpr std::string_view kUtf16BigMark = "\xFE\xFF";

// The first bytes of a file, and why it cannot be read if that is so.
struct Signature {
  std::string_view bytes;
  const char *refusal = nullptr;
};

// The longer of two that begin alike comes first.
constexpr std::array kSignatures = {
    Signature{"\xFF\xFE\0\0"sv, "the file is UTF-32; save it as UTF-8"},
    Signature{"\0\0\xFE\xFF"sv, "the file is UTF-32; save it as UTF-8"},
    Signature{"\x1F\x8B", "the file is compressed with gzip; unpack it first"},
    Signature{"PK\x03\x04", "the file is a ZIP archive or an office document; save it as text"},
    Signature{kUtf8Mark},
    Signature{kUtf16LittleMark},
    Signature{kUtf16BigMark}};

// ASCII without a NUL, which needs no decoding. No early exit, so the compiler vectorizes it.
bool is_plain(std::string_view bytes) {
  unsigned char highest = 0;
  for (const char byte : bytes) {
    highest = std::max(highest, static_cast<unsigned char>(byte - 1));
  }
  return highest < 0x7F;
}

// Windows-1252 seldom forms a UTF-8 character by chance, so a line with as many of those as stray
// bytes is UTF-8 that was damaged. A letter before a closing quote, as in „Fuß“, is the exception.
bool is_mostly_utf8(std::string_view line) {
  std::ptrdiff_t lead = 0;
  while (!line.empty()) {
    const std::size_t size = first_code_point(line).size;
    const bool ends_in_quote = size == 2 && "\x91\x92\x93\x94\xAB\xBB"sv.find(line[1]) < 6;
    lead += size > 1 && !ends_in_quote ? 1 : 0;
    lead -= size == 0 ? 1 : 0;
    line.remove_prefix(std::max<std::size_t>(size, 1));
  }
  return lead >= 0;
}

}  // namespace

LineReader::LineReader(std::string file, intarsia_status malformed)
    : file_(std::move(file)), malformed_(malformed) {}

void LineReader::feed(std::string_view bytes, bool is_last) {
  is_last_ = is_last;
  if (encoding_ == Encoding::kUnread) {
    bytes = skip_signature(bytes);
  }
  if (utf16_) {
    transcoded_.clear();
    utf16_->append(bytes, is_last, transcoded_);
    bytes = transcoded_;
  }
  start_piece(bytes);
}

// Holds bytes back only while they could become a signature, so a short first line is not delayed.
std::string_view LineReader::skip_signature(std::string_view bytes) {
  if (!head_.empty()) {
    bytes = head_.append(bytes);
  }
  for (const auto &[signature, refusal] : kSignatures) {
    if (bytes.starts_with(signature)) {
      if (refusal != nullptr) {
        throw Failure(malformed_, refusal, {}, file_);
      }
      encoding_ = signature == kUtf8Mark ? Encoding::kUtf8 : Encoding::kUtf16;
      if (encoding_ == Encoding::kUtf16) {
        utf16_.emplace(signature == kUtf16BigMark);
      }
      return bytes.substr(signature.size());
    }
    if (!is_last_ && signature.starts_with(bytes)) {
      head_ = std::string(bytes);
      return {};
    }
  }
  encoding_ = Encoding::kAscii;
  return bytes;
}

void LineReader::start_piece(std::string_view piece) {
  piece_ = piece;
  at_ = 0;
  next_lf_ = find_in_piece('\n');
  next_cr_ = find_in_piece('\r');
  piece_is_plain_ = is_plain(piece);
}

std::size_t LineReader::find_in_piece(char byte) const {
  return std::min(piece_.find(byte, at_), piece_.size());
}

std::optional<Line> LineReader::next() {
  if (after_cr_ && at_ < piece_.size()) {
    at_ += piece_[at_] == '\n' ? 1 : 0;
    after_cr_ = false;
  }
  next_lf_ = next_lf_ < at_ ? find_in_piece('\n') : next_lf_;
  next_cr_ = next_cr_ < at_ ? find_in_piece('\r') : next_cr_;
  const std::size_t end = std::min(next_lf_, next_cr_);
  std::string_view text = piece_.substr(at_, end - at_);
  const std::size_t size = unfinished_.size() + text.size();
  // The last part may be the longer, so that a line whose end is at hand seldom takes two more.
  if (size > (end < piece_.size() || is_last_ ? 2 * part_bytes_ : part_bytes_)) {
    return next_part(text);
  }
  if (size > kMaxLineBytes) {
    throw Failure(INTARSIA_TOO_LARGE,
                  "the line is over the limit of " + std::to_string(kMaxLineBytes / kMebibyte) +
                      " MiB for a line",
                  {lines_ + 1}, file_);
  }
  if (end < piece_.size()) {
    after_cr_ = end == next_cr_;
    at_ = end + 1;
  } else {
    start_piece({});
    if (!is_last_ || size == 0) {
      // Memory that is never touched costs nothing, while each move touches the whole line anew.
      constexpr std::size_t kGrowth = 32;
      if (size > unfinished_.capacity()) {
        unfinished_.reserve(std::min(kGrowth * size, kMaxLineBytes));
      }
      unfinished_ += text;
      return std::nullopt;
    }
  }
  if (!unfinished_.empty()) {
    joined_.swap(unfinished_.append(text));
    unfinished_.clear();
    return give(joined_, false, false);
  }
  return give(text, piece_is_plain_ && !piece_.empty(), false);
}

// At least a byte stays behind, so the last part is never empty.
Line LineReader::next_part(std::string_view text) {
  text = text.substr(0, part_bytes_ + 1 - std::min(unfinished_.size(), part_bytes_ + 1));
  at_ += text.size();
  unfinished_ += text;
  joined_.assign(unfinished_, 0, start_of_character(unfinished_, part_bytes_));
  unfinished_.erase(0, joined_.size());
  return give(joined_, false, true);
}

inline Line LineReader::give(std::string_view text, bool is_plain_text, bool goes_on) {
  lines_ += goes_on_ ? 0 : 1;
  const Line line{is_plain_text ? text : decode(text), lines_, goes_on_, goes_on};
  characters_given_ = goes_on ? characters_given_ + count_characters(line.text) : 0;
  goes_on_ = goes_on;
  return line;
}

bool LineReader::hand_over(const Line &line, std::string &text) {
  const bool is_own = line.text.data() == joined_.data() && line.text.size() == joined_.size();
  if (is_own) {
    text.swap(joined_);
  }
  return is_own;
}

std::string_view LineReader::decode(std::string_view line) {
  if (is_plain(line)) {
    return line;
  }
  if (!is_clean_utf8(line)) {
    return decode_windows_1252(line);
  }
  if (encoding_ == Encoding::kWindows1252) {
    fail({}, "this line is UTF-8, but line " + std::to_string(settled_on_) +
                 " is not; save the whole file as UTF-8");
  }
  settle(Encoding::kUtf8);
  // Files that were joined end to end keep their marks.
  return line.substr(!goes_on_ && line.starts_with(kUtf8Mark) ? kUtf8Mark.size() : 0);
}

std::string_view LineReader::decode_windows_1252(std::string_view line) {
  if (const std::size_t nul = line.find('\0'); nul != std::string_view::npos) {
    fail(line.substr(0, nul),
         "a NUL byte: the file is binary, or UTF-16 without a byte-order mark; save it as UTF-8");
  }
  const std::size_t invalid = find_invalid_utf8(line);
  const std::string_view before = line.substr(0, invalid);
  if (encoding_ == Encoding::kUtf16) {
    fail(before, "half of a UTF-16 character: the file is damaged or cut short; save it again");
  }
  if (encoding_ == Encoding::kUtf8 || (encoding_ == Encoding::kAscii && is_mostly_utf8(line))) {
    const std::string evidence = encoding_ == Encoding::kAscii ? "the rest of the line is"
                                 : settled_on_ == 0 ? "the file's byte-order mark says so"
                                                    : "line " + std::to_string(settled_on_) + " is";
    fail(before, "the byte " + printable(line.substr(invalid, 1)) + " is not UTF-8, though " +
                     evidence + "; retype the character, and save the whole file as UTF-8");
  }
  settle(Encoding::kWindows1252);
  if (doubtful_line_ == 0 && suggests_other_code_page(line)) {
    doubtful_line_ = lines_;
  }
  decoded_.clear();
  if (const std::size_t at = append_windows_1252(line, decoded_); at != std::string_view::npos) {
    fail(decoded_, "the byte " + printable(line.substr(at, 1)) +
                       " is neither UTF-8 nor Windows-1252; save the file as UTF-8");
  }
  return decoded_;
}

void LineReader::settle(Encoding encoding) {
  if (encoding_ == Encoding::kAscii) {
    encoding_ = encoding;
    settled_on_ = lines_;
  }
}

void LineReader::fail(std::string_view before, const std::string &message) const {
  const std::uint64_t column =
      std::min<std::uint64_t>(characters_given_ + count_characters(before) + 1, UINT32_MAX);
  throw Failure(malformed_, message, {lines_, static_cast<std::uint32_t>(column)}, file_);
}

std::string_view skip_white_space(std::string_view text) {
  if (!text.empty() && text.front() > ' ' && text.front() <= '~') {
    return text;
  }
  for (CodePoint next; (next = first_code_point(text)).size > 0 && is_white_space(next.value);) {
    text.remove_prefix(next.size);
  }
  return text;
}

std::size_t start_of_character(std::string_view bytes, std::size_t offset) {
  for (std::size_t back = 0; back < kMaxCharacterBytes && back <= offset; ++back) {
    if (begins_character(bytes[offset - back])) {
      return offset - back;
    }
  }
  return offset;
}

std::uint32_t count_characters(std::string_view text) {
  return static_cast<std::uint32_t>(std::ranges::count_if(text, begins_character));
}

Place place_in(std::string_view text, std::size_t offset, Place place) {
  for (std::size_t at = 0; at < offset; ++at) {
    if (text[at] == '\n' || (text[at] == '\r' && !text.substr(at + 1).starts_with('\n'))) {
      place = {place.line + 1, 1};
    } else if (begins_character(text[at])) {
      ++place.column;
    }
  }
  return place;
}

}  // namespace intarsia
