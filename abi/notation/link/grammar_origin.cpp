#include "abi/notation/link/grammar_origin.h"

#include <algorithm>
#include <filesystem>
#include <system_error>
#include <utility>

#include "abi/notation/link/built_in.h"
#include "abi/text/diagnostic_text.h"
#include "abi/text/whole_file.h"

namespace intarsia {

GrammarOrigin GrammarOrigin::at(const char *path, std::string name) {
  std::error_code fault;
  const std::filesystem::file_status status = std::filesystem::status(path, fault);
  if (std::filesystem::is_regular_file(status)) {
    return {std::move(name), std::filesystem::canonical(path, fault)};
  }
  return {
      std::move(name), {}, std::filesystem::exists(status) ? std::nullopt : built_in_grammar(path)};
}

GrammarOrigin GrammarOrigin::find(const Linkage::Mention &include) const {
  namespace fs = std::filesystem;
  const auto refusal = [&](const std::string &cause) {
    return Failure(INTARSIA_BAD_GRAMMAR, "cannot include " + excerpt(include.name) + ": " + cause,
                   include.place, name);
  };
  const fs::path wanted = fs::path(include.name).lexically_normal();
  if (wanted.is_absolute() || (!wanted.empty() && *wanted.begin() == "..")) {
    throw refusal("it lies outside this grammar's folder; move it there, or into a folder below");
  }
  if (!path.empty()) {
    const fs::path folder = fs::path(path).parent_path();
    std::error_code fault;
    const fs::path real = fs::canonical(folder / wanted, fault);
    if (!fault && std::ranges::mismatch(folder, real).in1 != folder.end()) {
      throw refusal("a link leads outside this grammar's folder; put a copy of the file there");
    }
    if (!fault && fs::is_regular_file(real, fault)) {
      return {fs::path(name).parent_path() / wanted, real};
    }
    if (fault && fault != std::errc::no_such_file_or_directory &&
        fault != std::errc::not_a_directory) {
      throw refusal(fault.message());
    }
  }
  if (const auto text = built_in_grammar(wanted.native())) {
    return {wanted, {}, text};
  }
  throw refusal((path.empty() ? "only a grammar that is loaded from a file's path can include files"
                              : "this grammar's folder has no such file") +
                (", and the built-in grammars are " + built_in_names()));
}

std::pmr::string GrammarOrigin::read(const char *file, Budget &budget) const {
  return built_in ? std::pmr::string(*built_in, &budget)
                  : read_file(file, name, "cannot read the grammar", budget);
}

}  // namespace intarsia
