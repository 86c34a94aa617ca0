#include "tests/abi/scan/reading_oracle.h"

#include <algorithm>
#include <cmath>
#include <cwctype>
#include <utility>

namespace intarsia::scan_oracle {
namespace {

using Kind = Terminal::Kind;

std::wstring straightened(std::wstring text) {
  std::ranges::replace(text, L'’', L'\'');
  return text;
}

std::wstring lowered(std::wstring text) {
  std::ranges::transform(text, text.begin(), [](wchar_t each) { return std::towlower(each); });
  return text;
}

// A piece is what this matches first, unless that is white space.
const std::wregex &piece_pattern(v1::Split split) {
  static const std::map<v1::Split, std::wregex> kPatterns{
      {v1::SPLIT_WORDS, std::wregex(LR"(\S+)")},
      {v1::SPLIT_CHARACTERS, std::wregex(LR"(\S)")},
      {v1::SPLIT_TEXT, std::wregex(LR"([A-Za-zé]+|\d+|[\s\S])")},
      {v1::SPLIT_TOKENS, std::wregex(LR"([\wé]+|[\s\S])")}};
  return kPatterns.at(split);
}

void keep_heavier(std::map<Path, double> &log_weights, const Path &path, double log_weight) {
  double &kept = log_weights.try_emplace(path, log_weight).first->second;
  kept = std::max(kept, log_weight);
}

}  // namespace

std::string to_utf8(const std::wstring &text) {
  std::string bytes;
  for (const wchar_t value : text) {
    const int more = value < 0x80 ? 0 : value < 0x800 ? 1 : 2;
    bytes += static_cast<char>((more == 0 ? 0 : 0xFF80 >> more) | value >> 6 * more);
    for (int shift = 6 * more - 6; shift >= 0; shift -= 6) {
      bytes += static_cast<char>(0x80 | (value >> shift & 0x3F));
    }
  }
  return bytes;
}

std::size_t Vocabulary::add(const Terminal &terminal) {
  for (std::size_t number = 0; number < entries.size(); ++number) {
    if (entries[number].terminal.spelling == terminal.spelling) {
      return number;
    }
  }
  Entry &entry = entries.emplace_back(Entry{.terminal = terminal});
  if (terminal.is_pattern()) {
    entry.pattern.assign(
        split == v1::SPLIT_TOKENS ? straightened(terminal.spelling) : terminal.spelling,
        ignores_case ? std::wregex::ECMAScript | std::wregex::icase : std::wregex::ECMAScript);
  }
  return entries.size() - 1;
}

Text::Text(const Vocabulary &vocabulary, const std::wstring &written, v1::Split cut)
    : vocabulary_(vocabulary), bytes_(to_utf8(written)) {
  spell(written);
  cut_into_pieces(cut);
  find_written_words();
}

void Text::spell(const std::wstring &written) {
  const bool is_tokens = vocabulary_.split == v1::SPLIT_TOKENS;
  for (std::size_t at = 0; at < written.size(); ++at) {
    offsets_.push_back(static_cast<std::uint32_t>(to_utf8(written.substr(0, at)).size()));
    if (written.substr(at, 2) == L"e\u0301") {
      seen_ += L'é';
      ++at;
    } else if (is_tokens && written[at] == L'\r') {
      seen_ += L'\n';
      at += written[at + 1] == L'\n' ? 1 : 0;
    } else {
      seen_ += is_tokens && written[at] == L'’' ? L'\'' : written[at];
    }
  }
  offsets_.push_back(static_cast<std::uint32_t>(bytes_.size()));
}

void Text::cut_into_pieces(v1::Split cut) {
  const auto find_all = [&](Piece within, v1::Split split) {
    std::vector<Piece> found;
    const std::wstring part = seen_.substr(within.begin, within.end - within.begin);
    for (std::wsregex_iterator match(part.begin(), part.end(), piece_pattern(split)), end;
         match != end; ++match) {
      const std::size_t begin = within.begin + match->position();
      if (!is_space(seen_[begin])) {
        found.push_back({begin, begin + match->length()});
      }
    }
    return found;
  };
  for (const Piece run : find_all({0, seen_.size()}, cut)) {
    const bool is_cut_again = cut == v1::SPLIT_TOKENS && std::iswdigit(seen_[run.begin]) != 0;
    for (const Piece piece : is_cut_again ? find_all(run, v1::SPLIT_TEXT) : std::vector{run}) {
      pieces_.push_back(piece);
    }
  }
}

void Text::find_written_words() {
  static const std::wregex kWord(LR"((-(?=\d))?(\d[.,:](?=\d)|[\wé][-'](?=[\wé])|[\wé])+)");
  is_inside_word_.assign(seen_.size() + 1, false);
  for (std::wsregex_iterator word(seen_.begin(), seen_.end(), kWord), end; word != end; ++word) {
    std::fill_n(is_inside_word_.begin() + word->position() + 1, word->length() - 1, true);
  }
}

bool Text::is_space(wchar_t character) const {
  return std::iswspace(character) != 0 && (character != L'\n' || !vocabulary_.keeps_newlines);
}

std::vector<std::string> Text::pieces() const {
  std::vector<std::string> written;
  written.reserve(pieces_.size());
  for (const auto [begin, end] : pieces_) {
    written.push_back(bytes_.substr(offsets_[begin], offsets_[end] - offsets_[begin]));
  }
  return written;
}

bool Text::spells(const Terminal &quoted, std::size_t from, std::size_t to) const {
  std::wstring stretch;
  for (std::size_t at = pieces_[from].begin; at < pieces_[to - 1].end; ++at) {
    if (!is_space(seen_[at]) || !stretch.ends_with(L' ')) {
      stretch += is_space(seen_[at]) ? L' ' : seen_[at];
    }
  }
  stretch = vocabulary_.split == v1::SPLIT_TEXT ? straightened(stretch) : stretch;
  return (vocabulary_.ignores_case ? lowered(stretch) : stretch) == quoted.spelling;
}

bool Text::has_one_match(const Vocabulary::Entry &entry) const {
  return vocabulary_.split == v1::SPLIT_TOKENS ||
         (vocabulary_.split == v1::SPLIT_TEXT && entry.is_skipped);
}

bool Text::fits(const Vocabulary::Entry &entry, std::size_t from, std::size_t to) const {
  const std::size_t next = to < pieces_.size() ? pieces_[to].begin : seen_.size();
  const std::size_t last = has_one_match(entry) ? next : pieces_[to - 1].end;
  for (std::size_t end = pieces_[to - 1].end; end <= last; ++end) {
    if (std::regex_match(seen_.substr(pieces_[from].begin, end - pieces_[from].begin),
                         entry.pattern)) {
      return true;
    }
  }
  return false;
}

std::vector<std::size_t> Text::ends_of_any(std::size_t from) const {
  if (vocabulary_.split != v1::SPLIT_TOKENS) {
    return {from + 1};
  }
  std::vector<std::size_t> ends;
  bool goes_on = !is_inside_word_[pieces_[from].begin];
  for (std::size_t to = from + 1; goes_on; ++to) {
    goes_on = is_inside_word_[pieces_[to - 1].end];
    if (!goes_on || seen_[pieces_[to - 1].end] == L'\'') {
      ends.push_back(to);
    }
  }
  return ends;
}

std::vector<std::size_t> Text::ends_of(const Vocabulary::Entry &entry, std::size_t from) const {
  const Terminal &terminal = entry.terminal;
  if (terminal.kind == Kind::kAny) {
    return ends_of_any(from);
  }
  const v1::Split split = vocabulary_.split;
  const bool takes_one = split == v1::SPLIT_WORDS || split == v1::SPLIT_CHARACTERS;
  std::vector<std::size_t> ends;
  for (std::size_t to = from + 1; to <= (takes_one ? from + 1 : pieces_.size()); ++to) {
    if (terminal.is_pattern() ? fits(entry, from, to) : spells(terminal, from, to)) {
      ends.push_back(to);
    }
  }
  if (ends.size() > 1 && has_one_match(entry)) {
    return {terminal.kind == Kind::kLazyPattern ? ends.front() : ends.back()};
  }
  return ends;
}

std::vector<Reading> Text::readings_at(std::size_t from, const std::vector<Reading> &given) const {
  const auto &entries = vocabulary_.entries;
  const auto is_keyword = [&](std::size_t to) {
    return vocabulary_.split == v1::SPLIT_TOKENS &&
           std::ranges::any_of(entries, [&](const Vocabulary::Entry &entry) {
             return entry.terminal.kind == Kind::kQuoted && spells(entry.terminal, from, to);
           });
  };
  std::vector<Reading> readings;
  std::size_t hidden_before = 0;
  for (std::size_t number = 0; number < entries.size(); ++number) {
    const Terminal &terminal = entries[number].terminal;
    for (const std::size_t to : ends_of(entries[number], from)) {
      const double weight = terminal.kind == Kind::kAny               ? 0.01
                            : terminal.is_pattern() && is_keyword(to) ? 0.5
                                                                      : 1;
      readings.push_back({number, from, to, std::log(weight)});
      if (terminal.is_pattern() && entries[number].is_skipped) {
        hidden_before = std::max(hidden_before, to);
      }
    }
  }
  for (const Reading &reading : given) {
    if (reading.from == from) {
      std::erase_if(readings, [&](const Reading &own) {
        return own.terminal == reading.terminal && own.to == reading.to;
      });
      readings.push_back(reading);
    }
  }
  std::erase_if(readings, [&](const Reading &reading) { return reading.to < hidden_before; });
  return readings;
}

Lattice Text::lattice(const std::vector<Reading> &given) const {
  Lattice lattice(pieces_.size());
  for (std::size_t from = 0; from < pieces_.size(); ++from) {
    lattice[from] = readings_at(from, given);
  }
  return lattice;
}

// For each piece up to the last, the ways that lead there from the first.
std::optional<std::vector<Ways>> Text::ways_from(std::size_t first, std::size_t last,
                                                 const Lattice &lattice,
                                                 std::size_t longest) const {
  bool has_skips = false;
  std::vector<Ways> up_to(last + 1);
  up_to[first].log_weights[{}] = 0;
  for (std::size_t from = first; from < last; ++from) {
    std::vector<Reading> readings = lattice[from];
    std::erase_if(readings, [&](const Reading &reading) { return reading.to > last; });
    for (const Reading &reading : readings) {
      const Vocabulary::Entry &entry = vocabulary_.entries[reading.terminal];
      has_skips = has_skips || entry.is_skipped;
      for (const auto &[path, log_weight] : up_to[from].log_weights) {
        if (entry.is_skipped) {
          keep_heavier(up_to[reading.to].log_weights, path, log_weight + std::log(0.5));
        }
        if (!entry.is_in_rules) {
          continue;
        }
        if (path.size() == longest) {
          return std::nullopt;
        }
        Path longer = path;
        longer.push_back({reading.terminal, offsets_[pieces_[from].begin],
                          offsets_[pieces_[reading.to - 1].end]});
        keep_heavier(up_to[reading.to].log_weights, longer, log_weight + reading.log_weight);
      }
    }
    up_to[from + 1].has_skips = has_skips;
  }
  return up_to;
}

std::optional<Ways> Text::ways(const Lattice &lattice, std::size_t longest) const {
  const auto up_to = ways_from(0, pieces_.size(), lattice, longest);
  return up_to ? std::optional(up_to->back()) : std::nullopt;
}

std::optional<WaysOfStretches> Text::ways_of_stretches(const Lattice &lattice, std::size_t longest,
                                                       std::size_t max_span) const {
  WaysOfStretches all;
  for (std::size_t first = 0; first < pieces_.size(); ++first) {
    auto up_to = ways_from(first, std::min(first + max_span, pieces_.size()), lattice, longest);
    if (!up_to) {
      return std::nullopt;
    }
    for (std::size_t to = first + 1; to < up_to->size(); ++to) {
      const std::uint32_t begin = offsets_[pieces_[first].begin];
      const std::uint32_t end = offsets_[pieces_[to - 1].end];
      Ways &ways = all[{begin, end}] = std::move((*up_to)[to]);
      std::erase_if(ways.log_weights, [&](const auto &way) {
        return way.first.empty() || way.first.front().begin != begin || way.first.back().end != end;
      });
    }
  }
  return all;
}

}  // namespace intarsia::scan_oracle
