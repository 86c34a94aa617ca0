// Files and standard streams, without a buffer between the program and the system. Every failure
// is a Complaint that names the file and the cause.
#pragma once

#include <chrono>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "bindings/cli/grammar_limits.h"

namespace intarsia::cli {

inline constexpr std::string_view kStandardStream = "-";

// The most that an Input reads at a time.
inline constexpr std::size_t kReadBytes = std::size_t{128} << 10;

// Closes a file, unless it is negative.
class Descriptor {
 public:
  explicit Descriptor(int number) : number_(number) {}
  Descriptor(const Descriptor &) = delete;
  Descriptor &operator=(const Descriptor &) = delete;
  ~Descriptor() { close(); }

  [[nodiscard]] int number() const { return number_; }
  bool close();

 private:
  int number_;
};

// A file to read, or standard input for "-".
class Input {
 public:
  explicit Input(const std::string &path);

  [[nodiscard]] const std::string &name() const { return name_; }
  // Known only for a regular file.
  [[nodiscard]] std::optional<std::uint64_t> size() const { return size_; }
  [[nodiscard]] bool is_terminal() const;

  // Whether `read` would return at once, after waiting at most so long for that.
  [[nodiscard]] bool is_ready(std::chrono::milliseconds patience) const;

  // The bytes that have arrived, until the next call; none at the end.
  std::string_view read();

  // All that is left. Refuses more than the library would take as a grammar or a treebank.
  std::string read_whole(const GrammarLimits &limits);

 private:
  std::string name_;
  Descriptor file_;
  std::optional<std::uint64_t> size_;
  std::string buffer_;
};

void write_output(std::string_view bytes);

// Either the file gets all the bytes, or it is left as it was.
void write_file(const std::string &path, std::string_view bytes);

}  // namespace intarsia::cli
