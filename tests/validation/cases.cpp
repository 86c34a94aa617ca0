#include "tests/validation/cases.h"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <iterator>
#include <map>
#include <set>
#include <sstream>
#include <utility>

#include "tests/support/oracle.h"
#include "tests/support/random_lattice.h"

namespace intarsia::test {
namespace {

constexpr std::size_t kCountedLength = 4;
constexpr std::uint32_t kLatticesPerSample = 12;

const std::map<std::string, Parses> &short_sentences(const Sample &sample) {
  static std::map<const Sample *, std::map<std::string, Parses>> known;
  if (!known.contains(&sample)) {
    known[&sample] = parses(sample.parser->grammar(), kCountedLength);
  }
  return known[&sample];
}

// Of the path that spells the sentence, with the ends that the derivation's readings give.
std::optional<double> path_weight(const v1::Sentence &lattice, const std::string &sentence,
                                  const v1::Derivation &derivation) {
  std::istringstream words(sentence);
  std::uint32_t vertex = 0;
  double sum = 0;
  for (const v1::Reading &taken : derivation.readings()) {
    std::string word;
    words >> word;
    const auto found = std::ranges::find_if(lattice.readings(), [&](const v1::Reading &reading) {
      return reading.from() == vertex && reading.to() == taken.to() && reading.name() == word;
    });
    if (found == lattice.readings().end()) {
      return std::nullopt;
    }
    vertex = found->to();
    sum += std::log(found->weight());
  }
  const bool whole = words.eof() && std::cmp_equal(vertex, lattice.tokens_size());
  return whole ? std::optional(sum) : std::nullopt;
}

testing::AssertionResult failure(const Case &tried) {
  return testing::AssertionFailure() << "for " << tried.about() << '\n';
}

}  // namespace

Input Case::input() const {
  const v1::Grammar &grammar = sample->parser->grammar();
  return lattice ? Input(grammar, *lattice) : Input(grammar, sentence);
}

std::string Case::about() const {
  return (lattice ? "the lattice of " + describe(*lattice) : "the sentence \"" + sentence + '"') +
         " under\n" + sample->text;
}

std::vector<Case> sentence_cases(const Sample &sample) {
  std::vector<Case> cases;
  for (const auto &[sentence, truth] : short_sentences(sample)) {
    cases.push_back({&sample, sentence, std::nullopt, truth});
  }
  for (std::size_t i = 0; i < sample.sentences.size(); i += 13) {
    if (!sample.language.contains(sample.sentences[i])) {
      cases.push_back({&sample, sample.sentences[i], std::nullopt, {}});
    }
  }
  return cases;
}

std::vector<Case> lattice_cases(const Sample &sample) {
  const std::map<std::string, Parses> &known = short_sentences(sample);
  const auto first_seed = static_cast<std::uint32_t>(&sample - samples().data()) * 100;
  std::vector<Case> cases;
  for (std::uint32_t seed = first_seed; seed < first_seed + kLatticesPerSample; ++seed) {
    std::string planted;
    if (seed % 2 == 0 && !known.empty()) {
      planted = std::next(known.begin(), std::ptrdiff_t{seed / 2} % std::ssize(known))->first;
    }
    const v1::Sentence lattice =
        random_lattice(sample.parser->grammar(), planted, kCountedLength, seed);
    cases.push_back({&sample, "", lattice, parses_of(lattice, known)});
  }
  return cases;
}

double count_in(const v1::Result &result) {
  return result.derivation_count() == "infinite" ? kInfinity : std::stod(result.derivation_count());
}

bool omits(const v1::Result &result, v1::Extra extra) {
  return std::ranges::count(result.omissions(), extra, &v1::Omission::extra) > 0;
}

std::optional<double> replayed_weight(const Case &tried, const v1::Derivation &derivation) {
  const v1::Grammar &grammar = tried.sample->parser->grammar();
  const std::optional<std::string> sentence = replay(grammar, derivation);
  if (!sentence || (!tried.lattice && sentence != tried.sentence)) {
    return std::nullopt;
  }
  const std::optional<double> path =
      tried.lattice ? path_weight(*tried.lattice, *sentence, derivation) : 0;
  return path ? std::optional(*path + log_weight_of_rules(grammar, derivation)) : std::nullopt;
}

testing::AssertionResult has_derivations(const Case &tried, const v1::Result &result, int wanted,
                                         v1::Extra extra) {
  std::set<std::string> distinct;
  for (const v1::Derivation &derivation : result.derivations()) {
    if (!replayed_weight(tried, derivation)) {
      return failure(tried) << "this does not derive it: " << derivation.ShortDebugString();
    }
    if (!distinct.insert(derivation.SerializeAsString()).second) {
      return failure(tried) << "a derivation is repeated";
    }
  }
  const double due = std::min<double>(wanted, tried.truth.count);
  const bool excused = result.derivations().empty() || omits(result, extra);
  if (result.derivations_size() > due || (result.derivations_size() < due && !excused)) {
    return failure(tried) << "it gives " << result.derivations_size() << " derivations of " << due;
  }
  return testing::AssertionSuccess();
}

testing::AssertionResult has_the_best(const Case &tried, const v1::Result &result) {
  testing::AssertionResult sound = has_derivations(tried, result, Parses::kRanked, v1::EXTRA_BEST);
  for (int rank = 0; sound && rank < result.derivations_size(); ++rank) {
    const v1::Derivation &derivation = result.derivations(rank);
    const double weight = replayed_weight(tried, derivation).value();
    if (std::abs(weight - tried.truth.best[rank]) > kTolerance) {
      return failure(tried) << "derivation " << rank << " has the log weight " << weight
                            << ", and the oracle's has " << tried.truth.best[rank];
    }
    if (derivation.has_log_weight() && std::abs(derivation.log_weight() - weight) > kTolerance) {
      return failure(tried) << "a log weight of " << weight << " is given as "
                            << derivation.log_weight();
    }
  }
  return sound;
}

}  // namespace intarsia::test
