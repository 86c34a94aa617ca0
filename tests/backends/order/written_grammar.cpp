#include "tests/backends/order/written_grammar.h"

#include <algorithm>
#include <array>
#include <set>
#include <utility>

namespace intarsia::order {
namespace {

using Kind = Written::Kind;

constexpr std::string_view kNames = "SABCDE";
constexpr std::size_t kLongestSentence = 7;

std::vector<Terminal> terminals_of(Style style) {
  switch (style) {
    case Style::kTokens:
      return {{"'a'", "a"}, {"'b'", "b"}};
    case Style::kWords:
      return {{"'a'", "a"}, {"'b'", "b"}, {"/[ab]/", "ab", 1}};
    case Style::kText:
      return {{"'a'", "a"},
              {"'b'", "b"},
              {"'a b'", "ab"},
              {".", "ab", 1},
              {"/a(?: a)*/", "a", kMany},
              {"/[ab](?: [ab])*/", "ab", kMany},
              {"/[ab](?: [ab])*?/", "ab", kMany, true}};
    case Style::kRaw:
      return {{"'a'", "a"},
              {"'b'", "b"},
              {"'ab'", "ab"},
              {"/[ab]{1,2}/", "ab", 2},
              {"/a+/", "a", kMany},
              {"/[ab]+/", "ab", kMany},
              {"/[ab]+?/", "ab", kMany, true}};
    default:
      return {{"%x61", "a"}, {"\"b\"", "b"}, {"\"ab\"", "ab"}, {"%x61-62", "ab", 1}};
  }
}

// NOLINTBEGIN(misc-no-recursion): the depth is given.
// Whether the operators alone let it match nothing. A weighted sequence is a rule of its own.
bool may_vanish(const Written &written) {
  if (written.kind == Kind::kSequence) {
    return written.weight == 1 && std::ranges::all_of(written.parts, may_vanish);
  }
  return written.min == 0 || std::ranges::any_of(written.parts, may_vanish);
}

// Whether it is a repetition, or has one for a whole alternative.
bool shows_repetition(const Written &written) {
  if (written.kind == Kind::kSequence && (written.weight != 1 || written.parts.size() != 1)) {
    return false;
  }
  return written.kind == Kind::kRepeat || std::ranges::any_of(written.parts, shows_repetition);
}

class Inventor {
 public:
  Inventor(const WrittenGrammar &grammar, std::uint32_t seed)
      : random_(seed),
        terminal_count_(grammar.terminals.size()),
        name_count_(1 + below(4)),
        is_weighted_(grammar.style != Style::kAbnf && below(2) == 0),
        has_empty_rules_(below(2) == 0),
        has_operators_(below(4) == 0),
        depth_(below(3)) {}

  std::vector<Written> names() {
    std::vector<Written> all(name_count_);
    std::ranges::generate(all, [&] { return choice(depth_); });
    for (std::size_t count = has_operators_ ? 1 + below(3) : 0; count > 0; --count) {
      add_operator(all);
    }
    return all;
  }

 private:
  std::size_t below(std::size_t limit) { return random_() % limit; }

  // An infix, prefix or postfix operator or a mere pair, on the start symbol. It may have a name of
  // its own, as in `S -> A` with `A -> S 'a' S`.
  void add_operator(std::vector<Written> &all) {
    const Written operand{Kind::kName, 0};
    const Written sign{Kind::kTerminal, below(2)};
    const std::array<std::vector<Written>, 5> shapes{{{operand, sign, operand},
                                                      {operand, sign, operand},
                                                      {sign, operand},
                                                      {operand, sign},
                                                      {operand, operand}}};
    Written rule{.parts = shapes[below(shapes.size())]};
    if (all.size() < kNames.size() && below(3) == 0) {
      all.push_back({.kind = Kind::kChoice, .parts = {rule}});
      rule.parts = {Written{Kind::kName, all.size() - 1}};
    }
    std::vector<Written> &rules = all.front().parts;
    rules.insert(rules.begin() + static_cast<std::ptrdiff_t>(below(rules.size() + 1)), rule);
  }

  Written choice(std::size_t depth) {
    Written made{Kind::kChoice};
    made.parts.resize(2 + below(2));
    std::ranges::generate(made.parts, [&] { return sequence(depth); });
    return made;
  }

  Written sequence(std::size_t depth) {
    Written made{Kind::kSequence};
    made.parts.resize(has_empty_rules_ && below(6) == 0 ? 0 : std::array{1, 1, 2, 2, 3}[below(5)]);
    std::ranges::generate(made.parts, [&] { return item(depth); });
    made.weight = is_weighted_ && below(4) == 0 ? std::array{0.5, 0.25}[below(2)] : 1;
    return made;
  }

  Written item(std::size_t depth) {
    Written operand = depth > 0 && below(5) == 0 ? group(depth - 1) : symbol();
    if (depth_ == 0 || below(3) != 0 || may_vanish(operand) || shows_repetition(operand)) {
      return operand;
    }
    constexpr std::array<std::pair<std::size_t, std::size_t>, 9> kBounds{
        {{0, 1}, {0, kMany}, {1, kMany}, {0, kMany}, {1, 2}, {0, 2}, {1, 3}, {2, 3}, {2, kMany}}};
    const auto [min, max] = kBounds[below(kBounds.size())];
    return {.kind = Kind::kRepeat, .parts = {std::move(operand)}, .min = min, .max = max};
  }

