#include "abi/tools/generate/generate.h"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "abi/notation/builder/grammar_message.h"
#include "abi/scan/text_contexts.h"
#include "abi/text/unicode.h"
#include "abi/tools/generate/context_free_sentences.h"
#include "abi/tools/generate/guard_filter.h"
#include "abi/tools/generate/insertion_sentences.h"
#include "abi/tools/generate/noncontracting_sentences.h"
#include "abi/tools/generate/sentence_list.h"
#include "abi/tools/generate/with_entries.h"
#include "abi/tools/generate/without_erasures.h"
#include "intarsia/v1/grammar.pb.h"
#include "proto/base/input_limits.h"
#include "proto/base/wire.h"
#include "proto/grammar/classify.h"
#include "proto/grammar/quote.h"
#include "proto/grammar/usefulness.h"

namespace intarsia::generate {
namespace {

constexpr std::uint64_t kDefaultCount = 20;

// Whoever names neither a length nor a count wants a sample soon. A search among forms may never
// find one more sentence, so it then stops after about a second's work.
constexpr std::uint64_t kDefaultPatience = 2'000'000;

// In some grammars no sentence from some length on can be read back, or passes its guards.
constexpr std::size_t kPatienceWithLostTokens = 1'000'000;

// A guard may fail for the samples of a sentence's patterns, and hold for others.
constexpr int kSpellingsForGuards = 100;

// What it takes of that patience to parse a sentence in vain, and to reach a limit with it.
constexpr std::size_t cost_of_refusal(std::size_t tokens) { return 4 + tokens * tokens; }
constexpr std::size_t kCostOfUndecided = kPatienceWithLostTokens / 20;

// Without a maximum, how much longer a random sentence may be than the shortest, or than an axiom.
constexpr std::size_t kRoomToDerive = 100;
constexpr std::size_t kRoomToInsert = 20;

struct Source {
  // It has each list's entries as rules, and no context that looks at the text.
  std::shared_ptr<const RuleSet> grammar;
  bool has_guards;
  bool has_text_contexts;

  // What a sentence that the rules derive may still fail.
  [[nodiscard]] std::string test() const {
    return !has_text_contexts ? "guard" : has_guards ? "guard or context" : "context";
  }
};

Source read_grammar(intarsia_view bytes, Bindings bindings, Budget &budget) {
  GrammarMessage message(bytes, budget);
  check_patterns(*message, budget);
  auto grammar = std::make_shared<const RuleSet>(*message, budget);
  const TextContexts contexts(*grammar, TextContexts::Use::kParsing, budget);
  if (!contexts.empty()) {
    contexts.take_out(*grammar, *message, budget);
    grammar = std::make_shared<const RuleSet>(*message, budget);
  }
  Evaluator evaluator(grammar, budget);
  for (const Binding &binding : bindings) {
    evaluator.bind(binding.name, binding.list);
  }
  if (const Lists lists = evaluator.lists(); !lists.empty()) {
    grammar = std::make_shared<const RuleSet>(with_entries(*message, *grammar, lists, budget));
  }
  return {grammar, evaluator.has_guards(), !contexts.empty()};
}

std::string counted(std::uint64_t count, const std::string &noun) {
  return std::to_string(count) + ' ' + noun + (count == 1 ? "" : "s");
}

// Whether two strings of terminals can have the same text.
bool may_spell_alike(const RuleSet &grammar) {
  return !matches_one_piece(grammar.split()) ||
         std::ranges::any_of(grammar.symbols(), [](const Symbol &symbol) {
           return symbol.is_pattern() || symbol.ignore_case;
         });
}

class Generation {
 public:
  // `guards` is null if the source has nothing to test.
  Generation(const Source &source, GuardFilter *guards, const v1::GenerateOptions &options,
             SentenceList &sentences, Budget &budget)
      : grammar_(*source.grammar),
        test_(source.test()),
        guards_(guards),
        options_(options),
        budget_(budget),
        sentences_(sentences),
        examples_(grammar_, options.has_seed() ? std::optional(options.seed()) : std::nullopt,
                  budget),
        length_limit_(kMaxSentenceTokens - (grammar_.markers() ? 2 : 0)),
        max_length_(options.has_max_length()
                        ? std::min<std::size_t>(options.max_length(), length_limit_)
                        : length_limit_) {}

