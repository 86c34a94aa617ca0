// The plugin under test without a host, so that a test decides what each call is given.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "intarsia/backend.h"
#include "intarsia/v1/generate.pb.h"
#include "intarsia/v1/grammar.pb.h"
#include "intarsia/v1/options.pb.h"
#include "intarsia/v1/result.pb.h"

namespace intarsia::test {

// The plugin's table, with nulls for the functions that lie beyond its size.
intarsia_backend entry_points();

// The host that the plugin is to meet, and the limits that it sets.
struct Terms {
  bool later_host = false;        // of a higher minor version, whose structs have further fields
  bool limits_compiling = false;  // by calling `compile_within`
  std::uint64_t max_memory_bytes = INTARSIA_DEFAULT_MAX_MEMORY;
  intarsia_reason stop_reason = INTARSIA_REASON_NONE;
  int polls_before_stop = 0;
};

// A sentence as a plugin gets it.
class Input {
 public:
  // The tokens are single letters, and terminals of the grammar. Spaces are skipped.
  Input(const v1::Grammar &grammar, std::string_view sentence);
  // The readings alone count. Those that no path from the start reaches are dropped.
  Input(const v1::Grammar &grammar, const v1::Sentence &lattice);

 private:
  friend class BareParser;

  std::vector<std::uint32_t> tokens_;
  std::vector<intarsia_reading> readings_;
  std::optional<std::size_t> lattice_length_;
};

// What `derive` gave. Of a derivation's readings only `to` is set.
struct Derived {
  intarsia_outcome outcome{};
  std::vector<v1::Derivation> taken;
};

// A grammar as the plugin has compiled or refused it, and one workspace. A call throws if it fails
// other than by a refusal or at a limit. The plugin must have the function that it needs.
class BareParser {
 public:
  explicit BareParser(std::string_view text, const Terms &terms = {});
  BareParser(const BareParser &) = delete;
  BareParser &operator=(const BareParser &) = delete;
  ~BareParser();

  [[nodiscard]] const v1::Grammar &grammar() const { return grammar_; }
  [[nodiscard]] bool refused() const { return status_ == INTARSIA_UNSUPPORTED; }
  [[nodiscard]] const std::string &cause() const { return cause_; }
  [[nodiscard]] std::uint32_t line() const { return line_; }
  [[nodiscard]] bool stopped_compiling() const { return status_ == INTARSIA_STOPPED; }
  [[nodiscard]] intarsia_reason reason_for_stopping() const { return reason_; }

  intarsia_outcome recognize(const Input &input, const Terms &terms = {});
  intarsia_outcome recognize(std::string_view sentence, const Terms &terms = {}) {
    return recognize(Input(grammar_, sentence), terms);
  }
  v1::Result parse(const Input &input, const v1::ParseOptions &options, const Terms &terms = {});
  Derived derive(const Input &input, intarsia_choice choice, const Terms &terms = {});
  // Asks about every vertex of a lattice, and gives a byte for each.
  std::vector<std::uint8_t> rule_out_ends(const Input &input, const Terms &terms = {});

  // Whether `should_stop` told the last call to stop.
  [[nodiscard]] bool was_told_to_stop() const { return polls_left_ < 0; }

 private:
  // A struct with room after it for the fields of a later release.
  template <class T>
  struct Extended {
    T known;
    std::uint64_t later[4] = {1, 2, 3, 4};
  };

  template <class T>
  static std::size_t size_of(const Terms &terms) {
    return terms.later_host ? sizeof(Extended<T>) : sizeof(T);
  }

  // Fills in `job_`, and gives the lattice if the input is one.
  const intarsia_lattice *begin(const Input &input, const Terms &terms);
  void check(intarsia_status status, const char *function) const;

  static void fail(void *self, std::uint32_t line, std::uint32_t column, const char *message);
  static intarsia_status write(void *self, intarsia_view bytes);
  static void take(void *self, const intarsia_derivation *derivation);
  static intarsia_reason should_stop(void *self);

  v1::Grammar grammar_;
  Extended<intarsia_reply> reply_;
  Extended<intarsia_job> job_{};
  Extended<intarsia_lattice> lattice_{};
  const intarsia_backend *backend_ = nullptr;
  void *compiled_ = nullptr;
  void *workspace_ = nullptr;
  intarsia_status status_ = INTARSIA_OK;  // of compiling
  intarsia_reason reason_ = INTARSIA_REASON_NONE;
  std::string cause_;
  std::uint32_t line_ = 0;
  std::string written_;
  std::vector<v1::Derivation> taken_;
  intarsia_reason stop_reason_ = INTARSIA_REASON_NONE;
  int polls_left_ = 0;
};

}  // namespace intarsia::test
