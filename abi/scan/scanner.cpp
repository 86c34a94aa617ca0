#include "abi/scan/scanner.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <utility>

#include "proto/base/input_limits.h"

namespace intarsia {
namespace {

constexpr std::size_t kWorkPerReading = 8;

}  // namespace

Scanner::Scanner(const RuleSet &grammar, const Lexicon &lexicon, Budget &budget)
    : grammar_(grammar),
      lexicon_(lexicon),
      budget_(budget),
      spelling_(grammar.split(), budget),
      finder_(grammar, lexicon, cutter_, budget),
      folder_(budget),
      allowed_by_several_(lexicon.successors().words(), &budget),
      given_(&budget),
      given_here_(&budget),
      arrivals_(&budget),
      places_(budget),
      found_(budget),
      skips_(&budget),
      forced_skips_(&budget),
      paths_(&budget),
      tokens_(budget),
      ends_(budget),
      extents_(budget) {}

bool Scanner::scan(std::string_view text, Cutting cutting, Lists lists) {
  spelling_.assign(text);
  cutter_.assign(spelling_.text(), cutting);
  is_listed_ = false;
  begin(lists);
  if (!go_straight() && tokens_.size() <= kMaxSentenceTokens + 1) {
    branch_out();
  }
  spelling_.restore({extents_.begin(), extents_.end()});
  return length_ <= kMaxSentenceTokens + (grammar_.markers() ? 2 : 0);
}

void Scanner::scan(std::string_view text, Extents pieces, const GivenSentence *given, Lists lists) {
  spelling_.assign(text, pieces);
  cutter_.assign(spelling_.text(), spelling_.pieces());
  is_listed_ = true;
  begin(lists);
  if (given != nullptr) {
    look_up_given(*given);
  }
  branch_out();
  spelling_.restore({extents_.begin(), extents_.end()});
}

void Scanner::look_up_given(const GivenSentence &given) {
  const Extents pieces = spelling_.pieces();
  for (const NamedReading &reading : given.readings) {
    budget_.spend(kWorkPerReading);
    const SymbolId id = lexicon_.find_normalized(reading.name.in(given.names));
    if (id == grammar_.unknown_token()) {
      continue;
    }
    for (const SymbolId terminal : {id, lexicon_.twin(id)}) {
      if (terminal != grammar_.unknown_token()) {
        given_.push_back({pieces[reading.from].begin,
                          {terminal, pieces[reading.to - 1].end, reading.log_weight, true}});
      }
    }
  }
  std::ranges::reverse(given_);
  if (!std::ranges::is_sorted(given_, std::greater(), &Given::place)) {
    std::ranges::sort(given_, std::greater(), &Given::place);
  }
}

void Scanner::begin(Lists lists) {
  finder_.begin_text(lists);
  given_.clear();
  tokens_.clear();
  ends_.clear();
  extents_.clear();
  readings_ = {};
  forced_skip_count_ = 0;
  skips_all_ = false;
  place_ = cutter_.next(0);
  allowed_ = lexicon_.successors().at_start();
  if (const std::optional<Markers> &markers = grammar_.markers()) {
    add_marker(markers->begin, place_);
    allowed_ = lexicon_.successors().after(markers->begin);
  }
}

void Scanner::add_marker(SymbolId marker, std::uint32_t offset) {
  tokens_.push(marker);
  extents_.push({offset, offset});
}

// Gives for how many more tokens there is room, which is none past the limit. A long text's arrays
// get about their final size early on, as to double them would touch all their memory twice.
[[gnu::noinline]] std::size_t Scanner::make_room(std::uint32_t place) {
  constexpr std::size_t kStride = 4096;
  const std::size_t count = tokens_.size();
  const std::size_t room =
      std::min<std::size_t>({kStride, cutter_.size() - place, kMaxSentenceTokens + 2 - count});
  const std::size_t likely = count == 8 * kStride ? count * (cutter_.size() - place) / place : 0;
  budget_.spend(room);
  tokens_.make_room(std::max(room, std::min(likely, kMaxSentenceTokens) * 3 / 4));
  extents_.make_room(std::max(room, std::min(likely, kMaxSentenceTokens) * 3 / 4));
  return room;
}

// Goes on while each place has one match, and gives whether that was to the end.
[[gnu::flatten]] bool Scanner::go_straight() {
  const std::string_view text = cutter_.text();
  const auto is_weighted_entry = [&](const Match &match) {
    return match.log_weight != 0 && !grammar_.symbols()[match.terminal].any;
  };
  std::uint32_t place = place_;
  PatternSet allowed = allowed_;
  for (std::size_t room = 0; place < text.size();) {
    if (room == 0 && (room = make_room(place)) == 0) {
      break;
    }
    Match match{lexicon_.openers(text[place]).sign, place + 1};
    if (match.terminal == Lexicon::kNoSign || !cutter_.is_plain_end(match.end)) {
      const std::span<const Match> matches = finder_.find(place, allowed);
      if (matches.size() != 1 || is_weighted_entry(matches.front())) [[unlikely]] {
        break;
      }
      match = matches.front();
    }
    if (match.is_skipped) [[unlikely]] {
      ++forced_skip_count_;
    } else {
      --room;
      tokens_.put(match.terminal);
      extents_.put({place, match.end});
      allowed = lexicon_.successors().after(match.terminal);
    }
    place = cutter_.next(match.end);
  }
  place_ = place;
  allowed_ = allowed;
  if (const std::optional<Markers> &markers = grammar_.markers();
      markers && place_ == cutter_.size()) {
    add_marker(markers->end, place_);
  }
  length_ = tokens_.size();
  path_count_ = 1;
  return place_ == cutter_.size();
}

void Scanner::branch_out() {
  found_.clear();
  for (std::uint32_t vertex = 0; vertex < tokens_.size(); ++vertex) {
    budget_.spend();
    found_.push({vertex, vertex + 1, tokens_[vertex], note_of(vertex, false),
                 grammar_.symbols()[tokens_[vertex]].any ? std::log(kWeightOfAny) : 0});
  }
  first_branch_ = tokens_.size();
  places_.clear();
  arrivals_.clear();
  skips_.clear();
  forced_skips_.clear();
  for (;; move_on()) {
    places_.push(place_);
    const std::uint32_t vertex = vertex_at(place_, first_branch_ + places_.size() - 1);
    add_readings(vertex, find_matches());
    if (arrivals_.empty() || vertex > kMaxSentenceTokens + 2) {
      finish_lattice(vertex);
      return;
    }
  }
}

// The vertex of a place that has been reached. `near` is no later.
std::uint32_t Scanner::vertex_at(std::uint32_t place, std::uint32_t near) {
  if (is_listed_) {
    return first_branch_ + cutter_.index_at(place);
  }
  const std::uint32_t *first = places_.begin() + (near - first_branch_);
  first = *first == place ? first
                          : std::lower_bound<const std::uint32_t *>(first, places_.end(), place);
  return first_branch_ + static_cast<std::uint32_t>(first - places_.begin());
}

// Where every path must skip something, the vertex just takes the matches after that.
std::span<const Match> Scanner::find_matches() {
  while (place_ < cutter_.size()) {
    given_here_.clear();
    for (; !given_.empty() && given_.back().place <= place_; given_.pop_back()) {
      if (given_.back().place == place_) {
        given_here_.push_back(given_.back().match);
      }
    }
    const std::span<const Match> matches = finder_.find(place_, allowed_, given_here_);
    if (!arrivals_.empty() || matches.size() != 1 || !matches.front().is_skipped) {
      return matches;
    }
    const std::uint32_t next = cutter_.next(matches.front().end);
    if (is_listed_) {
      forced_skips_.push_back({vertex_at(place_, 0), vertex_at(next, 0)});
    }
    ++forced_skip_count_;
    place_ = next;
  }
  return {};
}

void Scanner::add_readings(std::uint32_t vertex, std::span<const Match> matches) {
  const std::uint32_t first = found_.size();
  for (const Match &match : matches) {
    budget_.spend(kWorkPerReading);
    const std::uint32_t next = cutter_.next(match.end);
    arrivals_.push_back({next, match.is_skipped ? kSkipped : match.terminal});
    std::ranges::push_heap(arrivals_, std::greater());
    if (match.is_skipped) {
      skips_.push_back({vertex, next});
      continue;
    }
    if (found_.size() == first || extents_.back().end != match.end) {
      extents_.push({place_, match.end});
    }
    found_.push({vertex, next, match.terminal, note_of(extents_.size() - 1, match.is_given),
                 match.log_weight});
  }
  if (found_.size() > first + 1) {
    found_.extend_to(sort_readings(found_.begin() + first, found_.end(), true));
  }
}

// Goes to the nearest place that has been reached.
void Scanner::move_on() {
  const Successors &successors = lexicon_.successors();
  place_ = arrivals_.front().place;
  for (bool is_first = true; !arrivals_.empty() && arrivals_.front().place == place_;
       is_first = false) {
    const SymbolId terminal = arrivals_.front().terminal;
    std::ranges::pop_heap(arrivals_, std::greater());
    arrivals_.pop_back();
    const PatternSet more = terminal == kSkipped ? successors.all() : successors.after(terminal);
    if (is_first) {
      allowed_ = more;
      continue;
    }
    budget_.spend(more.size());
    std::ranges::transform(allowed_, more, allowed_by_several_.begin(), std::bit_or());
    allowed_ = allowed_by_several_;
  }
}

void Scanner::finish_lattice(std::uint32_t last_vertex) {
  const std::optional<Markers> &markers = grammar_.markers();
  const bool is_whole = place_ == cutter_.size();
  const auto pieces = static_cast<std::uint32_t>(spelling_.pieces().size());
  length_ = is_listed_ ? pieces + (markers ? 2 : 0) : last_vertex + (markers || !is_whole ? 1 : 0);
  if (!arrivals_.empty()) {
    return;
  }
  // With no marker to take in the skips at the end, the readings before them do.
  const auto number = [&](std::uint32_t from, std::uint32_t place) {
    const std::uint32_t to = vertex_at(place, from + 1);
    return to == last_vertex && is_whole && !markers ? length_ : to;
  };
  for (Reading &reading : std::span(found_.begin() + first_branch_, found_.end())) {
    budget_.spend(2);
    reading.to = number(reading.from, reading.to);
  }
  for (Skip &skip : skips_) {
    budget_.spend(2);
    skip.to = number(skip.from, skip.to);
  }
  if (is_whole && markers) {
    found_.push({last_vertex, length_, markers->end, note_of(extents_.size(), false)});
    extents_.push({place_, place_});
  }
  readings_ = {found_.begin(), found_.end()};
  skips_all_ = is_whole && last_vertex == 0 && length_ > 0;
  if (!skips_.empty()) {
    readings_ = folder_.fold(readings_, skips_, length_);
    skips_all_ = folder_.skips_over_all().has_value();
  }
  find_paths();
}

void Scanner::find_paths() {
  budget_.spend(2 * readings_.size());
  paths_.assign(std::size_t{length_} + 1, 0);
  paths_.back() = 1;
  for (std::size_t index = readings_.size(); index-- > 0;) {
    const Reading &reading = readings_[index];
    paths_[reading.from] =
        static_cast<std::uint8_t>(std::min(paths_[reading.from] + paths_[reading.to], 2));
  }
  path_count_ = paths_.front();
  tokens_.clear();
  for (const Reading &reading : path_count_ == 1 ? readings_ : Readings()) {
    if (reading.from == (ends_.empty() ? 0 : ends_.back()) && paths_[reading.to] > 0) {
      tokens_.push(reading.terminal);
      ends_.push(reading.to);
    }
  }
}

double Scanner::log_weight() const {
  return static_cast<double>(forced_skip_count_) * std::log(kWeightOfSkipped);
}

double Scanner::log_weight_if_empty() const {
  return skips_.empty() ? 0 : *folder_.skips_over_all() * std::log(kWeightOfSkipped);
}

std::uint32_t Scanner::past_skips(std::uint32_t vertex) const {
  for (std::uint32_t from = UINT32_MAX; std::exchange(from, vertex) != vertex;) {
    for (const Vec<Skip> *skips : {&forced_skips_, &skips_}) {
      for (const Skip skip : std::ranges::equal_range(*skips, from, {}, &Skip::from)) {
        vertex = std::max(vertex, skip.to);
      }
    }
  }
  return vertex;
}

std::optional<Extent> Scanner::find_unknown_piece() {
  if (place_ == cutter_.size() || !finder_.is_unknown(place_)) {
    return std::nullopt;
  }
  Extent piece{place_, cutter_.end_of(place_)};
  spelling_.restore({&piece, 1});
  return piece;
}

}  // namespace intarsia
