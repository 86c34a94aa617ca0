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

// Gives whether the sentence has nothing but its text.
bool Sentence::begin(std::string_view bytes, intarsia_split split, Lists lists) {
  lists_ = lists;
  shape_ = Shape::kTooLong;
  form_ = Form::kNames;
  cutting_ = split == INTARSIA_SPLIT_CHARACTERS
                 ? Cutting{Split::kCharacters}
                 : Cutting{grammar_.split(), grammar_.keeps_newlines()};
  is_plain_ = lexicon_.is_plain();
  is_given_ = false;
  text_ = bytes;
  pieces_.clear();
  tokens_.clear();
  unknown_.reset();
  if (bytes.size() > kMaxMessageBytes) {
    return false;
  }
  shape_ = Shape::kNoPath;
  if (split != INTARSIA_SPLIT_BY_GRAMMAR && split != INTARSIA_SPLIT_CHARACTERS) {
    take_given(bytes, split);
  }
  return !is_given_ || (given_.tokens.empty() && given_.readings.empty());
}

StretchScanner *Sentence::open(std::string_view bytes, intarsia_split split, Lists lists) {
  const bool is_bare_text = begin(bytes, split, lists);
  if (shape_ != Shape::kTooLong && !is_bare_text) {
    cut();
  }
  if (shape_ == Shape::kTooLong) {
    return nullptr;
  }
  is_plain_ = false;
  spell(!is_bare_text);
  std::optional<StretchScanner> &stretches = memory_->stretches;
  return stretches ? &*stretches
                   : &stretches.emplace(plan_, memory_->text, memory_->scanned, budget_);
}

void Sentence::choose_stretch(std::uint32_t end) {
  memory_->stretches->choose(end);
  take_as_empty(false);
}

