#include "abi/render/replayed_result.h"

#include <algorithm>

#include "abi/tree/derivation_message.h"
#include "abi/tree/replay.h"
#include "intarsia/v1/result.pb.h"

namespace intarsia::render {
namespace {

// The readings that a derivation lists, for the terminals of its last form.
struct ListedPath {
  ListedPath(const Subject &subject, const v1::Derivation &derivation, Symbols form, Ends ends);

  std::vector<Reading> readings;
  std::vector<Extent> extents;
};

ListedPath::ListedPath(const Subject &subject, const v1::Derivation &derivation, Symbols form,
                       Ends ends) {
  if (form.size() != ends.size()) {
    throw_bad_derivation("it does not list one reading for each terminal of its last form");
  }
  const std::uint32_t shift = subject.grammar.markers() ? 1 : 0;
  const Extents pieces = subject.pieces();
  for (std::uint32_t index = 0; index < form.size(); ++index) {
    const std::uint32_t from = index == 0 ? 0 : ends[index - 1];
    const bool is_marker = index < shift || index + shift >= form.size();
    const v1::Reading *listed =
        is_marker ? nullptr : &derivation.readings(static_cast<int>(index - shift));
    // What it leaves out on either side has been skipped.
    const bool may_skip = listed != nullptr && !subject.grammar.skipped().empty();
    const std::uint32_t first = may_skip ? listed->from() + shift : from;
    const std::uint32_t last = may_skip ? listed->to() + shift : ends[index];
    if (first < from || last <= first || last > ends[index] || ends[index] > pieces.size() ||
        (listed != nullptr && listed->name() != subject.grammar.name(form[index]))) {
      throw_bad_derivation(
          "its readings are no path through the result's tokens that spells its last form");
    }
    readings.push_back(
        {from, ends[index], form[index], note_of(index, listed != nullptr && listed->given())});
    extents.push_back({pieces[first].begin, pieces[last - 1].end});
  }
}

}  // namespace

bool Subject::has_readings() const {
  return !result.derivations().empty() && !result.derivations(0).readings().empty();
}

std::string_view Subject::text() const {
  lay_out();
  return result.has_text() ? result.text() : joined_;
}

Extents Subject::pieces() const {
  lay_out();
  return pieces_;
}

void Subject::lay_out() const {
  const int count = result.tokens_size();
  const int markers = grammar.markers() ? 1 : 0;
  for (auto index = static_cast<int>(pieces_.size()); index < count; ++index) {
    if (result.has_text()) {
      pieces_.push_back({result.token_begins(index), result.token_ends(index)});
      continue;
    }
    const bool is_marker = index < markers || index + markers >= count;
    joined_ += is_marker || index == markers ? "" : " ";
    const auto begin = static_cast<std::uint32_t>(joined_.size());
    joined_ += is_marker ? std::string_view() : result.tokens(index);
    pieces_.push_back({begin, static_cast<std::uint32_t>(joined_.size())});
  }
}

Replayed::Replayed(const Subject &subject, int derivation)
    : charge(subject.budget),
      axiom(subject.result.derivations(derivation).axiom()),
      steps(steps_of(subject.result.derivations(derivation))) {
  const RuleSet &grammar = subject.grammar;
  const v1::Derivation &written = subject.result.derivations(derivation);
  Replay replay = replay_steps(grammar, axiom, steps, subject.budget, charge);
  std::vector<SymbolId> form(replay.size());
  for (std::size_t position = 0; position < form.size(); ++position) {
    form[position] = replay[position];
  }
  if (!written.readings().empty() || !grammar.skipped().empty()) {
    const std::vector<std::uint32_t> ends =
        ends_from_caller(grammar, written, subject.pieces().size());
    const ListedPath path(subject, written, form, ends);
    const auto length = static_cast<std::uint32_t>(ends.empty() ? 0 : subject.pieces().size());
    tree = replay.finish({.text = subject.text(),
                          .length = length,
                          .readings = path.readings,
                          .extents = path.extents,
                          .ends = ends});
    return;
  }
  if (!std::ranges::equal(form, subject.result.tokens(),
                          [&](SymbolId id, const std::string &token) {
                            return grammar.is_terminal(id) && grammar.name(id) == token;
                          })) {
    throw_bad_derivation("its last form is not the result's tokens");
  }
  tree = replay.finish({.text = subject.text(),
                        .pieces = subject.pieces(),
                        .length = static_cast<std::uint32_t>(form.size()),
                        .is_plain = true,
                        .tokens = form});
}

}  // namespace intarsia::render
