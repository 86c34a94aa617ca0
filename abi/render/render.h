// Results as text and pictures.
#pragma once

#include "abi/host/work_limits.h"
#include "abi/render/page.h"
#include "abi/render/replayed_result.h"
#include "intarsia/v1/options.pb.h"

namespace intarsia::render {

// Throws a Failure if the result, which may come from anywhere, does not fit the grammar.
void check_drawable(const RuleSet &grammar, const v1::Result &result);

// Throws a Failure if the format is unknown.
void check_format(const v1::RenderOptions &options);

// Whether it is one of the two formats that have a tree on each line, and nothing else.
inline bool is_tree_format(v1::Format format) {
  return format == v1::FORMAT_TREE || format == v1::FORMAT_TREE_JSON || format == v1::FORMAT_VALUE;
}

// The bytes that may be drawn, beside a result that takes so many.
std::uint64_t room_for_page(const Allowance &allowance, std::uint64_t result_bytes = 0);

// Draws the result. At a limit of the budget or the page it leaves derivations out, says so where
// the format has room, and gives the reason.
intarsia_reason write_result(const Subject &subject, const v1::RenderOptions &options, Page &page);

}  // namespace intarsia::render
