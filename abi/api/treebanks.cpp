#include "abi/api/boundary.h"
#include "abi/tools/induce/induce.h"

using namespace intarsia;

intarsia_status intarsia_grammar_induce(const char *name, intarsia_view treebank,
                                        intarsia_column column, intarsia_buffer *induced,
                                        intarsia_error **error) {
  const intarsia_induce_options options{.size = sizeof options, .column = column};
  return intarsia_grammar_induce_with(name, treebank, &options, induced, error);
}

intarsia_status intarsia_grammar_induce_with(const char *name, intarsia_view treebank,
                                             const intarsia_induce_options *options,
                                             intarsia_buffer *induced, intarsia_error **error) {
  return guarded(error, [&] {
    intarsia_buffer &bytes = output(induced, "induced");
    const intarsia_induce_options wanted =
        read_sized(required(options, "options"), sizeof *options, "intarsia_induce_options");
    within(wanted.limits, [&](Allowance &allowance) {
      Charge memory(allowance.budget());
      Message<v1::Induced> message;
      induce(display_name(name), text_of(treebank, "treebank"), {wanted.column, wanted.smooth != 0},
             allowance.budget(), memory, *message);
      bytes = message_buffer(*message);
    });
  });
}
