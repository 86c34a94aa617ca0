#include "abi/api/boundary.h"
#include "abi/input/sentence_json.h"
#include "abi/input/sentence_reader.h"

using namespace intarsia;

struct intarsia_reader {
  SentenceReader sentences;
};

intarsia_status intarsia_sentence_from_json(intarsia_view json, intarsia_buffer *sentence,
                                            intarsia_buffer *warnings, intarsia_error **error) {
  return guarded(error, [&] {
    const WarnedOutput outputs(sentence, "sentence", warnings);
    Budget unlimited;
    const JsonSentence read = sentence_from_json(text_of(json, "json"), unlimited);
    outputs.hand_over(read.bytes, read.warnings);
  });
}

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

uint64_t intarsia_reader_conllu_line(const intarsia_reader *reader) {
  return reader == nullptr ? 0 : reader->sentences.conllu_line();
}

intarsia_status intarsia_reader_give_parts(intarsia_reader *reader, size_t bytes,
                                           intarsia_error **error) {
  return guarded(error, [&] { required(reader, "reader").sentences.give_parts(bytes); });
}

int32_t intarsia_reader_goes_on(const intarsia_reader *reader) {
  return reader != nullptr && reader->sentences.goes_on() ? 1 : 0;
}

void intarsia_reader_free(intarsia_reader *reader) { delete reader; }
