// One function for each v1.Format. Derivations are checked as they are drawn.
#pragma once

#include <cstdint>
#include <string>

#include "abi/render/page.h"
#include "abi/render/replayed_result.h"
#include "abi/render/typography.h"

namespace intarsia::render {

enum class DerivationStyle : std::uint8_t { kForms, kDrawing };

// The text formats are written a part at a time, so that a limit leaves whole parts.
void write_account(const Subject &subject, Ink ink, Page &page);
void write_derivation(const Subject &subject, int derivation, DerivationStyle style, Ink ink,
                      Page &page);
void write_chart(const Subject &subject, Ink ink, Page &page);

// These write one tree as a line: from a result, or straight from a backend's steps.
void write_brackets(const Subject &subject, int derivation, Page &page);
void write_brackets(const Parse &parse, Budget &budget, Page &page);
void write_tree_json(const Subject &subject, int derivation, Page &page);
void write_tree_json(const Parse &parse, Budget &budget, Page &page);

void write_value(const Subject &subject, int derivation, Page &page);
void write_value(const Parse &parse, const Evaluator &evaluator, Budget &budget, Page &page);

// What stands for no tree, so that lines stay in step. The first is what treebank parsers print.
inline constexpr std::string_view kNoBrackets = "(())\n";
inline constexpr std::string_view kNoTreeJson = "null\n";

std::string as_svg(const Subject &subject);
std::string as_dot(const Subject &subject);

}  // namespace intarsia::render
