// What a scan has found: a lattice of readings, and its path if it has only one.
#pragma once

#include <algorithm>
#include <cstdint>

#include "abi/text/splitter.h"
#include "proto/base/pod_vector.h"
#include "proto/grammar/lattice.h"

namespace intarsia {

// Reused from one scan to the next, to keep its memory.
struct Scanned {
  explicit Scanned(Budget &budget)
      : tokens(budget), ends(budget), extents(budget), paths(&budget) {}

  void clear() {
    tokens.clear();
    ends.clear();
    extents.clear();
    readings = {};
    log_weight = 0;
  }

  // Sets `path_count`, `tokens` and `ends` for the readings.
  void find_paths() {
    paths.assign(std::size_t{length} + 1, 0);
    paths.back() = 1;
    for (std::size_t index = readings.size(); index-- > 0;) {
      const Reading &reading = readings[index];
      paths[reading.from] =
          static_cast<std::uint8_t>(std::min(paths[reading.from] + paths[reading.to], 2));
    }
    path_count = paths.front();
    tokens.clear();
    ends.clear();
    for (const Reading &reading : path_count == 1 ? readings : Readings()) {
      if (reading.from == (ends.empty() ? 0 : ends.back()) && paths[reading.to] > 0) {
        tokens.push(reading.terminal);
        ends.push(reading.to);
      }
    }
  }

  std::uint32_t length = 0;
  Readings readings;
  int path_count = 0;  // from the first vertex to the last: 0, 1, or 2 for any more

  // The terminals of the only path, and the vertices at which they end. There are none of those,
  // and no readings, if each terminal leads to the next vertex.
  PodVector<SymbolId> tokens;
  PodVector<std::uint32_t> ends;

  PodVector<Extent> extents;  // by the readings' numbers for them, or else by token
  double log_weight = 0;      // of what is skipped on every path
  Vec<std::uint8_t> paths;    // from each vertex, as `path_count`
};

}  // namespace intarsia
