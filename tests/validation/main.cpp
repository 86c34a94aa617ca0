// validation_test --plugin PATH [--complete]: holds one plugin to the contract of backend.h.
#include <filesystem>
#include <iostream>
#include <optional>
#include <string_view>

#include <gtest/gtest.h>

#include "tests/validation/subject.h"

namespace intarsia::test {
namespace {

std::optional<Subject> loaded;

}  // namespace

Subject::Subject(const std::string &file, bool claims_all)
    : path(std::filesystem::absolute(file)), complete(claims_all) {
  const v1::BackendList found = host.backends();
  for (const v1::Backend &backend : found.backends()) {
    host.unload(backend.name());
  }
  name = host.load(path);
}

const Subject &subject() { return loaded.value(); }

}  // namespace intarsia::test

int main(int argc, char **argv) {
  testing::InitGoogleTest(&argc, argv);
  const bool complete = argc == 4 && std::string_view(argv[3]) == "--complete";
  if ((argc != 3 && !complete) || std::string_view(argv[1]) != "--plugin" || *argv[2] == '\0') {
    std::cerr << "usage: validation_test --plugin PATH [--complete] [GoogleTest's options]\n";
    return 2;
  }
  try {
    intarsia::test::loaded.emplace(argv[2], complete);
  } catch (const std::exception &error) {
    std::cerr << error.what() << '\n';
    return 1;
  }
  return RUN_ALL_TESTS();
}
