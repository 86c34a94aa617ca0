// What a C++ backend implements. plugin.h turns it into the C interface of backend.h.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>

#include "proto/base/budget.h"
#include "proto/grammar/lattice.h"
#include "proto/grammar/rule_set.h"

namespace intarsia {

using Step = intarsia_step;

// What will most likely be asked of a sentence if it is accepted.
enum class Goal : std::uint8_t { kVerdict, kOneDerivation, kBestDerivation, kMore };

// As v1.ChartKind.
enum class ChartKind : std::uint8_t { kGapTable = 1, kSpans = 2, kForms = 3 };

// As v1.RejectionKind.
enum class RejectionKind : std::uint8_t { kExact = 1, kEvenWithoutContexts = 2, kContexts = 3 };

// As v1.Rejection. `expected` may be in any order, and may repeat.
struct Rejection {
  RejectionKind kind = RejectionKind::kExact;
  std::optional<std::size_t> position;
  Symbols expected;
  bool end_expected = false;
  std::optional<std::uint32_t> rule;
};

// Receives a sentence's extras, and charges their memory to the budget.
class Answer {
 public:
  virtual ~Answer() = default;

  virtual void set_count(std::string_view digits_or_infinite) = 0;
  // `ends` is empty for plain tokens.
  virtual void add_derivation(std::uint32_t axiom, std::span<const Step> steps, Ends ends) = 0;
  virtual void set_chart(ChartKind kind, std::size_t vertex_count) = 0;
  virtual void add_edge(std::uint32_t from, std::uint32_t to, std::string_view label) = 0;
  virtual void set_rejection(const Rejection &rejection) = 0;
};

// Thrown for an extra that cannot be had exactly. What the Answer has received so far is kept.
class Unavailable : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

// One thread's scratch memory, all of it allocated from its budget and kept between sentences.
//
// The extras concern the sentence last given to be recognized, which stays valid meanwhile.
// Any of them may be called, in any order. After LimitReached or bad_alloc the workspace is
// destroyed, so it need not be left consistent.
class Workspace {
 public:
  virtual ~Workspace() = default;

  // Comes before each sentence, so that the verdict can be found in the way that serves the goal.
  // It is a hint: every extra must still work.
  virtual void prepare(Goal /*goal*/) {}

  // A token may be RuleSet::unknown_token(). A lattice comes only if Plugin::takes_lattices.
  virtual bool recognize(const Input &input) = 0;

  // As `rule_out_ends` in backend.h. No extra is asked for afterwards.
  virtual void rule_out_ends(const Lattice & /*lattice*/, std::span<std::uint8_t> /*ends*/) {}

  // For an accepted sentence. `limit` is at least 1.
  virtual void count(Answer &answer);
  virtual void derivations(std::size_t limit, Answer &answer);
  virtual void best_derivations(std::size_t limit, Answer &answer);

  // For a rejected sentence.
  virtual void explain(Answer &answer);

  // For either.
  virtual void chart(Answer &answer);
};

// A compiled grammar: immutable, and shared between threads. It outlives its workspaces.
class Engine {
 public:
  virtual ~Engine() = default;

  [[nodiscard]] virtual std::unique_ptr<Workspace> new_workspace(Budget &budget) const = 0;
};

// The usual Engine: it makes a `Compiled` of the arguments, and a `Scratch(compiled, budget)` for
// each workspace.
template <class Compiled, class Scratch>
class EngineOf final : public Engine {
 public:
  template <class... Arguments>
  explicit EngineOf(Arguments &&...arguments) : compiled_(std::forward<Arguments>(arguments)...) {}

  [[nodiscard]] std::unique_ptr<Workspace> new_workspace(Budget &budget) const override {
    return std::make_unique<Scratch>(compiled_, budget);
  }

 private:
  Compiled compiled_;
};

// Says that the backend does not take the grammar, because of what stands at `place`.
[[noreturn]] void refuse(Place place, std::string reason);

}  // namespace intarsia
