// intarsia-validate: holds one backend to the contract of backend.h.
#include <dlfcn.h>

#include <filesystem>
#include <iostream>
#include <optional>
#include <string_view>

#include <gtest/gtest.h>

#include "tests/validation/subject.h"

// Only the static library lets a program see the list.
#pragma weak intarsia_built_in_backends

namespace intarsia::test {
namespace {

constexpr const char *kUsage =
    "usage: intarsia-validate PLUGIN [--complete] [GoogleTest's options]\n"
    "Compares a backend with exhaustive search, and holds it to the contract of backend.h.\n"
    "  --complete  it must have every function, and leave out no extra\n";

std::optional<Subject> loaded;

// Null if there is none of that name.
intarsia_entry_point *find_built_in(std::string_view name) {
  for (const auto *init = intarsia_built_in_backends; init != nullptr && *init != nullptr; ++init) {
    const intarsia_backend *backend = nullptr;
    (*init)(INTARSIA_ABI_VERSION, &backend, nullptr);
    if (backend->name == name) {
      return *init;
    }
  }
  return nullptr;
}

}  // namespace

Subject::Subject(const std::string &given, bool claims_all)
    : init(find_built_in(given)), name(given), complete(claims_all) {
  const v1::BackendList found = host.backend_message();
  for (const v1::Backend &backend : found.backends()) {
    if (init == nullptr || backend.name() != given) {
      host.unload(backend.name());
    }
  }
  if (init == nullptr) {
    name = host.load(given);
    // The host has loaded the file, so this cannot fail.
    void *const library = dlopen(std::filesystem::absolute(given).c_str(), RTLD_NOW | RTLD_LOCAL);
    init = reinterpret_cast<intarsia_entry_point *>(dlsym(library, "intarsia_backend_init"));
  }
}

const Subject &subject() { return loaded.value(); }

}  // namespace intarsia::test

int main(int argc, char **argv) {
  using intarsia::test::kUsage;
  if (argc == 2 && (argv[1] == std::string_view("--help") || argv[1] == std::string_view("-h"))) {
    std::cout << kUsage;
    return 0;
  }
  testing::InitGoogleTest(&argc, argv);
  const bool complete = argc == 3 && std::string_view(argv[2]) == "--complete";
  if ((argc != 2 && !complete) || *argv[1] == '\0' || *argv[1] == '-') {
    std::cerr << kUsage;
    return 2;
  }
  try {
    intarsia::test::loaded.emplace(argv[1], complete);
  } catch (const std::exception &error) {
    std::cerr << error.what() << '\n';
    return 1;
  }
  return RUN_ALL_TESTS();
}
