// A caller's intarsia_batch, checked.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>

#include "intarsia/intarsia.h"
#include "proto/base/diagnostic.h"

namespace intarsia {

class Batch {
 public:
  // Throws a Failure for a null pointer or a value out of range.
  explicit Batch(const intarsia_batch *batch);

  [[nodiscard]] std::size_t size() const { return batch_.count; }
  [[nodiscard]] intarsia_split split() const { return batch_.split; }

  // These two throw a Failure that names the sentence if the text is not valid UTF-8. A message's
  // bytes come unchecked.
  [[nodiscard]] std::string_view text(std::size_t index) const;
  [[nodiscard]] std::string_view id(std::size_t index) const {
    return batch_.ids == nullptr ? "" : checked(batch_.ids[index], index, "the id of sentence");
  }

  [[nodiscard]] std::optional<std::uint64_t> line(std::size_t index) const {
    return batch_.lines == nullptr ? std::nullopt : std::optional(batch_.lines[index]);
  }

  // A fault of one sentence, with its line or else its number.
  [[nodiscard]] Failure placed(const Failure &failure, std::size_t index) const;

 private:
  std::string_view checked(intarsia_view view, std::size_t index, const char *what) const;

  intarsia_batch batch_;
};

}  // namespace intarsia
