#include "wire.h"

enum { VARINT = 0, FIXED64 = 1, DELIMITED = 2, FIXED32 = 5 };

bool take_varint(intarsia_view *bytes, uint64_t *value) {
  *value = 0;
  for (unsigned shift = 0; shift < 64 && bytes->length > 0; shift += 7) {
    const unsigned char byte = (unsigned char)*bytes->data;
    ++bytes->data;
    --bytes->length;
    *value |= (uint64_t)(byte & 0x7F) << shift;
    if (byte < 0x80) {
      return true;
    }
  }
  return false;
}

static bool take_bytes(intarsia_view *bytes, uint64_t length, intarsia_view *taken) {
  if (length > bytes->length) {
    return false;
  }
  *taken = (intarsia_view){bytes->data, (size_t)length};
  bytes->data += length;
  bytes->length -= (size_t)length;
  return true;
}

bool take_field(intarsia_view *bytes, field *taken) {
  uint64_t tag = 0;
  uint64_t length = 0;
  if (!take_varint(bytes, &tag)) {
    return false;
  }
  *taken = (field){.number = tag >> 3};
  intarsia_view rest = *bytes;
  switch (tag & 7) {
    case VARINT:
      return take_varint(&rest, &taken->integer) &&
             take_bytes(bytes, bytes->length - rest.length, &taken->bytes);
    case DELIMITED:
      return take_varint(bytes, &length) && take_bytes(bytes, length, &taken->bytes);
    case FIXED64:
      return take_bytes(bytes, 8, &taken->bytes);
    case FIXED32:
      return take_bytes(bytes, 4, &taken->bytes);
    default:
      return false;
  }
}

static char *put_varint(char *out, uint64_t value) {
  for (; value >= 0x80; value >>= 7) {
    *out++ = (char)(value | 0x80);
  }
  *out++ = (char)value;
  return out;
}

char *put_integer(char *out, unsigned number, uint64_t value) {
  return put_varint(put_varint(out, number << 3 | VARINT), value);
}

char *put_message_header(char *out, unsigned number, size_t length) {
  return put_varint(put_varint(out, number << 3 | DELIMITED), length);
}
