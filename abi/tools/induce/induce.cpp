#include "abi/tools/induce/induce.h"

#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "abi/input/conllu.h"
#include "abi/notation/builder/symbol_table.h"
#include "abi/text/diagnostic_text.h"
#include "abi/text/line_reader.h"
#include "abi/text/unicode.h"
#include "abi/text/whole_file.h"
#include "abi/tools/induce/dependency_tree.h"
#include "abi/tools/induce/gap_model.h"
#include "abi/tools/induce/insertion_counts.h"
#include "proto/grammar/validate.h"

namespace intarsia {
namespace {

constexpr SymbolKind kTerminal{SymbolKind::Sort::kLiteral};
constexpr std::size_t kMaxSkipsInError = 10;
constexpr std::size_t kWorkPerLine = 100;

// What a word costs while its sentence is at hand, and a symbol or a message for good, beside text.
constexpr std::size_t kBytesPerWord = 192;
constexpr std::size_t kBytesPerEntry = 256;

std::unique_ptr<Estimator> make_estimator(bool smooth, Budget &budget) {
  if (smooth) {
    return std::make_unique<GapModel>(budget);
  }
  return std::make_unique<InsertionCounts>(budget);
}

class Inducer {
 public:
  Inducer(std::string file, InduceOptions options, Budget &budget, Charge &memory,
          v1::Induced &induced)
      : file_(std::move(file)),
        options_(options),
        budget_(budget),
        memory_(memory),
        induced_(&induced),
        symbols_(*induced.mutable_grammar(), file_),
        markers_{symbols_.intern("<s>", kTerminal, {}).id,
                 symbols_.intern("</s>", kTerminal, {}).id},
        estimator_(make_estimator(options.smooth, budget)) {}

  void read(std::string_view treebank) {
    ConlluParser parser(file_, options_.column);
    check_file_size(treebank.size(), file_);
    LineReader lines(file_, INTARSIA_BAD_INPUT);
    for_each_line(treebank, lines, budget_, [&](const Line &line) {
      account_for(line);
      take(parser.take(line));
    });
    take(parser.finish());
    if (induced_->trees_used() == 0) {
      fail_for_want_of_trees();
    }
    v1::Grammar &grammar = *induced_->mutable_grammar();
    grammar.mutable_markers()->set_begin(markers_.begin);
    grammar.mutable_markers()->set_end(markers_.end);
    estimator_->write(grammar, memory_);
    validate(grammar, budget_);
  }

 private:
  // The buffers for a sentence are kept for the next, so only the longest counts.
  void account_for(const Line &line) {
    budget_.spend(kWorkPerLine + line.text.size());
    sentence_bytes_ += kBytesPerWord + 2 * line.text.size();
    if (sentence_bytes_ > most_sentence_bytes_) {
      memory_.add(sentence_bytes_ - most_sentence_bytes_);
      most_sentence_bytes_ = sentence_bytes_;
    }
  }

  void take(const ConlluSentence *sentence) {
    if (sentence == nullptr) {
      return;
    }
    sentence_bytes_ = 0;
    std::optional<TreeFault> fault = tree_.build(sentence->words);
    if (!fault && estimator_->needs_projective_trees()) {
      fault = tree_.find_crossing();
    }
    if (!fault) {
      fault = split_tokens(*sentence);
    }
    if (fault) {
      skip(*sentence, *fault);
      return;
    }
    ids_.assign(1, markers_.begin);
    for (const std::string_view token : tokens_) {
      ids_.push_back(intern(token, sentence->words[ids_.size() - 1].line));
    }
    ids_.push_back(markers_.end);
    estimator_->add(tree_, ids_);
    induced_->set_trees_used(induced_->trees_used() + 1);
  }

