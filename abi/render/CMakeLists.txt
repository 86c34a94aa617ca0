intarsia_add_part(render SOURCES
  account.cpp brackets.cpp chart_sketch.cpp dot.cpp drawing.cpp excerpt.cpp false_start.cpp
  page.cpp print.cpp render.cpp replayed_result.cpp sketch.cpp svg.cpp svg_canvas.cpp svg_chart.cpp
  svg_derivation.cpp text_chart.cpp text_result.cpp tree_json.cpp typography.cpp value_line.cpp)
