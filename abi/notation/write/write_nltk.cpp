// NLTK's syntax is narrower than ours: a nonterminal matches [\w/][\w/^<>-]*, and quotes are
// straight.
#include <algorithm>
#include <array>
#include <charconv>
#include <cstdint>
#include <string>
#include <unordered_map>
#include <vector>

#include <utf8proc.h>

#include "abi/notation/text/syntax.h"
#include "abi/notation/write/to_cfg.h"
#include "abi/text/diagnostic_text.h"
#include "abi/text/line_reader.h"
#include "abi/text/unicode.h"
#include "abi/text/whole_file.h"
#include "proto/grammar/quote.h"

namespace intarsia {
namespace {

constexpr std::size_t kMaxLikenessBytes = 48;

bool suits_nltk(char32_t value, bool is_first) {
  const utf8proc_category_t category = utf8proc_category(static_cast<utf8proc_int32_t>(value));
  const bool is_letter = category >= UTF8PROC_CATEGORY_LU && category <= UTF8PROC_CATEGORY_LO;
  const bool is_number = category >= UTF8PROC_CATEGORY_ND && category <= UTF8PROC_CATEGORY_NO;
  const std::u32string_view others = is_first ? U"_/" : U"_/^<>-";
  return is_letter || is_number || others.find(value) != std::u32string_view::npos;
}

// NLTK would take ε as a name, but we would not read it back as one.
bool is_nltk_name(std::string_view name) {
  for (std::size_t at = 0; at < name.size();) {
    const CodePoint next = first_code_point(name.substr(at));
    if (!suits_nltk(next.value, at == 0)) {
      return false;
    }
    at += next.size;
  }
  return name != kEpsilonSign;
}

// Spells the symbols that are in use. Names that NLTK reads are handed out first, so that a
// user's own name never has to yield to a likeness of another.
class NltkSpellings {
 public:
  NltkSpellings(const Cfg &grammar, Budget &budget) : spellings_(grammar.symbol_count()) {
    std::vector<bool> used(grammar.symbol_count());
    used[grammar.start] = true;
    for (const Production &production : grammar.productions) {
      used[production.head] = true;
      std::ranges::for_each(production.body, [&](SymbolId id) { used[id] = true; });
    }
    std::vector<SymbolId> renamed;
    std::vector<SymbolId> helpers;
    for (SymbolId id = 0; id < used.size(); ++id) {
      if (!used[id]) {
        continue;
      }
      budget.spend(64);
      if (grammar.is_terminal(id)) {
        spellings_[id] = terminal(grammar.origin().symbols()[id], grammar.origin().source());
      } else if (id < grammar.origin().symbol_count() && is_helper(grammar.origin(), id)) {
        helpers.push_back(id);
      } else if (is_nltk_name(grammar.name(id))) {
        spellings_[id] = unique(std::string(grammar.name(id)));
      } else {
        renamed.push_back(id);
      }
    }
    for (const SymbolId id : renamed) {
      const std::string_view name = grammar.name(id);
      spellings_[id] = unique(name == kEpsilonSign ? "epsilon" : nltk_likeness(name));
    }
    for (const SymbolId id : helpers) {
      spellings_[id] = unique("part");
    }
  }

  const std::string &operator[](SymbolId id) const { return spellings_[id]; }

 private:
  static std::string terminal(const Symbol &symbol, const std::string &file) {
    if (!symbol.list.empty()) {
      throw Failure(INTARSIA_UNSUPPORTED,
                    "NLTK's syntax cannot hold the list " + excerpt(symbol.list) +
                        "; write its entries as rules, or convert to text",
                    symbol.place, file);
    }
    if (symbol.is_pattern() || symbol.ignore_case) {
      throw Failure(
          INTARSIA_UNSUPPORTED,
          "NLTK's syntax cannot hold the terminal " + excerpt(symbol.name) +
              (symbol.is_pattern() ? ", which is a pattern" : ", which matches in any case") +
              "; it has only plain words, so list them, or convert to text",
          symbol.place, file);
    }
    std::string text = in_quotes(symbol.name);
    if (!fits_on_a_line(symbol.name) || symbol.name.find(text.front()) != std::string::npos) {
      throw Failure(INTARSIA_UNSUPPORTED,
                    "NLTK's syntax cannot hold the terminal " + excerpt(symbol.name) +
                        ", which has a line end, a NUL or both kinds of quote; rename it",
                    symbol.place, file);
    }
    return text;
  }

  std::string unique(const std::string &name) {
    std::string candidate = name;
    while (!times_asked_.try_emplace(candidate, 1).second) {
      candidate = name + '-' + std::to_string(++times_asked_[name]);
    }
    return candidate;
  }

  std::vector<std::string> spellings_;
  std::unordered_map<std::string, std::size_t> times_asked_;  // for each name handed out
};

}  // namespace

std::string nltk_likeness(std::string_view name) {
  std::string likeness;
  while (!name.empty() && likeness.size() < kMaxLikenessBytes) {
    const CodePoint next = first_code_point(name);
    if (suits_nltk(next.value, likeness.empty())) {
      likeness += name.substr(0, next.size);
    } else {
      std::array<char, 8> digits{};
      char *end = std::to_chars(digits.begin(), digits.end(), std::uint32_t{next.value}, 16).ptr;
      likeness.append("_").append(digits.data(), end);
    }
    name.remove_prefix(next.size);
  }
  return likeness.empty() ? "_" : likeness;
}

std::pmr::string write_nltk(const Cfg &grammar, Budget &budget) {
  const NltkSpellings spellings(grammar, budget);
  const RuleSet &origin = grammar.origin();
  std::size_t size = 0;
  for (const Production &production : grammar.productions) {
    budget.spend(production.body.size());
    size += spellings[production.head].size() + std::string_view(" ->\n").size();
    std::ranges::for_each(production.body, [&](SymbolId id) { size += 1 + spellings[id].size(); });
  }
  check_file_size(size, origin.source());
  std::pmr::string text(&budget);
  if (origin.split() != Split::kWords) {
    text += "# NLTK does not cut text into terminals: give it one token for each.\n";
  }
  if (origin.ignores_case()) {
    text += "# NLTK does not ignore case: give it the tokens as they are spelled here.\n";
  }
  if (!origin.skipped().empty()) {
    text += "# NLTK skips nothing: take out of the tokens what the grammar's %skip lines named.\n";
  }
  const std::string &start = spellings[grammar.start];
  text.append("%start ").append(start).append("\n");
  text.reserve(text.size() + size);
  for (const Production &production : grammar.productions) {
    budget.spend(4 * production.body.size());
    text.append(spellings[production.head]).append(" ->");
    for (const SymbolId id : production.body) {
      text.append(" ").append(spellings[id]);
    }
    text += '\n';
  }
  if (grammar.productions.empty()) {  // NLTK wants a rule even for the empty language.
    text.append(start).append(" -> ").append(start).append("\n");
  }
  return text;
}

}  // namespace intarsia
