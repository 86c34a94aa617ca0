#include "tests/support/parses.h"

#include <utility>

#include "tests/support/forms.h"

namespace intarsia::test {
namespace {

void rank(std::array<double, Parses::kRanked> &best, double log_weight) {
  for (double &held : best) {
    if (log_weight > held) {
      std::swap(log_weight, held);
    }
  }
}

}  // namespace

Parses &Parses::operator+=(const Parses &others) {
  count += others.count;
  for (const double log_weight : others.best) {
    rank(best, log_weight);
  }
  return *this;
}

Parses operator*(const Parses &heads, const Parses &tails) {
  Parses pairs{.count = heads.count == 0 || tails.count == 0 ? 0 : heads.count * tails.count};
  for (const double head : heads.best) {
    for (const double tail : tails.best) {
      rank(pairs.best, head + tail);
    }
  }
  return pairs;
}

std::map<std::string, Parses> parses(const v1::Grammar &grammar, std::size_t max_length) {
  return is_context_free(grammar) ? parses_by_height(grammar, max_length)
                                  : parses_by_rewriting(grammar, max_length);
}

}  // namespace intarsia::test
