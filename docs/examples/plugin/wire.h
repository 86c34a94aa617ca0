/* As much of the Protocol Buffers wire format as a small backend needs. A message is a run of
 * fields, each a number and a value; the .proto files say what the numbers mean. */
#ifndef REGULAR_WIRE_H
#define REGULAR_WIRE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include <intarsia/intarsia.h>

typedef struct field {
  uint64_t number;
  uint64_t integer;    /* if it is a varint */
  intarsia_view bytes; /* a message, a string or varints, whether packed or single */
} field;

/* Each takes the next item off the front of `bytes`. False at the end, or if it is malformed. */
bool take_varint(intarsia_view *bytes, uint64_t *value);
bool take_field(intarsia_view *bytes, field *taken);

enum { MAX_FIELD_SIZE = 11 }; /* of what the functions below write, for numbers up to 15 */

/* Each writes at `out` and returns the end: a whole field, or all that precedes a message. */
char *put_integer(char *out, unsigned number, uint64_t value);
char *put_message_header(char *out, unsigned number, size_t length);

#endif /* REGULAR_WIRE_H */
