#include "abi/text/whole_file.h"

#include <cerrno>
#include <cstdio>
#include <filesystem>
#include <memory>
#include <new>
#include <system_error>
#include <utility>

#include "abi/text/encodings.h"
#include "abi/text/line_reader.h"
#include "abi/text/unicode.h"
#include "proto/base/diagnostic.h"
#include "proto/base/input_limits.h"

namespace intarsia {

void check_file_size(std::uintmax_t size, const std::string &file) {
  if (size > kMaxFileBytes) {
    throw Failure(INTARSIA_TOO_LARGE,
                  "the file is over the limit of " + std::to_string(kMaxFileBytes / kMebibyte) +
                      " MiB for a grammar or a treebank",
                  {}, file);
  }
}

std::string read_file(const char *path, const std::string &name) {
  constexpr std::size_t kReadBlockBytes = 65'536;
  const auto cannot_read = [&] {
    const std::error_code cause(errno, std::generic_category());
    if (cause == std::errc::not_enough_memory) {
      throw std::bad_alloc();
    }
    return Failure(INTARSIA_IO_ERROR, "cannot read the grammar: " + cause.message(), {}, name);
  };
  const auto close = [](std::FILE *file) { static_cast<void>(std::fclose(file)); };
  const std::unique_ptr<std::FILE, decltype(close)> file(std::fopen(path, "rbe"));
  if (!file) {
    throw cannot_read();
  }
  std::string contents;
  std::error_code no_size;  // as for a pipe
  if (const std::uintmax_t size = std::filesystem::file_size(path, no_size); !no_size) {
    check_file_size(size, name);
    contents.reserve(size + kReadBlockBytes);
  }
  while (std::feof(file.get()) == 0) {
    const std::size_t size = contents.size();
    contents.resize(size + kReadBlockBytes);
    contents.resize(size + std::fread(&contents[size], 1, kReadBlockBytes, file.get()));
    if (std::ferror(file.get()) != 0) {
      throw cannot_read();
    }
    check_file_size(contents.size(), name);
  }
  return contents;
}

std::string document_in_utf8(std::string bytes, const std::string &name) {
  const bool is_utf16 = bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF");
  if (is_utf16) {
    const std::string units = std::exchange(bytes, {});
    Utf16Decoder(units.front() == '\xFE').append(units, true, bytes);
  }
  if (constexpr std::string_view kMark = "\xEF\xBB\xBF"; bytes.starts_with(kMark)) {
    bytes.erase(0, kMark.size());
  }
  if (const std::size_t offset = find_invalid_utf8(bytes); offset != std::string::npos) {
    throw Failure(INTARSIA_BAD_INPUT,
                  is_utf16 ? "half of a UTF-16 character: the file is damaged or cut short"
                           : "the byte " + printable(bytes.substr(offset, 1)) +
                                 " is not UTF-8; save the file as UTF-8",
                  place_in(bytes, offset), name);
  }
  return bytes;
}

}  // namespace intarsia
