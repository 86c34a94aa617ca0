// A pattern P is compiled as `(?:P)(?C1)(*FAIL)`. The matcher then follows all of P's branches at
// once, calls out wherever one ends, and never stops at a match, so one pass gives every length.
#include "abi/text/pattern.h"

#include <algorithm>
#include <array>
#include <exception>
#include <new>
#include <utility>

#define PCRE2_CODE_UNIT_WIDTH 8
#include <pcre2.h>

#include "abi/text/line_reader.h"
#include "abi/text/pattern_syntax.h"

namespace intarsia {
namespace {

constexpr std::size_t kFirstWindowBytes = 4096;
constexpr std::size_t kFirstWorkspaceInts = 256;
// Some ten thousand states at once. A lookahead has room of its own, which more does not enlarge.
constexpr std::size_t kMaxWorkspaceInts = 65'536;
constexpr std::size_t kWorkPerByte = 16;

template <class T>
T *allocated(T *object) {
  if (object == nullptr) {
    throw std::bad_alloc();
  }
  return object;
}

PCRE2_SPTR units_of(std::string_view text) {
  return reinterpret_cast<PCRE2_SPTR>(text.empty() ? "" : text.data());
}

std::string words_for(int error) {
  std::array<PCRE2_UCHAR, 256> words{};
  const int size = pcre2_get_error_message(error, words.data(), words.size());
  return {words.begin(), words.begin() + std::max(size, 0)};
}

pcre2_code *compile(std::string_view source, bool ignore_case) {
  const std::uint32_t options = PCRE2_UTF | PCRE2_UCP | PCRE2_ANCHORED | PCRE2_NO_AUTO_POSSESS |
                                PCRE2_NO_START_OPTIMIZE | PCRE2_NEVER_BACKSLASH_C |
                                PCRE2_DOLLAR_ENDONLY | (ignore_case ? PCRE2_CASELESS : 0);
  int error = 0;
  PCRE2_SIZE offset = 0;
  pcre2_code *code =
      pcre2_compile(units_of(source), source.size(), options, &error, &offset, nullptr);
  if (code == nullptr && error == PCRE2_ERROR_HEAP_FAILED) {
    throw std::bad_alloc();
  }
  if (code == nullptr) {
    throw BadPattern(offset, words_for(error));
  }
  return code;
}

pcre2_code *compile_for_all_lengths(std::string_view source, bool ignore_case) {
  pcre2_code *const written = compile(source, ignore_case);  // Its faults have the user's offsets.
  std::uint32_t may_be_empty = 0;
  pcre2_pattern_info(written, PCRE2_INFO_MATCHEMPTY, &may_be_empty);
  pcre2_code_free(written);
  const DfaSource prepared = prepare_for_dfa(source);
  if (may_be_empty != 0 && prepared.looks_around) {
    throw BadPattern(0,
                     "a pattern that looks around must take at least one character, since a "
                     "reading is never empty; write + for *, and put ? after the pattern");
  }
  try {
    // The line end closes a comment, and is passed over under (?x), where alone one can be open.
    return compile("(?:" + prepared.text + "\\E(?x)\n)(?C1)(*FAIL)", ignore_case);
  } catch (const BadPattern &fault) {
    throw BadPattern(source.size(), fault.what());
  }
}

}  // namespace

struct Pattern::Code {
  Code(std::string_view source, bool ignore_case)
      : compiled(compile_for_all_lengths(source, ignore_case)) {}
  Code(const Code &) = delete;
  Code &operator=(const Code &) = delete;
  ~Code() { pcre2_code_free(compiled); }

  pcre2_code *compiled;
};

struct PatternMatcher::State {
  explicit State(Budget &from) : budget(from), ends(&from), workspace(kFirstWorkspaceInts, &from) {
    pcre2_set_callout(context.get(), call_out, this);
    pcre2_set_match_limit(context.get(), UINT32_MAX);
  }

  static int call_out(pcre2_callout_block *block, void *state) noexcept {
    auto &self = *static_cast<State *>(state);
    try {
      if (block->callout_number == 2) {  // What follows may read all the rest.
        self.budget.spend(kWorkPerByte * (block->subject_length - block->current_position));
        return 0;
      }
      self.budget.spend(kWorkPerByte);
      if (self.ends.empty() || self.ends.back() != block->current_position) {
        self.ends.push_back(static_cast<std::uint32_t>(block->current_position));
      }
      return 0;
    } catch (...) {
      self.failure = std::current_exception();
      return PCRE2_ERROR_CALLOUT;
    }
  }

