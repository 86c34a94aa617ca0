// A search in parts, in raw text, at a limit, and with the work that it puts to a backend counted.
// tests/abi/scan tries it against the oracles.
#include "tests/support/search.h"

#include <dlfcn.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <map>
#include <random>
#include <string>
#include <string_view>
#include <vector>

#include <gtest/gtest.h>

#include "intarsia/backend.h"
#include "tests/support/random_grammar.h"
#include "tests/support/test_parser.h"

namespace intarsia::test {
namespace {

// The backend `acsg` under another name. Its work is the tokens and readings that it is given, and
// its time is up once that passes the ration.
class Relay {
 public:
  // Unless it `rules_out`, it is a plugin of the release before there was a search.
  explicit Relay(bool rules_out) {
    const v1::BackendList list = host_.backend_message();
    const auto acsg = std::ranges::find(list.backends(), "acsg", &v1::Backend::name);
    void *const entry = dlsym(dlopen(acsg->path().c_str(), RTLD_NOW), "intarsia_backend_init");
    reinterpret_cast<decltype(&intarsia_backend_init)>(entry)(INTARSIA_ABI_VERSION, &sound,
                                                              nullptr);
    table = *sound;
    table.size = rules_out ? sizeof table : offsetof(intarsia_backend, rule_out_ends);
    table.name = "relay";
    table.derive = derive;
    table.rule_out_ends = rule_out_ends;
    work = 0;
    ration = SIZE_MAX;
    host_.load(RELAY_PLUGIN);
  }

  [[nodiscard]] TestParser parser(const std::string &grammar) const {
    return TestParser(grammar, "relay", host_);
  }

  static inline intarsia_backend table{};
  static inline std::size_t work = 0;
  static inline std::size_t ration = 0;

 private:
  static intarsia_status derive(void *workspace, const intarsia_job *job,
                                const intarsia_lattice *lattice, intarsia_choice choice,
                                intarsia_outcome *outcome, const intarsia_reply *reply) {
    work += lattice != nullptr ? lattice->count : job->token_count;
    *outcome = {INTARSIA_UNDECIDED, INTARSIA_REASON_TIME_LIMIT};
    return work > ration ? INTARSIA_OK
                         : sound->derive(workspace, job, lattice, choice, outcome, reply);
  }

  static intarsia_status rule_out_ends(void *workspace, const intarsia_job *job,
                                       const intarsia_lattice *lattice, std::uint8_t *ends,
                                       const intarsia_reply *reply) {
    EXPECT_EQ(table.size, sizeof table);
    work += lattice->count;
    return sound->rule_out_ends(workspace, job, lattice, ends, reply);
  }

