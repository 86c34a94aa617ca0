#include "abi/input/sentence.h"

#include "abi/input/splitter.h"
#include "abi/text/unicode.h"
#include "proto/base/input_limits.h"

namespace intarsia {

void Sentence::assign(std::string_view text, intarsia_split split) {
  tokens_.clear();
  unknown_.clear();
  const std::optional<Markers> &markers = grammar_.markers();
  if (markers) {
    tokens_.push_back(markers->begin);
  }
  const SymbolId unknown = grammar_.unknown_token();
  Splitter splitter(text, split);
  for (std::size_t room = kMaxSentenceTokens; room > 0 && !splitter.done(); --room) {
    const std::string_view token = splitter.next();
    const SymbolId id = lexicon_.find(token);
    tokens_.push_back(id != unknown ? id : find_rare(token));
  }
  too_long_ = !splitter.done();
  if (markers) {
    tokens_.push_back(markers->end);
  }
}

// The lexicon is in NFC, as nearly all text is, so only a token that it lacks is worth normalizing.
SymbolId Sentence::find_rare(std::string_view token) {
  const SymbolId id = is_ascii(token) ? grammar_.unknown_token() : lexicon_.find(to_nfc(token));
  if (id == grammar_.unknown_token()) {
    unknown_.push_back(token);
  }
  return id;
}

std::string Sentence::describe_unknown_token() const {
  constexpr std::size_t kMaxShownBytes = 80;
  const std::string_view token = unknown_.front();
  std::size_t shown = 0;
  while (shown < token.size() && shown < kMaxShownBytes) {
    shown += first_code_point(token.substr(shown)).size;
  }
  return "unknown token '" + printable(token.substr(0, shown)) + (shown < token.size() ? "…" : "") +
         "': the grammar has no such terminal";
}

}  // namespace intarsia
