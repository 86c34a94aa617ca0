/* The backends that are linked into the library. The build writes the list, so that the host and
 * the backends need not know each other. */
#pragma once

#include "intarsia/backend.h"

#ifdef __cplusplus
extern "C" {
#endif

/* The type of intarsia_backend_init. */
typedef intarsia_status intarsia_entry_point(uint32_t host_abi_version,
                                             const intarsia_backend **backend,
                                             const intarsia_reply *reply);

/* A null ends the list. That of the shared library is empty. */
extern intarsia_entry_point *const intarsia_built_in_backends[];

#ifdef __cplusplus
}
#endif
