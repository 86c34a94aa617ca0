#include "abi/scan/spelling.h"

#include <algorithm>

#include "abi/text/line_reader.h"

namespace intarsia {
namespace {

constexpr std::size_t kWorkPerRespeltByte = 32;

char lower_case(char byte) {
  return byte >= 'A' && byte <= 'Z' ? static_cast<char>(byte | 0x20) : byte;
}

std::string with_plain_spacing(std::string_view text) {
  std::string plain;
  for (CodePoint next; (next = first_code_point(text)).size > 0; text.remove_prefix(next.size)) {
    if (!is_white_space(next.value)) {
      plain += next.value == U'’' ? "'" : text.substr(0, next.size);
    } else if (!plain.empty() && !plain.ends_with(' ')) {
      plain += ' ';
    }
  }
  plain.resize(plain.size() - (plain.ends_with(' ') ? 1 : 0));
  return plain;
}

// Whether it is ASCII whose only white space is single spaces, so that no piece changes its size.
bool is_tidy(std::string_view text) {
  unsigned char lowest = ' ';
  for (const char byte : text) {
    lowest = std::min(lowest, static_cast<unsigned char>(byte));
  }
  return lowest == ' ' && is_ascii(text) && text.find("  ") == std::string_view::npos;
}

}  // namespace

std::string key_of_literal(std::string_view literal, Split split, ComparedWith kind) {
  const bool raw = split == Split::kRaw;
  std::string key(literal);
  if (!is_ascii(key)) {
    key = kind == ComparedWith::kCaseless ? fold_case(key, !raw) : raw ? key : to_nfc(key);
  } else if (kind == ComparedWith::kCaseless) {
    std::ranges::transform(key, key.begin(), lower_case);
  }
  return split == Split::kText && kind != ComparedWith::kPatterns ? with_plain_spacing(key) : key;
}

void Spelling::assign(std::string_view text, Extents pieces) {
  text_ = text;
  pieces_ = pieces;
  const bool caseless = kind_ == ComparedWith::kCaseless;
  const bool respaces = split_ == Split::kText && kind_ != ComparedWith::kPatterns;
  if (split_ == Split::kRaw && !caseless) {
    return;
  }
  if (respaces ? is_tidy(text) : is_ascii(text)) {
    if (caseless) {
      own_text_.resize(text.size());
      std::ranges::transform(text, own_text_.begin(), lower_case);
      text_ = own_text_;
    }
    return;
  }
  own_text_.clear();
  own_pieces_.clear();
  std::uint32_t done = 0;
  for (const Extent piece : pieces) {
    const std::string_view gap = Extent{done, piece.begin}.in(text);
    own_text_ += respaces && !gap.empty() && skip_white_space(gap).empty() ? " " : gap;
    const auto begin = static_cast<std::uint32_t>(own_text_.size());
    budget_.spend(kWorkPerRespeltByte * (piece.end - piece.begin));
    own_text_ += key_of_literal(piece.in(text), split_, kind_);
    own_pieces_.push_back({begin, static_cast<std::uint32_t>(own_text_.size())});
    done = piece.end;
  }
  own_text_ += text.substr(done);
  text_ = own_text_;
  pieces_ = own_pieces_;
}

}  // namespace intarsia
