// The C++ SDK for backends. An author implements Engine and Workspace, and names a Plugin with
// INTARSIA_PLUGIN; the SDK decodes the grammar, keeps to the limits and encodes the answers.
#pragma once

#include "backends/sdk/plugin.h"
#include "proto/grammar/classify.h"
#include "proto/grammar/quote.h"
