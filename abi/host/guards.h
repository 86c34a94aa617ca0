// Finds the parses whose guards and text contexts all hold, with any backend.
//
// A backend knows nothing of guards. So it is asked for ever longer lists of its best parses, until
// enough of them pass, there are no more, or kMaxGuardedParses have been tried.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <vector>

#include "abi/host/backend_workspace.h"
#include "abi/tree/context_check.h"
#include "abi/tree/evaluator.h"

namespace intarsia {

namespace v1 {
class Derivation;
}

// It walks the parse, and may throw LimitReached. It may then be called again, with another parse.
using ParseTaker = std::function<void(const Parse &parse)>;

// Of one worker. Its calls throw LimitReached, or a Failure.
class Guards {
 public:
  struct Request {
    std::size_t parses = 1;
    bool best = false;
    bool count = false;
  };

  struct Found {
    intarsia_outcome
        outcome;  // beside an accepting verdict, why there are fewer parses than wanted
    std::optional<std::size_t> count;
  };

  Guards(const TextContexts &contexts, Sentence &sentence, BackendWorkspace &workspace,
         Budget &budget)
      : contexts_(contexts), sentence_(sentence), workspace_(workspace), budget_(budget) {}

  // For the next sentence, which the evaluator outlives.
  void begin(const Evaluator &evaluator) {
    evaluator_ = evaluator.has_guards() || contexts_.has_tests_of_rules() ? &evaluator : nullptr;
    refusal_.reset();
    has_passed_ = false;
  }

  // Whether the grammar has any.
  [[nodiscard]] bool apply() const { return evaluator_ != nullptr; }

  // Whether some parse of the sentence has passed, or none has and one has failed.
  [[nodiscard]] bool has_passed() const { return has_passed_; }
  [[nodiscard]] bool has_refused() const { return refusal_ && !has_passed_; }

  struct Trial {
    bool passes;
    double log_weight;
  };

  Trial try_parse(const Parse &parse);

  // For a sentence that the backend accepts.
  Found search(Request request, const ParseTaker &take);

  // Says which guard failed first. The sentence has its pieces.
  void explain(v1::Result &result) const;

 private:
  struct Sifted {
    std::vector<const v1::Derivation *> passing;
    bool is_settled = false;  // whether no unlisted parse can come before those that are wanted
  };

  template <class Visit>
  auto with_parse(const v1::Derivation &derivation, const Visit &visit);
  Sifted sift(const v1::Result &listed, Request request, bool tries_all);
  Found hand_over(const Sifted &sifted, Request request, intarsia_reason unlisted,
                  const ParseTaker &take);

  const TextContexts &contexts_;
  Sentence &sentence_;
  BackendWorkspace &workspace_;
  Budget &budget_;
  const Evaluator *evaluator_ = nullptr;
  std::optional<Refusal> refusal_;
  bool has_passed_ = false;
};

}  // namespace intarsia
