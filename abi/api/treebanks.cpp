#include "abi/api/boundary.h"
#include "abi/tools/induce/induce.h"

using namespace intarsia;

intarsia_status intarsia_grammar_induce(const char *name, intarsia_view treebank,
                                        intarsia_column column, intarsia_buffer *induced,
                                        intarsia_error **error) {
  return guarded(error, [&] {
    intarsia_buffer &bytes = output(induced, "induced");
    Message<v1::Induced> message;
    induce(display_name(name), text_of(treebank, "treebank"), column, *message);
    bytes = message_buffer(*message);
  });
}
