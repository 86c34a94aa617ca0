#include "abi/input/batch.h"

#include <string>
#include <vector>

#include "abi/text/unicode.h"
#include "proto/base/arguments.h"

namespace intarsia {

Batch::Batch(const intarsia_batch *batch)
    : batch_(
          read_sized(required(batch, "batch"), offsetof(intarsia_batch, ids), "intarsia_batch")) {
  if (batch_.count > 0) {
    required(batch_.sentences, "batch->sentences");
  }
  if (batch_.split < INTARSIA_SPLIT_BY_GRAMMAR || batch_.split > INTARSIA_SPLIT_TAGGED) {
    throw Failure(INTARSIA_INVALID_ARGUMENT,
                  std::to_string(batch_.split) + " is not a value of intarsia_split");
  }
  if (batch_.reserved != 0) {
    throw Failure(INTARSIA_INVALID_ARGUMENT, "`batch->reserved` is not 0; zero the struct first");
  }
}

std::string_view Batch::text(std::size_t index) const {
  return batch_.split == INTARSIA_SPLIT_MESSAGE
             ? text_of(batch_.sentences[index], "batch->sentences")
             : checked(batch_.sentences[index], index, "sentence");
}

Failure Batch::placed(const Failure &failure, std::size_t index) const {
  const std::optional<std::uint64_t> number = line(index);
  const Diagnostic cause{
      .place = {number.value_or(0), 0},
      .message = failure.what(),
      .sentence = index + 1,
      .lead = number ? "" : "sentence " + std::to_string(index + 1) + " of the batch: "};
  return {failure.status(), std::vector{cause}};
}

std::string_view Batch::checked(intarsia_view view, std::size_t index, const char *what) const {
  const std::string_view text = text_of(view, "batch->sentences or batch->ids");
  if (const std::size_t offset = find_invalid_utf8(text); offset != std::string_view::npos) {
    const Diagnostic cause{.place = {line(index).value_or(0), 0},
                           .message = std::string(what) + ' ' + std::to_string(index + 1) +
                                      " of the batch is not valid UTF-8 at byte " +
                                      std::to_string(offset + 1),
                           .sentence = index + 1};
    throw Failure(INTARSIA_BAD_INPUT, std::vector{cause});
  }
  return text;
}

}  // namespace intarsia
