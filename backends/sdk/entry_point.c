/* Makes a plugin of one of the project's backends. Each has an entry point of another name, so that
 * they can all be linked into the static library too. */
#include "proto/base/built_in.h"

intarsia_entry_point RENAMED_ENTRY_POINT;

intarsia_status intarsia_backend_init(uint32_t host_abi_version, const intarsia_backend **backend,
                                      const intarsia_reply *reply) {
  return RENAMED_ENTRY_POINT(host_abi_version, backend, reply);
}
