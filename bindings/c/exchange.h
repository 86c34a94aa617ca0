/* How the examples that use protobuf-c pass messages to the library and back. A failure ends the
 * program. */
#ifndef EXCHANGE_H
#define EXCHANGE_H

#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

#include <intarsia/intarsia.h>
#include <intarsia/v1/diagnostic.pb-c.h>

static inline void fail(void) {
  fflush(stdout);
  _Exit(2);
}

static inline void require(bool condition, const char *message) {
  if (!condition) {
    fprintf(stderr, "%s\n", message);
    fail();
  }
}

/* Serializes a message. The caller frees the view's data. */
static inline intarsia_view pack(const ProtobufCMessage *message) {
  uint8_t *bytes = malloc(protobuf_c_message_get_packed_size(message) + 1);
  require(bytes != NULL, "out of memory");
  return (intarsia_view){(const char *)bytes, protobuf_c_message_pack(message, bytes)};
}

static inline void *unpack(const ProtobufCMessageDescriptor *type, const char *data,
                           size_t length) {
  void *message = protobuf_c_message_unpack(type, NULL, length, (const uint8_t *)data);
  require(message != NULL, "cannot unpack a message");
  return message;
}

/* Unpacks a buffer that the library filled, and frees it. */
static inline void *take(const ProtobufCMessageDescriptor *type, intarsia_buffer *buffer) {
  void *message = unpack(type, buffer->data, buffer->length);
  intarsia_buffer_free(buffer);
  return message;
}

/* Prints the causes of a call that failed. Each also has its `file`, `line` and `column`. */
static inline void check(intarsia_status status, intarsia_error **error) {
  if (status == INTARSIA_OK) {
    return;
  }
  const intarsia_view bytes = intarsia_error_diagnostics(*error);
  Intarsia__V1__Diagnostics *causes =
      unpack(&intarsia__v1__diagnostics__descriptor, bytes.data, bytes.length);
  for (size_t i = 0; i < causes->n_diagnostics; ++i) {
    fprintf(stderr, "%s\n", causes->diagnostics[i]->text);
  }
  intarsia__v1__diagnostics__free_unpacked(causes, NULL);
  fail();
}

#endif /* EXCHANGE_H */
