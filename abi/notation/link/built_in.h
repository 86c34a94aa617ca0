// The grammars of abi/grammars, which are compiled into the library as text.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace intarsia {

std::optional<std::string_view> built_in_grammar(std::string_view name);

// Their names, as a message lists them.
std::string built_in_names();

}  // namespace intarsia
