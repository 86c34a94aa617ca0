#include "abi/host/parser.h"

#include <functional>
#include <utility>

#include "abi/host/parallel.h"
#include "abi/host/replay.h"
#include "abi/notation/normalize.h"
#include "intarsia/v1/grammar.pb.h"
#include "intarsia/v1/result.pb.h"
#include "proto/base/wire.h"

namespace intarsia {

// What is needed of the decoded message, which is large and goes before a backend decodes its own.
struct Parser::Checked {
  RuleSet rules;
  std::string bytes;
};

Parser::Checked Parser::check(intarsia_view grammar) {
  Message<v1::Grammar> message(grammar);
  normalize_names(*message);
  return {RuleSet(*message), encode(*message)};
}

Parser::Parser(const Host &host, intarsia_view grammar, std::string_view backend,
               Allowance &allowance)
    : Parser(host, check(grammar), backend, allowance) {}

Parser::Parser(const Host &host, Checked grammar, std::string_view backend, Allowance &allowance)
    : grammar_(std::move(grammar.rules)),
      lexicon_(grammar_),
      compiled_(host.compile(view_of(grammar.bytes), grammar_.source(), backend, allowance)) {}

template <class Visit>
void Parser::for_each_sentence(std::size_t count, std::size_t threads, Visit visit) const {
  const auto work = [&](std::size_t begin, std::size_t end) {
    std::list<Worker> own;  // If `visit` throws, the worker goes with this list.
    if (const std::scoped_lock lock(idle_mutex_); !idle_.empty()) {
      own.splice(own.begin(), idle_, idle_.begin());
    }
    Worker &worker = own.empty() ? own.emplace_back(grammar_, lexicon_, *compiled_) : own.front();
    for (std::size_t index = begin; index < end; ++index) {
      visit(worker, index);
    }
    const std::scoped_lock lock(idle_mutex_);
    idle_.splice(idle_.begin(), own);
  };
  for_each_range(count, threads, std::cref(work));
}

void Parser::recognize(const Batch &batch, const WorkLimits &limits,
                       std::span<intarsia_outcome> outcomes) const {
  for_each_sentence(batch.size(), limits.threads, [&](Worker &worker, std::size_t index) {
    outcomes[index] = worker.recognize(batch, index, limits);
  });
}

void Parser::parse(const Batch &batch, const v1::ParseOptions &options, const WorkLimits &limits,
                   v1::Results &results) const {
  constexpr std::size_t kLeastBytesPerResult = 8;
  if (batch.size() > kMaxMessageBytes / kLeastBytesPerResult) {
    throw Failure(INTARSIA_TOO_LARGE, "the batch's results would be over the limit for a message");
  }
  for (std::size_t index = 0; index < batch.size(); ++index) {
    results.add_results();
  }
  for_each_sentence(batch.size(), limits.threads, [&](Worker &worker, std::size_t index) {
    worker.parse(batch, index, options, limits, *results.mutable_results(static_cast<int>(index)));
  });
}

void Parser::verify(const Batch &batch, const v1::Derivation &derivation) const {
  Sentence sentence(grammar_, lexicon_);
  sentence.assign(batch.text(0), batch.split());
  if (sentence.too_long()) {
    throw Failure(INTARSIA_TOO_LARGE, WorkLimits().describe(INTARSIA_REASON_INPUT_LIMIT));
  }
  if (!sentence.unknown_tokens().empty()) {
    throw Failure(INTARSIA_BAD_DERIVATION,
                  "nothing derives the sentence: " + sentence.describe_unknown_token());
  }
  replay(grammar_, derivation, sentence.tokens());
}

}  // namespace intarsia
