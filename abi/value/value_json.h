// Values from JSON, and to it.
#pragma once

#include <string>

#include "abi/json/json_cursor.h"
#include "abi/value/value.h"

namespace intarsia::value {

// Takes the cursor's next value. Throws BadJson.
Value read_json(JsonCursor &cursor, ValueStore &store);

// Appends it, on one line.
void write_json(const Value &value, std::pmr::string &json, Budget &budget);

}  // namespace intarsia::value