  static inline const intarsia_backend *sound = nullptr;
  client::Host host_;
};

std::string random_text(const std::vector<std::string> &words, std::size_t bytes,
                        std::mt19937 &random) {
  std::string text;
  while (text.size() < bytes) {
    text += words[random() % words.size()];
  }
  return text;
}

std::size_t character_from(std::string_view text, std::size_t offset) {
  while (offset < text.size() && (text[offset] & 0xC0) == 0x80) {
    ++offset;
  }
  return std::min(offset, text.size());
}

// Each part begins a margin before the place where the last one stopped.
std::vector<Stretch> find_in_parts(const intarsia_parser *parser, std::string_view text,
                                   intarsia_find_options options, std::mt19937 &random) {
  std::vector<Stretch> stretches;
  for (std::size_t place = 0, end = 0; end < text.size();) {
    const std::size_t begin =
        character_from(text, place - std::min<std::size_t>(place, INTARSIA_SEARCH_MARGIN));
    end = character_from(text, end + 1 + random() % 1'500);
    options.goes_on = end < text.size() ? 1 : 0;
    options.from = place - begin;
    const Found found = find(parser, text.substr(begin, end - begin), options);
    for (const auto &[from, to] : found.stretches) {
      stretches.emplace_back(begin + from, begin + to);
    }
    place = begin + found.stopped_at;
    EXPECT_LT(end - place, 2U * INTARSIA_SEARCH_MARGIN) << "the part grows with the text";
  }
  return stretches;
}

TEST(Search, PassesOverNoWordThatItsThirdLetterAllows) {
  const std::string rules = "S -> 'to' | 'tom' | 'toé' | 'to be' | 'x' | /ab[a-z]/";
  const TestParser words("%ebnf\n%split tokens\n%ignore-case\n" + rules);
  EXPECT_EQ(find(words.parser().get(), "top TOM to, TOE\u0301 To be xy abz to").stretches,
            (std::vector<Stretch>{{4, 7}, {8, 10}, {12, 17}, {18, 23}, {27, 30}, {31, 33}}));
  const TestParser letters("%ebnf\n%split raw\n" + rules);
  EXPECT_EQ(find(letters.parser().get(), "top xyz").stretches,
            (std::vector<Stretch>{{0, 2}, {4, 5}}));
}

TEST(Search, InPartsGivesWhatTheWholeGives) {
  const std::vector<std::string> words{"for ", "$",    "$ ",  "15",      "1.5 ", "a",  "a ",   "b ",
                                       "um ",  "café", "’s ", "e\u0301", "中",   "\"", "\r\n", "-"};
  std::uint32_t seed = 0;
  for (const std::string split : {"tokens", "text", "words", "characters", "raw"}) {
    for (const std::string rules :
         {"S -> 'a' .+ '$'", "S -> /[0-9$]+/ | /\"[^\"]*\"/ | /[a-zé]+/ 'b'", "S -> . .",
          "S -> [N] '$' | 'a' [N]\nN -> /[0-9$]/+", "%skip '$' /#.*/\nS -> 'a'+ | 'b' 'b'"}) {
      if (split == "raw" && rules.starts_with("%skip")) {
        continue;
      }
      const std::string grammar = ("%ebnf\n%split " + split).append("\n").append(rules);
      SCOPED_TRACE(grammar);
      const TestParser parser(grammar);
      std::mt19937 random(++seed);
      const std::string text = random_text(words, 14'000, random);
      const intarsia_find_options options{.max_span = 4 + seed % 7 * 3, .all = seed % 3 == 0};
      const Found whole = find(parser.parser().get(), text, options);
      EXPECT_GT(whole.stretches.size(), 10U);
      EXPECT_EQ(whole.stopped_at, text.size());
      EXPECT_EQ(find_in_parts(parser.parser().get(), text, options, random), whole.stretches);
    }
  }
}

// Raw text has no skips and no longest match, so a stretch reads the same alone.
TEST(Search, InRawTextGivesWhatParsingEachStretchGives) {
  const std::vector<std::string> patterns{"[ab]", "a+", "b?é", "(ab|b)+?", " ?b", "[^b]a*"};
  std::size_t matches = 0;
  for (std::uint32_t seed = 0; seed < 120; ++seed) {
    std::mt19937 random(seed);
    const std::array families{Family::kContextFree, Family::kSimpleInsertion,
                              Family::kL11Insertion};
    const std::string rules = random_grammar(families[seed % families.size()], seed);
    v1::Grammar grammar = grammar_from("%split raw\n" + rules);
    for (std::size_t next = random(); v1::Symbol &symbol : *grammar.mutable_symbols()) {
      if (symbol.terminal() && random() % 3 != 0) {
        symbol.set_pattern(patterns[++next % patterns.size()]);
        symbol.set_name('/' + symbol.pattern() + '/');
      }
    }
    const TestParser parser(grammar);
    const std::string text = random_text({"a", "b", "a", "b", "c", "é", " "}, 12, random);
    std::map<Stretch, double> log_weights;
    std::vector<Stretch> derived;
    for (std::size_t begin = 0; begin < text.size(); begin = character_from(text, begin + 1)) {
      for (std::size_t end = begin; end < text.size();) {
        end = character_from(text, end + 1);
        const v1::Result result = parser.parse(text.substr(begin, end - begin), {.best = true});
        if (result.verdict() == v1::VERDICT_ACCEPTED) {
          log_weights[derived.emplace_back(begin, end)] = result.derivations().at(0).log_weight();
        }
      }
    }
    const Found found = find(parser.parser().get(), text, {.all = seed % 2 == 0});
    ASSERT_EQ(found.stretches, matches_among(derived, seed % 2 == 0)) << seed;
    for (std::size_t index = 0; index < found.matches.size(); ++index, ++matches) {
      ASSERT_NEAR(found.matches[index].log_weight, log_weights[found.stretches[index]], 1e-9)
          << seed;
    }
  }
  EXPECT_GT(matches, 300U);
}

TEST(Search, RefusesToBeginPastTheTextOrInsideACharacter) {
  const TestParser parser("S -> 'é'");
  for (const std::uint64_t from : {1, 3}) {
    EXPECT_EQ(error_of([&] { find(parser.parser().get(), "é", {.from = from}); }).status(),
              INTARSIA_INVALID_ARGUMENT);
  }
}

TEST(Search, APluginThatRulesNothingOutGivesTheSameMatches) {
  const Relay released(false);
  for (std::uint32_t seed = 0; seed < 60; ++seed) {
    const std::string grammar = random_grammar(Family::kContextFree, seed);
    std::mt19937 random(seed);
    const std::string text = random_text({"a ", "b ", "a ", "b ", "c "}, 60, random);
    const intarsia_find_options options{.all = seed % 2 == 0};
    ASSERT_EQ(find(released.parser(grammar).parser().get(), text, options).stretches,
              find(TestParser(grammar).parser().get(), text, options).stretches)
        << grammar << text;
  }
  EXPECT_GT(Relay::work, 0U);
}

// The scanner's share of the work is counted in tests/abi/scan/work_test.cpp.
TEST(Search, AnOpenGapIsLinearInTheTextAndInTheSpan) {
  const Relay relay(true);
  for (const char *rule : {"S -> 'for' .+ '$'", "S -> 'for' .+ '$' '$'"}) {
    const TestParser parser = relay.parser(std::string("%ebnf\n%split tokens\n") + rule);
    const auto work_for = [&](std::size_t times, std::uint32_t max_span) {
      Relay::work = 0;
      const std::string text = repeat("for a few $", times);
      EXPECT_EQ(find(parser.parser().get(), text, {.max_span = max_span}).stopped_at, text.size());
      return Relay::work;
    };
    const std::size_t usual = work_for(200, 20);
    EXPECT_GT(usual, 0U) << rule;
    EXPECT_LE(work_for(2'000, 20), 11 * usual) << rule;
    EXPECT_LE(work_for(200, 200), 11 * usual) << rule;
  }
}

TEST(Search, AtALimitGivesTheMatchesSoFarAndGoesOnFromThere) {
  const Relay relay(true);
  const TestParser parser = relay.parser("%ebnf\n%split tokens\nS -> 'for' /[0-9]+/+");
  const std::string text = repeat("cafe\u0301 for 1 2 or for 3,", 6);
  for (const bool all : {false, true}) {
    Relay::work = 0;
    const std::vector<Stretch> whole = find(parser.parser().get(), text, {.all = all}).stretches;
    for (std::size_t ration = Relay::work; ration-- > 0;) {
      Relay::work = 0;
      Relay::ration = ration;
      Found found = find(parser.parser().get(), text, {.all = all});
      Relay::ration = SIZE_MAX;
      ASSERT_EQ(found.reason, INTARSIA_REASON_TIME_LIMIT);
      ASSERT_EQ(found.stretches, matches_among(whole, all, found.stopped_at));
      const Found rest = find(parser.parser().get(), text, {.all = all, .from = found.stopped_at});
      found.stretches.insert(found.stretches.end(), rest.stretches.begin(), rest.stretches.end());
      ASSERT_EQ(found.stretches, whole);
    }
  }
}

TEST(Search, NoMemoryLimitEverChangesAMatch) {
  const TestParser parser("%ebnf\n%split tokens\n%skip 'um'\nS -> 'for' .+ '$' ['!']");
  const std::string text = repeat("cafe\u0301 for um a $ !", 300);
  const intarsia_find_options options{.max_span = 6};
  const std::vector<Stretch> whole = find(parser.parser().get(), text, options).stretches;
  int cut_short = 0;
  for (std::uint64_t bytes = 1; bytes < 4'000'000; bytes += 1 + bytes / 8) {
    const intarsia_limits limits{.size = sizeof limits, .max_memory_bytes = bytes};
    const Found found = find(parser.parser().get(), text, options, &limits);
    ASSERT_EQ(found.reason,
              found.stopped_at < text.size() ? INTARSIA_REASON_MEMORY_LIMIT : INTARSIA_REASON_NONE);
    ASSERT_EQ(found.stretches, matches_among(whole, false, found.stopped_at)) << bytes << " bytes";
    cut_short += !found.stretches.empty() && found.stretches != whole ? 1 : 0;
  }
  EXPECT_GT(cut_short, 0);
}

}  // namespace
}  // namespace intarsia::test

extern "C" [[gnu::visibility("default")]] const intarsia_backend *intarsia_relayed_backend() {
  return &intarsia::test::Relay::table;
}
