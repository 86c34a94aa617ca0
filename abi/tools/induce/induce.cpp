#include "abi/tools/induce/induce.h"

#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "abi/input/conllu.h"
#include "abi/notation/symbol_table.h"
#include "abi/text/diagnostic_text.h"
#include "abi/text/line_reader.h"
#include "abi/text/unicode.h"
#include "abi/text/whole_file.h"
#include "abi/tools/induce/dependency_tree.h"
#include "abi/tools/induce/insertion_counts.h"
#include "proto/grammar/validate.h"

namespace intarsia {
namespace {

constexpr std::size_t kMaxSkipsInError = 10;
constexpr std::size_t kWorkPerLine = 100;

class Inducer {
 public:
  Inducer(std::string file, intarsia_column column, Budget &budget, v1::Induced &induced)
      : file_(std::move(file)),
        column_(column),
        budget_(budget),
        induced_(&induced),
        symbols_(*induced.mutable_grammar(), file_),
        markers_{symbols_.intern("<s>", true, {}).id, symbols_.intern("</s>", true, {}).id} {}

  void read(std::string_view treebank) {
    ConlluParser parser(file_, column_);
    check_file_size(treebank.size(), file_);
    LineReader lines(file_, INTARSIA_BAD_INPUT);
    lines.feed(treebank, true);
    while (const std::optional<Line> line = lines.next()) {
      budget_.spend(kWorkPerLine);
      take(parser.take(*line));
    }
    take(parser.finish());
    if (counts_.trees() == 0) {
      fail_for_want_of_trees();
    }
    v1::Grammar &grammar = *induced_->mutable_grammar();
    grammar.mutable_markers()->set_begin(markers_.begin);
    grammar.mutable_markers()->set_end(markers_.end);
    counts_.write(grammar);
    validate(grammar);
    induced_->set_trees_used(counts_.trees());
  }

 private:
  void take(const ConlluSentence *sentence) {
    if (sentence == nullptr) {
      return;
    }
    std::optional<TreeFault> fault = tree_.build(sentence->words);
    if (!fault) {
      fault = split_tokens(*sentence);
    }
    if (fault) {
      skip(*sentence, *fault);
      return;
    }
    ids_.assign(1, markers_.begin);
    for (const std::string_view token : tokens_) {
      ids_.push_back(symbols_.intern(to_nfc(token), true, {}).id);
    }
    ids_.push_back(markers_.end);
    counts_.add(tree_, ids_);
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
      if (token == "_" && column_ >= INTARSIA_COLUMN_UPOS) {
        return TreeFault{word, "word " + std::to_string(word) + " has no " + column_name(column_)};
      }
    }
    return std::nullopt;
  }

  void skip(const ConlluSentence &sentence, const TreeFault &fault) {
    const std::string tree = sentence.id.empty() ? "a tree" : "the tree " + sentence.id;
    Diagnostic skipped{Severity::kWarning,
                       file_,
                       {sentence.words[fault.word - 1].line},
                       "skipped " + tree + " because " + fault.reason};
    write_diagnostic(skipped, *induced_->add_skipped());
    if (first_skipped_.size() < kMaxSkipsInError) {
      skipped.severity = Severity::kError;
      first_skipped_.push_back(std::move(skipped));
    }
  }

  [[noreturn]] void fail_for_want_of_trees() {
    const char *message = first_skipped_.empty()
                              ? "the file has no sentences; give a treebank in CoNLL-U"
                              : "every tree was skipped; a grammar needs at least one that is "
                                "projective and has the chosen column filled in";
    first_skipped_.push_back({Severity::kError, file_, {}, message});
    throw Failure(INTARSIA_BAD_INPUT, std::move(first_skipped_));
  }

  std::string file_;
  intarsia_column column_;
  Budget &budget_;
  v1::Induced *induced_;
  SymbolTable symbols_;
  Markers markers_;
  InsertionCounts counts_;
  std::vector<Diagnostic> first_skipped_;

  // Of the current sentence.
  DependencyTree tree_;
  std::vector<std::string_view> tokens_;
  std::vector<SymbolId> ids_;
};

}  // namespace

void induce(std::string file, std::string_view treebank, intarsia_column column, Budget &budget,
            v1::Induced &induced) {
  Inducer(std::move(file), column, budget, induced).read(treebank);
}

}  // namespace intarsia
