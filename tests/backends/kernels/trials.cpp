#include "tests/backends/kernels/trials.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <random>
#include <set>
#include <utility>

#include "proto/grammar/transforms.h"
#include "tests/backends/context_free/span_oracle.h"

namespace intarsia::context_free::test {
namespace {

// Mostly of the language. A derivation that has not ended in time loses its nonterminals.
Sentence derive_at_random(const RuleSet &grammar, std::mt19937 &random) {
  Sentence form{grammar.start()};
  for (int step = 0; step < 80 && form.size() < 10; ++step) {
    const Rule &rule = grammar.rules()[random() % grammar.rules().size()];
    const auto head = std::ranges::find(form, rule.before.front());
    if (head != form.end()) {
      form.insert(form.erase(head), rule.after.begin(), rule.after.end());
    }
  }
  std::erase_if(form, [&](SymbolId id) { return !grammar.is_terminal(id); });
  form.resize(std::min<std::size_t>(form.size(), 8));
  return form;
}

KernelTrial plain_trial(const Sentence &tokens) {
  KernelTrial trial{.tokens = tokens};
  for (const SymbolId token : tokens) {
    trial.readings.push_back({trial.length, trial.length + 1, token});
    ++trial.length;
  }
  return trial;
}

// One path spells the tokens, with readings of one or two pieces. A few more readings cross it.
KernelTrial lattice_trial(const Sentence &tokens, const Notation &notation, std::mt19937 &random) {
  KernelTrial trial;
  const auto add = [&](Reading reading) {
    reading.log_weight = std::log(0.25 * static_cast<double>(1 + random() % 6));
    const auto place = std::ranges::lower_bound(trial.readings, reading, comes_before);
    if (place == trial.readings.end() || comes_before(reading, *place)) {
      trial.readings.insert(place, reading);
    }
  };
  for (const SymbolId token : tokens) {
    const std::uint32_t from = trial.length;
    trial.length += random() % 3 == 0 ? 2 : 1;
    add({from, trial.length, token});
  }
  for (auto extra = random() % 4; extra > 0 && trial.length > 0; --extra) {
    const auto from = static_cast<std::uint32_t>(random() % trial.length);
    const auto to = static_cast<std::uint32_t>(from + 1 + random() % 3);
    add({from, std::min(to, trial.length), notation.id(random() % 2 == 0 ? "a" : "b")});
  }
  return trial;
}

void ask_oracle(const RuleSet &grammar, KernelTrial &trial) {
  for (std::vector<std::vector<Reading>> paths(1); !paths.empty();) {
    const std::vector<Reading> path = std::move(paths.back());
    paths.pop_back();
    const std::uint32_t vertex = path.empty() ? 0 : path.back().to;
    for (const Reading &reading : trial.readings) {
      if (reading.from == vertex) {
        paths.emplace_back(path).push_back(reading);
      }
    }
    if (vertex < trial.length) {
      continue;
    }
    Sentence tokens;
    double weight = 0;
    for (const Reading &reading : path) {
      tokens.push_back(reading.terminal);
      weight += reading.log_weight;
    }
    if (const SpanOracle oracle(grammar, tokens); oracle.accepts()) {
      const std::optional<std::uint64_t> count = oracle.count();
      trial.accepted = true;
      trial.count = trial.count && count ? std::optional(*trial.count + *count) : std::nullopt;
      trial.best = std::max(trial.best, weight + std::log(oracle.best_weight()));
    }
  }
}

}  // namespace

std::optional<double> KernelTrial::weight_of(const Recording &recording,
                                             const Harness &harness) const {
  if (recording.derivations.size() != 1 || (tokens && !recording.paths.front().empty())) {
    return std::nullopt;
  }
  Path path = recording.paths.front();
  if (tokens) {
    path.resize(length);
    std::iota(path.begin(), path.end(), 1);
  }
  return harness.log_weight(recording.derivations.front(), path);
}

std::vector<KernelTrial> kernel_trials(const Harness &harness, std::uint32_t seed) {
  std::mt19937 random(seed);
  std::set<Sentence> sentences;
  for (const char *text : {"", "a", "b", "a b", "b a", "b b a", "a ? a"}) {
    sentences.insert(harness.notation.tokens(text));
  }
  for (int draw = 0; draw < 12; ++draw) {
    sentences.insert(derive_at_random(harness.rules, random));
  }
  std::vector<KernelTrial> trials;
  for (const Sentence &tokens : sentences) {
    trials.push_back(plain_trial(tokens));
    if (tokens.size() < 6) {
      trials.push_back(lattice_trial(tokens, harness.notation, random));
    }
  }
  for (KernelTrial &trial : trials) {
    ask_oracle(harness.rules, trial);
  }
  return trials;
}

std::string random_words(std::string_view letters, std::uint32_t count) {
  std::mt19937 random(count);
  std::string text;
  for (; count > 0; --count) {
    text += {' ', letters[random() % letters.size()]};
  }
  return text;
}

Cfg useful_part(const RuleSet &grammar, Budget &budget) {
  Cfg cfg = drop_contexts(grammar, grammar.rules(), budget);
  drop_useless(cfg, budget);
  return cfg;
}

}  // namespace intarsia::context_free::test
