#include "abi/notation/advice/name_adviser.h"

#include <algorithm>
#include <cstddef>
#include <string_view>
#include <utility>

#include "abi/notation/text/dialect.h"
#include "abi/notation/text/foreign_signs.h"
#include "abi/notation/text/syntax.h"
#include "abi/text/typos.h"
#include "abi/text/unicode.h"
#include "proto/grammar/analyses.h"
#include "proto/grammar/quote.h"

namespace intarsia {
namespace {

constexpr std::size_t kMaxRunTogether = 12;

constexpr const char *kAddEbnf = "add the line `%ebnf`";

// Gives advice for a name that looks like notation, and like no word of any language.
std::optional<std::string> advice_on_word(const std::string &name) {
  if (names_the_empty_string(name)) {
    return "for the empty string write ε, or nothing";
  }
  if (is_stray_weight(name)) {
    return "a weight goes in square brackets, as in [0.5]";
  }
  for (const std::string_view bar : {"∣", "│", "¦", "｜"}) {
    if (name.find(bar) != std::string::npos) {
      return '`' + std::string(bar) + "` only looks like the bar between alternatives; type `|`";
    }
  }
  if (const char32_t first = first_code_point(name).value; first >= U'𝐀' && first <= U'𝟿') {
    return "it is set in a mathematical alphabet, which typed text does not match, so type it anew";
  }
  if (name.starts_with("//") || name.starts_with("/*")) {
    return "a comment begins with #, and a terminal goes in quotes";
  }
  if (name.size() > 2 && name.starts_with('/') &&
      (name.find('/', 1) != std::string::npos || name[1] == '\\')) {
    return std::string("for a pattern, ") + kAddEbnf;
  }
  const std::size_t last = name.size() - 1;
  if (name.size() > 1 && name.find_first_of("*+?") == last) {
    return '`' + name.substr(last) + "` is no operator here; " + kAddEbnf +
           " to make it one, and put a terminal in quotes";
  }
  if (name.size() > 2 && name.find('=', 1) < last && is_ascii_letter(name.front())) {
    return "there are no feature structures, so write a nonterminal for each value";
  }
  if (name.size() > 1 && (name.ends_with(';') || name.ends_with(','))) {
    return "spaces separate symbols, and a rule ends with its line, so remove the `" +
           name.substr(last) + "` or, for a terminal, put it in quotes";
  }
  return std::nullopt;
}

// Treebanks have tags such as `,` and `PRP$`, so the punctuation of other notations is legal in a
// name. In one that has no rule it was probably meant as punctuation.
std::optional<std::string> advice_on_notation(const std::string &name) {
  if (name == ";") {
    return "a rule ends with its line, so remove the `;` or, for a terminal, put it in quotes";
  }
  if (name == ",") {
    return "spaces separate symbols, so remove the `,` or, for a terminal, put it in quotes";
  }
  if (name.find_first_not_of("*+?.") == std::string::npos || name == "i") {
    return "for a terminal, put it in quotes: " + in_quotes(name) + "; for the operator, " +
           kAddEbnf;
  }
  if (digits_size(name) == name.size()) {
    return "for a terminal, put it in quotes: " + in_quotes(name) + "; for a weight, write [" +
           name + ']';
  }
  if (name.starts_with('<') && name.find("><") != std::string::npos) {
    return "if it is several names, put spaces between them";
  }
  if (name.size() == 3 && name[1] == '-' && name[0] < name[2]) {
    return "for a class of characters, write the pattern /[" + name + "]/ and " + kAddEbnf;
  }
  return advice_on_word(name);
}

}  // namespace

NameAdviser::NameAdviser(const RuleSet &grammar, const std::vector<bool> &rewritten,
                         const std::vector<bool> &used)
    : grammar_(grammar), rewritten_(rewritten), used_(used) {
  for (SymbolId id = 0; id < rewritten.size(); ++id) {
    if (grammar.is_terminal(id)) {
      has_terminals_ = true;
    } else if (rewritten[id] && grammar.name(id).size() == 1) {
      one_letter_names_ += grammar.name(id);
    }
  }
}

std::string NameAdviser::advise(SymbolId id) {
  const std::string &name = grammar_.name(id);
  if (std::optional<std::string> advice = advice_on_notation(name)) {
    return *std::move(advice);
  }
  const std::optional<SymbolId> meant = closest(id);
  // Where nothing is quoted, a near name is likelier to be chance, as in `Noun -> noun`.
  if (meant && !grammar_.is_terminal(*meant) && (has_terminals_ || !used_[*meant])) {
    return "did you mean " + grammar_.name(*meant) + "?";
  }
  if (id == grammar_.start()) {
    return "give it one, or name another start symbol";
  }
  const std::string quoted = in_quotes(name);
  if (meant && grammar_.is_terminal(*meant)) {
    return "for the terminal, put it in quotes: " + quoted;
  }
  if (const std::optional<std::string> symbols = spaced_out(name)) {
    return "give it one or, if it is several symbols, write them apart: " + *symbols;
  }
  return "give it one or, if it is a terminal, put it in quotes: " + quoted +
         (may_name_the_empty_string(name) ? "; for the empty string write ε" : "");
}

// A word in small letters, or a tag in capitals, may lie near a name by chance.
std::optional<std::string> NameAdviser::doubt_word(SymbolId id) {
  const std::string &name = grammar_.name(id);
  const bool is_capitalized =
      name.size() > 2 && capital_size(name) > 0 && static_cast<unsigned char>(name.back()) >= 'a';
  const std::optional<SymbolId> meant = is_capitalized ? closest(id) : std::nullopt;
  if (meant) {
    return "did you mean " + grammar_.name(*meant) + "?";
  }
  std::optional<std::string> advice = is_sign_of_empty(name) ? std::nullopt : advice_on_word(name);
  return !advice && joins_a_name(name) ? "if it is several symbols, put spaces between them"
                                       : advice;
}

// Whether a sign joins a nonterminal to more text, as in `Sum+Term`.
bool NameAdviser::joins_a_name(std::string_view word) {
  constexpr std::string_view kSigns = "+*/=,;:!&^";
  if (word.find_first_of(kSigns) == std::string_view::npos) {
    return false;
  }
  if (names_with_rules_.empty()) {
    names_with_rules_.insert(kSigns);  // which is no piece of any word
    for (const SymbolId name : symbols_where(
             grammar_, [&](SymbolId id) { return rewritten_[id] && !grammar_.is_terminal(id); })) {
      names_with_rules_.insert(grammar_.name(name));
    }
  }
  for (std::size_t begin = 0, end = 0; end < word.size(); begin = end + 1) {
    end = std::min(word.find_first_of(kSigns, begin), word.size());
    if (names_with_rules_.contains(word.substr(begin, end - begin))) {
      return true;
    }
  }
  return false;
}

// A terminal of the same name, or else the nearest nonterminal that has a rule. Of two as near,
// one that nothing uses is the better guess.
std::optional<SymbolId> NameAdviser::closest(SymbolId typed) {
  const std::string &name = grammar_.name(typed);
  std::optional<SymbolId> best;
  std::pair<int, bool> best_rank;
  for (SymbolId id = 0; id < rewritten_.size() && bytes_left_ > 0; ++id) {
    const std::string &other = grammar_.name(id);
    bytes_left_ -= std::ssize(name) + std::ssize(other);
    if (grammar_.is_terminal(id)) {
      if (other == name && id != typed) {
        return id;
      }
    } else if (const auto slips = rewritten_[id] && !is_helper(grammar_, id)
                                      ? slips_between(name, other)
                                      : std::nullopt) {
      const std::pair<int, bool> rank(*slips, used_[id]);
      if (!best || rank < best_rank) {
        best = id;
        best_rank = rank;
      }
    }
  }
  return bytes_left_ > 0 ? best : std::nullopt;
}

// Textbooks run symbols of one letter together, as in `S -> aSb`, with capitals for nonterminals.
std::optional<std::string> NameAdviser::spaced_out(const std::string &name) const {
  const auto has_rule = [&](char letter) {
    return one_letter_names_.find(letter) != std::string::npos;
  };
  const auto is_symbol = [&](char letter) {
    return has_rule(letter) || (letter > '\'' && letter <= '~' && (letter < 'A' || letter > 'Z'));
  };
  // A capitalized word, such as `Sam` or `Noun`, is likelier to be one symbol.
  const bool is_word = name.size() > 2 && std::none_of(name.begin() + 1, name.end(), has_rule);
  if (name.size() > kMaxRunTogether || is_word || std::ranges::none_of(name, has_rule) ||
      !std::ranges::all_of(name, is_symbol)) {
    return std::nullopt;
  }
  std::string symbols;
  for (const char letter : name) {
    symbols += symbols.empty() ? "" : " ";
    symbols += has_rule(letter) ? std::string{letter} : std::string{'\'', letter, '\''};
  }
  return symbols;
}

}  // namespace intarsia
