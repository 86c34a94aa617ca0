// Messages as lines of protobuf JSON.
//
// The protobuf library's own printer rebuilds its type tables for each message, and holds the whole
// message as a tree in order to print zero values. That costs more than parsing the sentence did.
#pragma once

#include <string>
#include <string_view>

namespace google::protobuf {
class Message;
}

namespace intarsia::cli {

// Fields have their own names, and those that cannot be absent are printed even when zero or empty.
// Takes the field types that intarsia.v1 uses.
void append_json(const google::protobuf::Message &message, std::string &text);
void append_json_line(const google::protobuf::Message &message, std::string &text);

// Valid UTF-8, in quotes.
void append_json_string(std::string_view string, std::string &text);

}  // namespace intarsia::cli
