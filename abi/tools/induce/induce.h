// Reads an insertion system off a treebank in CoNLL-U.
#pragma once

#include <string>
#include <string_view>

#include "intarsia/intarsia.h"
#include "intarsia/v1/induce.pb.h"
#include "proto/base/budget.h"

namespace intarsia {

// `file` stands for the treebank in messages.
void induce(std::string file, std::string_view treebank, intarsia_column column, Budget &budget,
            v1::Induced &induced);

}  // namespace intarsia
