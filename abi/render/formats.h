// One function for each v1.Format. The result's indices are in range; its derivations are checked
// as they are drawn.
#pragma once

#include <cstdint>
#include <string>

#include "abi/render/typography.h"
#include "proto/grammar/rule_set.h"

namespace intarsia::v1 {
class Result;
}

namespace intarsia::render {

enum class DerivationStyle : std::uint8_t { kForms, kDrawing };

std::string as_text(const RuleSet &grammar, const v1::Result &result, DerivationStyle style,
                    Ink ink);
std::string as_brackets(const RuleSet &grammar, const v1::Result &result);
std::string as_svg(const RuleSet &grammar, const v1::Result &result);
std::string as_dot(const RuleSet &grammar, const v1::Result &result);

}  // namespace intarsia::render
