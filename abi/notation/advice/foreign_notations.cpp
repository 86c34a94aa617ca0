#include "abi/notation/advice/foreign_notations.h"

#include <algorithm>
#include <array>
#include <string>

#include "abi/notation/guess/survey.h"
#include "abi/notation/text/dialect.h"
#include "abi/notation/text/foreign_signs.h"
#include "abi/text/line_reader.h"

namespace intarsia {
namespace {

using Sign = std::optional<std::string_view>;  // the part of a line that shows the notation
using ForeignLine = const SurveyedLine &;

// The lines in which a sign counts.
enum class Scope : std::uint8_t { kFaultyLine, kAnyLine, kLineWithoutRule, kFileWithoutRules };

// A line shows a notation if `find` gives a sign, or if it has one of the shapes. In a shape, `…`
// stands for any text, and `NAME` at the front for a name and any spaces. A shape that begins with
// `!` rules a line out, and must come before the others.
struct Signature {
  Scope scope;
  std::array<std::string_view, 6> shapes;
  const char *message;
  const char *mend = "";
  Sign (*find)(ForeignLine) = nullptr;
};

constexpr const char *kRewrite =
    ", which is not read; under the line `%ebnf`, write each rule as `Name -> 'word' Other? (A | "
    "B)* /pattern/`";

bool has_shape(std::string_view text, std::string_view shape) {
  constexpr std::string_view kName = "NAME";
  constexpr std::string_view kGap = "…";
  if (shape.starts_with(kName)) {
    shape.remove_prefix(kName.size());
    text = after_defined_name(text);
  }
  for (bool is_first = true;; is_first = false) {
    const std::string_view part = shape.substr(0, shape.find(kGap));
    if (part.size() == shape.size()) {
      return is_first ? text == part : text.ends_with(part);
    }
    const std::size_t at = text.substr(0, is_first ? part.size() : text.size()).find(part);
    if (at == std::string_view::npos) {
      return false;
    }
    text.remove_prefix(at + part.size());
    shape.remove_prefix(part.size() + kGap.size());
  }
}

Sign sign_if(bool is_there, ForeignLine line) { return is_there ? Sign(line.text) : std::nullopt; }

Sign find_sign(const Signature &signature, ForeignLine line) {
  for (const std::string_view shape : signature.shapes) {
    const bool rules_out = shape.starts_with('!');
    if (!shape.empty() && has_shape(line.text, shape.substr(rules_out ? 1 : 0))) {
      return sign_if(!rules_out, line);
    }
  }
  return signature.find != nullptr ? signature.find(line) : std::nullopt;
}

// Finds features such as `NP[NUM=sg]`, `V[+AUX]` or `S[]`.
Sign find_features(ForeignLine line) {
  // A slash that follows no name begins a pattern, whose brackets are classes.
  const std::size_t end =
      std::min({line.text.find_first_of("'\"#"), line.text.find(" /"), line.text.find("(/")});
  const std::string_view text = line.is_rule() ? line.text.substr(0, end) : "";
  for (std::size_t at = 1; (at = text.find('[', at)) != std::string_view::npos; ++at) {
    const std::string_view inside = text.substr(at + 1, text.find_first_of("[]", at + 1) - at - 1);
    const bool is_flag =
        inside.size() > 1 && inside.find_first_of("+-?") == 0 && is_ascii_letter(inside[1]);
    const bool follows_name =
        is_ascii_alphanumeric(text[at - 1]) || !begins_character(text[at - 1]);
    if (follows_name && (has_shape(inside, "…=…") || is_flag || inside.empty())) {
      return text.substr(at);
    }
  }
  return std::nullopt;
}

// The first word of a rule, if a left side follows it.
std::string_view word_before_rule(ForeignLine line) {
  std::string_view left = line.is_rule() ? line.left : "";
  const std::string_view first = take_word(left);
  return left.empty() ? "" : first;
}

Sign find_weight_before_arrow(ForeignLine line) {
  std::string_view rest = line.left;
  const std::string_view first = take_word(rest);
  return sign_if(!word_before_rule(line).empty() &&
                     (is_stray_weight(first) || is_stray_weight(take_word(rest))),
                 line);
}

// Finds a number before a left side, as in `1. S`, `1.S`, `R1 S` or `Rule 1: S`.
Sign find_rule_number(ForeignLine line) {
  std::string_view left = line.is_rule() ? line.left : "";
  const std::string_view first = take_word(left);
  const std::string_view second = take_word(left);
  const std::size_t digits = digits_size(first);
  const bool is_joined =
      digits > 0 && first.size() > digits + 1 && first.find_first_of(".)") == digits;
  return sign_if(
      is_joined || (!second.empty() && is_rule_label(first)) ||
          (!second.empty() && first.starts_with('R') && is_rule_label(first.substr(1))) ||
          (!left.empty() && is_rule_label(second)),
      line);
}

Sign find_bullet(ForeignLine line) {
  const std::string_view first = word_before_rule(line);
  return sign_if(first == "-" || first == "*" || first == "•" || first == "–" || first == "·",
                 line);
}

// Finds `--->`, or the `−→` that a PDF file gives for a long arrow.
Sign find_long_arrow(ForeignLine line) {
  const std::string_view last = line.left.substr(line.left.rfind(' ') + 1);
  return !word_before_rule(line).empty() && (last == "--" || is_foreign_arrow(last)) ? Sign(last)
                                                                                     : std::nullopt;
}

Sign find_definite_clause(ForeignLine line) {
  return sign_if(line.is_rule() && line.arrow == "-->" && line.right.ends_with('.') &&
                     !line.right.ends_with(" .") && is_ascii_letter(line.text.front()) &&
                     line.text.front() >= 'a',
                 line);
}

Sign find_w3c_character(ForeignLine line) {
  return sign_if(line.is_rule() && line.arrow == "::=" && holds_w3c_character(line.right), line);
}

Sign find_jsgf_rule(ForeignLine line) {
  const std::size_t name = angle_name_size(line.text);
  return sign_if(name > 0 && has_shape(skip_spaces(line.text.substr(name)), "= …;"), line);
}

Sign find_pest_rule(ForeignLine line) {
  return sign_if(!line.is_rule() && has_shape(line.text, "NAME= {…"), line);
}

// The first row that some line fits is the one that is named, so the surer signs come first.
// clang-format off
constexpr auto kSignatures = std::to_array<Signature>({
    {Scope::kAnyLine, {},
     "these are features, as in NLTK's .fcfg files, and there are no feature structures",
     "; write a nonterminal for each value, such as NP_sg and NP_pl", find_features},
    {Scope::kLineWithoutRule, {"```…", "~~~…"},
     "this is a Markdown fence", "; remove it, the one at the end, and any text around them"},
    {Scope::kFaultyLine, {"{\\rtf…", "%PDF-…"},
     "this is a formatted document", "; save the grammar as plain text"},
    {Scope::kFaultyLine, {"….fromstring(…", "import nltk…", "from nltk…"},
     "this is Python", "; keep only the rules that stand between its quotes"},
    {Scope::kFaultyLine, {}, "a weight stands before the arrow",
     "; write it after the alternative, in brackets, as in `S -> NP VP [0.5]`",
     find_weight_before_arrow},
    {Scope::kFaultyLine, {}, "this rule has a number before it",
     "; remove that, since rules are numbered from 0 in the order of the file, and a weight goes "
     "last, as in [0.5]", find_rule_number},
    {Scope::kFaultyLine, {}, "this rule has a bullet before it", "; remove that", find_bullet},
    {Scope::kFaultyLine, {}, "this is no arrow here", "; write `->`, `→` or `::=`",
     find_long_arrow},
    {Scope::kLineWithoutRule, {"%%…", "%token…", "%left…", "%{…"},
     "this is a grammar for Yacc or Bison", kRewrite},
    {Scope::kAnyLine, {}, "this is the EBNF of the W3C", kRewrite, find_w3c_character},
    {Scope::kAnyLine, {}, "this is a definite clause grammar of Prolog", kRewrite,
     find_definite_clause},
    {Scope::kFaultyLine, {"…{%…", "@builtin…"}, "this is a grammar for nearley", kRewrite},
    {Scope::kFileWithoutRules, {"…<structure>…", "…JFLAP…"}, "this is a file of JFLAP",
     ", which is not read; write its productions one a line, as in `S -> aSb | ε`"},
    {Scope::kFileWithoutRules, {"…<grammar…", "#ABNF…"},
     "this is an SRGS speech grammar", kRewrite},
    {Scope::kFileWithoutRules, {"<?xml…"}, "this is XML", kRewrite},
    {Scope::kFileWithoutRules, {"#JSGF…", "public <…"},
     "this is a JSGF speech grammar", kRewrite, find_jsgf_rule},
    {Scope::kFileWithoutRules, {"intents:", "- sentences:"},
     "this is a file of sentence templates, as for Home Assistant", kRewrite},
    {Scope::kFileWithoutRules, {"grammar …;", "parser grammar …;", "lexer grammar …;"},
     "this is a grammar for ANTLR", kRewrite},
    {Scope::kFileWithoutRules, {"…grammar({…"}, "this is a grammar for tree-sitter", kRewrite},
    {Scope::kFileWithoutRules, {"%import …", "%ignore …", "%declare …", "start:…", "?start:…"},
     "this is a grammar for Lark",
     ", which is not read; under the lines `%ebnf` and `%split tokens`, write each rule as "
     "`Name -> 'word' Other? (A | B)* /pattern/`, and `%skip /pattern/` for a comment to ignore"},
    {Scope::kFileWithoutRules, {"1\t…\t…\t…\t…\t…\t…\t…\t…\t…"},
     "this is a CoNLL-U treebank, not a grammar", "; `intarsia induce` makes a grammar of one"},
    {Scope::kFileWithoutRules, {"(S (…", "( (S…", "((S…", "(ROOT…", "(TOP…"},
     "these are trees, not a grammar",
     "; read rules off them, as nltk.induce_pcfg does, and print that"},
    {Scope::kFileWithoutRules, {"NAME<-…", "NAME←…"},
     "this is a parsing expression grammar (PEG), as for pest", kRewrite, find_pest_rule},
    {Scope::kFileWithoutRules, {"NAME=…;", "NAME=… ."}, "this is ISO EBNF or the like", kRewrite},
    {Scope::kFileWithoutRules,
     {"!NAME=>…", "!…|…", "NAME=…/…", "NAME=…%…", "NAME=…*…", "NAME=…\"…"}, "this looks like ABNF",
     "; end the file's name in .abnf, or add the line `%notation abnf`, or choose it with "
     "--notation abnf"},
    {Scope::kFileWithoutRules, {"!NAME:=…", "!NAME:-…", "NAME:…"},
     "a colon is no arrow; this looks like a grammar for Lark, ANTLR or Yacc", kRewrite},
});
// clang-format on

// Lark and ANTLR have arrows too, after a colon or a bar.
bool is_statement_of_ours(ForeignLine line) {
  std::string_view left = line.left;
  return line.text.starts_with("%axiom") ||
         (line.is_rule() && !take_word(left).ends_with(':') && left.empty() &&
          line.text.find_first_of(";/") != 0 && !line.text.starts_with("<!") && !line.left.empty());
}

// Whether the text begins as `{"key":` does.
bool opens_json_object(std::string_view text) {
  const std::string_view inside = text.starts_with('{') ? skip_white_space(text.substr(1)) : "";
  const std::size_t end =
      inside.starts_with('"') ? inside.find_first_of("\"\n", 1) : std::string_view::npos;
  return end != std::string_view::npos && skip_spaces(inside.substr(end + 1)).starts_with(':');
}

// JSON is known by its first bytes, so it has no comments and no fence.
std::optional<Diagnostic> find_json(std::string_view text, std::span<const SurveyedLine> lines) {
  const auto opens_json = [&](ForeignLine line) {
    return (lines.size() == 1 && line.text == "{}") ||
           opens_json_object(text.substr(line.text.data() - text.data()));
  };
  const auto first = std::ranges::find_if(lines, opens_json);
  if (first == lines.end() || std::any_of(lines.begin(), first, is_statement_of_ours)) {
    return std::nullopt;
  }
  return Diagnostic{.place = {lines.front().number, 1},
                    .message = "JSON begins on line " + std::to_string(first->number) +
                               ", behind a comment or a Markdown fence, which JSON cannot have; "
                               "remove all that stands around its braces"};
}

}  // namespace

std::optional<Diagnostic> name_foreign_notation(std::string_view text, std::uint64_t faulty_line,
                                                Budget &budget) {
  const Vec<SurveyedLine> lines = survey(text, budget);
  if (std::optional<Diagnostic> json = find_json(text, lines)) {
    return json;
  }
  const bool has_rules = std::ranges::any_of(lines, is_statement_of_ours);
  for (const Signature &signature : kSignatures) {
    if (signature.scope == Scope::kFileWithoutRules && has_rules) {
      continue;
    }
    for (const SurveyedLine &line : lines) {
      budget.spend(line.text.size());
      const bool counts = signature.scope == Scope::kFaultyLine
                              ? line.number == faulty_line
                              : signature.scope != Scope::kLineWithoutRule || !line.is_rule();
      if (const Sign sign = counts ? find_sign(signature, line) : std::nullopt) {
        return Diagnostic{.place = line.place_of(*sign),
                          .message = std::string(signature.message) + signature.mend};
      }
    }
  }
  return std::nullopt;
}

}  // namespace intarsia
