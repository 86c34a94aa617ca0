target_sources(intarsia_text PRIVATE
  json_cursor.cpp json_message.cpp)