  // An empty alternative merges with another that may vanish, and with a lone repetition.
  Written group(std::size_t depth) {
    Written made = choice(depth);
    const auto is_empty = [](const Written &part) { return part.parts.empty(); };
    const auto merges = [&](const Written &part) {
      return !is_empty(part) && (may_vanish(part) || shows_repetition(part));
    };
    if (std::ranges::any_of(made.parts, merges) || std::ranges::all_of(made.parts, is_empty)) {
      for (Written &part : made.parts) {
        part.parts.resize(std::max<std::size_t>(part.parts.size(), 1), symbol());
      }
    }
    return made;
  }

  Written symbol() {
    return below(5) < 2 ? Written{Kind::kName, below(name_count_)}
                        : Written{Kind::kTerminal, below(terminal_count_)};
  }

  std::mt19937 random_;
  std::size_t terminal_count_;
  std::size_t name_count_;
  bool is_weighted_;
  bool has_empty_rules_;
  bool has_operators_;
  std::size_t depth_;
};

std::string spell(const WrittenGrammar &grammar, const Written &written);

std::string spell_parts(const WrittenGrammar &grammar, const Written &written) {
  const char *bar = grammar.style == Style::kAbnf ? " / " : " | ";
  std::string text;
  for (const Written &part : written.parts) {
    text += text.empty() ? "" : written.kind == Kind::kChoice ? bar : " ";
    text += spell(grammar, part);
  }
  return text;
}

std::string spell_repetition(const WrittenGrammar &grammar, const Written &written) {
  const std::string operand = spell_parts(grammar, written);
  const std::string min = std::to_string(written.min);
  const std::string max = written.max == kMany ? "" : std::to_string(written.max);
  if (grammar.style == Style::kAbnf) {
    return written.max == 1 ? '[' + operand + ']' : min + '*' + max + operand;
  }
  return operand + '{' + min + ',' + max + '}';
}

std::string spell(const WrittenGrammar &grammar, const Written &written) {
  switch (written.kind) {
    case Kind::kTerminal:
      return std::string(grammar.terminals[written.index].spelling);
    case Kind::kName:
      return {kNames[written.index]};
    case Kind::kChoice:
      return '(' + spell_parts(grammar, written) + ')';
    case Kind::kRepeat:
      return spell_repetition(grammar, written);
    default:
      const char *nothing = grammar.style == Style::kAbnf ? "\"\"" : "ε";
      return (written.parts.empty() ? nothing : spell_parts(grammar, written)) +
             (written.weight == 1 ? "" : " [" + std::to_string(written.weight) + ']');
  }
}

// A name that lies too deep derives nothing, so the string may fall outside the language.
std::string derive(const WrittenGrammar &grammar, const Written &written, int depth,
                   std::mt19937 &random) {
  std::string letters;
  if (written.kind == Kind::kTerminal) {
    const Terminal &terminal = grammar.terminals[written.index];
    letters = terminal.letters;
    if (terminal.most > 0) {
      letters.resize(1 + random() % std::min<std::size_t>(terminal.most, 2));
      std::ranges::generate(letters,
                            [&] { return terminal.letters[random() % terminal.letters.size()]; });
    }
  } else if (written.kind == Kind::kName) {
    letters = depth > 0 ? derive(grammar, grammar.names[written.index], depth - 1, random) : "";
  } else if (written.kind == Kind::kChoice) {
    letters = derive(grammar, written.parts[random() % written.parts.size()], depth, random);
  } else {
    for (auto rounds = std::min(written.min + random() % 3, written.max); rounds > 0; --rounds) {
      for (const Written &part : written.parts) {
        letters += derive(grammar, part, depth, random);
      }
    }
  }
  return letters;
}
// NOLINTEND(misc-no-recursion)

}  // namespace

bool Terminal::matches(std::string_view stretch) const {
  return most == 0 ? stretch == letters
                   : !stretch.empty() && stretch.size() <= most &&
                         stretch.find_first_not_of(letters) == std::string_view::npos;
}

WrittenGrammar::WrittenGrammar(Style its_style, std::uint32_t seed)
    : style(its_style), terminals(terminals_of(its_style)) {
  names = Inventor(*this, seed).names();
}

std::string WrittenGrammar::text() const {
  std::string text = style == Style::kAbnf   ? "%notation abnf\n"
                     : style == Style::kText ? "%ebnf\n%split text\n"
                     : style == Style::kRaw  ? "%ebnf\n%split raw\n"
                                             : "%ebnf\n";
  for (std::size_t name = 0; name < names.size(); ++name) {
    text += kNames[name];
    text += (style == Style::kAbnf ? " = " : " -> ") + spell_parts(*this, names[name]) + '\n';
  }
  return text;
}

std::size_t WrittenGrammar::rules_before(std::size_t name) const {
  std::size_t count = 0;
  for (std::size_t earlier = 0; earlier < name; ++earlier) {
    count += names[earlier].parts.size();
  }
  return count;
}

std::vector<std::string> WrittenGrammar::sentences(std::mt19937 &random) const {
  std::set<std::string> found{"", "a", "ab", "aaa"};
  for (int draw = 0; draw < 8; ++draw) {
    found.insert(sentence(3, random).substr(0, kLongestSentence));
  }
  return {found.begin(), found.end()};
}

std::string WrittenGrammar::sentence(int depth, std::mt19937 &random) const {
  return derive(*this, names.front(), depth, random);
}

}  // namespace intarsia::order