void Sentence::assign(std::string_view bytes, intarsia_split split, Detail detail, Lists lists) {
  const bool is_bare_text = begin(bytes, split, lists);
  if (shape_ == Shape::kTooLong) {
    return;
  }
  const bool by_classes = alphabet_ != nullptr && cutting_.split == Split::kRaw && is_bare_text;
  if (is_plain_ && !is_given_ && detail < Detail::kOffsets) {
    look_up_while_cutting();
    return;
  }
  if (!is_plain_ && !by_classes && is_bare_text && detail < Detail::kPieces &&
      !Splitter(text_, cutting_, !is_given_).done()) {
    scan(false);
    return;
  }
  if (!by_classes || detail != Detail::kVerdict || text_.size() > kMaxSentenceTokens) {
    cut();
  }
  if (shape_ != Shape::kTooLong) {
    by_classes ? classify() : is_plain_ ? look_up_pieces() : scan(true);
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
    for (Splitter splitter(text_, cutting_, !is_given_);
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
  Splitter splitter(text_, cutting_);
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
    memory_ = std::make_unique<Memory>(plan_, budget_);
  }
  return *memory_;
}

void Sentence::spell(bool by_pieces) {
  if (by_pieces) {
    memory().text.assign(text_, pieces_between_markers(), is_given_ ? &given_ : nullptr, lists_);
  } else {
    memory().text.assign(text_, cutting_, lists_);
  }
}

void Sentence::scan(bool by_pieces) {
  spell(by_pieces);
  Scanner &scanner = memory_->scanner;
  if (!scanner.scan()) {
    shape_ = Shape::kTooLong;
    return;
  }
  take_as_empty(false);
  if (shape_ == Shape::kNoPath && grammar_.split() != Split::kRaw) {  // Raw text has no tokens.
    if (const std::optional<Extent> piece = scanner.find_unknown_piece()) {
      unknown_ = piece->in(text_);
    }
  }
}

void Sentence::take_as_empty(bool is_empty) {
  const Scanned &scanned = memory_->scanned;
  lattice_ = {sizeof lattice_, scanned.readings.data(), scanned.readings.size(), scanned.length};
  const int paths = is_empty ? 1 : scanned.path_count;
  shape_ = paths == 0 ? Shape::kNoPath : paths == 1 ? Shape::kOnePath : Shape::kManyPaths;
  form_ = is_empty ? Form::kEmpty : paths == 1 ? Form::kPath : Form::kLattice;
}

Question Sentence::question() const {
  if (form_ == Form::kLattice) {
    return {{}, &lattice_};
  }
  return {form_ == Form::kPath ? Symbols(memory_->scanned.tokens) : tokens_};
}

bool Sentence::is_abridged() const {
  if (form_ != Form::kPath) {
    return form_ == Form::kClasses;
  }
  const std::size_t tokens = memory_->scanned.tokens.size();
  return lattice_.count != tokens || lattice_.length != tokens;
}

void Sentence::unabridge(bool as_lattice) {
  if (form_ == Form::kClasses) {
    scan(true);
  } else if (form_ != Form::kNames && pieces_.empty()) {
    const bool is_empty = form_ == Form::kEmpty;
    if (cut(); shape_ == Shape::kTooLong) {
      return;
    }
    scan(true);
    take_as_empty(is_empty);
  }
  form_ = as_lattice && is_abridged() ? Form::kLattice : form_;
}

Yield Sentence::yield(Ends ends) {
  if (form_ == Form::kNames) {
    return {text_, pieces_, static_cast<std::uint32_t>(tokens_.size()), true, tokens_};
  }
  const Scanned &scanned = memory_->scanned;
  Yield yield{.text = text_, .log_weight = scanned.log_weight};
  if (form_ == Form::kEmpty) {
    yield.log_weight += memory_->scanner.log_weight_if_empty();
    return yield;
  }
  yield.length = scanned.length;
  if (scanned.readings.empty() && form_ == Form::kPath) {
    yield.pieces = scanned.extents;
    yield.tokens = scanned.tokens;
    yield.ends = ends;
    return yield;
  }
  if (ends.empty() && shape_ != Shape::kOnePath) {
    memory_->ends.resize(yield.length);
    std::iota(memory_->ends.begin(), memory_->ends.end(), 1);
    const auto skips_all_between = [&](const Reading &reading) {
      return reading.from == 1 && reading.to == yield.length;
    };
    if (grammar_.markers() && std::ranges::any_of(scanned.readings, skips_all_between)) {
      memory_->ends = {1, yield.length};
    }
    ends = memory_->ends;
  }
  yield.pieces = pieces_;
  yield.readings = scanned.readings;
  yield.extents = scanned.extents;
  yield.ends = ends.empty() ? Ends(scanned.ends) : ends;
  return yield;
}

Parse Sentence::parse_of(std::uint32_t axiom, Steps steps, Ends ends) {
  if (form_ == Form::kClasses) {
    Alphabet::Narrowed &own = memory().narrowed;
    const auto length = static_cast<std::uint32_t>(tokens_.size());
    const OwnSteps narrowed = alphabet_->narrow(steps, length, own, budget_);
    return {grammar_,
            {.text = text_,
             .pieces = pieces_,
             .length = length,
             .tokens = own.terminals,
             .ends = own.ends},
            axiom,
            narrowed};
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
  if (form_ == Form::kNames || form_ == Form::kClasses) {
    return;
  }
  // Along one path the engine has counted terminals, where callers count pieces.
  const Scanner &scanner = memory_->scanner;
  if (result.rejection().has_position()) {
    std::uint32_t position = result.rejection().position();
    position =
        form_ == Form::kPath && position > 0 ? memory_->scanned.ends[position - 1] : position;
    result.mutable_rejection()->set_position(scanner.past_skips(position));
    drop_refused(result);
  }
  if (result.has_chart() && form_ != Form::kLattice && question().length() != pieces_.size()) {
    result.mutable_chart()->set_kind(v1::CHART_KIND_UNSPECIFIED);
  }
}

// A terminal that its context has ruled out at the fault is not expected there.
void Sentence::drop_refused(v1::Result &result) const {
  v1::Rejection &rejection = *result.mutable_rejection();
  const int expected = rejection.expected_size() + rejection.expected_patterns_size();
  const Extents pieces = memory_->text.spelling().pieces();
  const std::uint32_t piece = rejection.position() - (grammar_.markers() ? 1 : 0);
  for (const auto [place, terminal] : memory_->text.refused()) {
    if (piece < pieces.size() && place == pieces[piece].begin) {
      const auto is_it = [&, id = terminal](const std::string &name) {
        return name == grammar_.name(id);
      };
      drop_each(*rejection.mutable_expected(), is_it);
      drop_each(*rejection.mutable_expected_patterns(), is_it);
    }
  }
  if (const int left = rejection.expected_size() + rejection.expected_patterns_size();
      left < expected) {
    result.set_detail(quote_token(pieces_[rejection.position()].in(text_)) +
                      " could stand here, but for a context");
    rejection.set_kind(left > 0 || rejection.end_expected() ? rejection.kind()
                                                            : v1::REJECTION_KIND_GUARD);
  }
}

std::string Sentence::describe_unknown_token() const {
  const std::string_view token = unknown_.value_or("");
  if (token.starts_with('\n') || token.starts_with('\r')) {
    return "no terminal of the grammar matches a line end, which it keeps";
  }
  std::string words = "unknown token " + quote_token(token) + ": the grammar has no such terminal";
  if (!grammar_.lists().empty()) {
    words += ", and its lists no such entry";
    words += matches_one_piece(grammar_.split())
                 ? "; an entry of several words needs `%split tokens`"
                 : "";
  }
  if (revealed(token) != printable(token)) {
    words += "; the token holds an invisible character";
  } else if (!is_given_ && looks_like_conllu(text_)) {
    words += "; the line looks like CoNLL-U, which is read by naming a column (--column form)";
  }
  return words;
}

}  // namespace intarsia
