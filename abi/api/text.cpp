#include "abi/api/boundary.h"
#include "abi/text/unicode.h"
#include "abi/text/whole_file.h"

using namespace intarsia;

intarsia_status intarsia_text_normalize(intarsia_view text, intarsia_buffer *normal,
                                        intarsia_error **error) {
  return guarded(error, [&] {
    intarsia_buffer &bytes = output(normal, "normal");
    bytes = text_buffer(to_nfc(text_of(text, "text")));
  });
}

intarsia_status intarsia_text_escape(intarsia_view text, intarsia_buffer *safe,
                                     intarsia_error **error) {
  return guarded(error, [&] {
    intarsia_buffer &bytes = output(safe, "safe");
    bytes = text_buffer(printable(text_of(text, "text")));
  });
}

intarsia_status intarsia_file_read(const char *name, int32_t descriptor,
                                   const intarsia_limits *limits, intarsia_buffer *contents,
                                   intarsia_error **error) {
  return guarded(error, [&] {
    intarsia_buffer &bytes = output(contents, "contents");
    within(limits, [&](auto &call) {
      bytes = text_buffer(read_rest(descriptor, display_name(name), "cannot read", call.budget()));
    });
  });
}
