#include "abi/host/replay.h"

#include <algorithm>
#include <string>

#include "proto/model/input_limits.h"
#include "proto/model/spell.h"

namespace intarsia {
namespace {

[[noreturn]] void throw_bad_derivation(const std::string &fault) {
  throw Failure(INTARSIA_BAD_DERIVATION, "the derivation does not replay: " + fault);
}

void move_top(std::size_t count, std::vector<SymbolId> &from, std::vector<SymbolId> &to) {
  to.insert(to.end(), from.rbegin(), from.rbegin() + static_cast<std::ptrdiff_t>(count));
  from.resize(from.size() - count);
}

}  // namespace

Replay::Replay(const RuleSet &grammar, std::uint32_t axiom) : grammar_(grammar) {
  if (axiom >= grammar.axioms().size()) {
    throw_bad_derivation("it starts from axiom " + std::to_string(axiom) + ", but the last is " +
                         std::to_string(grammar.axioms().size() - 1));
  }
  const Symbols start = grammar.axioms()[axiom].symbols;
  left_.assign(start.begin(), start.end());
}

const Rule &Replay::apply(std::uint32_t rule, std::size_t position) {
  const auto step = [&] {
    return "step " + std::to_string(steps_) + " applies rule " + std::to_string(rule);
  };
  if (rule >= grammar_.rules().size()) {
    throw_bad_derivation(step() + ", but the grammar has only " +
                         std::to_string(grammar_.rules().size()) + " rules");
  }
  const Rule &applied = grammar_.rules()[rule];
  const auto misfit = [&](const std::string &how) {
    throw_bad_derivation(step() + ", " + spell(grammar_, applied) + ", at position " +
                         std::to_string(position) + ", but the form " + how);
  };
  if (position > size() || applied.before.size() > size() - position) {
    misfit("has only " + std::to_string(size()) + " symbols");
  }
  move_cursor(position + applied.before.size());
  if (const Symbols found = Symbols(left_).subspan(position);
      !std::ranges::equal(found, applied.before)) {
    misfit("has " + spell(grammar_, found) + " there");
  }
  if (size() + applied.after.size() > kMaxMessageBytes / sizeof(SymbolId)) {
    misfit("would grow past any sentence");
  }
  left_.resize(position);
  left_.insert(left_.end(), applied.after.begin(), applied.after.end());
  ++steps_;
  return applied;
}

void Replay::expect(Symbols sentence) {
  move_cursor(size());
  const auto [made, wanted] = std::ranges::mismatch(left_, sentence);
  if (made != left_.end() || wanted != sentence.end()) {
    throw_bad_derivation("from position " + std::to_string(made - left_.begin()) +
                         " on, its last form has " + spell(grammar_, Symbols(made, left_.end())) +
                         " where the sentence has " +
                         spell(grammar_, Symbols(wanted, sentence.end())));
  }
}

void Replay::move_cursor(std::size_t position) {
  if (position < left_.size()) {
    move_top(left_.size() - position, left_, right_);
  } else {
    move_top(position - left_.size(), right_, left_);
  }
}

}  // namespace intarsia
