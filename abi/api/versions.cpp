#include "intarsia/intarsia.h"

uint32_t intarsia_abi_version() { return INTARSIA_ABI_VERSION; }

const char *intarsia_version() { return INTARSIA_RELEASE; }
