// A grammar's class, size, backends and warnings.
#include <algorithm>
#include <cstdint>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include <gmock/gmock.h>

#include "tests/support/oracle.h"
#include "tests/support/random_grammar.h"
#include "tests/support/test_parser.h"

namespace intarsia::test {
namespace {

using testing::AllOf;
using testing::Contains;
using testing::ElementsAre;
using testing::EndsWith;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::StartsWith;

v1::GrammarReport check(const v1::Grammar &grammar) {
  client::Buffer report;
  client::call(intarsia_grammar_check, host().get(), client::view(grammar.SerializeAsString()),
               report.out());
  return report.as<v1::GrammarReport>();
}

v1::GrammarReport check(std::string_view text) { return check(grammar_from(text)); }

// Each as "LINE: message".
template <class Diagnostics>
std::vector<std::string> lines_of(const Diagnostics &warnings) {
  std::vector<std::string> lines;
  for (const v1::Diagnostic &warning : warnings) {
    lines.push_back(std::to_string(warning.line()) + ": " + warning.message());
  }
  return lines;
}

std::vector<std::string> on_load(std::string_view text) {
  return lines_of(client::Grammar::read("test", text).warnings.diagnostics());
}

std::vector<std::string> on_check(std::string_view text) {
  return lines_of(check(text).warnings());
}

bool says(const v1::Diagnostic &warning, std::string_view words) {
  return warning.message().find(words) != std::string::npos;
}

// The grammar with every nonterminal made a terminal, so that its language is its forms.
v1::Grammar with_forms_as_sentences(v1::Grammar grammar) {
  for (v1::Symbol &symbol : *grammar.mutable_symbols()) {
    symbol.set_terminal(true);
  }
  return grammar;
}

std::string left_side_of(const v1::Grammar &grammar, const v1::Rule &rule) {
  std::string side;
  for (const auto *part : {&rule.left_context(), &rule.replaced(), &rule.right_context()}) {
    for (const std::uint32_t id : *part) {
      side += (side.empty() ? "" : " ") + grammar.symbols(static_cast<int>(id)).name();
    }
  }
  return side;
}

bool some_form_holds(const std::set<std::string> &forms, const std::string &stretch) {
  return std::ranges::any_of(
      forms, [&](const std::string &form) { return form.find(stretch) != std::string::npos; });
}

// The grammar without the rules that bring in a nonterminal.
v1::Grammar without_symbol(v1::Grammar grammar, const std::string &name) {
  const auto is_it = [&](std::uint32_t id) {
    return grammar.symbols(static_cast<int>(id)).name() == name;
  };
  const bool is_start = is_it(grammar.start());
  auto &rules = *grammar.mutable_rules();
  rules.erase(std::remove_if(rules.begin(), rules.end(),
                             [&](const v1::Rule &rule) {
                               return is_start || std::ranges::any_of(rule.replacement(), is_it);
                             }),
              rules.end());
  return grammar;
}

TEST(Check, NamesTheClass) {
  const struct {
    const char *text;
    v1::GrammarClass grammar_class;
    const char *description;
  } cases[] = {
      {"%axiom a b\n(a, x y, b)", v1::GRAMMAR_CLASS_SIMPLE_INSERTION,
       "simple insertion system of weight (2, 1, 1)"},
      {"%axiom a b\n(a b, x, ε)", v1::GRAMMAR_CLASS_INSERTION,
       "insertion system of weight (1, 2, 0)"},
      {"S -> 'a' S | ε", v1::GRAMMAR_CLASS_CONTEXT_FREE, "acyclic context-free grammar"},
      {"S -> S S | ε", v1::GRAMMAR_CLASS_CONTEXT_FREE,
       "cyclic context-free grammar (S can be rewritten back to itself)"},
      {"S -> A 'b'\nA 'b' -> 'a' 'b'", v1::GRAMMAR_CLASS_CONTEXT_SENSITIVE,
       "acyclic context-sensitive grammar"},
      {"S -> A B\nA B -> 'b' 'a'", v1::GRAMMAR_CLASS_NONCONTRACTING, "noncontracting grammar"},
      {"S -> A O 'b'\nA -> 'a' ['b']\nO -> 'o' | ε", v1::GRAMMAR_CLASS_CONTEXT_SENSITIVE,
       "acyclic context-sensitive grammar"},
      {"S -> A B\nA -> 'a' [B]\nB -> ε", v1::GRAMMAR_CLASS_UNRESTRICTED, "unrestricted grammar"},
  };
  for (const auto &[text, grammar_class, description] : cases) {
    const v1::GrammarReport report = check(text);
    EXPECT_EQ(report.grammar_class(), grammar_class) << text;
    EXPECT_EQ(report.description(), description);
    EXPECT_EQ(report.has_weight(), report.axiom_count() > 0) << text;
    EXPECT_EQ(report.acyclic(), report.description().starts_with("acyclic")) << text;
    EXPECT_THAT(lines_of(report.warnings()), IsEmpty()) << text;
  }
}

TEST(Check, GivesTheSize) {
  const v1::GrammarReport report = check("S -> A 'a' | 'b' | 'b'\nA -> 'A'");
  EXPECT_EQ(report.rule_count(), 4);
  EXPECT_EQ(report.axiom_count(), 0);
  EXPECT_EQ(report.terminal_count(), 3);
  EXPECT_EQ(report.nonterminal_count(), 2);
}

TEST(Check, AgreesWithTheHostOnBackends) {
  for (const Family family : kFamilies) {
    const v1::Grammar grammar = grammar_from(random_grammar(family, 1));
    const std::string chosen = TestParser(grammar).parser().backend();
    const v1::GrammarReport report = check(grammar);
    ASSERT_EQ(report.backends_size(), host().backend_message().backends_size());
    for (const v1::BackendFit &fit : report.backends()) {
      const client::Error error =
          error_of([&] { const TestParser parser(grammar, fit.backend()); });
      EXPECT_EQ(fit.refusal().text(), error.status() == INTARSIA_OK ? "" : error.what());
      EXPECT_EQ(fit.chosen(), fit.backend() == chosen);
    }
  }
}

TEST(Check, RefusesBadArguments) {
  client::Buffer out;
  EXPECT_EQ(intarsia_grammar_check(nullptr, {}, out.out(), nullptr), INTARSIA_INVALID_ARGUMENT);
  EXPECT_EQ(intarsia_grammar_check(host().get(), {}, out.out(), nullptr), INTARSIA_BAD_GRAMMAR);
  EXPECT_EQ(intarsia_grammar_check(host().get(), client::view("\xFF"), out.out(), nullptr),
            INTARSIA_BAD_MESSAGE);
}

TEST(Warnings, GuessTheSpelling) {
  const auto advice = [](const std::string &typed, const std::string &defined) {
    return on_load("S -> " + typed + " 'x'\n" + defined + " -> 'y'").at(0);
  };
  EXPECT_EQ(advice("Nuon", "Noun"), "1: Nuon has no rule; did you mean Noun?");
  EXPECT_THAT(advice("np", "NP"), HasSubstr("did you mean NP?"));
  EXPECT_THAT(advice("Ajectiv", "Adjective"), HasSubstr("did you mean Adjective?"));
  EXPECT_THAT(advice("Гаол", "Глаол"), HasSubstr("did you mean Глаол?"));
  EXPECT_THAT(advice("VP", "NP"), HasSubstr("give it one"));
  EXPECT_THAT(advice("Verb", "Noun"), HasSubstr("give it one"));
  EXPECT_THAT(on_load("S -> Noun1 Noun\nNoun1 -> 'a'\nNoun2 -> 'b'"),
              ElementsAre(HasSubstr("did you mean Noun2?")));
}

TEST(Warnings, SpotMissingQuotes) {
  EXPECT_THAT(on_load("%notation intarsia\nS -> a S b | a b"),
              ElementsAre(HasSubstr("in quotes: 'a'"), HasSubstr("in quotes: 'b'")));
  EXPECT_THAT(on_load("%notation intarsia\nS -> Noun\nNoun -> noun"),
              ElementsAre(HasSubstr("in quotes: 'noun'")));
  EXPECT_THAT(on_load("S -> 'a' S | a"),
              ElementsAre(HasSubstr("for the terminal, put it in quotes")));
  EXPECT_THAT(on_load("S -> 'a' S | epsilon"), ElementsAre(HasSubstr("write ε")));
}

TEST(Warnings, SpotOtherNotations) {
  EXPECT_THAT(on_load("%notation intarsia\nS -> aSb | SS | Sam"),
              ElementsAre(EndsWith("apart: 'a' S 'b'"), EndsWith("apart: S S"), EndsWith("'Sam'")));
  EXPECT_THAT(on_load("S -> 'a', S* ; //"),
              ElementsAre(HasSubstr("remove the `,`"), HasSubstr("`*` is no operator"),
                          HasSubstr("remove the `;`"), HasSubstr("a comment begins with #")));
  EXPECT_THAT(on_check("S -> 'runs' | 'sees' [NP]\nNP -> 'it'"),
              Contains(HasSubstr("not an optional part")));
}

TEST(Warnings, AreTheSameForTextAndForItsMessage) {
  int warned = 0;
  for (const Family family : kFamilies) {
    for (std::uint32_t seed = 0; seed < 30; ++seed) {
      const std::string text = random_grammar(family, seed);
      ASSERT_EQ(on_load(text), on_load(grammar_from(text).SerializeAsString())) << text;
      warned += on_load(text).empty() ? 0 : 1;
    }
  }
  EXPECT_GT(warned, 10);
}

TEST(Warnings, SpotTheWrongStart) {
  const std::string rules = "N -> 'owls'\nNP -> N\nTop -> NP 'hoot'\n";
  EXPECT_THAT(on_load(rules), ElementsAre(AllOf(StartsWith("1: "), HasSubstr("`%start Top`"))));
  EXPECT_THAT(on_load("%start N\n" + rules), IsEmpty());
  EXPECT_THAT(on_load("Top -> 'a'\nSpare -> 'b'"), IsEmpty());
}

TEST(Warnings, SpotTerminalsThatNoWordMatches) {
  EXPECT_THAT(on_load("S -> 'a'\nS -> ''\nS -> 'New York' | 'x\u00A0y'"),
              ElementsAre(StartsWith("2: the terminal ''"), HasSubstr("'New York' holds white"),
                          HasSubstr("holds white")));
}

TEST(Warnings, AreCappedOnLoad) {
  std::string text = "S -> ''";
  for (int i = 0; i < 500; ++i) {
    text += "\nS -> Missing" + std::to_string(i);
  }
  const std::vector<std::string> warnings = on_load(text);
  ASSERT_EQ(warnings.size(), 12);
  EXPECT_THAT(warnings.back(), StartsWith("12: 490 more names without a rule"));
  EXPECT_EQ(on_check(text).size(), 501);
}

TEST(Warnings, NameDeadSymbolsAtTheirFirstRules) {
  EXPECT_THAT(
      on_check("S -> 'a' | Loop\nLoop -> 'b' Loop\nSpare -> 'c'"),
      ElementsAre(StartsWith("2: Loop is unproductive"), StartsWith("3: Spare is unreachable")));
  EXPECT_THAT(on_check("S -> A B\nA -> 'a' [B]\nB -> [A] 'b'"),
              Contains(HasSubstr("so the language is empty")));
  EXPECT_THAT(on_check("%markers '<' '>'\n%axiom '<' a"),
              ElementsAre(StartsWith("1: the marker > never appears")));
}

TEST(Warnings, LeadFromAnUnproductiveSymbolToTheCause) {
  EXPECT_THAT(on_check("S -> A B\nA -> 'a' A\nB -> Missing"),
              ElementsAre(EndsWith("needs A, which never does either"), EndsWith("the recursion"),
                          EndsWith("needs Missing, which has no rule"), StartsWith("3: Missing")));
}

TEST(Warnings, NameAxiomsThatNeverGainTheMarkers) {
  const std::string system = "%markers < >\n%axiom < a >\n%axiom < a\n";
  EXPECT_THAT(on_check(system), ElementsAre(StartsWith("3: the axiom < a gives no sentence")));
  EXPECT_THAT(on_check(system + "(a, >, ε)"), IsEmpty());
}

TEST(Warnings, NameRulesThatNeverApply) {
  EXPECT_THAT(on_check("%axiom a b\n(a, x, b)\n(x, y, a)\n(x, z, b)\n(q, r, ε)"),
              ElementsAre(StartsWith("3: the rule (x, y, a) never applies, because x never stands "
                                     "just before a"),
                          AllOf(StartsWith("5: "), HasSubstr("q never appears"))));
  EXPECT_THAT(on_check("S -> D N\nN -> 'owl'\nD -> 'an' ['owl']\nD -> [N] 'a'"),
              ElementsAre(AllOf(StartsWith("4: "), HasSubstr("N never stands just before D"))));
}

TEST(Warnings, NameDuplicates) {
  EXPECT_THAT(on_check("S -> A 'b'\nA -> 'a' ['b']\nA 'b' -> 'a' 'b' [2]"),
              ElementsAre(AllOf(StartsWith("2: "), HasSubstr("line 3, whose higher weight"))));
  EXPECT_THAT(on_check("%axiom a\n%axiom a"),
              ElementsAre("2: the axiom a is a duplicate of the one on line 1; remove it"));
}

TEST(Warnings, ClaimNothingThatTheOracleRefutes) {
  constexpr std::size_t kLength = 5;
  int claims = 0;
  for (const Family family : kFamilies) {
    for (std::uint32_t seed = 0; seed < 150; ++seed) {
      SCOPED_TRACE(random_grammar(family, seed));
      const v1::Grammar grammar = grammar_from(random_grammar(family, seed));
      // The oracle's context-free method expands a terminal's rules too, so forms come out.
      const std::set<std::string> forms = language(with_forms_as_sentences(grammar), kLength - 1);
      const v1::GrammarReport report = check(grammar);
      for (const v1::Diagnostic &warning : report.warnings()) {
        const std::string name = warning.message().substr(0, warning.message().find(' '));
        if (says(warning, "never applies")) {
          const auto rule = std::ranges::find(grammar.rules(), warning.line(), &v1::Rule::line);
          ASSERT_FALSE(some_form_holds(forms, left_side_of(grammar, *rule))) << warning.text();
        } else if (says(warning, "is unreachable")) {
          ASSERT_FALSE(some_form_holds(forms, name)) << warning.text();
        } else if (says(warning, "is unproductive")) {
          ASSERT_EQ(language(without_symbol(grammar, name), kLength), language(grammar, kLength))
              << warning.text();
        } else {
          continue;
        }
        ++claims;
      }
    }
  }
  EXPECT_GT(claims, 500);
}

TEST(Warnings, FindEveryIdleInsertionWithNarrowContexts) {
  for (std::uint32_t seed = 0; seed < 150; ++seed) {
    const v1::Grammar grammar = grammar_from(random_grammar(Family::kL11Insertion, seed));
    const std::set<std::string> forms = language(grammar, 9);
    const auto idle = std::ranges::count_if(grammar.rules(), [&](const v1::Rule &rule) {
      return !some_form_holds(forms, left_side_of(grammar, rule));
    });
    const v1::GrammarReport report = check(grammar);
    ASSERT_EQ(
        std::ranges::count_if(report.warnings(),
                              [](const auto &warning) { return says(warning, "never applies"); }),
        idle)
        << random_grammar(Family::kL11Insertion, seed);
  }
}

TEST(Check, KnowsListsAndTwinsAndIgnoresGuards) {
  const v1::GrammarReport report =
      check("%ebnf\n%list Room\nS -> Room => 1 if false | Room => 2\n  | Room => 2\n");
  EXPECT_THAT(lines_of(report.warnings()),
              ElementsAre(StartsWith("4: the rule S -> Room is a duplicate")));
  EXPECT_THAT(report.description(), EndsWith("if its guards are ignored"));
  EXPECT_EQ(report.settings(), "list Room");
  EXPECT_EQ(report.rule_count(), 4);
}

}  // namespace
}  // namespace intarsia::test
