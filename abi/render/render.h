// Results as text and pictures.
#pragma once

#include <string>

#include "abi/host/parser.h"
#include "intarsia/v1/options.pb.h"

namespace intarsia::render {

// The result may come from anywhere. Throws a Failure if it does not fit the grammar.
std::string in_format(const RuleSet &grammar, const v1::Result &result,
                      const v1::RenderOptions &options);

// Each sentence's verdict, with a derivation or why it has none.
std::string show_batch(const Parser &parser, const Batch &batch, const WorkLimits &limits);

}  // namespace intarsia::render