  Budget &budget;
  Vec<std::uint32_t> ends;
  Vec<int> workspace;
  std::exception_ptr failure;  // that could not be thrown through the matcher
  std::unique_ptr<pcre2_match_data, void (*)(pcre2_match_data *)> data{
      allocated(pcre2_match_data_create(1, nullptr)), pcre2_match_data_free};
  std::unique_ptr<pcre2_match_context, void (*)(pcre2_match_context *)> context{
      allocated(pcre2_match_context_create(nullptr)), pcre2_match_context_free};
};

Pattern::Pattern(std::string_view source, bool ignore_case)
    : code_(std::make_shared<const Code>(source, ignore_case)) {
  Budget budget;
  PatternMatcher matcher(budget);
  std::uint32_t looks_behind = 0;
  pcre2_pattern_info(code_->compiled, PCRE2_INFO_MAXLOOKBEHIND, &looks_behind);
  first_bytes_.set();
  try {
    matches_empty_ = !matcher.ends(*this, "", 0).empty();
    for (int byte = 0; looks_behind == 0 && byte < 0x80; ++byte) {
      const auto first = static_cast<char>(byte);
      first_bytes_[byte] = matcher.run(*this, {&first, 1}, 0, false);
    }
  } catch (const LimitReached &) {
    throw BadPattern(0,
                     "it has too many alternatives at one place: the limit is about 10,000, and "
                     "about 150 in a lookaround; write the words as rules");
  }
}

bool Pattern::matches(std::string_view text, Budget &budget) const {
  PatternMatcher matcher(budget);
  const std::span<const std::uint32_t> ends = matcher.ends(*this, text, 0);
  return !ends.empty() && ends.back() == text.size();
}

PatternMatcher::PatternMatcher(Budget &budget) : state_(std::make_unique<State>(budget)) {}
PatternMatcher::~PatternMatcher() = default;

// The matcher cannot be stopped between two ends, so it is shown twice as much text each time.
std::span<const std::uint32_t> PatternMatcher::ends(const Pattern &pattern, std::string_view text,
                                                    std::size_t start) {
  for (std::size_t window = kFirstWindowBytes;; window *= 2) {
    std::size_t end = std::min(text.size(), start + window);
    while (end < text.size() && !begins_character(text[end])) {
      ++end;
    }
    const bool is_whole = end == text.size();
    if (!run(pattern, text.substr(0, end), start, is_whole) || is_whole) {
      state_->budget.spend(window == kFirstWindowBytes ? window / 8 : window * kWorkPerByte);
      return state_->ends;
    }
    state_->budget.spend(window * kWorkPerByte);
  }
}

bool PatternMatcher::run(const Pattern &pattern, std::string_view text, std::size_t start,
                         bool is_whole) {
  State &state = *state_;
  int status = 0;
  do {
    if (status == PCRE2_ERROR_DFA_WSSIZE) {
      state.workspace.resize(2 * state.workspace.size());
    }
    state.ends.clear();
    status =
        pcre2_dfa_match(pattern.code_->compiled, units_of(text), text.size(), start,
                        PCRE2_NO_UTF_CHECK | (is_whole ? 0 : PCRE2_PARTIAL_HARD), state.data.get(),
                        state.context.get(), state.workspace.data(), state.workspace.size());
  } while (status == PCRE2_ERROR_DFA_WSSIZE && state.workspace.size() < kMaxWorkspaceInts);

  if (state.failure) {
    std::rethrow_exception(std::exchange(state.failure, nullptr));
  }
  if (status == PCRE2_ERROR_NOMEMORY) {
    throw std::bad_alloc();
  }
  if (status != PCRE2_ERROR_NOMATCH && status != PCRE2_ERROR_PARTIAL) {
    throw LimitReached(INTARSIA_REASON_MEMORY_LIMIT);
  }
  return status == PCRE2_ERROR_PARTIAL || (!state.ends.empty() && state.ends.back() == text.size());
}

}  // namespace intarsia
