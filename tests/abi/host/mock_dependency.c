/* A library that a mock plugin links, and that the loader cannot find. */
#include "intarsia/intarsia.h"

INTARSIA_API int intarsia_mock_dependency(void) { return 0; }
