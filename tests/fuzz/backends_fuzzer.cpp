// An input spells a small grammar, some sentences and a lattice. Every backend that takes the
// grammar, and the one that takes its context-free equivalent, must agree with the others and with
// the oracle.
#include <fuzzer/FuzzedDataProvider.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <map>
#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

#include "tests/fuzz/answers.h"
#include "tests/fuzz/fuzz_support.h"
#include "tests/support/oracle.h"
#include "tests/support/parses.h"
#include "tests/support/random_lattice.h"
#include "tests/support/test_parser.h"
#include "tests/support/text_support.h"

namespace intarsia::test {
namespace {

constexpr std::size_t kOracleLength = 3;

class Speller {
 public:
  explicit Speller(std::string_view input)
      : input_(reinterpret_cast<const std::uint8_t *>(input.data()), input.size()) {}

  std::string grammar() { return input_.ConsumeBool() ? insertion_system() : phrase_grammar(); }

  std::string sentence() { return symbols({"a", "b"}, 0, 9); }

  std::uint32_t seed() { return input_.ConsumeIntegral<std::uint16_t>(); }

 private:
  std::string weight() { return " [0." + std::to_string(number(1, 9)) + "]\n"; }

  int number(int least, int most) { return input_.ConsumeIntegralInRange(least, most); }

  std::string symbols(const std::vector<const char *> &alphabet, int least, int most) {
    std::string text;
    for (int count = number(least, most); count > 0; --count) {
      text.append(text.empty() ? "" : " ");
      text.append(alphabet[number(0, static_cast<int>(alphabet.size()) - 1)]);
    }
    return text.empty() ? "ε" : text;
  }

  std::string insertion_system() {
    const int context = number(1, 2);
    std::string text;
    for (int count = number(1, 2); count > 0; --count) {
      text += "%axiom " + symbols({"a", "b"}, 0, 3) + '\n';
    }
    for (int count = number(0, 6); count > 0; --count) {
      text += '(' + symbols({"a", "b"}, 0, context) + ", ";
      text += symbols({"a", "b"}, 1, 3) + ", ";
      text += symbols({"a", "b"}, 0, context) + ')';
      text += weight();
    }
    return text;
  }

  std::string phrase_grammar() {
    const std::vector<const char *> alphabet = {"'a'", "'b'", "A", "B", "S"};
    const int context = number(0, 2);
    const int left_side = context == 0 ? 1 : number(1, 2);
    std::string text = "%notation intarsia\n%start S\n";
    for (int count = number(1, 8); count > 0; --count) {
      text += symbols({"S", "A", "B"}, 1, left_side) + " -> [";
      text += symbols(alphabet, 0, context) + "] ";
      text += symbols(alphabet, 0, 3) + " [";
      text += symbols(alphabet, 0, context) + ']';
      text += weight();
    }
    return text;
  }

  FuzzedDataProvider input_;
};

// What is known about a sentence from those who have answered so far.
struct Consensus {
  void hear(const TestParser &parser, bool compare_counts, const std::string &grammar) {
    const std::string evidence = grammar + parser.parser().backend() + " on " + sentence;
    const v1::Result result =
        parser.parse(sentence, {.count = true, .derivations = 2, .explain = true}, &kFuzzLimits);
    for (const intarsia_verdict verdict : {static_cast<intarsia_verdict>(result.verdict()),
                                           parser.recognize(sentence, &kFuzzLimits).verdict}) {
      if (verdict != INTARSIA_UNDECIDED) {
        const bool accepts = verdict == INTARSIA_ACCEPTED;
        require(accepted.value_or(accepts) == accepts, "the verdicts agree", evidence);
        accepted = accepts;
      }
    }
    if (compare_counts && result.has_derivation_count()) {
      require(count.value_or(result.derivation_count()) == result.derivation_count(),
              "the counts agree", evidence);
      count = result.derivation_count();
    }
    for (const v1::Derivation &derivation : result.derivations()) {
      require(replay(parser.grammar(), derivation) == (sentence == "ε" ? "" : sentence),
              "a derivation replays", evidence);
    }
  }

  std::string sentence;
  std::optional<bool> accepted;
  std::optional<std::string> count;
};

std::vector<TestParser> parsers_for(const v1::Grammar &grammar) {
  static const v1::BackendList kBackends = host().backend_message();
  std::vector<TestParser> parsers;
  for (const auto &backend : kBackends.backends()) {
    succeeds([&] { parsers.emplace_back(grammar, backend.name()); });
  }
  return parsers;
}

using Truth = std::map<std::string, Parses>;

// Nothing for a grammar that shortens forms.
std::optional<Truth> ask_the_oracle(const v1::Grammar &grammar) {
  try {
    return parses(grammar, kOracleLength);
  } catch (const std::invalid_argument &) {
    return std::nullopt;
  }
}

void try_lattice(const TestParser &parser, const v1::Sentence &lattice, const Parses &truth,
                 const std::string &grammar) {
  const std::string evidence = grammar + parser.parser().backend() + " on " + describe(lattice);
  const auto result = answer_every_way(parser.parser(), lattice.SerializeAsString(),
                                       INTARSIA_SPLIT_MESSAGE, evidence);
  require(result.has_value(), "a sound lattice is taken", evidence);
  require(result->verdict() != (truth.count > 0 ? v1::VERDICT_REJECTED : v1::VERDICT_ACCEPTED),
          "the verdict is the oracle's", evidence);
  if (const std::string &count = result->derivation_count(); !count.empty()) {
    require(
        (count == "infinite" ? kInfinity : std::stod(count)) == truth.count || truth.count > 0x1p53,
        "the count is the oracle's", evidence);
  }
  for (int rank = 0; rank < result->derivations_size(); ++rank) {
    require(std::abs(result->derivations(rank).log_weight() - truth.best[rank]) < 1e-9,
            "the best are the oracle's", evidence);
  }
}

}  // namespace

void fuzz(std::string_view input) {
  Speller speller(input);
  const std::string text = speller.grammar();
  const v1::Grammar grammar = grammar_from(text);
  const std::vector<TestParser> parsers = parsers_for(grammar);
  if (parsers.empty()) {
    return;
  }
  std::optional<TestParser> converted;
  succeeds([&] { converted.emplace(write_grammar(grammar, INTARSIA_NOTATION_CFG)); });

  // Few random sentences are in the language, so one is taken from the oracle.
  const std::optional<Truth> truth = ask_the_oracle(grammar);
  const std::string derived = truth && !truth->empty() ? truth->rbegin()->first : "";
  std::vector<std::string> sentences = {speller.sentence(), speller.sentence()};
  if (!derived.empty()) {
    sentences.push_back(derived);
  }
  for (const std::string &sentence : sentences) {
    Consensus consensus{.sentence = sentence};
    if (truth && static_cast<std::size_t>(std::ranges::count(sentence, ' ')) < kOracleLength) {
      consensus.accepted = truth->contains(sentence == "ε" ? "" : sentence);
    }
    for (const TestParser &parser : parsers) {
      consensus.hear(parser, true, text);
    }
    if (converted) {
      consensus.hear(*converted, false, text);
    }
  }
  if (truth && grammar.symbols_size() > 0) {
    const v1::Sentence lattice = random_lattice(grammar, derived, kOracleLength, speller.seed());
    for (const TestParser &parser : parsers) {
      try_lattice(parser, lattice, parses_of(lattice, *truth), text);
    }
  }
}

}  // namespace intarsia::test
