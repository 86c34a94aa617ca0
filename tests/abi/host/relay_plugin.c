/* A plugin whose backend lies in the test program, which can therefore watch it at work. */
#include "intarsia/backend.h"

const intarsia_backend *intarsia_relayed_backend(void);

intarsia_status intarsia_backend_init(uint32_t host_abi_version, const intarsia_backend **backend,
                                      const intarsia_reply *reply) {
  (void)host_abi_version;
  (void)reply;
  *backend = intarsia_relayed_backend();
  return INTARSIA_OK;
}
