// Small random grammars over the terminals a and b (and sometimes c), as grammar text. A seed gives
// the same grammar on every platform. Rules carry weights, and now and then stand twice.
#pragma once

#include <array>
#include <cstdint>
#include <string>

namespace intarsia::test {

enum class Family : std::uint8_t {
  kSimpleInsertion,  // one axiom of two symbols; every context one symbol
  kL11Insertion,     // any axioms; contexts of at most one symbol
  kWideInsertion,    // contexts of up to two symbols
  kContextFree,      // with empty rules, unit cycles and useless symbols
  kAcyclicContexts,  // context-sensitive and acyclic, in both notations
  kNoncontracting,   // with cycles, and rules such as A B -> B A
};

inline constexpr std::array kFamilies = {Family::kSimpleInsertion, Family::kL11Insertion,
                                         Family::kWideInsertion,   Family::kContextFree,
                                         Family::kAcyclicContexts, Family::kNoncontracting};

std::string random_grammar(Family family, std::uint32_t seed);

}  // namespace intarsia::test
