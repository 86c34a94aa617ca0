#include "abi/scan/given_matches.h"

#include <utility>

namespace intarsia {

void GivenMatches::assign(const GivenSentence &given, Extents pieces, const RuleSet &grammar,
                          const Lexicon &lexicon) {
  Vec<std::pair<std::uint32_t, Match>> found(&budget_);
  for (const NamedReading &reading : given.readings) {
    budget_.spend(16);
    const SymbolId id = lexicon.find_normalized(reading.name.in(given.names));
    for (const SymbolId terminal : {id, id != grammar.unknown_token() ? lexicon.twin(id) : id}) {
      if (terminal != grammar.unknown_token()) {
        found.emplace_back(pieces[reading.from].begin,
                           Match{terminal, pieces[reading.to - 1].end, reading.log_weight, true});
      }
    }
  }
  std::ranges::sort(found, {}, [](const auto &each) { return each.first; });
  clear();
  for (const auto &[place, match] : found) {
    places_.push_back(place);
    matches_.push_back(match);
  }
}

}  // namespace intarsia
