#include "tests/support/random_lattice.h"

#include <algorithm>
#include <cmath>
#include <iterator>
#include <random>
#include <set>
#include <sstream>
#include <tuple>
#include <utility>

namespace intarsia::test {

v1::Sentence random_lattice(const v1::Grammar &grammar, const std::string &sentence,
                            std::size_t max_length, std::uint32_t seed) {
  std::mt19937 random(seed);
  const auto between = [&](std::size_t low, std::size_t high) {
    return static_cast<std::uint32_t>(low + random() % (high - low + 1));
  };
  std::istringstream spelt(sentence);
  const std::vector<std::string> words(std::istream_iterator<std::string>(spelt), {});
  const std::uint32_t length = between(std::max<std::size_t>(words.size(), 1), max_length);

  std::set<std::tuple<std::uint32_t, std::uint32_t, std::string>> readings;
  std::uint32_t reached = 0;
  for (std::size_t word = 0; word < words.size(); ++word) {
    const std::size_t left = words.size() - word - 1;
    const std::uint32_t to = left == 0 ? length : between(reached + 1, length - left);
    readings.emplace(reached, to, words[word]);
    reached = to;
  }
  for (std::uint32_t draws = between(0, 5 * std::size_t{length}); draws > 0; --draws) {
    const v1::Symbol &symbol =
        grammar.symbols(static_cast<int>(between(1, grammar.symbols_size())) - 1);
    const std::uint32_t from = between(0, length - 1);
    const std::uint32_t to = between(0, 2) == 0 ? between(from + 1, length) : from + 1;
    if (symbol.terminal()) {
      readings.emplace(from, to, symbol.name());
    }
  }

  v1::Sentence lattice;
  for (std::uint32_t token = 0; token < length; ++token) {
    lattice.add_tokens("?");
  }
  for (const auto &[from, to, name] : readings) {
    v1::Reading &reading = *lattice.add_readings();
    reading.set_from(from);
    reading.set_to(to);
    reading.set_name(name);
    reading.set_weight(between(1, 16) / 8.0);
  }
  return lattice;
}

std::vector<Path> paths_of(const v1::Sentence &lattice) {
  std::vector<std::vector<Path>> ending_at(lattice.tokens_size() + 1);
  ending_at[0].emplace_back();
  for (std::uint32_t vertex = 0; vertex < ending_at.size(); ++vertex) {
    for (const v1::Reading &reading : lattice.readings()) {
      if (reading.from() != vertex) {
        continue;
      }
      for (const Path &path : ending_at[vertex]) {
        ending_at[reading.to()].push_back(
            {path.sentence + (vertex == 0 ? "" : " ") + reading.name(),
             path.log_weight + std::log(reading.weight())});
      }
    }
  }
  return ending_at.back();
}

Parses parses_of(const v1::Sentence &lattice, const std::map<std::string, Parses> &of_sentences) {
  Parses sum;
  for (const Path &path : paths_of(lattice)) {
    if (const auto found = of_sentences.find(path.sentence); found != of_sentences.end()) {
      sum += Parses::one(path.log_weight) * found->second;
    }
  }
  return sum;
}

std::string describe(const v1::Sentence &lattice) {
  std::ostringstream text;
  text << lattice.tokens_size() << " tokens";
  const char *separator = ": ";
  for (const v1::Reading &reading : lattice.readings()) {
    text << std::exchange(separator, ", ") << reading.from() << '-' << reading.to() << ' '
         << reading.name() << ' ' << reading.weight();
  }
  return text.str();
}

}  // namespace intarsia::test
