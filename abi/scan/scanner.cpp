#include "abi/scan/scanner.h"

#include <algorithm>
#include <cmath>
#include <tuple>

namespace intarsia {
namespace {

constexpr std::size_t kWorkPerVertex = 8;

// Of equal readings the one that counts comes first: a given one, and then the heaviest.
bool comes_first(const Reading &a, const Reading &b) {
  return std::tuple(a.from, a.to, a.terminal, is_given(b), b.log_weight) <
         std::tuple(b.from, b.to, b.terminal, is_given(a), a.log_weight);
}

}  // namespace

Scanner::Scanner(const RuleSet &grammar, const Lexicon &lexicon, Budget &budget)
    : grammar_(grammar),
      lexicon_(lexicon),
      budget_(budget),
      shift_(grammar.markers() ? 1 : 0),
      one_piece_each_(grammar.split() == Split::kWords || grammar.split() == Split::kCharacters),
      for_patterns_(grammar.split(), ComparedWith::kPatterns, budget),
      for_literals_(grammar.split(), ComparedWith::kLiterals, budget),
      for_caseless_(grammar.split(), ComparedWith::kCaseless, budget),
      given_(&budget),
      readings_(budget),
      paths_(&budget),
      allowed_(&budget) {}

void Scanner::scan(std::string_view text, Extents pieces, const GivenSentence *given) {
  text_ = text;
  pieces_ = pieces;
  if (!lexicon_.exact().empty()) {
    for_literals_.assign(text, pieces);
  }
  if (!lexicon_.caseless().empty()) {
    for_caseless_.assign(text, pieces);
  }
  if (!lexicon_.patterns().empty()) {
    for_patterns_.assign(text, pieces);
    if (!matcher_) {
      matcher_.emplace(lexicon_.automaton(), budget_);
    }
    matcher_->set_text(for_patterns_.text());
  }
  given_.clear();
  if (given != nullptr) {
    look_up_given(*given);
  }

  const auto length = static_cast<std::uint32_t>(pieces.size() + std::size_t{2} * shift_);
  const std::size_t words = lexicon_.successors().words();
  readings_.clear();
  paths_.assign(length + 1, 0);
  paths_[0] = 1;
  furthest_ = 0;
  allowed_.assign((length + 1) * words, 0);
  std::ranges::copy(lexicon_.successors().at_start(), allowed_.begin());

  auto next_given = given_.begin();
  const std::optional<Markers> &markers = grammar_.markers();
  for (std::uint32_t vertex = 0; vertex < length && vertex <= furthest_; ++vertex) {
    const std::uint32_t first = readings_.size();
    const bool reached = paths_[vertex] != 0;
    for (; next_given != given_.end() && next_given->from == vertex; ++next_given) {
      readings_.make_room(1);
      readings_.put_if(reached, *next_given);
    }
    if (reached && markers && (vertex == 0 || vertex + 1 == length)) {
      readings_.push({.from = vertex,
                      .to = vertex + 1,
                      .terminal = vertex == 0 ? markers->begin : markers->end});
    } else if (reached) {
      match(vertex - shift_, PatternSet(allowed_).subspan(vertex * words, words));
    }
    settle(first);
  }
  count_paths();
}

void Scanner::look_up_given(const GivenSentence &given) {
  for (const NamedReading &reading : given.readings) {
    budget_.spend(kWorkPerVertex);
    const SymbolId id = lexicon_.find_normalized(reading.name.in(given.names));
    if (id == grammar_.unknown_token()) {
      continue;
    }
    for (const SymbolId terminal : {id, lexicon_.twin(id)}) {
      if (terminal != grammar_.unknown_token()) {
        given_.push_back(as_given({.from = reading.from + shift_,
                                   .to = reading.to + shift_,
                                   .terminal = terminal,
                                   .log_weight = reading.log_weight}));
      }
    }
  }
  if (!std::ranges::is_sorted(given_, {}, &Reading::from)) {
    std::ranges::sort(given_, {}, &Reading::from);
  }
}

bool Scanner::match(std::uint32_t piece, PatternSet allowed) {
  if (lexicon_.is_plain()) {
    if (const SymbolId id = lexicon_.find_normalized(pieces_[piece].in(text_));
        id != grammar_.unknown_token()) {
      add(piece, piece, id);
    }
    return false;
  }
  const bool begins_exact = match_literals(piece, lexicon_.exact(), for_literals_);
  const bool begins_caseless = match_literals(piece, lexicon_.caseless(), for_caseless_);
  if (std::ranges::any_of(allowed, [](std::uint64_t word) { return word != 0; })) {
    match_patterns(piece, allowed);
  }
  return begins_exact || begins_caseless;
}

bool Scanner::match_literals(std::uint32_t piece, const LiteralTrie &trie,
                             const Spelling &spelling) {
  if (trie.empty()) {
    return false;
  }
  const std::string_view text = spelling.text();
  const Extents pieces = spelling.pieces();
  const std::size_t stop = one_piece_each_ ? piece + 1 : pieces.size();
  LiteralTrie::Node node = LiteralTrie::kRoot;
  std::uint32_t at = pieces[piece].begin;
  for (std::uint32_t last = piece; last < stop; ++last) {
    for (; at < pieces[last].end; ++at) {
      node = trie.next(node, text[at]);
      if (node == LiteralTrie::kDead) {
        return at > pieces[piece].end;
      }
    }
    budget_.spend(kWorkPerVertex);
    for (const SymbolId terminal : trie.terminals(node)) {
      add(piece, last, terminal);
    }
  }
  return !one_piece_each_ && trie.next(node, ' ') != LiteralTrie::kDead;
}

void Scanner::match_patterns(std::uint32_t piece, PatternSet allowed) {
  const auto &terminals = lexicon_.patterns();
  for (const std::uint32_t number : lexicon_.wildcards()) {
    if ((allowed[number / 64] >> number % 64 & 1) != 0) {
      add(piece, piece, terminals[number].id, std::log(kWeightOfAny));
    }
  }
  const Extents pieces = for_patterns_.pieces();
  const std::size_t begin = pieces[piece].begin;
  const std::size_t stop = one_piece_each_ ? piece + 1 : pieces.size();
  const std::size_t origin = one_piece_each_ ? begin : 0;  // of the text that the patterns see
  if (one_piece_each_) {
    matcher_->set_text(pieces[piece].in(for_patterns_.text()));
  }
  std::uint32_t last = piece;
  matcher_->run(begin - origin, allowed, [&](const regex::MatchEnds &ends) {
    for (; last < stop && pieces[last].end <= origin + ends.last; ++last) {
      if (pieces[last].end >= origin + ends.first && pieces[last].end > begin) {
        budget_.spend(ends.patterns.size());
        for (const std::uint32_t number : ends.patterns) {
          add(piece, last, terminals[number].id);
        }
      }
    }
  });
}

void Scanner::add(std::uint32_t first_piece, std::uint32_t last_piece, SymbolId terminal,
                  double log_weight) {
  readings_.push({first_piece + shift_, last_piece + shift_ + 1, terminal, 0, log_weight});
}

// Puts one vertex's readings in order, and notes where they lead.
void Scanner::settle(std::uint32_t first_reading) {
  Reading *const first = readings_.begin() + first_reading;
  if (!std::is_sorted(first, readings_.end(), comes_first)) {
    std::sort(first, readings_.end(), comes_first);
  }
  readings_.extend_to(std::unique(first, readings_.end(), [](const Reading &a, const Reading &b) {
    return !comes_before(a, b);
  }));
  const std::size_t words = lexicon_.successors().words();
  budget_.spend(kWorkPerVertex + (readings_.size() - first_reading) * (1 + words));
  for (const Reading &reading : std::span(first, readings_.end())) {
    paths_[reading.to] = 1;
    furthest_ = std::max(furthest_, reading.to);
    const PatternSet next = lexicon_.successors().after(reading.terminal);
    for (std::size_t word = 0; word < words; ++word) {
      allowed_[reading.to * words + word] |= next[word];
    }
  }
}

void Scanner::count_paths() {
  std::ranges::fill(paths_, 0);
  paths_.back() = 1;
  for (std::size_t index = readings_.size(); index-- > 0;) {
    const Reading &reading = readings_[index];
    paths_[reading.from] =
        static_cast<std::uint8_t>(std::min(paths_[reading.from] + paths_[reading.to], 2));
  }
}

std::optional<std::uint32_t> Scanner::find_unknown_piece() {
  const std::uint32_t piece = furthest_ - shift_;
  const std::size_t count = readings_.size();
  const bool is_known = match(piece, lexicon_.successors().all()) || readings_.size() > count;
  readings_.extend_to(readings_.begin() + count);
  return is_known ? std::nullopt : std::optional(piece);
}

}  // namespace intarsia
