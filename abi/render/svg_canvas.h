// An SVG document that grows to fit what is drawn on it, section under section.
//
// All text is monospaced, so its width is known without a font at hand. The picture brings its own
// background, so it reads the same on any page; it turns dark where the viewer prefers that.
#pragma once

#include <string>
#include <string_view>

namespace intarsia::render {

struct Point {
  int x = 0;
  int y = 0;

  // As in a path: " x y".
  [[nodiscard]] std::string text() const;
};

// In pixels.
int text_width(std::string_view text);
int small_text_width(std::string_view text);

// A style is a list of the classes in svg_canvas.cpp. Texts must be printable; they are escaped
// here. Coordinates are not negative, and count from the top left of the current section.
class Canvas {
 public:
  // Centred on the point both ways. A `halo` hides the lines behind it.
  void label(Point center, std::string_view style, std::string_view text,
             std::string_view tip = "");
  void small_label(Point center, std::string_view style, std::string_view text);
  void halo(Point center, int width, int height);

  void box(Point corner, int width, int height, int radius, std::string_view style,
           std::string_view tip = "");

  // Paths do not count towards the size, so `cover` the points that stand out.
  void path(std::string_view style, std::string_view data, std::string_view tip = "");
  void cover(Point point);

  // A line of text at the top left of the section.
  void caption(std::string_view style, std::string_view text);

  // Begins a section so far below all that is drawn.
  void next_section(int space);

  std::string document(std::string_view title);

 private:
  void element(std::string_view name, std::string_view style, const std::string &attributes,
               std::string_view tip, std::string_view text = "");

  std::string body_;
  std::string section_;
  int section_top_ = 0;
  Point extent_;
};

}  // namespace intarsia::render
