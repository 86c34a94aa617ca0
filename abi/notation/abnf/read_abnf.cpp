// Outside strings and comments, `=` stands only after the name of a rule that begins. So
// indentation is needed for nothing but to catch stray prose.
#include "abi/notation/abnf/read_abnf.h"

#include <algorithm>
#include <unordered_map>
#include <utility>
#include <vector>

#include "abi/notation/abnf/abnf_elements.h"
#include "abi/notation/abnf/abnf_lexer.h"
#include "abi/notation/builder/error_list.h"
#include "abi/notation/text/syntax.h"
#include "abi/text/diagnostic_text.h"
#include "abi/text/typos.h"
#include "abi/text/unicode.h"

namespace intarsia {
namespace {

// RFC 5234, appendix B.1.
constexpr std::string_view kCoreRules = R"(
ALPHA = %x41-5A / %x61-7A
BIT = "0" / "1"
CHAR = %x01-7F
CR = %x0D
CRLF = CR LF
CTL = %x00-1F / %x7F
DIGIT = %x30-39
DQUOTE = %x22
HEXDIG = DIGIT / "A" / "B" / "C" / "D" / "E" / "F"
HTAB = %x09
LF = %x0A
LWSP = *(WSP / CRLF WSP)
OCTET = %x00-FF
SP = %x20
VCHAR = %x21-7E
WSP = SP / HTAB
)";

// Takes the tokens up to where the next rule begins off the front. The end stays.
AbnfTokens take_abnf_rule(AbnfTokens &tokens) {
  std::size_t size = 1;
  while (size + 1 < tokens.size() &&
         (!tokens[size].begins_line || tokens[size + 1].kind != AbnfToken::Kind::kEquals)) {
    ++size;
  }
  return std::exchange(tokens, tokens.subspan(size)).first(size);
}

bool is_definition(AbnfTokens rule) {
  return rule.size() > 1 && rule[0].kind == AbnfToken::Kind::kName &&
         rule[1].kind == AbnfToken::Kind::kEquals;
}

class AbnfReader {
 public:
  AbnfReader(std::string_view text, GrammarBuilder &builder, Budget &budget)
      : builder_(builder),
        budget_(budget),
        own_(cut_abnf(text, budget)),
        core_(cut_abnf(kCoreRules, budget)),
        elements_(
            builder, [this](const AbnfToken &name) { return symbol_for(name); }, budget),
        rule_(budget) {
    for (AbnfTokens rest = core_; rest.size() > 1;) {
      const AbnfTokens rule = take_abnf_rule(rest);
      names_[key_of(rule.front().text)] = {.spelling = rule.front().text, .core = rule};
    }
    std::ranges::for_each(core_, [](AbnfToken &token) { token.place = {}; });
    for (AbnfTokens rest = own_; rest.size() > 1;) {
      note_definition(take_abnf_rule(rest));
    }
  }

  void read(std::optional<std::string> &start) {
    if (own_.size() == 1) {
      builder_.fail({1, 1},
                    "the grammar has no rules; write one such as `greeting = \"hi\" SP 1*ALPHA`");
    }
    builder_.require(GrammarBuilder::Kind::kPhrase, own_.front().place);
    ErrorList errors;
    for (AbnfTokens rest = own_; rest.size() > 1 && !errors.is_full();) {
      errors.attempt([&] { read_own_rule(take_abnf_rule(rest)); });
    }
    errors.throw_any();
    if (const auto name = start ? names_.find(key_of(*start)) : names_.end();
        name != names_.end()) {
      start = name->second.spelling;
      symbol_for({.text = name->second.spelling});
    }
    for (std::size_t done = 0; done < core_in_use_.size(); ++done) {
      read_rule(core_in_use_[done]);
    }
    builder_.finish();
  }

 private:
  struct Name {
    std::string_view spelling;       // in its first rule
    AbnfTokens core;                 // its core rule, while that is neither replaced nor in use
    bool is_defined = false;         // by the file, with `=`
    bool is_only_cited = false;      // neither defined nor a core rule
    std::optional<Term> definition;  // once its rule has been read
    std::uint64_t line = 0;          // of the definition
  };

  static std::string key_of(std::string_view name) { return fold_case(name, false); }

  static bool is_only_prose(AbnfTokens rule) {
    return rule.size() == 3 && rule[1].text == "=" && rule[2].kind == AbnfToken::Kind::kProse;
  }

