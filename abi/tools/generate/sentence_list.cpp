#include "abi/tools/generate/sentence_list.h"

#include <array>

#include <google/protobuf/io/coded_stream.h>

#include "intarsia/v1/generate.pb.h"
#include "proto/base/input_limits.h"

namespace intarsia::generate {
namespace {

constexpr std::size_t kMaxFieldHeadBytes = 11;

// Every field is length-delimited, and numbered so low that its tag takes one byte.
void append_field(int number, std::string_view contents, std::pmr::string &message) {
  if (message.size() + contents.size() >
      kMaxMessageBytes - kMebibyte) {  // leave room for the ending
    throw LimitReached(INTARSIA_REASON_INPUT_LIMIT);
  }
  std::array<std::uint8_t, kMaxFieldHeadBytes> head{static_cast<std::uint8_t>(number << 3 | 2)};
  const std::size_t head_size =
      google::protobuf::io::CodedOutputStream::WriteVarint64ToArray(contents.size(), &head[1]) -
      head.data();
  message.reserve(message.size() + head_size + contents.size());  // so that nothing after it throws
  message.append(reinterpret_cast<const char *>(head.data()), head_size).append(contents);
}

}  // namespace

void SentenceList::add(Symbols sentence, Examples &examples, Split split, bool only_new) {
  const bool needs_text = only_new || split == Split::kRaw;
  fields_.clear();
  text_.clear();
  for (const SymbolId id : sentence) {
    const std::string_view token = examples.text_for(id);
    budget_.spend(2 + token.size());
    append_field(v1::Sentence::kTokensFieldNumber, token, fields_);
    if (needs_text) {
      text_.append(token).append(split == Split::kRaw ? "" : " ");
    }
  }
  if (only_new && !texts_.insert(text_).second) {
    return;
  }
  if (split == Split::kRaw && !text_.empty()) {
    append_field(v1::Sentence::kTextFieldNumber, text_, fields_);
  }
  append_field(v1::Generated::kSentencesFieldNumber, fields_, bytes_);
  ++count_;
}

}  // namespace intarsia::generate