  // Throws LimitReached, and then the sentences so far still hold.
  void run(v1::Generated &ending) {
    const Listed listed = wanted_count() == 0 ? Listed::kEnough : generate();
    const std::string sentences = counted(sentences_.count(), "sentence");
    if (lost_in_a_row_ >= kPatienceWithLostTokens) {
      ending.set_ending(v1::ENDING_MAX_LENGTH);
      ending.set_detail("gave up after " + sentences + "; there may be others");
    } else if (listed == Listed::kEnough) {
      ending.set_ending(v1::ENDING_COUNT);
      ending.set_detail("stopped at the count of " + sentences);
    } else if (listed == Listed::kAll) {
      ending.set_ending(v1::ENDING_EXHAUSTED);
      ending.set_detail(has_undecided_ || (has_refused_ && examples_.has_patterns())
                            ? "found just " + sentences + ", and there may be others"
                        : examples_.has_patterns()
                            ? "there are just " + sentences + " with one example for each pattern"
                        : sentences_.count() == 0 ? "the language is empty"
                                                  : "the language has just " + sentences);
    } else if (max_length_ < length_limit_ || options_.max_length() == length_limit_) {
      ending.set_ending(v1::ENDING_MAX_LENGTH);
      ending.set_detail(
          "stopped at the length of " + counted(max_length_, "token") + ", after " + sentences +
          "; there may be longer ones" +
          (options_.has_max_length() ? "" : ", which a count or a length will search for"));
    } else {
      throw LimitReached(INTARSIA_REASON_INPUT_LIMIT);
    }
    if (left_out_) {
      ending.set_detail(ending.detail() + "; none has " + describe_lack(*left_out_));
    }
    if (lost_) {
      ending.set_detail(ending.detail() + "; some are left out, since a longer match hides " +
                        printable(quote(grammar_, Symbols(&*lost_, 1))) + " in their text");
    }
    if (has_refused_) {
      ending.set_detail(
          ending.detail() + "; those for which a " + test_ + " fails" +
          (examples_.has_patterns() ? ", with each sample tried for their patterns," : "") +
          " are left out");
    }
    if (has_undecided_) {
      ending.set_detail(ending.detail() + "; some are left out, since a limit kept their " + test_ +
                        "s from being checked");
    }
  }

 private:
  [[nodiscard]] std::uint64_t wanted_count() const {
    if (options_.has_count()) {
      return options_.count();
    }
    return options_.has_max_length() && !options_.has_seed() ? UINT64_MAX : kDefaultCount;
  }

  [[nodiscard]] std::string describe_lack(SymbolId id) const {
    return printable(quote(grammar_, Symbols(&id, 1))) + ", for which no example was found";
  }

  // Whether the symbols hold a pattern without an example.
  bool leaves_out(Symbols symbols) {
    const auto found = std::ranges::find_if(
        symbols, [&](SymbolId id) { return id < grammar_.symbol_count() && examples_.lacks(id); });
    if (found != symbols.end()) {
      left_out_ = *found;
    }
    return found != symbols.end();
  }

  Listed generate() {
    std::optional<RuleSet> noncontracting;
    if (!is_context_free(grammar_) && find_shortening(grammar_) != nullptr) {
      noncontracting = without_erasures(grammar_, budget_);
    }
    const RuleSet &grammar = noncontracting ? *noncontracting : grammar_;
    std::vector<Rule> rules = Usefulness(grammar, budget_).useful_rules(budget_);
    std::erase_if(rules, [&](const Rule &rule) { return leaves_out(rule.after); });
    if (is_context_free(grammar)) {
      const Cfg binary = binarize(grammar, rules, grammar.markers(), budget_);
      return generate(binary, list_sentences, draw_sentences);
    }
    if (left_out_ || std::ranges::any_of(grammar.axioms(), [&](const Axiom &axiom) {
          return leaves_out(axiom.symbols);
        })) {
      throw Failure(INTARSIA_UNSUPPORTED,
                    "sentences need the pattern " + describe_lack(*left_out_) + "; simplify it",
                    grammar_.symbols()[*left_out_].place, grammar_.source());
    }
    const Rewriter rewriter(grammar, std::move(rules), budget_);
    if (grammar_.is_insertion_system()) {
      return generate(rewriter, list_insertions, draw_insertions);
    }
    const bool is_patient = options_.has_count() || options_.has_max_length();
    const auto list = [&](const Rewriter &model, std::size_t &max_length, const Take &take,
                          Budget &budget) {
      return list_rewritings(model, max_length, is_patient ? UINT64_MAX : kDefaultPatience, take,
                             budget);
    };
    return generate(rewriter, list, draw_rewritings);
  }

