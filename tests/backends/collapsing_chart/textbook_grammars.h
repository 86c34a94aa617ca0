// Grammars of the kind that courses on formal languages set, in the notation of letter_grammars.h.
#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <cstddef>
#include <functional>
#include <random>
#include <string>
#include <string_view>

#include "tests/backends/collapsing_chart/letter_grammars.h"

namespace intarsia::test {

struct Textbook {
  const char *name;
  const char *rules;
  std::string (*member)(std::size_t length);  // of about that length, which is at least 4
};

inline std::string equal_runs(std::string_view letters, std::size_t length) {
  std::string text;
  for (const char letter : letters) {
    text.append(length / letters.size(), letter);
  }
  return text;
}

// Fisher and Yates's shuffle, since std::shuffle differs between libraries.
inline std::string shuffled(std::string text) {
  std::mt19937 random(text.size());
  for (std::size_t size = text.size(); size > 1; --size) {
    std::swap(text[size - 1], text[random() % size]);
  }
  return text;
}

inline std::string copies(std::size_t count, std::size_t length) {
  const std::string word = shuffled(equal_runs("ab", std::max<std::size_t>(length / count, 2)));
  std::string text;
  for (; count > 0; --count) {
    text += word;
  }
  return text;
}

inline std::string three_runs(std::size_t length) { return equal_runs("abc", length); }
inline std::string four_runs(std::size_t length) { return equal_runs("abcd", length); }
inline std::string any_order(std::size_t length) { return shuffled(three_runs(length)); }
inline std::string two_copies(std::size_t length) { return copies(2, length); }
inline std::string three_copies(std::size_t length) { return copies(3, length); }
inline std::string power_of_two(std::size_t length) {
  return equal_runs("a", std::bit_floor(length));
}
inline std::string square(std::size_t length) {
  const auto side = static_cast<std::size_t>(std::sqrt(length));
  return equal_runs("a", side * side);
}

inline constexpr std::array<Textbook, 12> kTextbooks = {{
    {"abc_by_swaps", "S:aSBC S:aBC CB:BC aB:ab bB:bb bC:bc cC:cc", three_runs},
    {"abc_by_contexts", "S:aSBC S:aBC CB:XB XB:XY XY:BY BY:BC aB:ab bB:bb bC:bc cC:cc", three_runs},
    {"abc_by_moving_terminals", "S:aSBc S:abc cB:Bc bB:bb", three_runs},
    {"abcd", "S:aSBCD S:aBCD CB:BC DB:BD DC:CD aB:ab bB:bb bC:bc cC:cc cD:cd dD:dd", four_runs},
    {"crossing_runs", "S:PQ P:aPC P:aC Q:BQd Q:Bd CB:BC aB:ab bB:bb Cd:cd Cc:cc", four_runs},
    {"equal_counts", "S:ABCS S:ABC AB:BA BA:AB AC:CA CA:AC BC:CB CB:BC A:a B:b C:c", any_order},
    // A messenger takes each letter to the middle, where the second copy grows from its end.
    {"copy", "S:aAS S:bBS S:aE S:bF Aa:aA Ab:bA Ba:aB Bb:bB AE:Ea AF:Eb BE:Fa BF:Fb E:a F:b",
     two_copies},
    {"powers_of_two", "S:LR L:LK L:aa Ka:aaK KR:aaaaR R:aa", power_of_two},

    // The rest erase their markers.
    {"copy_erasing", "S:TE T:aAT T:bBT T: Aa:aA Ab:bA Ba:aB Bb:bB AE:Ea BE:Eb E:", two_copies},
    {"three_copies_erasing",
     "S:TEF T:aAT T:bBT T: Aa:aA Ab:bA Ba:aB Bb:bB AE:EaC BE:EbD Ca:aC Cb:bC Da:aD Db:bD CF:Fa "
     "DF:Fb E: F:",
     three_copies},
    {"powers_of_two_erasing", "S:LCaR Ca:aaC CR:DR CR:E aD:Da LD:LC aE:Ea LE:", power_of_two},
    // Each of n A's leaves a letter as it passes each of n B's.
    {"squares_erasing", "S:LTR T:ATB T:AB AB:BaA aB:Ba Aa:aA LB:L AR:R La:aL LR:", square},
}};

// The member with one letter of its second half changed, or one more if they are all alike.
inline std::string near_miss(std::string member) {
  const auto middle = member.begin() + std::ssize(member) / 2 - 1;
  const auto change = std::adjacent_find(middle, member.end(), std::not_equal_to());
  if (change == member.end()) {
    return member + member.back();
  }
  change[1] = change[0];
  return member;
}

inline std::string oriented(std::string sentence, Sides sides) {
  if (sides == Sides::kMirrored) {
    std::ranges::reverse(sentence);
  }
  return sentence;
}

}  // namespace intarsia::test
