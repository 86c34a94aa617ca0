// A plugin's file is replaced while the process has its code.
#include <unistd.h>

#include <filesystem>
#include <fstream>
#include <string>
#include <vector>

#include <gtest/gtest.h>

#include "tests/support/test_parser.h"

namespace intarsia::test {
namespace {

namespace fs = std::filesystem;

class Replacing : public testing::Test {
 protected:
  Replacing() {
    fs::create_directories(folder_);
    fs::copy(builds_ / "libmock_neighbour.so", folder_);
  }
  ~Replacing() override { fs::remove_all(folder_); }

  // As `cp` does it: the file keeps its inode.
  void overwrite_with(const std::string &kind, int parity) const {
    std::ofstream(file_, std::ios::binary) << std::ifstream(build(kind, parity)).rdbuf();
  }

  // As `mv`, `install` and linkers do it.
  void rename_from(const std::string &kind, int parity) const {
    fs::copy(build(kind, parity), folder_ / "draft");
    fs::rename(folder_ / "draft", file_);
  }

  // A parser of the file's present code, which alone keeps that code in use.
  [[nodiscard]] TestParser load() const {
    client::Host own;
    return TestParser("S -> 'a'", own.load(file_), own);
  }

  // The parsers come from the builds of parity 0, 1, 0 and so on.
  static void expect_each_keeps_its_code(const std::vector<TestParser> &parsers) {
    for (std::size_t i = 0; i < parsers.size(); ++i) {
      EXPECT_EQ(parsers[i].accepts("a"), i % 2 == 1) << "parser " << i;
    }
  }

  [[nodiscard]] fs::path build(const std::string &kind, int parity) const {
    return builds_ / (kind + '_' + std::to_string(parity) + ".so");
  }

  const fs::path builds_ = INTARSIA_BINARY_DIR "/tests/builds";
  const fs::path folder_ = fs::path(testing::TempDir()) / ("replacing-" + std::to_string(getpid()));
  const fs::path file_ = folder_ / "plugin.so";
};

std::size_t count_mappings() {
  std::ifstream maps("/proc/self/maps");
  std::size_t count = 0;
  for (std::string line; std::getline(maps, line);) {
    count += line.find("plugin.so") != std::string::npos ? 1 : 0;
  }
  return count;
}

TEST_F(Replacing, ByRenamingGivesTheNewCodeAndOldParsersKeepTheirs) {
  for (const char *kind : {"build", "placed"}) {
    std::vector<TestParser> parsers;
    for (int round = 0; round < 6; ++round) {
      rename_from(kind, round % 2);
      parsers.push_back(load());
      expect_each_keeps_its_code(parsers);
    }
  }
}

TEST_F(Replacing, ByOverwritingGivesTheNewCodeAndOldParsersKeepTheirs) {
  std::vector<TestParser> parsers;
  for (int round = 0; round < 6; ++round) {
    overwrite_with("build", round % 2);
    parsers.push_back(load());
    expect_each_keeps_its_code(parsers);
  }
}

TEST_F(Replacing, GivesTheNewCodeWhenTheOldHasNoUserAndCannotBeUnmapped) {
  for (int round = 0; round < 6; ++round) {
    rename_from("build", round % 2);
    EXPECT_EQ(load().accepts("a"), round % 2 == 1) << "round " << round;
  }
}

TEST_F(Replacing, WithHalfAFileIsAnErrorThatHarmsNoParser) {
  overwrite_with("build", 0);
  const TestParser old = load();
  for (const std::uintmax_t size :
       {fs::file_size(file_) / 2, std::uintmax_t{100}, std::uintmax_t{0}}) {
    fs::resize_file(file_, size);
    EXPECT_EQ(error_of([&] { (void)load(); }).status(), INTARSIA_BAD_PLUGIN) << size << " bytes";
  }
  EXPECT_TRUE(old.accepts("a a"));
}

TEST_F(Replacing, AFileThatHasNotChangedIsMappedOnce) {
  rename_from("build", 0);
  (void)load();
  const std::size_t once = count_mappings();
  (void)load();
  EXPECT_GT(once, 0U);
  EXPECT_EQ(count_mappings(), once);
}

}  // namespace
}  // namespace intarsia::test
