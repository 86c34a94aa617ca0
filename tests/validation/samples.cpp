#include "tests/validation/samples.h"

#include <cstdint>
#include <random>
#include <span>
#include <string_view>
#include <utility>

#include "tests/support/oracle.h"
#include "tests/support/random_grammar.h"
#include "tests/validation/subject.h"

namespace intarsia::test {
namespace {

constexpr std::uint32_t kSeeds = 40;

// Each right side has one of the shapes, in which `t` is a terminal and `N` a nonterminal. The
// usual families seldom fall into a normal form, which may be all that a plugin takes.
std::string normal_form_grammar(std::span<const std::string_view> shapes, std::uint32_t seed) {
  std::mt19937 random(seed);
  std::string text = "%start S\n";
  for (int rule = 0; rule < 8; ++rule) {
    text += std::string(1, "SAB"[rule % 3]) + " ->";
    for (const char kind : shapes[random() % shapes.size()]) {
      text += kind == 't' ? std::string{' ', '\'', "ab"[random() % 2], '\''}
                          : std::string{' ', "SAB"[random() % 3]};
    }
    text += '\n';
  }
  return text;
}

std::vector<std::string> judged_grammars() {
  constexpr std::string_view kRegular[] = {"tN", "tN", "tN", "t", ""};
  constexpr std::string_view kChomsky[] = {"NN", "t"};
  constexpr std::string_view kOptional = "S -> A E B [0.4]\nA -> 'a' E B\nE -> ε [0.6] | 'b'\n";
  std::vector<std::string> texts = endless_grammars();
  texts.insert(texts.end(), {"S -> ε | 'a'\n", "S -> ε | A B\nA -> 'a' [B]\nB -> 'b'\n"});
  for (std::uint32_t seed = 0; seed < kSeeds; ++seed) {
    for (const Family family : kFamilies) {
      texts.push_back(random_grammar(family, seed));
    }
    if (seed % 4 == 0) {
      texts.push_back(random_grammar(Family::kAcyclicContexts, seed) + std::string(kOptional));
    }
    texts.push_back(normal_form_grammar(kRegular, seed));
    texts.push_back(normal_form_grammar(kChomsky, seed));
  }
  return texts;
}

std::vector<Sample> make_samples() {
  std::vector<Sample> made;
  for (const std::string &text : judged_grammars()) {
    try {
      auto parser = std::make_unique<TestParser>(text, subject().name, subject().host);
      const v1::Grammar &grammar = parser->grammar();
      made.push_back({text, std::move(parser), all_sentences(grammar, kSampleLength),
                      language(grammar, kSampleLength)});
    } catch (const client::Error &error) {
      if (error.status() != INTARSIA_UNSUPPORTED) {
        throw;
      }
    }
  }
  return made;
}

}  // namespace

const std::vector<std::string> &offered_grammars() {
  static const std::vector<std::string> kTexts = [] {
    std::vector<std::string> texts = judged_grammars();
    texts.insert(texts.end(), {"S -> A B 'a'\nA B -> 'a'\n", "S -> A B\nA -> 'a' [B]\nB -> ε\n"});
    return texts;
  }();
  return kTexts;
}

const std::vector<Sample> &samples() {
  static const std::vector<Sample> kSamples = make_samples();
  return kSamples;
}

const std::vector<std::string> &endless_grammars() {
  static const std::vector<std::string> kTexts = {
      "%axiom a a\n(a, a, a)\n", "%axiom ε\n(ε, a, ε)\n", "S -> 'a' S | 'a'\n", "S -> S S | 'a'\n"};
  return kTexts;
}

std::string enlarged(std::string endless_grammar, std::size_t rules) {
  const bool insertions = endless_grammar.starts_with("%axiom");
  for (; rules > 0; --rules) {
    const std::string word = 'w' + std::to_string(rules);
    endless_grammar += insertions ? "(a, " + word + ", a)\n" : "S -> '" + word + "'\n";
  }
  return endless_grammar;
}

}  // namespace intarsia::test
