// The four figures. Each fills the canvas's current section.
#pragma once

#include "abi/render/chart_sketch.h"
#include "abi/render/sketch.h"
#include "abi/render/svg_canvas.h"

namespace intarsia::render {

// A parse tree, with a dashed link to each context and a bar across symbols rewritten jointly.
void draw_tree(const Sketch &tree, Canvas &canvas);

// An insertion derivation, as a box around each insertion's tokens.
void draw_spans(const Sketch &tree, Canvas &canvas);

// A gap table, as a triangle over the sentence.
void draw_table(const ChartSketch &table, Canvas &canvas);

// Any other chart, as vertices in a row with arcs above.
void draw_graph(const ChartSketch &graph, Canvas &canvas);

}  // namespace intarsia::render
