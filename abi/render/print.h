// Parsing and drawing in one go, so that both keep to a sentence's limits.
#pragma once

#include <cstddef>
#include <span>

#include "abi/host/parser.h"
#include "abi/render/page.h"
#include "intarsia/v1/options.pb.h"

namespace intarsia::render {

// For each sentence of a batch: its outcome, and where its drawing ends.
struct Printed {
  std::span<intarsia_outcome> outcomes;
  std::span<std::size_t> ends;
};

// Changes `parsing` to what the format needs, and no more than it shows.
Page print(const Parser &parser, const Batch &batch, v1::ParseOptions &parsing,
           const v1::RenderOptions &drawing, const WorkLimits &limits, Printed printed);

// Each sentence's verdict, with a derivation or why it has none.
Page show(const Parser &parser, const Batch &batch, const WorkLimits &limits);

}  // namespace intarsia::render
