#include "abi/tools/generate/sentence_list.h"

#include <algorithm>
#include <string>

#include <google/protobuf/io/coded_stream.h>

#include "intarsia/v1/generate.pb.h"
#include "proto/base/input_limits.h"

namespace intarsia::generate {
namespace {

using google::protobuf::io::CodedOutputStream;

// Both fields are length-delimited, and numbered so low that their tags take one byte.
constexpr std::uint8_t kSentenceTag = v1::Generated::kSentencesFieldNumber << 3 | 2;
constexpr std::uint8_t kTokenTag = v1::Sentence::kTokensFieldNumber << 3 | 2;

std::size_t field_size(std::size_t contents) {
  return 1 + CodedOutputStream::VarintSize64(contents) + contents;
}

std::uint8_t *begin_field(std::uint8_t tag, std::size_t contents, std::uint8_t *out) {
  *out = tag;
  return CodedOutputStream::WriteVarint64ToArray(contents, out + 1);
}

}  // namespace

void SentenceList::add(Symbols sentence) {
  std::size_t contents = 0;
  for (const SymbolId id : sentence) {
    contents += field_size(grammar_.name(id).size());
  }
  const std::size_t size = field_size(contents);
  if (bytes_.size() + size > kMaxMessageBytes - kMebibyte) {  // leave room for the ending
    throw LimitReached(INTARSIA_REASON_INPUT_LIMIT);
  }
  budget_.spend(size);
  bytes_.resize(bytes_.size() + size);
  std::uint8_t *out = begin_field(kSentenceTag, contents, &bytes_[bytes_.size() - size]);
  for (const SymbolId id : sentence) {
    const std::string &name = grammar_.name(id);
    out = std::ranges::copy(name, begin_field(kTokenTag, name.size(), out)).out;
  }
  ++count_;
}

}  // namespace intarsia::generate
