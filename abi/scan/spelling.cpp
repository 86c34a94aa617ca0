#include "abi/scan/spelling.h"

#include <algorithm>

#include "abi/text/line_reader.h"

namespace intarsia {
namespace {

constexpr std::size_t kWorkPerRespeltByte = 32;
constexpr std::string_view kCurlyApostrophe = "’";

// The first byte of kFirstMark in UTF-8.
constexpr std::uint8_t kFirstSuspectByte = 0xC0 | kFirstMark >> 6;

std::string with_plain_spacing(std::string_view text, bool keeps_newlines) {
  std::string plain;
  for (CodePoint next; (next = first_code_point(text)).size > 0; text.remove_prefix(next.size)) {
    if (keeps_newlines && (next.value == '\n' || next.value == '\r')) {
      plain += text.starts_with("\r\n") ? "" : "\n";
    } else if (!is_white_space(next.value)) {
      plain += next.value == U'’' ? "'" : text.substr(0, next.size);
    } else if (!plain.empty() && !plain.ends_with(' ')) {
      plain += ' ';
    }
  }
  plain.resize(plain.size() - (plain.ends_with(' ') ? 1 : 0));
  return plain;
}

// True of nearly every literal: it is printable ASCII, with single spaces between its words.
bool is_plainly_spaced(std::string_view text) {
  char before = ' ';
  for (const char byte : text) {
    if (byte < ' ' || byte > '~' || (byte == ' ' && before == ' ')) {
      return false;
    }
    before = byte;
  }
  return before != ' ';
}

}  // namespace

std::string key_of_literal(std::string_view literal, Cutting cutting, bool ignore_case) {
  const bool raw = cutting.split == Split::kRaw;
  std::string key(literal);
  if (!is_ascii(key)) {
    key = ignore_case ? fold_case(key, !raw) : raw ? key : to_nfc(key);
  } else if (ignore_case) {
    std::ranges::transform(key, key.begin(), to_lower_ascii);
  }
  if (is_for_running_text(cutting.split) && !is_plainly_spaced(key)) {
    key = with_plain_spacing(key, cutting.keeps_newlines);
  }
  return key;
}

void Spelling::assign(std::string_view text) {
  reset(text);
  respell(0, text.size());
  finish();
}

void Spelling::assign(std::string_view text, Extents pieces) {
  reset(text);
  pieces_ = pieces;
  const auto is_empty = [](Extent piece) { return piece.begin == piece.end; };
  if (find_suspect(0, text.size()) == text.size() && std::ranges::none_of(pieces, is_empty)) {
    return;
  }
  own_pieces_.clear();
  std::uint32_t done = 0;
  for (const Extent piece : pieces) {
    respell(done, piece.begin);
    const std::uint32_t begin = own_offset(piece.begin);
    is_empty(piece) ? replace(piece.begin, piece.end, " ") : respell(piece.begin, piece.end);
    own_pieces_.push_back({begin, own_offset(piece.end)});
    done = piece.end;
  }
  respell(done, text.size());
  pieces_ = own_pieces_;
  finish();
}

void Spelling::reset(std::string_view text) {
  original_ = text;
  own_text_.clear();
  shifts_.clear();
}

// The first byte that may begin a character which changes, or `end`.
std::size_t Spelling::find_suspect(std::size_t from, std::size_t end) const {
  constexpr std::size_t kBlock = 32;
  const std::uint8_t line_end = split_ == Split::kTokens ? '\r' : kFirstSuspectByte;
  const auto is_suspect = [&](std::size_t at) {
    const auto byte = static_cast<std::uint8_t>(original_[at]);
    return static_cast<std::uint8_t>(byte >= kFirstSuspectByte || byte == line_end);
  };
  if (split_ == Split::kRaw) {
    return end;
  }
  for (std::uint8_t any = 0; any == 0 && from + kBlock <= end; from += any == 0 ? kBlock : 0) {
    for (std::size_t index = 0; index < kBlock; ++index) {  // The compiler vectorizes this.
      any |= is_suspect(from + index);
    }
  }
  while (from < end && is_suspect(from) == 0) {
    ++from;
  }
  return from;
}

// It tries a whole run beyond ASCII at once. If that changes, it goes by characters as a reader
// sees them, so that every edge of a piece has its place in the original.
void Spelling::respell(std::size_t from, std::size_t end) {
  for (std::size_t at = 0; (at = find_suspect(from, end)) < end;) {
    if (original_[at] == '\r') {
      from = at + (at + 1 < end && original_[at + 1] == '\n' ? 2 : 1);
      replace(at, from, "\n");
      continue;
    }
    CodePoint next = first_code_point(original_.substr(at));
    if (is_white_space(next.value)) {
      from = at + next.size;
      continue;
    }
    std::size_t begin = at;
    for (bool is_inside = true; is_inside && begin > from;) {
      --begin;
      is_inside = !begins_character(original_[begin]);
    }
    if (is_white_space(first_code_point(original_.substr(begin)).value)) {
      begin = at;
    }
    for (from = at; from < end && next.size > 1 && !is_white_space(next.value);) {
      from += next.size;
      next = first_code_point(original_.substr(from));
    }
    from = std::max(from, at + 1);
    const std::string_view run = original_.substr(begin, from - begin);
    budget_.spend(kWorkPerRespeltByte * run.size());
    for (std::size_t size = 0, rest = respelt(run) == run ? from : begin; rest < from;
         rest += size) {
      size = first_grapheme_size(original_.substr(rest, from - rest));
      budget_.spend(kWorkPerRespeltByte * size);
      if (const std::string own = respelt(original_.substr(rest, size));
          own != original_.substr(rest, size)) {
        replace(rest, rest + size, own);
      }
    }
  }
}

std::string Spelling::respelt(std::string_view part) const {
  std::string own = to_nfc(part);
  if (split_ != Split::kTokens || own.find(kCurlyApostrophe) == std::string::npos) {
    return own;
  }
  return with_plain_spacing(own, false);
}

void Spelling::replace(std::size_t begin, std::size_t end, std::string_view with) {
  const std::size_t done = shifts_.empty() ? 0 : shifts_.back().original;
  budget_.spend(8);
  own_text_.append(original_.substr(done, begin - done)).append(with);
  shifts_.push_back(
      {static_cast<std::uint32_t>(own_text_.size()), static_cast<std::uint32_t>(end)});
}

std::uint32_t Spelling::own_offset(std::size_t original) const {
  const auto next = !shifts_.empty() && shifts_.back().original <= original
                        ? shifts_.end()
                        : std::ranges::upper_bound(shifts_, original, {}, &Shift::original);
  const Shift last = next == shifts_.begin() ? Shift{} : next[-1];
  return static_cast<std::uint32_t>(last.own + original - last.original);
}

void Spelling::finish() {
  if (!shifts_.empty()) {
    own_text_ += original_.substr(shifts_.back().original);
  }
}

void Spelling::restore(std::span<Extent> extents) const {
  std::size_t passed = 0;  // the shifts up to the last offset
  const auto restored = [&](std::uint32_t offset) {
    if ((passed > 0 && shifts_[passed - 1].own > offset) ||
        (passed < shifts_.size() && shifts_[passed].own <= offset)) {
      passed = std::ranges::upper_bound(shifts_, offset, {}, &Shift::own) - shifts_.begin();
    }
    const Shift last = passed == 0 ? Shift{} : shifts_[passed - 1];
    return last.original + offset - last.own;
  };
  for (Extent &extent : shifts_.empty() ? extents.first(0) : extents) {
    extent = {restored(extent.begin), restored(extent.end)};
  }
}

}  // namespace intarsia
