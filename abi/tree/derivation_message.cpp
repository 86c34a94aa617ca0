#include "abi/tree/derivation_message.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <string>
#include <unordered_map>

#include "abi/text/unicode.h"
#include "abi/tree/flat_tree.h"
#include "intarsia/v1/options.pb.h"
#include "intarsia/v1/result.pb.h"

namespace intarsia {
namespace {

// As objects here, as bytes, and as the caller's objects.
constexpr std::size_t kBytesPerReading = 256;
constexpr std::size_t kBytesPerNode = 64;
constexpr std::size_t kCopiesOfName = 3;

// The sink that keeps the readings, markers aside and numbered as callers number them.
struct Path {
  Path(const Parse &parse, Budget &budget)
      : shift(parse.grammar.markers() ? 1 : 0),
        pieces(parse.grammar.skipped().empty() ? Extents() : parse.yield.pieces),
        readings(&budget) {}

  void open(NodeName /*name*/, std::int32_t /*rule*/) {}
  void close() {}
  void restart() {
    readings.clear();
    log_weight = 0;
  }
  void leaf(const Leaf &leaf) {
    log_weight += leaf.reading.log_weight;
    if (leaf.is_marker) {
      return;
    }
    Reading own = leaf.reading;
    while (!pieces.empty() && pieces[own.from].begin < leaf.extent.begin) {
      ++own.from;
    }
    while (!pieces.empty() && pieces[own.to - 1].end > leaf.extent.end) {
      --own.to;
    }
    own.from -= shift;
    own.to -= shift;
    readings.push_back(own);
  }

  std::uint32_t shift;
  Extents pieces;  // if a reading may have taken in skipped ones, which are left out
  Vec<Reading> readings;
  double log_weight = 0;  // with the markers, since the last may have taken in skipped terminals
};

void write_readings(const RuleSet &grammar, Readings path, v1::Derivation &derivation) {
  derivation.clear_readings();
  for (const Reading &reading : path) {
    v1::Reading &written = *derivation.add_readings();
    written.set_from(reading.from);
    written.set_to(reading.to);
    written.set_name(grammar.name(reading.terminal));
    written.set_given(is_given(reading));
    if (reading.log_weight != 0) {
      // Rounded to 15 digits, so that a weight such as 0.4 comes back as it was given.
      const double weight = std::exp(reading.log_weight);
      std::array<char, 32> digits{};
      double rounded = weight;
      std::from_chars(
          digits.data(),
          std::to_chars(digits.begin(), digits.end(), weight, std::chars_format::general, 15).ptr,
          rounded);
      written.set_weight(rounded);
    }
  }
}

void write_steps(const OwnSteps &steps, v1::Derivation &derivation) {
  derivation.clear_steps();
  for (const intarsia_step step : steps) {
    v1::Step &written = *derivation.add_steps();
    written.set_rule(step.rule);
    written.set_position(step.position);
  }
}

void write_tree(const Parse &parse, Budget &budget, Charge &charge, v1::Tree &written) {
  const FlatTree tree(parse, budget);
  charge.add(kBytesPerNode * tree.nodes.size());
  std::unordered_map<NodeName, std::uint32_t> numbers{{0, 0}};
  written.add_names();
  for (const intarsia_node &node : tree.nodes) {
    const auto [entry, is_new] = numbers.try_emplace(node.name, numbers.size());
    if (NameRoom room; is_new) {
      const std::string_view name = spell_node_name(parse.grammar, node.name, room);
      charge.add(kBytesPerNode + kCopiesOfName * name.size());
      written.add_names()->assign(name);
    }
    written.add_name(entry->second);
    written.add_rule(node.rule);
    written.add_begin(node.begin);
    written.add_end(node.end);
    written.add_size(node.size);
  }
}

}  // namespace

std::vector<intarsia_step> steps_of(const v1::Derivation &derivation) {
  std::vector<intarsia_step> steps;
  steps.reserve(derivation.steps_size());
  for (const v1::Step &step : derivation.steps()) {
    steps.push_back({step.rule(), step.position()});
  }
  return steps;
}

std::vector<std::uint32_t> ends_from_backend(const v1::Derivation &derivation) {
  std::vector<std::uint32_t> ends;
  ends.reserve(derivation.readings_size() + 2);
  for (const v1::Reading &reading : derivation.readings()) {
    ends.push_back(reading.to());
  }
  return ends;
}

std::vector<std::uint32_t> ends_from_caller(const RuleSet &grammar,
                                            const v1::Derivation &derivation, std::size_t pieces) {
  std::vector<std::uint32_t> ends = ends_from_backend(derivation);
  if (grammar.markers()) {
    ends.insert(ends.begin(), 0);
    for (std::uint32_t &end : ends) {
      ++end;
    }
    ends.push_back(static_cast<std::uint32_t>(pieces));
  } else if (!grammar.skipped().empty() && !ends.empty()) {
    ends.back() = static_cast<std::uint32_t>(pieces);
  }
  return ends;
}

void complete_derivation(const Parse &parse, const v1::ParseOptions &options, Budget &budget,
                         Charge &charge, v1::Derivation &derivation) {
  derivation.set_axiom(parse.axiom);
  if (!parse.yield.is_plain || derivation.steps().empty()) {
    write_steps(parse.steps, derivation);
  }
  double log_weight_of_path = 0;
  if (!parse.yield.is_plain) {
    Path path(parse, budget);
    walk(parse, budget, path);
    charge.add(kBytesPerReading * path.readings.size());
    write_readings(parse.grammar, path.readings, derivation);
    log_weight_of_path = path.log_weight;
  }
  if (options.best() && !(parse.yield.is_plain && derivation.has_log_weight())) {
    derivation.set_log_weight(log_weight_of_rules(parse) + log_weight_of_path);
  }
  if (options.tree()) {
    write_tree(parse, budget, charge, *derivation.mutable_tree());
  }
}

void verify_derivation(const Parse &parse, const v1::Derivation &derivation, Budget &budget) {
  Path path(parse, budget);
  walk(parse, budget, path);
  const auto is_listed = [&](const v1::Reading &listed, const Reading &taken) {
    const std::string &name = parse.grammar.name(taken.terminal);
    return listed.from() == taken.from && listed.to() == taken.to &&
           (listed.name() == name || to_nfc(listed.name()) == name);
  };
  const auto [listed, taken] =
      std::mismatch(derivation.readings().begin(), derivation.readings().end(),
                    path.readings.begin(), path.readings.end(), is_listed);
  if (!derivation.readings().empty() &&
      (listed != derivation.readings().end() || taken != path.readings.end())) {
    throw_bad_derivation("its reading " + std::to_string(taken - path.readings.begin()) +
                         " is not the one that its steps need there");
  }
}

}  // namespace intarsia
