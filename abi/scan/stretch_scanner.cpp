#include "abi/scan/stretch_scanner.h"

#include <algorithm>
#include <utility>

#include "abi/notation/builder/context_kinds.h"
#include "abi/scan/readings.h"
#include "abi/text/line_reader.h"
#include "proto/base/input_limits.h"
#include "proto/grammar/analyses.h"

namespace intarsia {

Edges::Edges(const ScanPlan &plan, Budget &budget)
    : is_first(symbols_at_edge(plan.grammar(), true, budget)),
      is_last(symbols_at_edge(plan.grammar(), false, budget)) {
  const RuleSet &grammar = plan.grammar();
  for (SymbolId id = 0; id < grammar.symbol_count(); ++id) {
    if (const Symbol &symbol = grammar.symbols()[id];
        is_first[id] && symbol.terminal && !symbol.is_pattern()) {
      const bool folds = symbol.ignore_case || grammar.ignores_case();
      budget.spend(16);
      pairs.add(key_of_literal(symbol.name, {grammar.split(), grammar.keeps_newlines()}, folds),
                folds);
    }
  }
  const std::vector<SymbolId> terminals =
      symbols_where(grammar, [&](SymbolId id) { return grammar.is_terminal(id); });
  bits.resize(grammar.symbol_count());
  for (std::size_t index = 0; index < terminals.size(); ++index) {
    bits[terminals[index]] = static_cast<std::uint8_t>(index);
  }
  successors = Successors(grammar, terminals, budget, 256 / 64);
  const Lexicon &lexicon = plan.lexicon();
  for (std::uint32_t number = 0; number < lexicon.patterns().size(); ++number) {
    const auto add = [&](BytePairs::Ascii first, BytePairs::Ascii second) {
      budget.spend(first.size());
      pairs.add(first, second);
    };
    if (const Lexicon::PatternTerminal &own = lexicon.patterns()[number]; is_first[own.id]) {
      own.pattern ? lexicon.automaton().for_each_opening(number, budget, add)
                  : add(~BytePairs::Ascii(), ~BytePairs::Ascii());
    }
  }
}

BytePairs Edges::pairs_with(const RuleSet &grammar, Lists lists) const {
  BytePairs all = pairs;
  for (std::size_t index = 0; index < lists.size(); ++index) {
    if (const SymbolId id = grammar.lists()[index]; is_first[id]) {
      all |= lists[index]->pairs(grammar.ignores_case() || grammar.symbols()[id].ignore_case);
    }
  }
  return all;
}

StretchScanner::StretchScanner(const ScanPlan &plan, SentenceText &text, Scanned &scanned,
                               Budget &budget)
    : grammar_(plan.grammar()),
      successors_(plan.lexicon().successors()),
      budget_(budget),
      text_(text),
      cutter_(text.cutter()),
      out_(scanned),
      folder_(budget),
      frontier_(successors_, budget),
      places_(budget),
      found_(budget),
      skips_(&budget),
      ends_(&budget),
      chosen_(budget) {}

void StretchScanner::begin(const Edges &edges, const BytePairs &pairs, std::uint32_t max_span,
                           Split cut_as) {
  if (std::exchange(edges_, &edges) != &edges || !followers_) {
    followers_.emplace(edges.successors, budget_);
  }
  pairs_ = &pairs;
  max_span_ = max_span;
  cut_as_ = cut_as;
}

std::uint32_t StretchScanner::next_start(std::uint32_t edge, bool is_tried) {
  if (text_.is_listed()) {
    return cutter_.next(is_tried ? cutter_.end_of(edge) : edge);
  }
  std::uint32_t place = is_tried ? edge : cutter_.next(edge);
  for (; place < cutter_.size(); is_tried = false) {
    const std::uint32_t hit = find_pair(place, is_tried);
    budget_.spend(8 + (hit - place) / 2);
    place = hit == cutter_.size() ? hit : piece_from(place, hit);
    if (place == hit) {
      return hit;
    }
  }
  return place;
}

// Nearly no byte is one, so that is the only branch. Under most splits no piece begins between two
// letters.
std::uint32_t StretchScanner::find_pair(std::uint32_t place, bool is_tried) const {
  const std::string_view text = cutter_.text();
  const BytePairs &pairs = *pairs_;
  const bool joins_letters = cut_as_ != Split::kRaw && cut_as_ != Split::kCharacters;
  bool follows_letter = is_tried && joins_letters && BytePairs::is_letter(text[place]);
  std::size_t at = std::size_t{place} + (is_tried ? 1 : 0);
  for (; at + 1 < text.size(); ++at) {
    const bool is_letter = BytePairs::is_letter(text[at]) & joins_letters;
    if (pairs.holds(text[at], text[at + 1]) > (is_letter & follows_letter) &&
        (!joins_letters || at + 2 == text.size() ||
         pairs.goes_on(text[at], text[at + 1], text[at + 2]))) {
      return static_cast<std::uint32_t>(at);
    }
    follows_letter = is_letter;
  }
  return static_cast<std::uint32_t>(
      at < text.size() && pairs.holds(text[at], '\xFF') ? at : text.size());
}

// It cuts from the last space before the offset.
std::uint32_t StretchScanner::piece_from(std::uint32_t edge, std::uint32_t offset) {
  std::uint32_t begin = std::max(edge, offset);
  while (begin > edge && (cut_as_ == Split::kRaw ? !begins_character(cutter_.text()[begin])
                                                 : cutter_.text()[begin - 1] != ' ')) {
    --begin;
  }
  for (begin = cutter_.next(begin); begin < offset; budget_.spend(8)) {
    begin = cutter_.next(cutter_.end_of(begin));
  }
  return begin;
}

std::span<std::uint8_t> StretchScanner::scan_from(std::uint32_t start) {
  start_ = counted_end_ = start;
  counted_ = 0;
  reach_ = start;
  set_sight(std::size_t{start} + max_span_);
  out_.clear();
  frontier_.clear();
  followers_->clear();
  places_.clear();
  found_.clear();
  skips_.clear();
  bool may_end = false;
  PatternSet allowed =
      grammar_.markers() ? successors_.after(grammar_.markers()->begin) : successors_.at_start();
  PatternSet followers;
  for (std::uint32_t place = start;; place = frontier_.take(allowed), followers_->take(followers)) {
    const std::uint32_t vertex = places_.size();
    const std::uint32_t first = found_.size();
    places_.push(place);
    for (const Match &match : matches_at(place, allowed)) {
      budget_.spend(8);
      reach_ = std::max<std::size_t>(reach_, match.end);
      if (!may_stand(match, followers) || !is_within_span(match.end)) {
        continue;
      }
      const std::uint32_t next = cutter_.next(match.end);
      reach_ = std::max<std::size_t>(reach_, next);
      frontier_.add(next, match);
      followers_->add(next, match);
      if (match.is_skipped) {
        skips_.push_back({vertex, next});
        continue;
      }
      may_end |= edges_->is_last[match.terminal];
      found_.push({vertex, next, match.terminal, note_of(out_.extents.size(), match.is_given),
                   match.log_weight});
      out_.extents.push({place, match.end});
    }
    if (found_.size() > first + 1) {
      found_.extend_to(sort_readings(found_.begin() + first, found_.end(), true));
    }
    if (frontier_.empty()) {
      break;
    }
  }
  if (!may_end) {
    return {};
  }
  number_places();
  return ends_;
}

// There are no followers at the start.
bool StretchScanner::may_stand(const Match &match, PatternSet followers) const {
  if (followers.empty()) {
    return !match.is_skipped && edges_->is_first[match.terminal];
  }
  const std::uint8_t bit = edges_->bits[match.terminal];
  return match.is_skipped || (followers[bit / 64] >> bit % 64 & 1) != 0;
}

// A pattern that is cut short within the span is tried again with a sight that takes all of that
// in.
std::span<const Match> StretchScanner::matches_at(std::uint32_t place, PatternSet allowed) {
  while (place < cutter_.size()) {
    text_.finder().take_reach();
    const std::span<const Match> matches = text_.matches_at(place, allowed);
    const std::size_t reach = text_.finder().take_reach();
    reach_ = std::max(reach_, reach);
    if (reach < sight_) {
      return matches;
    }
    count_pieces(cutter_.size());
    if (counted_end_ + kSearchMarginBytes <= sight_) {
      return matches;
    }
    set_sight(counted_end_);
  }
  return {};
}

void StretchScanner::set_sight(std::size_t offset) {
  const std::string_view text = cutter_.text();
  for (sight_ = offset + kSearchMarginBytes;
       sight_ < text.size() && !begins_character(text[sight_]);) {
    ++sight_;
  }
  text_.finder().set_sight(sight_);
}

bool StretchScanner::is_within_span(std::uint32_t end) {
  if (end - start_ <= max_span_) {
    return true;
  }
  count_pieces(end);
  return end <= counted_end_;
}

void StretchScanner::count_pieces(std::uint32_t end) {
  for (std::uint32_t next = 0; counted_end_ < end && counted_ < max_span_ &&
                               (next = cutter_.next(counted_end_)) < cutter_.size();
       ++counted_) {
    budget_.spend(8);
    counted_end_ = cutter_.end_of(next);
  }
}

void StretchScanner::number_places() {
  const auto vertex_at = [&](std::uint32_t from, std::uint32_t place) {
    budget_.spend(4);
    return static_cast<std::uint32_t>(
        std::lower_bound(places_.begin() + from, places_.end(), place) - places_.begin());
  };
  for (Reading &reading : found_) {
    reading.to = vertex_at(reading.from, reading.to);
  }
  for (Skip &skip : skips_) {
    skip.to = vertex_at(skip.from, skip.to);
  }
  all_ = {found_.begin(), found_.end()};
  all_ = skips_.empty() ? all_ : folder_.fold_stretches(all_, skips_, places_.size() - 1);
  ends_.assign(places_.size(), 0);
  for (const Reading &reading : all_) {
    ends_[reading.to] = edges_->is_last[reading.terminal] ? 1 : ends_[reading.to];
  }
  text_.spelling().restore({out_.extents.begin(), out_.extents.end()});
}

void StretchScanner::choose(std::uint32_t end) {
  const std::optional<Markers> &markers = grammar_.markers();
  const std::uint32_t shift = markers ? 1 : 0;
  chosen_.clear();
  if (markers) {
    chosen_.push({0, 1, markers->begin, note_of(out_.extents.size(), false)});
    out_.extents.push({out_.extents[0].begin, out_.extents[0].begin});
  }
  std::uint32_t last_offset = 0;
  for (auto reading = all_.begin(); reading != all_.end() && reading->from < end; ++reading) {
    budget_.spend(4);
    if (reading->to <= end) {
      chosen_.push({reading->from + shift, reading->to + shift, reading->terminal,
                    reading->reserved, reading->log_weight});
      last_offset = std::max(last_offset, out_.extents[extent_number(*reading)].end);
    }
  }
  out_.length = end + 2 * shift;
  if (markers) {
    chosen_.push({end + 1, end + 2, markers->end, note_of(out_.extents.size(), false)});
    out_.extents.push({last_offset, last_offset});
  }
  out_.readings = {chosen_.begin(), chosen_.end()};
  out_.find_paths();
}

}  // namespace intarsia