  // A rule may only point to another, as `DIGIT = <Defined in RFC 5234>` does, or
  // `port = <port, see [URI]>` with that rule pasted in.
  bool cites_known_rule(AbnfTokens rule) const {
    return is_only_prose(rule) && !names_.at(key_of(rule.front().text)).is_only_cited;
  }

  void note_definition(AbnfTokens rule) {
    budget_.spend(64);
    if (!is_definition(rule)) {
      return;
    }
    const Name fresh{.spelling = rule.front().text, .is_only_cited = true};
    Name &name = names_.try_emplace(key_of(fresh.spelling), fresh).first->second;
    if (rule[1].text == "=" && !name.is_defined && !is_only_prose(rule)) {
      name = {.spelling = rule.front().text, .is_defined = true};
    }
  }

  SymbolId symbol_for(const AbnfToken &token) {
    budget_.spend(64);
    const auto found = names_.find(key_of(token.text));
    if (found == names_.end()) {
      builder_.fail(token.place, "the rule " + excerpt(token.text) + " is not defined; " +
                                     advice_on(token.text));
    }
    Name &name = found->second;
    if (!name.core.empty()) {
      core_in_use_.push_back(std::exchange(name.core, {}));
    }
    return builder_.nonterminal(name.spelling, token.place);
  }

  std::string advice_on(std::string_view typed) {
    std::pair<int, std::string_view> nearest{INT32_MAX, ""};
    for (const auto &[key, name] : names_) {
      budget_.spend(key.size());
      if (const std::optional<int> slips = slips_between(typed, key)) {
        nearest = std::min(nearest, {*slips, name.spelling});
      }
    }
    return nearest.second.empty() ? "add it, from the RFC that defines it"
                                  : "did you mean " + std::string(nearest.second) + "?";
  }

  void read_own_rule(AbnfTokens rule) {
    for (const AbnfToken &token : rule) {
      if (token.begins_line && token.is('`')) {
        builder_.fail(token.place, "this is a Markdown fence; remove it");
      }
      if (token.begins_line && token.kind == AbnfToken::Kind::kRepeat && (&token + 1)->is('.')) {
        builder_.fail(token.place,
                      "this is the heading of a section; remove it with the text below it, or put "
                      "`;` before those lines");
      }
    }
    if (!is_definition(rule)) {
      builder_.fail(rule.front().place,
                    "this begins no rule; in ABNF one reads `name = elements`, and a comment "
                    "begins with `;`");
    }
    for (const AbnfToken &token : rule.subspan(2)) {
      if (token.begins_line && token.kind == AbnfToken::Kind::kName &&
          token.place.column <= rule.front().place.column) {
        builder_.fail(token.place,
                      "this line neither begins a rule nor is indented to go on with one; indent "
                      "it, or put `;` before it");
      }
    }
    if (!cites_known_rule(rule)) {
      read_rule(rule);
    }
  }

  // An RFC may state a rule twice, in its text and in its appendix.
  void read_rule(AbnfTokens rule) {
    const AbnfToken &left = rule.front();
    Name &name = names_.at(key_of(left.text));
    rule_.replaced = {symbol_for(left)};
    const Vec<AbnfAlternative> alternatives = elements_.read(rule.subspan(1));
    if (rule[1].text == "=") {
      Vec<Term> terms(&budget_);
      std::ranges::transform(alternatives, std::back_inserter(terms), &AbnfAlternative::term);
      const Term whole = builder_.operators().choice(terms);
      if (name.definition == whole) {
        return;
      }
      if (name.definition) {
        builder_.fail(left.place, "the rule " + excerpt(left.text) + " is defined on line " +
                                      std::to_string(name.line) +
                                      " already; write `=/` to add alternatives");
      }
      name.definition = whole;
      name.line = left.place.line;
    }
    for (const AbnfAlternative &alternative : alternatives) {
      rule_.begin(&alternative == &alternatives.front() ? left.place : alternative.place);
      rule_.replacement = {alternative.term};
      builder_.add_rule(rule_);
    }
  }

  GrammarBuilder &builder_;
  Budget &budget_;
  Vec<AbnfToken> own_;
  Vec<AbnfToken> core_;
  AbnfElementReader elements_;
  DraftRule rule_;
  std::unordered_map<std::string, Name> names_;  // by `key_of`
  std::vector<AbnfTokens> core_in_use_;
};

}  // namespace

void read_abnf(std::string_view text, GrammarBuilder &builder, std::optional<std::string> &start,
               Budget &budget) {
  AbnfReader(text, builder, budget).read(start);
}

}  // namespace intarsia
