#include "abi/scan/scanner.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "proto/base/input_limits.h"

namespace intarsia {
namespace {

constexpr std::size_t kWorkPerReading = 8;

}  // namespace

Scanner::Scanner(const ScanPlan &plan, SentenceText &text, Scanned &scanned, Budget &budget)
    : grammar_(plan.grammar()),
      lexicon_(plan.lexicon()),
      budget_(budget),
      text_(text),
      cutter_(text.cutter()),
      out_(scanned),
      folder_(budget),
      frontier_(lexicon_.successors(), budget),
      places_(budget),
      found_(budget),
      skips_(&budget),
      forced_skips_(&budget) {}

bool Scanner::scan() {
  out_.clear();
  skips_all_ = false;
  place_ = cutter_.next(0);
  allowed_ = lexicon_.successors().at_start();
  if (const std::optional<Markers> &markers = grammar_.markers()) {
    add_marker(markers->begin, place_);
    allowed_ = lexicon_.successors().after(markers->begin);
  }
  if (text_.is_listed() || (!go_straight() && out_.tokens.size() <= kMaxSentenceTokens + 1)) {
    branch_out();
  }
  text_.spelling().restore({out_.extents.begin(), out_.extents.end()});
  return out_.length <= kMaxSentenceTokens + (grammar_.markers() ? 2 : 0);
}

void Scanner::add_marker(SymbolId marker, std::uint32_t offset) {
  out_.tokens.push(marker);
  out_.extents.push({offset, offset});
}

// Gives for how many more tokens there is room, which is none past the limit. A long text's arrays
// get about their final size early on, as to double them would touch all their memory twice.
[[gnu::noinline]] std::size_t Scanner::make_room(std::uint32_t place) {
  constexpr std::size_t kStride = 4096;
  const std::size_t count = out_.tokens.size();
  const std::size_t room =
      std::min<std::size_t>({kStride, cutter_.size() - place, kMaxSentenceTokens + 2 - count});
  const std::size_t likely = count == 8 * kStride ? count * (cutter_.size() - place) / place : 0;
  budget_.spend(room);
  out_.tokens.make_room(std::max(room, std::min(likely, kMaxSentenceTokens) * 3 / 4));
  out_.extents.make_room(std::max(room, std::min(likely, kMaxSentenceTokens) * 3 / 4));
  return room;
}

// Goes on while each place has one match, and gives whether that was to the end. All that
// it calls is inlined, but for what is rare and says so.
[[gnu::flatten]] bool Scanner::go_straight() {
  const std::string_view text = cutter_.text();
  const auto is_weighted_entry = [&](const Match &match) {
    return match.log_weight != 0 && !grammar_.symbols()[match.terminal].any;
  };
  std::uint32_t place = place_;
  PatternSet allowed = allowed_;
  for (std::size_t room = 0; place < text.size();) {
    room = room > 0 ? room : make_room(place);
    if (room == 0) {
      break;
    }
    Match match{lexicon_.openers(text[place]).sign, place + 1};
    if (match.terminal == Lexicon::kNoSign || !cutter_.is_plain_end(match.end)) {
      const std::span<const Match> matches = text_.matches_at(place, allowed);
      if (matches.size() != 1 || is_weighted_entry(matches.front())) [[unlikely]] {
        break;
      }
      match = matches.front();
    }
    if (match.is_skipped) [[unlikely]] {
      out_.log_weight += std::log(kWeightOfSkipped);
    } else {
      --room;
      out_.tokens.put(match.terminal);
      out_.extents.put({place, match.end});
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
  out_.length = out_.tokens.size();
  out_.path_count = 1;
  return place_ == cutter_.size();
}

void Scanner::branch_out() {
  found_.clear();
  for (std::uint32_t vertex = 0; vertex < out_.tokens.size(); ++vertex) {
    budget_.spend();
    found_.push({vertex, vertex + 1, out_.tokens[vertex], note_of(vertex, false),
                 grammar_.symbols()[out_.tokens[vertex]].any ? std::log(kWeightOfAny) : 0});
  }
  first_branch_ = out_.tokens.size();
  places_.clear();
  frontier_.clear();
  skips_.clear();
  forced_skips_.clear();
  for (;; place_ = frontier_.take(allowed_)) {
    places_.push(place_);
    const std::uint32_t vertex = vertex_at(place_, first_branch_ + places_.size() - 1);
    add_readings(vertex, find_matches());
    if (frontier_.empty() || vertex > kMaxSentenceTokens + 2) {
      finish_lattice(vertex);
      return;
    }
  }
}

// The vertex of a place that has been reached. `near` is no later.
std::uint32_t Scanner::vertex_at(std::uint32_t place, std::uint32_t near) {
  if (text_.is_listed()) {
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
    const std::span<const Match> matches = text_.matches_at(place_, allowed_);
    if (!frontier_.empty() || matches.size() != 1 || !matches.front().is_skipped) {
      return matches;
    }
    const std::uint32_t next = cutter_.next(matches.front().end);
    if (text_.is_listed()) {
      forced_skips_.push_back({vertex_at(place_, 0), vertex_at(next, 0)});
    }
    out_.log_weight += std::log(kWeightOfSkipped);
    place_ = next;
  }
  return {};
}

void Scanner::add_readings(std::uint32_t vertex, std::span<const Match> matches) {
  const std::uint32_t first = found_.size();
  for (const Match &match : matches) {
    budget_.spend(kWorkPerReading);
    const std::uint32_t next = cutter_.next(match.end);
    frontier_.add(next, match);
    if (match.is_skipped) {
      skips_.push_back({vertex, next});
      continue;
    }
    if (found_.size() == first || out_.extents.back().end != match.end) {
      out_.extents.push({place_, match.end});
    }
    found_.push({vertex, next, match.terminal, note_of(out_.extents.size() - 1, match.is_given),
                 match.log_weight});
  }
  if (found_.size() > first + 1) {
    found_.extend_to(sort_readings(found_.begin() + first, found_.end(), true));
  }
}

void Scanner::finish_lattice(std::uint32_t last_vertex) {
  const std::optional<Markers> &markers = grammar_.markers();
  const bool is_whole = place_ == cutter_.size();
  const auto pieces = static_cast<std::uint32_t>(text_.spelling().pieces().size());
  out_.length =
      text_.is_listed() ? pieces + (markers ? 2 : 0) : last_vertex + (markers || !is_whole ? 1 : 0);
  if (!frontier_.empty()) {
    return;
  }
  // With no marker to take in the skips at the end, the readings before them do.
  const auto number = [&](std::uint32_t from, std::uint32_t place) {
    const std::uint32_t to = vertex_at(place, from + 1);
    return to == last_vertex && is_whole && !markers ? out_.length : to;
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
    found_.push({last_vertex, out_.length, markers->end, note_of(out_.extents.size(), false)});
    out_.extents.push({place_, place_});
  }
  out_.readings = {found_.begin(), found_.end()};
  skips_all_ = is_whole && last_vertex == 0 && out_.length > 0;
  if (!skips_.empty()) {
    out_.readings = folder_.fold(out_.readings, skips_, out_.length);
    skips_all_ = folder_.skips_over_all().has_value();
  }
  budget_.spend(2 * out_.readings.size());
  out_.find_paths();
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
  if (place_ == cutter_.size() || !text_.finder().is_unknown(place_)) {
    return std::nullopt;
  }
  Extent piece{place_, cutter_.end_of(place_)};
  text_.spelling().restore({&piece, 1});
  return piece;
}

}  // namespace intarsia
