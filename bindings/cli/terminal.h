// What the program says to people, and how it keeps their text from driving a terminal.
#pragma once

#include <cstddef>
#include <cstdint>
#include <stdexcept>
#include <string>
#include <string_view>

namespace intarsia::cli {

// Ends the program with exit status 2. `what()` is the line to print.
class Complaint : public std::runtime_error {
 public:
  explicit Complaint(std::string_view message) : Complaint("intarsia", message) {}
  Complaint(std::string_view place, std::string_view message);
};

// Takes any bytes. Control characters and bytes that are not UTF-8 become escapes such as \x1B.
std::string printable(std::string_view text);

// Whether a byte of UTF-8 is the first of its character.
inline bool begins_character(char byte) { return (byte & 0xC0) != 0x80; }

// As "PLACE: KIND: message\n", printable.
std::string message_line(std::string_view place, std::string_view kind, std::string_view message);

// As "1 rule" or "1,024 rules".
std::string counted(std::uint64_t count, std::string_view noun);
std::string with_commas(std::uint64_t count);

enum class ColorChoice : std::uint8_t { kAuto, kAlways, kNever };

// Whether a file is a terminal that obeys escape sequences.
bool is_capable_terminal(int descriptor);

bool wants_color(ColorChoice choice, int descriptor);

// Writes to standard error, where a failure has nowhere left to be reported.
void tell(std::string_view text);

// Prints a document on standard output: as it is, unless that is a terminal.
void print_document(std::string_view text);

}  // namespace intarsia::cli
