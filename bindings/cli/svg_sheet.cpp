#include "bindings/cli/svg_sheet.h"

#include <algorithm>

namespace intarsia::cli {
namespace {

constexpr std::string_view kDocumentEnd = "</svg>\n";
constexpr long kPictureGap = 12;

// The root is the first element, and states its size in whole pixels.
long root_attribute(std::string_view document, const std::string &name) {
  const std::string opening = ' ' + name + "=\"";
  document.remove_prefix(document.find(opening) + opening.size());
  return std::stol(std::string(document.substr(0, document.find('"'))));
}

}  // namespace

std::string svg_sheet(std::string_view documents) {
  if (!documents.empty() && documents.find(kDocumentEnd) == documents.rfind(kDocumentEnd)) {
    return std::string(documents);
  }
  std::string body;
  long width = 1;
  long height = 0;
  for (std::size_t end = 0; (end = documents.find(kDocumentEnd)) != std::string_view::npos;) {
    const std::string_view document = documents.substr(0, end + kDocumentEnd.size());
    documents.remove_prefix(document.size());
    body += "<g transform=\"translate(0 " + std::to_string(height) + ")\">\n";
    body.append(document).append("</g>\n");
    width = std::max(width, root_attribute(document, "width"));
    height += root_attribute(document, "height") + kPictureGap;
  }
  const std::string across = std::to_string(width);
  const std::string down = std::to_string(std::max(height - kPictureGap, 1L));
  return R"(<svg xmlns="http://www.w3.org/2000/svg" width=")" + across + R"(" height=")" + down +
         R"(" viewBox="0 0 )" + across + ' ' + down + "\">\n" + body + std::string(kDocumentEnd);
}

}  // namespace intarsia::cli
