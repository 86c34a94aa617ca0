// The one interface between scanning and the rest. A sentence goes in as text, is put to an engine
// as a Question, and takes the engine's answer back into the terms of the grammar as it was
// written.
#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "abi/input/given_sentence.h"
#include "abi/scan/parse.h"
#include "abi/scan/scan_plan.h"
#include "abi/scan/scanner.h"
#include "abi/scan/stretch_scanner.h"

namespace intarsia {

namespace v1 {
class Result;
}

// A sentence as it crosses backend.h, with the grammar's markers: the lattice or, if that is null,
// the tokens.
struct Question {
  Symbols tokens;
  const intarsia_lattice *lattice = nullptr;

  [[nodiscard]] std::size_t length() const { return lattice ? lattice->length : tokens.size(); }
};

// Reused from one sentence to the next, to keep its memory.
class Sentence {
 public:
  enum class Shape : std::uint8_t {
    kTooLong,  // past kMaxSentenceTokens; nothing else is known of it
    kNoPath,
    kOnePath,
    kManyPaths,
  };

  // What will be wanted of it. Only with the last is it sure to have `pieces`, and to count in
  // those.
  enum class Detail : std::uint8_t { kVerdict, kWords, kOffsets, kPieces };

  // The plan outlives it. The readings count against the budget.
  Sentence(const ScanPlan &plan, Budget &budget)
      : plan_(plan),
        grammar_(plan.grammar()),
        lexicon_(plan.lexicon()),
        alphabet_(plan.alphabet()),
        budget_(budget) {}

  // `bytes` are as Batch::text gives them, and like the lists stay alive while the sentence is
  // used. Throws a Failure, with no place, for a malformed sentence; and LimitReached, after which
  // `text` and `pieces` are still there, or empty if it came while a long given sentence was
  // decoded.
  void assign(std::string_view bytes, intarsia_split split, Detail detail, Lists lists);

  // The same for a search, which then makes each stretch in turn the sentence. Unless it is too
  // long, it has no path until then.
  StretchScanner *open(std::string_view bytes, intarsia_split split, Lists lists);
  void choose_stretch(std::uint32_t end);

  // The text as it has been opened or scanned.
  [[nodiscard]] SentenceText &spelt() { return memory_->text; }
  [[nodiscard]] Split cut_as() const { return cutting_.split; }

  // Gives back the memory of the readings.
  void release() { memory_.reset(); }

  [[nodiscard]] Shape shape() const { return shape_; }

  // Whether each piece is read as the terminal of its name, and as nothing else.
  [[nodiscard]] bool is_plain() const { return is_plain_; }

  [[nodiscard]] std::string_view text() const { return text_; }

  // In `text`. A marker's has no width.
  [[nodiscard]] Extents pieces() const { return pieces_; }

  // Whether there is no path because of a piece that no terminal matches, and the words for that.
  [[nodiscard]] bool has_unknown_token() const { return shape_ == Shape::kNoPath && unknown_; }
  [[nodiscard]] std::string describe_unknown_token() const;

  // Whether all of the text can be skipped, so that it may also be taken as the empty sentence. The
  // question leaves that out.
  [[nodiscard]] bool may_be_empty() const { return is_scanned() && memory_->scanner.skips_all(); }

  void take_as_empty(bool is_empty);

  // The least that has all the sentence's parses. A plain sentence has RuleSet::unknown_token() for
  // each piece that is no terminal.
  [[nodiscard]] Question question() const;

  // Whether the question leaves out readings, of which an explanation or a chart would tell.
  [[nodiscard]] bool is_abridged() const;

  // Puts them in, and lists the pieces. That may change the shape. Unless `as_lattice`, the
  // readings of a single path stay tokens. Throws LimitReached.
  void unabridge(bool as_lattice);

  // The parse for an engine's derivation of the question, valid until the next one and as long as
  // the steps. `ends` matter only if that was a lattice. Throws LimitReached, or a Failure for a
  // wrong derivation.
  Parse parse_of(std::uint32_t axiom, Steps steps, Ends ends);

  // Gives back the memory of that parse.
  void release_parse() {
    if (memory_) {
      memory_->narrowed = Alphabet::Narrowed(budget_);
    }
  }

  // Takes the rejection and the chart of an engine's result for the question back likewise.
  void restore(v1::Result &result) const;

  // What a derivation in the grammar as written must spell, once the sentence is unabridged. If it
  // names no path it takes the only one, and if there are several a piece for each terminal,
  // unless all between the markers can be skipped.
  Yield yield(Ends ends);

 private:
  // All that counts against the budget.
  struct Memory {
    Memory(const ScanPlan &plan, Budget &budget)
        : text(plan, budget),
          scanned(budget),
          scanner(plan, text, scanned, budget),
          ends(&budget),
          narrowed(budget) {}

    SentenceText text;
    Scanned scanned;
    Scanner scanner;
    std::optional<StretchScanner> stretches;
    Vec<std::uint32_t> ends;  // for a derivation that names no path
    Alphabet::Narrowed narrowed;
  };

  // What the question is made of.
  enum class Form : std::uint8_t { kNames, kClasses, kPath, kLattice, kEmpty };

  bool begin(std::string_view bytes, intarsia_split split, Lists lists);
  void take_given(std::string_view bytes, intarsia_split split);
  void cut();
  void look_up_while_cutting();
  void look_up_pieces();
  void look_up(std::string_view token);
  void classify();
  void spell(bool by_pieces);
  void scan(bool by_pieces);
  [[nodiscard]] bool is_scanned() const { return form_ == Form::kPath || form_ == Form::kLattice; }
  void drop_refused(v1::Result &result) const;
  Memory &memory();
  [[nodiscard]] Extents pieces_between_markers() const;

  const ScanPlan &plan_;
  const RuleSet &grammar_;
  const Lexicon &lexicon_;
  const Alphabet *alphabet_;
  Budget &budget_;
  GivenSentence given_;
  std::unique_ptr<Memory> memory_;

  Shape shape_ = Shape::kNoPath;
  Form form_ = Form::kNames;
  Cutting cutting_;
  Lists lists_;
  bool is_plain_ = true;
  bool is_given_ = false;  // whether `given_` holds this sentence
  std::string_view text_;
  std::vector<Extent> pieces_;
  std::vector<SymbolId> tokens_;
  intarsia_lattice lattice_{};
  std::optional<std::string_view> unknown_;
};

}  // namespace intarsia
