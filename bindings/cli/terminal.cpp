#include "bindings/cli/terminal.h"

#include <unistd.h>

#include <algorithm>
#include <cstdio>
#include <cstdlib>

#include "bindings/cli/files.h"

namespace intarsia::cli {
namespace {

std::string_view environment(const char *name) {
  const char *value = std::getenv(name);  // NOLINT(concurrency-mt-unsafe): nothing sets any
  return value == nullptr ? "" : value;
}

// The size of the UTF-8 sequence that a text begins with, or 0 if it is malformed.
std::size_t sequence_size(std::string_view text) {
  const auto lead = static_cast<unsigned char>(text.front());
  if (lead < 0x80) {
    return 1;
  }
  const std::size_t size = 2 + (lead >= 0xE0 ? 1 : 0) + (lead >= 0xF0 ? 1 : 0);
  if (lead < 0xC2 || lead > 0xF4 || size > text.size()) {
    return 0;
  }
  char32_t value = lead & (0x7F >> size);
  for (const char byte : text.substr(1, size - 1)) {
    if ((byte & 0xC0) != 0x80) {
      return 0;
    }
    value = value << 6 | (byte & 0x3F);
  }
  const bool overlong = (size == 3 && value < 0x800) || (size == 4 && value < 0x10000);
  return overlong || (value >= 0xD800 && value < 0xE000) || value > 0x10FFFF ? 0 : size;
}

void append_escape(char32_t value, std::string &text) {
  constexpr std::string_view kDigits = "0123456789ABCDEF";
  const bool wide = value > 0xFF;
  text += wide ? "\\u" : "\\x";
  for (int digit = wide ? 3 : 1; digit >= 0; --digit) {
    text += kDigits[value >> (4 * digit) & 0xF];
  }
}

}  // namespace

Complaint::Complaint(std::string_view place, std::string_view message)
    : std::runtime_error((place.empty() ? "''" : printable(place)) +
                         ": error: " + printable(message)) {}

Control leading_control(std::string_view text) {
  const auto byte = [&](std::size_t at) -> char32_t {
    return at < text.size() ? static_cast<unsigned char>(text[at]) : 0xFF;
  };
  if (byte(0) < 0x20 || byte(0) == 0x7F) {
    return {byte(0), 1};
  }
  if (byte(0) == 0xC2 && byte(1) >= 0x80 && byte(1) < 0xA0) {
    return {byte(1), 2};
  }
  if (byte(0) == 0xE2 && sequence_size(text) == 3) {
    const char32_t value = 0x2000 | (byte(1) & 0x3F) << 6 | (byte(2) & 0x3F);
    if ((value >= 0x2028 && value <= 0x202E) || (value >= 0x2066 && value <= 0x2069)) {
      return {value, 3};
    }
  }
  return {};
}

bool is_utf8(std::string_view text) {
  while (!text.empty() && sequence_size(text) > 0) {
    text.remove_prefix(sequence_size(text));
  }
  return text.empty();
}

std::string printable(std::string_view text) {
  std::string safe;
  while (!text.empty()) {
    const std::size_t size = sequence_size(text);
    if (size == 0) {
      append_escape(static_cast<unsigned char>(text.front()), safe);
    } else if (const Control control = leading_control(text); control.size > 0) {
      append_escape(control.value, safe);
    } else {
      safe += text.substr(0, size);
    }
    text.remove_prefix(std::max<std::size_t>(size, 1));
  }
  return safe;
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