  // Whether it found a text for the sentence that a parser takes.
  bool draft(Symbols sentence) {
    bool is_refused = false;
    const bool can_vary = guards_ != nullptr && std::ranges::any_of(sentence, [&](SymbolId id) {
                            return grammar_.symbols()[id].is_pattern();
                          });
    for (int tries = 0;
         tries < (can_vary ? kSpellingsForGuards : 1) && lost_in_a_row_ < kPatienceWithLostTokens;
         ++tries) {
      if (const auto lost = sentences_.draft(sentence, grammar_, examples_, tries > 0)) {
        lost_ = lost;
        lost_in_a_row_ += 1 + sentence.size();
        continue;
      }
      const intarsia_verdict verdict =
          guards_ == nullptr ? INTARSIA_ACCEPTED : guards_->verdict_on(sentences_.drafted_text());
      if (verdict == INTARSIA_ACCEPTED) {
        return true;
      }
      if (verdict == INTARSIA_UNDECIDED) {
        has_undecided_ = true;
        lost_in_a_row_ += kCostOfUndecided;
        return false;
      }
      lost_in_a_row_ += cost_of_refusal(sentence.size());
      is_refused = true;
    }
    has_refused_ |= is_refused;
    return false;
  }

  template <class Model, class List, class Draw>
  Listed generate(const Model &model, List list, Draw draw) {
    const bool only_new = !options_.has_seed() && may_spell_alike(grammar_);
    const Take take = [&](Symbols sentence) {
      if (draft(sentence)) {
        sentences_.add_draft(grammar_, only_new);
        lost_in_a_row_ = 0;
      }
      return sentences_.count() < wanted_count() && lost_in_a_row_ < kPatienceWithLostTokens;
    };
    if (!options_.has_seed()) {
      return list(model, max_length_, take, budget_);
    }
    Vec<SymbolId> shortest(&budget_);
    const Take take_one = [&](Symbols sentence) {
      shortest.assign(sentence.begin(), sentence.end());
      return false;
    };
    const Listed listed = list(model, max_length_, take_one, budget_);
    if (listed == Listed::kEnough) {
      draw(model, Drawing{shortest, max_drawn_length(shortest.size()), options_.seed()}, take,
           budget_);
    }
    return listed;
  }

  [[nodiscard]] std::size_t max_drawn_length(std::size_t shortest) const {
    if (options_.has_max_length()) {
      return max_length_;
    }
    if (!grammar_.is_insertion_system()) {
      return std::min(shortest + kRoomToDerive, length_limit_);
    }
    std::size_t base = shortest;
    for (const Axiom &axiom : grammar_.axioms()) {
      base = std::max(base, axiom.symbols.size());
    }
    return std::min(base + kRoomToInsert, length_limit_);
  }

  const RuleSet &grammar_;
  std::string test_;
  GuardFilter *guards_;
  const v1::GenerateOptions &options_;
  Budget &budget_;
  SentenceList &sentences_;
  Examples examples_;
  std::optional<SymbolId> left_out_;  // a pattern without an example
  std::optional<SymbolId> lost_;      // a terminal that a parser would not have found
  std::size_t lost_in_a_row_ = 0;     // what the last sentences cost, all of which were left out
  bool has_refused_ = false;          // whether a test kept a sentence out
  bool has_undecided_ = false;
  std::size_t length_limit_;  // of any sentence that a parser takes
  std::size_t max_length_;
};

std::string describe_stop(intarsia_reason reason, const WorkLimits &limits) {
  if (reason != INTARSIA_REASON_INPUT_LIMIT) {
    return limits.describe(reason);
  }
  return "the next would pass the limit of " + std::to_string(kMaxSentenceTokens) +
         " tokens for a sentence or of " + std::to_string(kMaxMessageBytes / kMebibyte) +
         " MiB for a message";
}

}  // namespace

void generate(intarsia_view grammar_bytes, const v1::GenerateOptions &options, Bindings bindings,
              const WorkLimits &limits, const Deliver &deliver) {
  Allowance allowance(limits);
  Budget &budget = allowance.budget();
  SentenceList sentences(budget);
  Message<v1::Generated> ending;
  try {
    const Source source = read_grammar(grammar_bytes, bindings, budget);
    budget.check();
    std::optional<GuardFilter> guards;
    if (source.has_guards || source.has_text_contexts) {
      guards.emplace(grammar_bytes, bindings, limits, allowance);
    }
    Generation(source, guards ? &*guards : nullptr, options, sentences, budget).run(*ending);
  } catch (const LimitReached &limit) {
    ending->set_ending(v1::ENDING_STOPPED);
    ending->set_reason(static_cast<v1::Reason>(limit.reason()));
    ending->set_detail("stopped after " + counted(sentences.count(), "sentence") + ": " +
                       describe_stop(limit.reason(), limits));
  }
  deliver(sentences.bytes(), encode(*ending));
}

}  // namespace intarsia::generate
