#include "tests/support/random_grammar.h"

#include <random>
#include <string_view>

namespace intarsia::test {
namespace {

constexpr std::string_view kNonterminals = "SABC";

// Each draw is a statement of its own, since C++ leaves the order of operands open.
class GrammarMaker {
 public:
  explicit GrammarMaker(std::uint32_t seed)
      : random_(seed), terminals_(one_in(4) ? 3 : 2), nonterminals_(between(2, 4)) {}

  std::string insertion_system(bool simple, int max_context) {
    for (int axioms = simple ? 1 : between(1, 3); axioms > 0; --axioms) {
      text_ += "%axiom";
      add_tokens(simple ? 2 : between(0, 3));
      text_ += '\n';
    }
    for (int rules = between(1, 6); rules > 0; --rules) {
      text_ += '(';
      add_tokens(simple ? 1 : between(0, max_context));
      text_ += ',';
      add_tokens(between(1, 3));
      text_ += ',';
      add_tokens(simple ? 1 : between(0, max_context));
      text_ += " )";
      end_rule();
    }
    return text_;
  }

  std::string phrase_grammar(Family family) {
    text_ = "%start S\nS ->" + symbols(2) + '\n';
    for (int head = 0; head < nonterminals_; ++head) {
      if (!one_in(4)) {
        add_rule(head, terminal(), family != Family::kContextFree && one_in(3));
      }
    }
    for (int rules = between(2, 6); rules > 0; --rules) {
      if (family == Family::kNoncontracting && one_in(3)) {
        add_wide_rule();
        continue;
      }
      const int head = between(0, nonterminals_ - 1);
      const int length = between(family == Family::kContextFree ? 0 : 1, 3);
      // A unit rule that leads to a later nonterminal closes no cycle.
      const bool ordered = family == Family::kAcyclicContexts && length == 1;
      const std::string body = ordered ? symbol(head + 1) : symbols(length);
      add_rule(head, body, family != Family::kContextFree && one_in(2));
    }
    return text_;
  }

 private:
  int between(int low, int high) { return low + static_cast<int>(random_() % (high - low + 1)); }
  bool one_in(int n) { return between(1, n) == 1; }

  static std::string nonterminal(int index) { return {' ', kNonterminals[index]}; }
  std::string terminal() {
    return {' ', '\'', static_cast<char>('a' + between(0, terminals_ - 1)), '\''};
  }
  std::string symbol(int least_nonterminal) {
    return least_nonterminal >= nonterminals_ || one_in(3)
               ? terminal()
               : nonterminal(between(least_nonterminal, nonterminals_ - 1));
  }
  std::string symbols(int count) {
    std::string text;
    for (; count > 0; --count) {
      text += symbol(0);
    }
    return text;
  }

  void add_tokens(int count) {
    text_ += count == 0 ? " ε" : "";
    for (; count > 0; --count) {
      text_ += terminal();
    }
  }

  void add_rule(int head, const std::string &body, bool with_contexts) {
    const std::string left = symbols(with_contexts ? between(0, 3) / 2 + between(0, 5) / 5 : 0);
    const std::string right = symbols(with_contexts ? between(left.empty() ? 1 : 0, 1) : 0);
    const auto bracket = [](const std::string &context) {
      return context.empty() ? "" : " [" + context.substr(1) + ']';
    };
    text_ += one_in(2) ? nonterminal(head) + " ->" + bracket(left) + body + bracket(right)
                       : left + nonterminal(head) + right + " ->" + left + body + right;
    end_rule();
  }

  void add_wide_rule() {
    text_ += nonterminal(between(0, nonterminals_ - 1));
    text_ += symbol(0) + " ->";
    text_ += symbols(between(2, 3));
    end_rule();
  }

  void end_rule() {
    text_ += " [0." + std::to_string(between(1, 9)) + "]\n";
    if (one_in(16)) {
      text_ += text_.substr(text_.rfind('\n', text_.size() - 2) + 1);
    }
  }

  std::mt19937 random_;
  int terminals_;
  int nonterminals_;
  std::string text_;
};

}  // namespace

std::string random_grammar(Family family, std::uint32_t seed) {
  GrammarMaker maker(seed);
  switch (family) {
    case Family::kSimpleInsertion:
      return maker.insertion_system(true, 1);
    case Family::kL11Insertion:
      return maker.insertion_system(false, 1);
    case Family::kWideInsertion:
      return maker.insertion_system(false, 2);
    default:
      return maker.phrase_grammar(family);
  }
}

}  // namespace intarsia::test
