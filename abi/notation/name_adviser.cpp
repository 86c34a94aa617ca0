#include "abi/notation/name_adviser.h"

#include <algorithm>
#include <array>
#include <cstddef>
#include <string_view>
#include <utility>

#include "abi/notation/typos.h"
#include "proto/grammar/quote.h"

namespace intarsia {
namespace {

constexpr std::size_t kMaxRunTogether = 12;

bool names_the_empty_string(std::string_view name) {
  constexpr std::array<std::string_view, 6> kNames{"epsilon", "eps", "empty", "lambda", "λ", "ϵ"};
  return std::ranges::any_of(kNames, [&](auto known) { return slips_between(name, known) == 0; });
}

// Treebanks have tags such as `,` and `PRP$`, so the punctuation of other notations is legal in a
// name. In one that has no rule it was probably meant as punctuation.
std::optional<std::string> advice_on_notation(const std::string &name) {
  if (names_the_empty_string(name)) {
    return "for the empty string write ε, or nothing";
  }
  if (name.starts_with("//") || name.starts_with("/*")) {
    return "a comment begins with #, and a terminal goes in quotes";
  }
  if (name.ends_with(';')) {
    return "a rule ends with its line, so remove the `;` or, for a terminal, put it in quotes";
  }
  if (name.ends_with(',')) {
    return "spaces separate symbols, so remove the `,` or, for a terminal, put it in quotes";
  }
  if (name.size() > 1 && std::string_view("*+?").find(name.back()) != std::string_view::npos) {
    return std::string("`") + name.back() +
           "` is no operator here, so write options and repetitions as alternatives, and put a "
           "terminal in quotes";
  }
  return std::nullopt;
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
  const std::optional<SymbolId> meant = closest(name);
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
  return "give it one or, if it is a terminal, put it in quotes: " + quoted;
}

// A terminal of the same name, or else the nearest nonterminal that has a rule. Of two as near,
// one that nothing uses is the better guess.
std::optional<SymbolId> NameAdviser::closest(const std::string &name) {
  std::optional<SymbolId> best;
  std::pair<int, bool> best_rank;
  for (SymbolId id = 0; id < rewritten_.size() && bytes_left_ > 0; ++id) {
    const std::string &other = grammar_.name(id);
    bytes_left_ -= std::ssize(name) + std::ssize(other);
    if (grammar_.is_terminal(id)) {
      if (other == name) {
        return id;
      }
    } else if (const auto slips = rewritten_[id] ? slips_between(name, other) : std::nullopt) {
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
