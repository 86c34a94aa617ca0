// Reads an insertion system off a treebank in CoNLL-U.
#pragma once

#include <string>
#include <string_view>

#include "intarsia/intarsia.h"
#include "intarsia/v1/induce.pb.h"
#include "proto/base/budget.h"

namespace intarsia {

struct InduceOptions {
  intarsia_column column = INTARSIA_COLUMN_NONE;
  bool smooth = false;
};

// `file` stands for the treebank in messages. What `induced` takes up is added to `memory`.
void induce(std::string file, std::string_view treebank, InduceOptions options, Budget &budget,
            Charge &memory, v1::Induced &induced);

}  // namespace intarsia
