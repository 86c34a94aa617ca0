#include "bindings/cli/terminal.h"

#include <unistd.h>

#include <cstdio>
#include <cstdlib>

#include "bindings/cli/files.h"
#include "intarsia/intarsia.hpp"

namespace intarsia::cli {
namespace {

std::string_view environment(const char *name) {
  const char *value = std::getenv(name);  // NOLINT(concurrency-mt-unsafe): nothing sets any
  return value == nullptr ? "" : value;
}

}  // namespace

Complaint::Complaint(std::string_view place, std::string_view message)
    : std::runtime_error((place.empty() ? "''" : printable(place)) +
                         ": error: " + printable(message)) {}

std::string printable(std::string_view text) {
  return detail::call_for_bytes(intarsia_text_escape, detail::view(text));
}

std::string message_line(std::string_view place, std::string_view kind, std::string_view message) {
  return printable(place) + ": " + std::string(kind) + ": " + printable(message) + '\n';
}

std::string with_commas(std::uint64_t count) {
  std::string digits = std::to_string(count);
  for (auto at = std::ssize(digits) - 3; at > 0; at -= 3) {
    digits.insert(at, 1, ',');
  }
  return digits;
}

std::string counted(std::uint64_t count, std::string_view noun) {
  return with_commas(count) + ' ' + std::string(noun) + (count == 1 ? "" : "s");
}

bool is_capable_terminal(int descriptor) {
  return isatty(descriptor) == 1 && environment("TERM") != "dumb";
}

bool wants_color(ColorChoice choice, int descriptor) {
  if (choice != ColorChoice::kAuto) {
    return choice == ColorChoice::kAlways;
  }
  return is_capable_terminal(descriptor) && environment("NO_COLOR").empty();
}

void tell(std::string_view text) {
  if (!text.empty()) {
    static_cast<void>(std::fwrite(text.data(), 1, text.size(), stderr));
  }
}

void print_document(std::string_view text) {
  if (isatty(STDOUT_FILENO) == 0) {
    write_output(text);
    return;
  }
  std::string safe;
  for (std::size_t end = 0; (end = text.find('\n')) != std::string_view::npos;) {
    safe += printable(text.substr(0, end)) + '\n';
    text.remove_prefix(end + 1);
  }
  write_output(safe + printable(text));
}

}  // namespace intarsia::cli
