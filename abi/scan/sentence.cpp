#include "abi/scan/sentence.h"

#include <algorithm>
#include <numeric>

#include "abi/input/conllu.h"
#include "abi/text/diagnostic_text.h"
#include "abi/text/unicode.h"
#include "intarsia/v1/result.pb.h"
#include "proto/base/input_limits.h"

namespace intarsia {
namespace {

// Room for every piece that the text can have. What is never touched costs nothing, while a vector
// that doubles its way to a million tokens touches everything twice.
template <class T>
void reserve_for(std::string_view text, std::vector<T> &items) {
  items.reserve(std::min(text.size(), kMaxSentenceTokens) + 3);
}

template <class Items, class Test>
void drop_each(Items &items, Test test) {
  items.erase(std::remove_if(items.begin(), items.end(), test), items.end());
}

}  // namespace

void Sentence::assign(std::string_view bytes, intarsia_split split, Detail detail) {
  shape_ = Shape::kTooLong;
  form_ = Form::kTerminals;
  split_ = split == INTARSIA_SPLIT_CHARACTERS ? Split::kCharacters : grammar_.split();
  is_plain_ = lexicon_.is_plain();
  is_given_ = false;
  text_ = bytes;
  pieces_.clear();
  tokens_.clear();
  unknown_.reset();
  if (bytes.size() > kMaxMessageBytes) {
    return;
  }
  shape_ = Shape::kNoPath;
  if (split != INTARSIA_SPLIT_BY_GRAMMAR && split != INTARSIA_SPLIT_CHARACTERS) {
    take_given(bytes, split);
  }
  const bool is_bare_text = !is_given_ || (given_.tokens.empty() && given_.readings.empty());
  const bool by_classes = alphabet_ != nullptr && split_ == Split::kRaw && is_bare_text;
  if (is_plain_ && !is_given_ && detail != Detail::kOffsets) {
    look_up_while_cutting();
    return;
  }
  if (!by_classes || detail != Detail::kVerdict || text_.size() > kMaxSentenceTokens) {
    cut();
  }
  if (shape_ != Shape::kTooLong) {
    by_classes ? classify() : is_plain_ ? look_up_pieces() : scan();
  }
}

void Sentence::take_given(std::string_view bytes, intarsia_split split) {
  try {
    given_.assign(bytes, split, budget_);
  } catch (const LimitReached &) {
    text_ = "";
    cut();
    throw;
  }
  is_given_ = true;
  is_plain_ = is_plain_ && given_.readings.empty();
  text_ = given_.text;
}

void Sentence::cut() {
  const std::size_t markers = grammar_.markers() ? 1 : 0;
  reserve_for(text_, pieces_);
  pieces_.resize(markers);
  if (is_given_ && !given_.tokens.empty()) {
    pieces_.insert(pieces_.end(), given_.tokens.begin(), given_.tokens.end());
  } else {
    for (Splitter splitter(text_, split_, !is_given_);
         !splitter.done() && pieces_.size() <= kMaxSentenceTokens + markers;) {
      pieces_.push_back(Extent::of(splitter.next(), text_));
    }
  }
  if (pieces_.size() > kMaxSentenceTokens + markers) {
    shape_ = Shape::kTooLong;
    return;
  }
  if (is_given_) {
    given_.check_readings_fit(pieces_.size() - markers);
  }
  if (markers > 0) {
    const std::uint32_t begin = pieces_[pieces_.size() > 1 ? 1 : 0].begin;
    const std::uint32_t end = pieces_.back().end;
    pieces_.front() = {begin, begin};
    pieces_.push_back({end, end});
  }
}

Extents Sentence::pieces_between_markers() const {
  return grammar_.markers() ? pieces().subspan(1, pieces_.size() - 2) : pieces();
}

void Sentence::look_up(std::string_view token) {
  const SymbolId id = lexicon_.find_normalized(token);
  tokens_.push_back(id);
  if (id == grammar_.unknown_token() && !unknown_) [[unlikely]] {
    unknown_ = token;
  }
}

void Sentence::look_up_while_cutting() {
  const std::optional<Markers> &markers = grammar_.markers();
  reserve_for(text_, tokens_);
  if (markers) {
    tokens_.push_back(markers->begin);
  }
  Splitter splitter(text_, split_);
  const SymbolId unknown = grammar_.unknown_token();
  const std::size_t most = tokens_.size() + kMaxSentenceTokens;
  while (!splitter.done() && tokens_.size() < most) {
    splitter.take_short_words([&](std::string_view word, std::uint64_t bytes) {
      const SymbolId id = lexicon_.find_short(word, bytes);
      if (id == unknown || tokens_.size() == most) [[unlikely]] {
        return false;
      }
      tokens_.push_back(id);
      return true;
    });
    if (!splitter.done() && tokens_.size() < most) {
      look_up(splitter.next());
    }
  }
  if (markers) {
    tokens_.push_back(markers->end);
  }
  shape_ = !splitter.done() ? Shape::kTooLong : unknown_ ? Shape::kNoPath : Shape::kOnePath;
}

void Sentence::look_up_pieces() {
  const std::optional<Markers> &markers = grammar_.markers();
  tokens_.reserve(pieces_.size());
  if (markers) {
    tokens_.push_back(markers->begin);
  }
  for (const Extent piece : pieces_between_markers()) {
    look_up(piece.in(text_));
  }
  if (markers) {
    tokens_.push_back(markers->end);
  }
  shape_ = unknown_ ? Shape::kNoPath : Shape::kOnePath;
}

void Sentence::classify() {
  form_ = Form::kClasses;
  reserve_for(text_, tokens_);
  shape_ = alphabet_->classify(text_, tokens_) ? Shape::kOnePath : Shape::kNoPath;
}

Sentence::Memory &Sentence::memory() {
  if (!memory_) {
    memory_ = std::make_unique<Memory>(grammar_, lexicon_, budget_);
  }
  return *memory_;
}

void Sentence::scan() {
  Scanner &scanner = memory().scanner;
  const Extents pieces = pieces_between_markers();
  scanner.scan(text_, pieces, is_given_ ? &given_ : nullptr);
  const Readings readings = scanner.readings();
  lattice_ = {sizeof lattice_, readings.data(), readings.size(), pieces_.size()};
  const int paths = scanner.path_count();
  shape_ = paths == 0 ? Shape::kNoPath : paths == 1 ? Shape::kOnePath : Shape::kManyPaths;
  form_ = paths == 1 ? Form::kTerminals : Form::kLattice;
  tokens_.clear();
  memory_->ends.clear();
  if (paths == 1) {
    scanner.follow_path([&](const Reading &reading) {
      tokens_.push_back(reading.terminal);
      memory_->ends.push_back(reading.to);
    });
  } else if (paths == 0 && grammar_.split() != Split::kRaw) {  // Raw text has no tokens to know.
    if (const std::optional<std::uint32_t> piece = scanner.find_unknown_piece()) {
      unknown_ = pieces[*piece].in(text_);
    }
    lattice_.readings = scanner.readings().data();  // The search may have moved them.
  }
}

Question Sentence::question() const {
  return form_ == Form::kLattice ? Question{{}, &lattice_} : Question{tokens_};
}

bool Sentence::is_abridged() const {
  return form_ == Form::kClasses ||
         (form_ == Form::kTerminals && !is_plain_ && shape_ == Shape::kOnePath &&
          (lattice_.count != tokens_.size() || lattice_.length != tokens_.size()));
}

void Sentence::unabridge(bool as_lattice) {
  if (form_ == Form::kClasses) {
    scan();
  }
  form_ = as_lattice && is_abridged() ? Form::kLattice : form_;
}

Yield Sentence::yield(Ends ends) {
  if (is_plain_) {
    return {.text = text_, .pieces = pieces_, .tokens = tokens_};
  }
  if (ends.empty() && shape_ != Shape::kOnePath) {
    memory_->ends.resize(pieces_.size());
    std::iota(memory_->ends.begin(), memory_->ends.end(), 1);
  }
  return {
      text_, pieces_, false, ends.empty() ? memory_->ends : ends, {}, memory_->scanner.readings()};
}

Parse Sentence::parse_of(std::uint32_t axiom, Steps steps, Ends ends) {
  if (form_ == Form::kClasses) {
    Alphabet::Narrowed &own = memory().narrowed;
    const OwnSteps narrowed =
        alphabet_->narrow(steps, static_cast<std::uint32_t>(tokens_.size()), own, budget_);
    return {grammar_, {text_, pieces_, false, own.ends, own.terminals}, axiom, narrowed};
  }
  return {grammar_, yield(form_ == Form::kLattice ? ends : Ends()), axiom,
          alphabet_ != nullptr ? alphabet_->narrow(steps) : OwnSteps(steps)};
}

void Sentence::restore(v1::Result &result) const {
  if (alphabet_ != nullptr && result.has_rejection()) {
    drop_each(*result.mutable_rejection()->mutable_expected(), Alphabet::is_fresh);
    drop_each(*result.mutable_rejection()->mutable_expected_patterns(), Alphabet::is_fresh);
  }
  if (alphabet_ != nullptr && result.has_chart()) {
    drop_each(*result.mutable_chart()->mutable_edges(),
              [](const v1::Edge &edge) { return Alphabet::is_fresh(edge.label()); });
  }
  if (form_ != Form::kTerminals || is_plain_) {
    return;
  }
  // The engine has counted the terminals of the one path, where callers count pieces.
  if (const std::uint32_t position = result.rejection().position(); position > 0) {
    result.mutable_rejection()->set_position(memory_->ends[position - 1]);
  }
  if (result.has_chart() && tokens_.size() != pieces_.size()) {
    result.mutable_chart()->set_kind(v1::CHART_KIND_UNSPECIFIED);
  }
}

std::string Sentence::describe_unknown_token() const {
  const std::string_view token = unknown_.value_or("");
  std::string words = "unknown token " + quote_token(token) + ": the grammar has no such terminal";
  if (revealed(token) != printable(token)) {
    words += "; the token holds an invisible character";
  } else if (!is_given_ && looks_like_conllu(text_)) {
    words += "; the line looks like CoNLL-U, which is read by naming a column (--column form)";
  }
  return words;
}

}  // namespace intarsia
