// A sentence as a backend takes it: plain tokens where it has one path of readings, and otherwise a
// lattice. Either has the grammar's markers at its ends.
#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "abi/input/given_sentence.h"
#include "abi/scan/lexicon.h"
#include "abi/scan/scanner.h"

namespace intarsia {

// Reused from one sentence to the next, to keep its memory.
class Sentence {
 public:
  enum class Shape : std::uint8_t {
    kTooLong,  // past kMaxSentenceTokens; nothing else is known of it
    kNoPath,
    kOnePath,
    kManyPaths,
  };

  // The readings count against the budget.
  Sentence(const RuleSet &grammar, const Lexicon &lexicon, Budget &budget)
      : grammar_(grammar), lexicon_(lexicon), budget_(budget) {}

  // `bytes` are as Batch::text gives them, and stay alive while the sentence is used. Unless
  // `needs_pieces`, a plain sentence may be left without `text` and `pieces`. Throws a Failure,
  // with no place, for a malformed sentence; and LimitReached, after which those two are still
  // there, or empty if it came while a long given sentence was decoded.
  void assign(std::string_view bytes, intarsia_split split, bool needs_pieces);

  // Only cuts it.
  void assign_pieces(std::string_view bytes, intarsia_split split);

  // Gives back the memory of the readings.
  void release() { scanner_.reset(); }

  [[nodiscard]] Shape shape() const { return shape_; }

  // Whether each piece is read as the terminal of its name, and as nothing else.
  [[nodiscard]] bool is_plain() const { return is_plain_; }

  [[nodiscard]] std::string_view text() const { return text_; }

  // In `text`. A marker's has no width.
  [[nodiscard]] Extents pieces() const { return pieces_; }

  // The terminals of the one path. A plain sentence has them even without one, with
  // RuleSet::unknown_token() for each piece that is no terminal.
  [[nodiscard]] Symbols tokens() const { return tokens_; }

  // These two are for a sentence that is not plain.
  [[nodiscard]] Readings readings() const { return scanner_->readings(); }
  [[nodiscard]] std::span<const std::uint32_t> path_ends() const { return path_ends_; }

  // Whether there is no path because of a piece that no terminal matches, and the words for that.
  [[nodiscard]] bool has_unknown_token() const { return shape_ == Shape::kNoPath && unknown_; }
  [[nodiscard]] std::string describe_unknown_token() const;

 private:
  void reset();
  void cut(std::string_view text, intarsia_split split);
  void look_up_while_cutting(Split split);
  void look_up_pieces();
  void look_up(std::string_view token);
  void scan();
  [[nodiscard]] Extents pieces_between_markers() const;
  [[nodiscard]] Split split_for(intarsia_split split) const {
    return split == INTARSIA_SPLIT_CHARACTERS ? Split::kCharacters : grammar_.split();
  }

  const RuleSet &grammar_;
  const Lexicon &lexicon_;
  Budget &budget_;
  GivenSentence given_;
  std::unique_ptr<Scanner> scanner_;

  Shape shape_ = Shape::kNoPath;
  bool is_plain_ = true;
  bool is_given_ = false;  // whether `given_` holds this sentence
  std::string_view text_;
  std::vector<Extent> pieces_;
  std::vector<SymbolId> tokens_;
  std::vector<std::uint32_t> path_ends_;
  std::optional<std::string_view> unknown_;
};

}  // namespace intarsia
