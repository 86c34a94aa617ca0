// A sentence in either form that a workspace is given. Plain tokens read as a lattice with one
// path.
#pragma once

#include <algorithm>
#include <cstdint>
#include <span>

#include "backends/sdk/engine.h"
#include "proto/grammar/lattice.h"
#include "proto/grammar/rule_set.h"

namespace intarsia::chart {

// It borrows the sentence.
class Input {
 public:
  Input() = default;
  explicit Input(Symbols tokens) : tokens_(tokens) {}
  explicit Input(const Lattice &lattice) : lattice_(&lattice) {}

  [[nodiscard]] bool is_lattice() const { return lattice_ != nullptr; }

  // The last position.
  [[nodiscard]] std::uint32_t length() const {
    return is_lattice() ? lattice_->length() : static_cast<std::uint32_t>(tokens_.size());
  }

  // The readings, in order of their beginnings.
  [[nodiscard]] std::uint32_t size() const {
    return is_lattice() ? static_cast<std::uint32_t>(lattice_->readings().size()) : length();
  }
  [[nodiscard]] Reading operator[](std::uint32_t index) const {
    return is_lattice() ? lattice_->readings()[index]
                        : Reading{.from = index, .to = index + 1, .terminal = tokens_[index]};
  }

  // The index of the first reading that begins at the position, or else later.
  [[nodiscard]] std::uint32_t first_from(std::uint32_t position) const {
    return is_lattice() ? static_cast<std::uint32_t>(lattice_->from(position).data() -
                                                     lattice_->readings().data())
                        : position;
  }

  [[nodiscard]] bool has_weights() const {
    return is_lattice() && std::ranges::any_of(lattice_->readings(), [](const Reading &reading) {
             return reading.log_weight != 0;
           });
  }

  bool is_accepted_by(Workspace &workspace) const {
    return is_lattice() ? workspace.recognize_lattice(*lattice_) : workspace.recognize(tokens_);
  }

  // Gives a derivation with its path, which plain tokens need not be told.
  void report(std::uint32_t axiom, std::span<const Step> steps, Ends ends, Answer &answer) const {
    answer.add_derivation(axiom, steps, is_lattice() ? ends : Ends());
  }

 private:
  Symbols tokens_;
  const Lattice *lattice_ = nullptr;
};

}  // namespace intarsia::chart
