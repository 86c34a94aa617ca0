// The plugin under test without a host, so that a test decides what each call is given.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

#include "intarsia/backend.h"
#include "intarsia/v1/grammar.pb.h"

namespace intarsia::test {

// The host that the plugin is to meet, and the limits that it sets.
struct Terms {
  bool later_host = false;  // of a higher minor version, whose structs have further fields
  std::uint64_t max_memory_bytes = INTARSIA_DEFAULT_MAX_MEMORY;
  intarsia_reason stop_reason = INTARSIA_REASON_NONE;
  int polls_before_stop = 0;
};

// A grammar as the plugin has compiled or refused it, and one workspace. It calls only the required
// functions, and throws if one fails other than by a refusal.
class BareParser {
 public:
  explicit BareParser(std::string_view text, const Terms &terms = {});
  BareParser(const BareParser &) = delete;
  BareParser &operator=(const BareParser &) = delete;
  ~BareParser();

  [[nodiscard]] bool refused() const { return refused_; }
  [[nodiscard]] const std::string &cause() const { return cause_; }
  [[nodiscard]] std::uint32_t line() const { return line_; }

  // The sentence's tokens are single letters, and terminals of the grammar. Spaces are skipped.
  intarsia_outcome recognize(std::string_view sentence, const Terms &terms = {});

  // Whether `should_stop` told the last call to stop.
  [[nodiscard]] bool was_told_to_stop() const { return polls_left_ < 0; }

 private:
  // A struct with room after it for the fields of a later release.
  template <class T>
  struct Extended {
    T known;
    std::uint64_t later[4];
  };

  template <class T>
  static std::size_t size_of(const Terms &terms) {
    return terms.later_host ? sizeof(Extended<T>) : sizeof(T);
  }

  static void fail(void *self, std::uint32_t line, std::uint32_t column, const char *message);
  static intarsia_reason should_stop(void *self);
  void check(intarsia_status status, const char *function) const;

  v1::Grammar grammar_;
  Extended<intarsia_reply> reply_;
  const intarsia_backend *backend_ = nullptr;
  void *compiled_ = nullptr;
  void *workspace_ = nullptr;
  bool refused_ = false;
  std::string cause_;
  std::uint32_t line_ = 0;
  intarsia_reason stop_reason_ = INTARSIA_REASON_NONE;
  int polls_left_ = 0;
};

}  // namespace intarsia::test
