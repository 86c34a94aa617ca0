#include "abi/tools/generate/sentence_list.h"

#include <array>
#include <utility>

#include <google/protobuf/io/coded_stream.h>

#include "intarsia/v1/generate.pb.h"
#include "proto/base/input_limits.h"

namespace intarsia::generate {
namespace {

constexpr std::size_t kMaxFieldHeadBytes = 11;

void check_message_size(std::size_t size) {
  if (size > kMaxMessageBytes - kMebibyte) {  // leave room for the ending
    throw LimitReached(INTARSIA_REASON_INPUT_LIMIT);
  }
}

// Every field is length-delimited, and numbered so low that its tag takes one byte.
void append_field(int number, std::string_view contents, std::pmr::string &message) {
  check_message_size(message.size() + contents.size());
  std::array<std::uint8_t, kMaxFieldHeadBytes> head{static_cast<std::uint8_t>(number << 3 | 2)};
  const std::size_t head_size =
      google::protobuf::io::CodedOutputStream::WriteVarint64ToArray(contents.size(), &head[1]) -
      head.data();
  message.reserve(message.size() + head_size + contents.size());  // so that nothing after it throws
  message.append(reinterpret_cast<const char *>(head.data()), head_size).append(contents);
}

// Whether a terminal's match depends on how far others match.
bool may_hide_matches(const RuleSet &grammar) {
  return grammar.split() == Split::kTokens ||
         (grammar.split() == Split::kText && !grammar.skipped().empty());
}

}  // namespace

std::optional<SymbolId> SentenceList::draft(Symbols sentence, const RuleSet &grammar,
                                            Examples &examples, bool varies) {
  spell(sentence, grammar, examples, varies);
  return may_hide_matches(grammar)
             ? proofread(sentence, !grammar.keeps_newlines(), examples.proofreader())
             : std::nullopt;
}

void SentenceList::add_draft(const RuleSet &grammar, bool only_new) {
  if (only_new && !texts_.insert(text_).second) {
    return;
  }
  fields_.clear();
  for (const Extent token : tokens_) {
    append_field(v1::Sentence::kTokensFieldNumber, token.in(text_), fields_);
  }
  if (!text_.empty() && (grammar.split() == Split::kRaw || !is_spaced_as_usual())) {
    append_field(v1::Sentence::kTextFieldNumber, text_, fields_);
  }
  append_field(v1::Generated::kSentencesFieldNumber, fields_, bytes_);
  ++count_;
}

// A line end needs no space beside it, except to keep it apart from another.
void SentenceList::spell(Symbols sentence, const RuleSet &grammar, Examples &examples,
                         bool varies) {
  text_.clear();
  tokens_.clear();
  const bool trims = may_hide_matches(grammar);
  for (const SymbolId id : sentence) {
    const std::string_view written = examples.text_for(id, varies);
    budget_.spend(2 + written.size());
    check_message_size(text_.size() + written.size());
    const bool at_line_end = trims && text_.ends_with('\n') != written.starts_with('\n');
    if (!tokens_.empty() && grammar.split() != Split::kRaw && !at_line_end) {
      text_ += ' ';
    }
    text_.append(written);
    const std::string_view placed = std::string_view(text_).substr(text_.size() - written.size());
    tokens_.push_back(Extent::of(trims ? without_free_space(placed, grammar) : placed, text_));
  }
}

// A line end in place of a space stops a pattern such as /#.*/. As that changes the text for the
// terminals before it, they are read once more.
std::optional<SymbolId> SentenceList::proofread(Symbols sentence, bool may_break_lines,
                                                Proofreader &reader) {
  for (bool is_changed = true; std::exchange(is_changed, false); may_break_lines = false) {
    reader.assign(text_);
    for (std::size_t index = 0; index < sentence.size(); ++index) {
      const Extent token = tokens_[index];
      if (reader.finds(sentence[index], token.in(text_))) {
        continue;
      }
      if (!may_break_lines || token.end == text_.size() || text_[token.end] != ' ') {
        return sentence[index];
      }
      text_[token.end] = '\n';
      is_changed = true;
      reader.assign(text_);
    }
  }
  return std::nullopt;
}

bool SentenceList::is_spaced_as_usual() const {
  std::size_t next = 0;
  for (const Extent token : tokens_) {
    if (token.begin != next || (next > 0 && text_[next - 1] != ' ')) {
      return false;
    }
    next = token.end + 1;
  }
  return next == text_.size() + 1;
}

}  // namespace intarsia::generate
