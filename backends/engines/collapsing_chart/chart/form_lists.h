// Single forms, and how they lie in a chart. A form is a list of labels that shares its tail with
// others, so rewriting its front costs only the labels that change.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

#include "backends/engines/collapsing_chart/chart/chart.h"
#include "proto/base/budget.h"
#include "proto/base/flat_map.h"

namespace intarsia::chart {

// kNone is the empty form.
using Form = std::uint32_t;

struct ReadSymbol {
  SymbolId symbol;
  bool is_skipped;
};

class Forms {
 public:
  Forms(const Chart &chart, Budget &budget);

  void clear();

  Form prepend(Label label, Form rest);
  [[nodiscard]] Label first(Form form) const { return cells_[form].label; }
  [[nodiscard]] Form rest(Form form) const { return cells_[form].rest; }

  // Whether the form is a path of the vertex. Each pair is walked once.
  bool is_path(Vertex vertex, Form form);

  // Puts before `rest` the labels that the cause's move read. If it could have read several
  // sequences, `choice` decides among them. Appends the symbols of the body to `read`, from last to
  // first, each with whether it was skipped.
  Form prepend_read(const Cause &cause, Form rest, std::uint32_t choice, Vec<ReadSymbol> &read);

 private:
  struct Cell {
    Label label;
    Form rest;
  };

  // A place in the search for a body: the edges here, and how many have been tried. A skip comes
  // last.
  struct Branch {
    Vertex vertex;  // kNoPaths until something has been read
    std::span<const Edge> edges;
    std::size_t tried;
    Label taken;  // kNone for a skip
  };

  void find_body(std::span<const Edge> first_edges, Vertex goal, std::uint32_t choice);

  const Chart &chart_;
  Budget &budget_;
  Vec<Cell> cells_;
  FlatMap verdicts_;  // (vertex, form) -> whether it is a path
  Vec<std::uint64_t> walked_;
  Vec<SymbolId> body_;  // from last to first
  Vec<Branch> branches_;
  FlatMap seen_;
};

}  // namespace intarsia::chart