  SymbolId intern(std::string_view token, std::uint64_t line) {
    budget_.spend(kWorkPerLine);
    const auto [id, is_new] = symbols_.intern(to_nfc(token), kTerminal, {});
    if (is_new) {
      memory_.add(kBytesPerEntry + token.size());
    }
    if (options_.smooth && id >= GapModel::kMaxSymbols) {
      fail_for_variety(line);
    }
    return id;
  }

  std::optional<TreeFault> split_tokens(const ConlluSentence &sentence) {
    tokens_.clear();
    for (std::string_view rest = sentence.tokens; !rest.empty();) {
      const std::string_view token = tokens_.emplace_back(rest.substr(0, rest.find('\0')));
      rest.remove_prefix(token.size() + 1);
      const auto word = static_cast<WordNumber>(tokens_.size());
      if (token.size() > kMaxSymbolBytes) {
        throw Failure(INTARSIA_TOO_LARGE,
                      "the token is over the limit of " + std::to_string(kMaxSymbolBytes) +
                          " bytes for a name",
                      {sentence.words[word - 1].line}, file_);
      }
      // In FORM and LEMMA an underscore may be the word itself.
      if (token == "_" && options_.column >= INTARSIA_COLUMN_UPOS) {
        return TreeFault{
            word, "word " + std::to_string(word) + " has no " + column_name(options_.column)};
      }
    }
    return std::nullopt;
  }

  void skip(const ConlluSentence &sentence, const TreeFault &fault) {
    const std::string tree = sentence.id.empty() ? "a tree" : "the tree " + sentence.id;
    Diagnostic skipped = warning_at({sentence.words[fault.word - 1].line}, v1::CODE_SKIPPED_TREE,
                                    "skipped " + tree + " because " + fault.reason, file_);
    memory_.add(kBytesPerEntry + 2 * (file_.size() + skipped.message.size()));
    write_diagnostic(skipped, *induced_->add_skipped());
    if (first_skipped_.size() < kMaxSkipsInError) {
      skipped.severity = Severity::kError;
      first_skipped_.push_back(std::move(skipped));
    }
  }

  [[noreturn]] void fail_for_variety(std::uint64_t line) const {
    const std::string advice = options_.column == INTARSIA_COLUMN_UPOS
                                   ? ""
                                   : "choose a column of few tags, such as UPOS, or ";
    throw Failure(INTARSIA_TOO_LARGE,
                  std::string(column_name(options_.column)) + " has more than " +
                      std::to_string(GapModel::kMaxTokens) +
                      " different tokens, which is too many to smooth: a smoothed system has a "
                      "rule for every three of them; " +
                      advice + "do not smooth",
                  {line}, file_);
  }

  [[noreturn]] void fail_for_want_of_trees() {
    const std::string message =
        first_skipped_.empty()
            ? "the file has no sentences; give a treebank in CoNLL-U"
            : std::string("every tree was skipped; a grammar needs at least one that ") +
                  (estimator_->needs_projective_trees() ? "is projective and " : "") +
                  "has the chosen column filled in";
    first_skipped_.push_back({Severity::kError, file_, {}, message});
    throw Failure(INTARSIA_BAD_INPUT, std::move(first_skipped_));
  }

  std::string file_;
  InduceOptions options_;
  Budget &budget_;
  Charge &memory_;
  v1::Induced *induced_;
  SymbolTable symbols_;
  Markers markers_;
  std::unique_ptr<Estimator> estimator_;
  std::vector<Diagnostic> first_skipped_;
  std::size_t most_sentence_bytes_ = 0;

  // Of the current sentence.
  std::size_t sentence_bytes_ = 0;
  DependencyTree tree_;
  std::vector<std::string_view> tokens_;
  std::vector<SymbolId> ids_;
};

}  // namespace

void induce(std::string file, std::string_view treebank, InduceOptions options, Budget &budget,
            Charge &memory, v1::Induced &induced) {
  Inducer(std::move(file), options, budget, memory, induced).read(treebank);
}

}  // namespace intarsia
