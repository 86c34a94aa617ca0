#include "abi/render/false_start.h"

#include <algorithm>
#include <array>

#include "abi/pattern/matcher.h"
#include "abi/pattern/pattern.h"
#include "abi/render/account.h"
#include "abi/text/unicode.h"
#include "intarsia/v1/result.pb.h"
#include "proto/base/input_limits.h"

namespace intarsia::render {
namespace {

constexpr std::size_t kMaxBytesTried = 4096;
constexpr std::uint64_t kMaxBytesPerPattern = 4 * kMebibyte;

// How much of the text some match of the pattern begins with; 0 if that cannot be told.
std::size_t reach_of(const RuleSet &grammar, const Symbol &symbol, std::string_view text) try {
  Budget budget;
  budget.begin(kMaxBytesPerPattern, nullptr, nullptr);
  const Pattern pattern(symbol.pattern,
                        {.ignore_case = symbol.ignore_case || grammar.ignores_case(),
                         .for_nfc = grammar.split() != Split::kRaw},
                        budget);
  regex::Nfa automaton;
  automaton.add(0, pattern.syntax(), budget);
  automaton.finish(budget);
  regex::Matcher matcher(automaton, budget);
  matcher.set_text(text);
  return matcher.run(0, std::array<std::uint64_t, 1>{1}, [](const regex::MatchEnds &) {});
} catch (const LimitReached &) {
  return 0;
} catch (const BadPattern &) {
  return 0;
}

}  // namespace

std::optional<FalseStart> find_false_start(const Subject &subject) {
  const v1::Rejection &rejection = subject.result.rejection();
  const auto &expected = rejection.expected_patterns();
  if (matches_one_piece(subject.grammar.split()) || expected.empty() ||
      rejection.position() >= subject.pieces().size()) {
    return std::nullopt;
  }
  const Extent fault = subject.pieces()[rejection.position()];
  const std::string_view rest = subject.text().substr(fault.begin);
  std::string_view tried = rest.substr(0, kMaxBytesTried);
  tried = tried.substr(0, find_invalid_utf8(tried));

  const auto last = expected.begin() + std::min(expected.size(), kMaxExpectedShown);
  const Symbol *furthest = nullptr;
  std::size_t reach = 0;
  for (const Symbol &symbol : subject.grammar.symbols()) {
    if (!symbol.pattern.empty() && std::find(expected.begin(), last, symbol.name) != last) {
      if (const std::size_t own = reach_of(subject.grammar, symbol, tried); own > reach) {
        furthest = &symbol;
        reach = own;
      }
    }
  }
  if (furthest == nullptr || fault.begin + reach < fault.end) {
    return std::nullopt;
  }
  const std::string_view after = tried.substr(reach);
  const bool is_cut_short = reach == rest.size() || skip_white_space(after).size() < after.size();
  const std::size_t misfit = is_cut_short || after.empty() ? 0 : first_grapheme_size(after);
  return FalseStart{furthest->name, rest.substr(0, reach + misfit), is_cut_short};
}

}  // namespace intarsia::render
