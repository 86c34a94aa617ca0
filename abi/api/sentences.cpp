#include "abi/api/boundary.h"
#include "abi/input/sentence_reader.h"

using namespace intarsia;

struct intarsia_reader {
  SentenceReader sentences;
};

intarsia_status intarsia_reader_new(const char *name, intarsia_column column, intarsia_split split,
                                    intarsia_reader **reader, intarsia_error **error) {
  return guarded(error, [&] {
    intarsia_reader *&made = output(reader, "reader");
    made = new intarsia_reader{{display_name(name), column, split}};
  });
}

intarsia_status intarsia_reader_new_whole(const char *name, intarsia_split split,
                                          intarsia_reader **reader, intarsia_error **error) {
  return guarded(error, [&] {
    intarsia_reader *&made = output(reader, "reader");
    made = new intarsia_reader{{display_name(name), split}};
  });
}

intarsia_status intarsia_reader_feed(intarsia_reader *reader, intarsia_view bytes,
                                     const intarsia_batch **batch, intarsia_error **error) {
  return guarded(error, [&] {
    const intarsia_batch *&given = output(batch, "batch");
    given = &required(reader, "reader").sentences.feed(text_of(bytes, "bytes"));
  });
}

void intarsia_reader_free(intarsia_reader *reader) { delete reader; }
