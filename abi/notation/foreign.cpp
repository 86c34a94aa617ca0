#include "abi/notation/foreign.h"

#include <algorithm>
#include <array>
#include <string>

#include "abi/notation/survey.h"
#include "abi/notation/weights.h"
#include "abi/text/line_reader.h"

namespace intarsia {
namespace {

using Sign = std::optional<std::string_view>;  // the part of a line that shows the notation
using ForeignLine = const SurveyedLine &;

// Where a sign counts.
enum class Scope : std::uint8_t { kFaultyLine, kAnyLine, kFileWithoutRules };

struct Signature {
  Scope scope;
  Sign (*find)(ForeignLine);
  const char *message;
  const char *mend = "";
};

constexpr const char *kRewrite =
    ", which is not read; under the line `%ebnf`, write each rule as `Name -> 'word' Other? (A | "
    "B)* /pattern/`";

bool holds(std::string_view text, std::string_view part) {
  return text.find(part) != std::string_view::npos;
}

Sign sign_if(bool is_there, ForeignLine line) { return is_there ? Sign(line.text) : std::nullopt; }

Sign begins_with(ForeignLine line, std::initializer_list<std::string_view> openings) {
  return sign_if(
      std::ranges::any_of(openings, [&](auto open) { return line.text.starts_with(open); }), line);
}

// As `NP[NUM=sg]`, `V[+AUX]` or `S[]`.
Sign find_features(ForeignLine line) {
  const std::string_view text =
      line.is_rule() ? line.text.substr(0, line.text.find_first_of("'\"#")) : "";
  for (std::size_t at = 1; (at = text.find('[', at)) != std::string_view::npos; ++at) {
    const std::string_view inside = text.substr(at + 1, text.find_first_of("[]", at + 1) - at - 1);
    const bool is_flag =
        inside.size() > 1 && inside.find_first_of("+-?") == 0 && is_ascii_letter(inside[1]);
    const bool follows_name =
        is_ascii_alphanumeric(text[at - 1]) || !begins_character(text[at - 1]);
    if (follows_name && (holds(inside, "=") || is_flag || inside.empty())) {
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

// As `1. S`, `1.S`, `R1 S` or `Rule 1: S`.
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

// As `--->`, or the `−→` that a PDF file gives for a long arrow.
Sign find_long_arrow(ForeignLine line) {
  const std::string_view last = line.left.substr(line.left.rfind(' ') + 1);
  return !word_before_rule(line).empty() && (last == "--" || is_foreign_arrow(last)) ? Sign(last)
                                                                                     : std::nullopt;
}

Sign find_directive_of(ForeignLine line, std::initializer_list<std::string_view> openings) {
  return line.is_directive() ? begins_with(line, openings) : std::nullopt;
}

Sign find_definite_clause(ForeignLine line) {
  return sign_if(line.is_rule() && line.arrow == "-->" && line.right.ends_with('.') &&
                     !line.right.ends_with(" .") && is_ascii_letter(line.text.front()) &&
                     line.text.front() >= 'a',
                 line);
}

Sign find_abnf(ForeignLine line) {
  const std::string_view text = line.text;
  return sign_if(
      defines_with(text, "=") && !defines_with(text, "=>") && !holds(text, "|") &&
          !text.ends_with(';') &&
          (holds(text, "/") || holds(text, "%") || holds(text, "*") || holds(text, "\"")),
      line);
}

// The surer signs come first.
const auto &signatures() {
  using enum Scope;
  static constexpr std::array kSignatures = std::to_array<Signature>({
      {kAnyLine, find_features,
       "these are features, as in NLTK's .fcfg files, and there are no feature structures; write a "
       "nonterminal for each value, such as NP_sg and NP_pl"},
      {kAnyLine,
       [](ForeignLine line) {
         return line.is_rule() ? std::nullopt : begins_with(line, {"```", "~~~"});
       },
       "this is a Markdown fence; remove it, the one at the end, and any text around them"},
      {kFaultyLine, [](ForeignLine line) { return begins_with(line, {"{\\rtf", "%PDF-"}); },
       "this is a formatted document; save the grammar as plain text"},
      {kFaultyLine,
       [](ForeignLine line) {
         return sign_if(holds(line.text, ".fromstring(") || line.text.starts_with("import nltk") ||
                            line.text.starts_with("from nltk"),
                        line);
       },
       "this is Python; keep only the rules that stand between its quotes"},
      {kFaultyLine, find_weight_before_arrow,
       "a weight stands before the arrow; write it after the alternative, in brackets, as in `S -> "
       "NP VP [0.5]`"},
      {kFaultyLine, find_rule_number,
       "this rule has a number before it; remove that, since rules are numbered from 0 in the "
       "order of the file, and a weight goes last, as in [0.5]"},
      {kFaultyLine, find_bullet, "this rule has a bullet before it; remove that"},
      {kFaultyLine, find_long_arrow, "this is no arrow here; write `->`, `→` or `::=`"},
      {kAnyLine,
       [](ForeignLine line) { return find_directive_of(line, {"%%", "%token", "%left", "%{"}); },
       "this is a grammar for Yacc or Bison", kRewrite},
      {kAnyLine,
       [](ForeignLine line) {
         return sign_if(line.is_rule() && line.arrow == "::=" && holds_w3c_character(line.right),
                        line);
       },
       "this is the EBNF of the W3C", kRewrite},
      {kAnyLine, find_definite_clause, "this is a definite clause grammar of Prolog", kRewrite},
      {kFaultyLine,
       [](ForeignLine line) {
         return sign_if(holds(line.text, "{%") || line.text.starts_with("@builtin"), line);
       },
       "this is a grammar for nearley", kRewrite},
      {kFileWithoutRules,
       [](ForeignLine line) {
         return sign_if(holds(line.text, "<structure>") || holds(line.text, "JFLAP"), line);
       },
       "this is a file of JFLAP, which is not read; write its productions one a line, as in `S -> "
       "aSb | ε`"},
      {kFileWithoutRules,
       [](ForeignLine line) {
         return sign_if(holds(line.text, "<grammar") || line.text.starts_with("#ABNF"), line);
       },
       "this is an SRGS speech grammar", kRewrite},
      {kFileWithoutRules, [](ForeignLine line) { return begins_with(line, {"<?xml"}); },
       "this is XML", kRewrite},
      {kFileWithoutRules,
       [](ForeignLine line) {
         const std::size_t name = angle_name_size(line.text);
         const bool is_rule = name > 0 && skip_spaces(line.text.substr(name)).starts_with("= ") &&
                              line.text.ends_with(';');
         return is_rule ? Sign(line.text) : begins_with(line, {"#JSGF", "public <"});
       },
       "this is a JSGF speech grammar", kRewrite},
      {kFileWithoutRules,
       [](ForeignLine line) {
         return sign_if(line.text == "intents:" || line.text == "- sentences:", line);
       },
       "this is a file of sentence templates, as for Home Assistant", kRewrite},
      {kFileWithoutRules,
       [](ForeignLine line) {
         return line.text.ends_with(';')
                    ? begins_with(line, {"grammar ", "parser grammar ", "lexer grammar "})
                    : std::nullopt;
       },
       "this is a grammar for ANTLR", kRewrite},
      {kFileWithoutRules,
       [](ForeignLine line) { return sign_if(holds(line.text, "grammar({"), line); },
       "this is a grammar for tree-sitter", kRewrite},
      {kFileWithoutRules,
       [](ForeignLine line) {
         return begins_with(line, {"%import ", "%ignore ", "%declare ", "start:", "?start:"});
       },
       "this is a grammar for Lark", kRewrite},
      {kFileWithoutRules,
       [](ForeignLine line) {
         return sign_if(line.text.starts_with("1\t") && std::ranges::count(line.text, '\t') >= 9,
                        line);
       },
       "this is a CoNLL-U treebank, not a grammar; `intarsia induce` makes a grammar of one"},
      {kFileWithoutRules,
       [](ForeignLine line) { return begins_with(line, {"(S (", "( (S", "((S", "(ROOT", "(TOP"}); },
       "these are trees, not a grammar; read rules off them, as nltk.induce_pcfg does, and print "
       "that"},
      {kFileWithoutRules,
       [](ForeignLine line) {
         return sign_if(defines_with(line.text, "<-") || defines_with(line.text, "←") ||
                            (defines_with(line.text, "= {") && !line.is_rule()),
                        line);
       },
       "this is a parsing expression grammar (PEG), as for pest", kRewrite},
      {kFileWithoutRules,
       [](ForeignLine line) {
         return sign_if(defines_with(line.text, "=") &&
                            (line.text.ends_with(';') || line.text.ends_with(" .")),
                        line);
       },
       "this is ISO EBNF or the like", kRewrite},
      {kFileWithoutRules, find_abnf,
       "this looks like ABNF; end the file's name in .abnf, or add the line `%notation abnf`, or "
       "choose it with --notation abnf"},
      {kFileWithoutRules,
       [](ForeignLine line) {
         return sign_if(defines_with(line.text, ":") && !defines_with(line.text, ":=") &&
                            !defines_with(line.text, ":-"),
                        line);
       },
       "a colon is no arrow; this looks like a grammar for Lark, ANTLR or Yacc", kRewrite},
  });
  return kSignatures;
}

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
  for (const Signature &signature : signatures()) {
    if (signature.scope == Scope::kFileWithoutRules && has_rules) {
      continue;
    }
    for (const SurveyedLine &line : lines) {
      budget.spend(line.text.size());
      const bool counts = signature.scope != Scope::kFaultyLine || line.number == faulty_line;
      if (const Sign sign = counts ? signature.find(line) : std::nullopt) {
        return Diagnostic{.place = line.place_of(*sign),
                          .message = std::string(signature.message) + signature.mend};
      }
    }
  }
  return std::nullopt;
}

}  // namespace intarsia
