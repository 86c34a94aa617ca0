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
    if (is_ascii_alphanumeric(text[at - 1]) && (holds(inside, "=") || is_flag || inside.empty())) {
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

Sign find_definite_clause(ForeignLine line) {
  return sign_if(line.is_rule() && line.arrow == "-->" && line.right.ends_with('.') &&
                     !line.right.ends_with(" .") && is_ascii_letter(line.text.front()) &&
                     line.text.front() >= 'a',
                 line);
}

Sign find_abnf(ForeignLine line) {
  const std::string_view text = line.text;
  return sign_if(
      defines_with(text, "=") && !holds(text, "|") && !text.ends_with(';') &&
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
      {kFaultyLine, [](ForeignLine line) { return begins_with(line, {"```", "~~~"}); },
       "this is a Markdown fence; remove it, and the one at the end"},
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
      {kFaultyLine,
       [](ForeignLine line) { return sign_if(is_rule_label(word_before_rule(line)), line); },
       "this rule has a number before it; remove that, since rules are numbered from 0 in the "
       "order of the file, and a weight goes last, as in [0.5]"},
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
      {kFileWithoutRules, [](ForeignLine line) { return begins_with(line, {"#JSGF", "public <"}); },
       "this is a JSGF speech grammar", kRewrite},
      {kFileWithoutRules,
       [](ForeignLine line) { return begins_with(line, {"%%", "%token", "%left", "%{"}); },
       "this is a grammar for Yacc or Bison", kRewrite},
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
                            defines_with(line.text, "= {"),
                        line);
       },
       "this is a parsing expression grammar (PEG), as for pest", kRewrite},
      {kFileWithoutRules,
       [](ForeignLine line) {
         return sign_if(defines_with(line.text, "=") && line.text.ends_with(';'), line);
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

// JSON is known by its first bytes, so it has no comments and no fence.
std::optional<Diagnostic> find_json(std::string_view text, std::span<const SurveyedLine> lines) {
  const auto first = std::ranges::find_if_not(lines, [](ForeignLine line) {
    return begins_with(line, {"#", "//", "/*", "*", "```", "~~~"}).has_value();
  });
  const std::string_view rest =
      first == lines.end() ? "" : text.substr(first->text.data() - text.data());
  if (!rest.starts_with('{') || skip_white_space(rest.substr(1)).find_first_of("\"}") != 0) {
    return std::nullopt;
  }
  if (first == lines.begin()) {
    return Diagnostic{.place = {1, 1},
                      .message =
                          "this is JSON, which the library does not read; turn it into a "
                          "v1.Grammar with your protobuf runtime, or with `intarsia convert "
                          "--to binary`"};
  }
  return Diagnostic{.place = {lines.front().number, 1},
                    .message = "JSON begins on line " + std::to_string(first->number) +
                               ", behind a comment or a Markdown fence, which JSON cannot have; "
                               "remove all that stands around its braces"};
}

// Lark and ANTLR have arrows too, after a colon or a bar.
bool is_statement_of_ours(ForeignLine line) {
  std::string_view left = line.left;
  return line.text.starts_with("%axiom") ||
         (line.is_rule() && !take_word(left).ends_with(':') && left.empty() &&
          line.text.find_first_of(";/") != 0 && !line.text.starts_with("<!") && !line.left.empty());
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
