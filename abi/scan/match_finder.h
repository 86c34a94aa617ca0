// Finds the terminals that match at one place of a text, by the rules of the grammar's split.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string_view>
#include <utility>

#include "abi/pattern/matcher.h"
#include "abi/scan/cutter.h"
#include "abi/scan/entry_list.h"
#include "abi/scan/lexicon.h"
#include "proto/base/pod_vector.h"

namespace intarsia {

// A terminal that matches from the place at hand to the end of a piece.
struct Match {
  SymbolId terminal;
  std::uint32_t end;
  double log_weight = 0;
  bool is_given = false;
  bool is_skipped = false;  // A terminal that is also in a rule has a second match, for that.
};

// Reused from one text to the next, as its matcher grows faster with use.
class MatchFinder {
 public:
  MatchFinder(const RuleSet &grammar, const Lexicon &lexicon, Cutter &cutter, Budget &budget);

  // Comes after the cutter has been given a text.
  void begin_text(Lists lists);

  // For a place where a piece begins. The given matches count beside the others. The result is
  // valid until the next call.
  std::span<const Match> find(std::uint32_t place, PatternSet allowed,
                              std::span<const Match> given = {});

  // Patterns go no further than this offset, until the next text.
  void set_sight(std::size_t sight) { sight_ = sight; }

  // How far any terminal has agreed with the text since the last call.
  std::size_t take_reach() { return std::exchange(reach_, 0); }

  // Whether no terminal matches the piece that begins there, or begins with all of it.
  bool is_unknown(std::uint32_t place);

 private:
  template <bool kIgnoresCase, class Take>
  void walk(const LiteralTrie &trie, Split keyed_for, std::uint32_t place, Take take);
  LiteralTrie::Node pass_rare(const LiteralTrie &trie, Split keyed_for, LiteralTrie::Node node,
                              bool ignores_case, std::uint32_t &at, std::uint32_t stop);
  void match_entries(const EntryList &list, SymbolId terminal, std::uint32_t place);
  void match_patterns(std::uint32_t place, PatternSet allowed);
  void match_piece(std::uint32_t place, PatternSet allowed);
  void take_one_end(std::uint32_t number, std::uint32_t first, std::uint32_t last);
  void match_wildcard(SymbolId terminal, std::uint32_t place);
  void weigh_keywords(std::uint32_t literal_count);
  void mark_skipped();

  const Lexicon &lexicon_;
  const RuleSet &grammar_;
  Cutter &cutter_;
  Budget &budget_;
  Split split_;
  Lists lists_;
  std::optional<regex::Matcher> matcher_;
  PodVector<Match> matches_;
  Vec<std::uint32_t> match_of_pattern_;  // in `matches_`, if that is of the pattern at all
  std::uint32_t first_of_patterns_ = 0;  // in `matches_`
  std::size_t sight_ = SIZE_MAX;
  std::size_t reach_ = 0;  // how far any terminal has agreed with the text
};

}  // namespace intarsia
