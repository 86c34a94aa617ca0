#include "abi/scan/match_finder.h"

#include <algorithm>
#include <cmath>

#include "abi/scan/parse.h"
#include "abi/text/written_word.h"

namespace intarsia {

MatchFinder::MatchFinder(const RuleSet &grammar, const Lexicon &lexicon, Cutter &cutter,
                         Budget &budget)
    : lexicon_(lexicon),
      grammar_(grammar),
      cutter_(cutter),
      budget_(budget),
      split_(grammar.split()),
      matches_(budget),
      match_of_pattern_(lexicon.patterns().size(), &budget) {
  if (lexicon.patterns().size() > lexicon.wildcards().size()) {
    matcher_.emplace(lexicon.automaton(), budget);
  }
}

void MatchFinder::begin_text(Lists lists) {
  lists_ = lists;
  sight_ = SIZE_MAX;
  if (matcher_) {
    matcher_->set_text(cutter_.text());
  }
}

std::span<const Match> MatchFinder::find(std::uint32_t place, PatternSet allowed,
                                         std::span<const Match> given) {
  constexpr std::size_t kWorkPerPlace = 8;
  matches_.clear();
  const char first = cutter_.text()[place];
  const Lexicon::Openers openers = lexicon_.openers(first);
  if (lexicon_.is_plain()) {
    const Extent piece{place, cutter_.end_of(place)};
    if (const SymbolId id = lexicon_.find(piece.in(cutter_.text()));
        id != grammar_.unknown_token()) {
      matches_.push({id, piece.end});
    }
  }
  const auto take = [&](Symbols terminals, std::uint32_t end) {
    for (const SymbolId terminal : terminals) {
      matches_.push({terminal, end});
    }
  };
  if (openers.exact) {
    walk<false>(lexicon_.exact(), split_, place, take);
  }
  if (openers.caseless) {
    walk<true>(lexicon_.caseless(), split_, place, take);
  }
  for (std::size_t index = 0; index < lists_.size(); ++index) {
    match_entries(*lists_[index], grammar_.lists()[index], place);
  }
  first_of_patterns_ = matches_.size();
  if (openers.pattern) {
    matches_one_piece(split_) ? match_piece(place, allowed) : match_patterns(place, allowed);
    if (split_ == Split::kTokens && first_of_patterns_ > 0) {
      weigh_keywords(first_of_patterns_);
    }
  }
  for (const std::uint32_t number : lexicon_.wildcards()) {
    if ((allowed[number / 64] >> number % 64 & 1) != 0) {
      match_wildcard(lexicon_.patterns()[number].id, place);
    }
  }
  for (const Match &match : given) {
    matches_.push(match);
  }
  if (!grammar_.skipped().empty()) {
    mark_skipped();
  }
  budget_.spend(kWorkPerPlace + matches_.size());
  return {matches_.begin(), matches_.end()};
}

bool MatchFinder::is_unknown(std::uint32_t place) {
  reach_ = 0;
  return find(place, lexicon_.successors().all()).empty() && reach_ < cutter_.end_of(place);
}

// The text is respelt as the keys are while it is walked, since most walks end at once.
template <bool kIgnoresCase, class Take>
void MatchFinder::walk(const LiteralTrie &trie, Split keyed_for, std::uint32_t place, Take take) {
  const std::string_view text = cutter_.text();
  const std::uint32_t stop = matches_one_piece(split_) ? cutter_.end_of(place) : cutter_.size();
  const auto is_common = [&](std::uint32_t at) {
    const bool has_mark = kIgnoresCase && at + 1 < stop && (text[at + 1] & 0x80) != 0;
    return static_cast<std::int8_t>(text[at]) > ' ' && !has_mark;
  };
  cutter_.search_from(place);
  LiteralTrie::Node node = LiteralTrie::kRoot;
  std::uint32_t at = place;
  while (at < stop) {
    const std::uint32_t before = at;
    if (is_common(at)) [[likely]] {
      node = trie.next(node, kIgnoresCase ? to_lower_ascii(text[at]) : text[at]);
      ++at;
    } else {
      node = pass_rare(trie, keyed_for, node, kIgnoresCase, at, stop);
    }
    if (node == LiteralTrie::kDead) {
      // Only a literal of several pieces counts as begun, as `ice cream` does before `ice tea`.
      reach_ = std::max<std::size_t>(reach_, std::max(before, 1U) - 1);
      return;
    }
    if (const Symbols terminals = trie.terminals(node); !terminals.empty() && cutter_.is_end(at)) {
      take(terminals, at);
      if (trie.is_leaf(node)) {
        return;
      }
    }
  }
  if (!matches_one_piece(split_) && trie.next(node, ' ') != LiteralTrie::kDead) {
    reach_ = at;
  }
}

// Moves over white space, a character beyond ASCII, or one with marks.
[[gnu::noinline]] LiteralTrie::Node MatchFinder::pass_rare(const LiteralTrie &trie, Split keyed_for,
                                                           LiteralTrie::Node node,
                                                           bool ignores_case, std::uint32_t &at,
                                                           std::uint32_t stop) {
  constexpr std::size_t kWorkPerFolding = 64;
  const std::string_view text = cutter_.text().substr(0, stop);
  const auto is_space = [&](char32_t value) {
    return is_for_running_text(keyed_for) && is_white_space(value) &&
           (value != '\n' || !grammar_.keeps_newlines());
  };
  CodePoint next = first_code_point(text.substr(at));
  if (is_space(next.value)) {
    node = trie.next(node, ' ');
    for (; node != LiteralTrie::kDead && is_space(next.value); budget_.spend()) {
      at += static_cast<std::uint32_t>(next.size);
      next = first_code_point(text.substr(at));
    }
    return node;
  }
  std::string folded;
  std::string_view key = text.substr(at, std::max<std::size_t>(next.size, 1));
  if (ignores_case && keyed_for != Split::kRaw && next.value != U'’') {
    key = text.substr(at, first_grapheme_size(text.substr(at)));
  }
  at += static_cast<std::uint32_t>(key.size());
  if (next.value == U'’' && is_for_running_text(keyed_for)) {
    key = "'";
  } else if (ignores_case) {
    budget_.spend(kWorkPerFolding * key.size());
    key = folded = fold_case(key, keyed_for != Split::kRaw);
  }
  for (std::size_t index = 0; index < key.size() && node != LiteralTrie::kDead; ++index) {
    node = trie.next(node, key[index]);
  }
  return node;
}

[[gnu::noinline]] void MatchFinder::match_entries(const EntryList &list, SymbolId terminal,
                                                  std::uint32_t place) {
  if (list.size() == 0) {
    return;
  }
  walk<true>(list.trie(), Split::kText, place, [&](Symbols numbers, std::uint32_t end) {
    budget_.spend(numbers.size() * (end - place));
    const std::string_view text = Extent{place, end}.in(cutter_.text());
    if (const auto number = list.choose(numbers, text, grammar_, terminal)) {
      const double weight = list[*number].weight;
      matches_.push({terminal, end, weight == 1 ? 0 : std::log(weight)});
    }
  });
}

void MatchFinder::match_patterns(std::uint32_t place, PatternSet allowed) {
  const auto &patterns = lexicon_.patterns();
  cutter_.search_from(place);
  const std::size_t reach = matcher_->run(
      place, allowed,
      [&](const regex::MatchEnds &ends) {
        const auto first = std::max(static_cast<std::uint32_t>(ends.first), place + 1);
        const auto last = static_cast<std::uint32_t>(ends.last);
        if (first > last) {
          return;
        }
        const Cutter::Search search = cutter_.search();
        for (const std::uint32_t number : ends.patterns) {
          cutter_.resume(search);
          if (patterns[number].has_one_match) [[likely]] {
            take_one_end(number, first, last);
            continue;
          }
          cutter_.for_each_end(first, last, false, [&](std::uint32_t end) {
            budget_.spend();
            matches_.push({patterns[number].id, end});
            return true;
          });
        }
      },
      sight_);
  reach_ = std::max(reach_, reach);
}

// Keeps a pattern's longest match, or its shortest if it is lazy.
inline void MatchFinder::take_one_end(std::uint32_t number, std::uint32_t first,
                                      std::uint32_t last) {
  const Lexicon::PatternTerminal &pattern = lexicon_.patterns()[number];
  if (pattern.is_lazy) {
    cutter_.for_each_end(first, last, true, [&](std::uint32_t end) {
      matches_.push({pattern.id, end});
      matcher_->retire(number);
      return false;
    });
  } else if (const std::uint32_t end = cutter_.last_end(first, last); end != 0) {
    std::uint32_t &index = match_of_pattern_[number];
    if (index < matches_.size() && matches_[index].terminal == pattern.id) {
      matches_[index].end = end;
    } else {
      index = matches_.size();
      matches_.push({pattern.id, end});
    }
  }
}

// Where a terminal matches one piece, a pattern sees nothing else.
[[gnu::noinline]] void MatchFinder::match_piece(std::uint32_t place, PatternSet allowed) {
  const Extent piece{place, cutter_.end_of(place)};
  matcher_->set_text(piece.in(cutter_.text()));
  matcher_->run(0, allowed, [&](const regex::MatchEnds &ends) {
    for (const std::uint32_t number : place + ends.last == piece.end ? ends.patterns : Words()) {
      matches_.push({lexicon_.patterns()[number].id, piece.end});
    }
  });
}

[[gnu::noinline]] void MatchFinder::match_wildcard(SymbolId terminal, std::uint32_t place) {
  const std::string_view text = cutter_.text();
  const bool takes_words = split_ == Split::kTokens;
  if (takes_words && is_inside_written_word(text, place)) {
    return;
  }
  for (bool goes_on = true; goes_on; budget_.spend(4)) {
    place = cutter_.end_of(place);
    goes_on = takes_words && is_inside_written_word(text, place) && cutter_.next(place) == place;
    if (!goes_on || text[place] == '\'') {
      matches_.push({terminal, place, std::log(kWeightOfAny)});
    }
  }
}

void MatchFinder::weigh_keywords(std::uint32_t literal_count) {
  const std::span literals(matches_.begin(), literal_count);
  for (Match &match : std::span(matches_.begin() + literal_count, matches_.end())) {
    budget_.spend(literal_count);
    if (std::ranges::find(literals, match.end, &Match::end) != literals.end()) {
      match.log_weight = std::log(kWeightOfKeyword);
    }
  }
}

[[gnu::noinline]] void MatchFinder::mark_skipped() {
  std::uint32_t least_end = 0;
  for (std::uint32_t index = 0, count = matches_.size(); index < count; ++index) {
    const Match match = matches_[index];
    const Lexicon::Role role = lexicon_.role(match.terminal);
    if (role == Lexicon::Role::kInRules) {
      continue;
    }
    if (grammar_.symbols()[match.terminal].is_pattern()) {
      least_end = std::max(least_end, match.end);
    }
    const Match skipped{.terminal = match.terminal, .end = match.end, .is_skipped = true};
    role == Lexicon::Role::kSkipped ? void(matches_[index] = skipped) : matches_.push(skipped);
  }
  matches_.extend_to(std::remove_if(matches_.begin(), matches_.end(),
                                    [&](const Match &match) { return match.end < least_end; }));
}

}  // namespace intarsia
