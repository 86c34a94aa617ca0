intarsia_add_part(render SOURCES
  account.cpp brackets.cpp chart_sketch.cpp dot.cpp drawing.cpp render.cpp sketch.cpp svg.cpp
  svg_canvas.cpp svg_chart.cpp svg_derivation.cpp text.cpp text_chart.cpp typography.cpp)
