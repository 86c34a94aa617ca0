// A pattern P is compiled as `(?:P)(?C1)(*FAIL)`. The matcher then follows all of P's branches at
// once, calls out wherever one ends, and never stops at a match, so one pass gives every length.
//
// The matcher can be stopped only where it calls out, and a character costs it the square of its
// states. So a ticker runs beside P, and calls out at each character. It cannot tell when P has
// died, so the text is shown in windows that grow. A first window that is sure to be cheap goes
// to a copy without the ticker, and most matches end there.
#include "abi/pattern/pattern.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <exception>
#include <new>
#include <utility>

#define PCRE2_CODE_UNIT_WIDTH 8
#include <pcre2.h>

#include "abi/pattern/pattern_syntax.h"
#include "abi/text/line_reader.h"

namespace intarsia {
namespace {

constexpr std::size_t kMostQuietBytes = 4096;
constexpr std::size_t kMostQuietWork = 1 << 22;
constexpr std::size_t kFirstTickedBytes = 4;
constexpr std::size_t kFirstWorkspaceInts = 256;
// Some ten thousand states at once. A lookahead has room of its own, which more does not enlarge.
constexpr std::size_t kMaxWorkspaceInts = 65'536;
constexpr std::size_t kWorkPerByte = 16;

enum Callout : std::uint8_t { kEnd = 1, kLookahead = 2, kTick = 3 };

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

using CompiledPattern = std::unique_ptr<pcre2_code, void (*)(pcre2_code *)>;

CompiledPattern compile(std::string_view source, bool ignore_case) {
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
  return {code, pcre2_code_free};
}

// The source that gives all lengths.
std::string for_all_lengths(std::string_view source, bool ignore_case) {
  const CompiledPattern written =
      compile(source, ignore_case);  // Its faults have the user's offsets.
  std::uint32_t may_be_empty = 0;
  pcre2_pattern_info(written.get(), PCRE2_INFO_MATCHEMPTY, &may_be_empty);
  const DfaSource prepared = prepare_for_dfa(source);
  if (may_be_empty != 0 && prepared.looks_around) {
    throw BadPattern(0,
                     "a pattern that looks around must take at least one character, since a "
                     "reading is never empty; write + for *, and put ? after the pattern");
  }
  // The line end closes a comment, and is passed over under (?x), where alone one can be open.
  return "(?:" + prepared.text + "\\E(?x)\n)(?C1)(*FAIL)";
}

// About the most work that one character can cost. A state takes some bytes of code, and a repeat
// such as {1,500} has a state for each count.
std::size_t work_per_character(const pcre2_code *code, std::string_view source) {
  constexpr std::size_t kBytesPerState = 8;
  std::size_t states = 0;
  pcre2_pattern_info(code, PCRE2_INFO_SIZE, &states);
  states /= kBytesPerState;
  for (std::size_t at = 0; (at = source.find_first_of("{,", at)) != std::string_view::npos;) {
    std::uint16_t count = 0;
    std::from_chars(source.begin() + ++at, source.end(), count);
    states = std::min(states + count, kMaxWorkspaceInts);
  }
  return states * states;
}

}  // namespace

struct Pattern::Code {
  Code(std::string_view source, const std::string &prepared, bool ignore_case) try
      : quiet(compile(prepared, ignore_case)),
        ticked(compile(prepared + "|(?:(?C3)(?s:.))*(*FAIL)", ignore_case)),
        step_work(work_per_character(quiet.get(), source)),
        quiet_bytes(std::min(kMostQuietBytes, kMostQuietWork / step_work)) {
  } catch (const BadPattern &fault) {
    throw BadPattern(source.size(),
                     fault.what());  // The offset in `prepared` means nothing to a user.
  }

  CompiledPattern quiet;
  CompiledPattern ticked;
  std::size_t step_work;
  std::size_t quiet_bytes;  // the first window, which may be empty
};

struct PatternMatcher::State {
  explicit State(Budget &from) : budget(from), ends(&from), workspace(kFirstWorkspaceInts, &from) {
    pcre2_set_callout(context.get(), call_out, this);
    pcre2_set_match_limit(context.get(), UINT32_MAX);
  }

  static int call_out(pcre2_callout_block *block, void *state) noexcept {
    auto &self = *static_cast<State *>(state);
    try {
      if (block->callout_number == kTick) {
        self.budget.spend(self.tick_work);
        // Ending the ticker before the window's end keeps it from asking for more text.
        return block->current_position == block->subject_length ? 1 : 0;
      }
      if (block->callout_number == kLookahead) {  // What follows may read all the rest.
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
  std::size_t tick_work = 0;   // 0 in a run without the ticker
  std::exception_ptr failure;  // that could not be thrown through the matcher
  std::unique_ptr<pcre2_match_data, void (*)(pcre2_match_data *)> data{
      allocated(pcre2_match_data_create(1, nullptr)), pcre2_match_data_free};
  std::unique_ptr<pcre2_match_context, void (*)(pcre2_match_context *)> context{
      allocated(pcre2_match_context_create(nullptr)), pcre2_match_context_free};
};

Pattern::Pattern(std::string_view source, bool ignore_case, Budget &budget) {
  constexpr std::size_t kWorkToCompile = 4096;
  budget.spend(kWorkToCompile * (1 + source.size() / 16));
  code_ = std::make_shared<const Code>(source, for_all_lengths(source, ignore_case), ignore_case);
  syntax_ = regex::parse_pattern(source, {.ignore_case = ignore_case}, budget);
  Budget unlimited;  // so that only too many states stop the matcher
  PatternMatcher matcher(unlimited);
  const auto attempt = [&](std::string_view text) {
    budget.spend(code_->step_work);
    try {
      return matcher.run(*this, text, 0, text.empty());
    } catch (const LimitReached &) {
      throw BadPattern(0,
                       "it has too many alternatives at one place: the limit is about 10,000, and "
                       "about 150 in a lookaround; write the words as rules");
    }
  };
  matches_empty_ = attempt("");
  std::uint32_t looks_behind = 0;
  pcre2_pattern_info(code_->quiet.get(), PCRE2_INFO_MAXLOOKBEHIND, &looks_behind);
  first_bytes_.set();
  for (int byte = 0; looks_behind == 0 && byte < 0x80; ++byte) {
    const auto first = static_cast<char>(byte);
    first_bytes_[byte] = attempt({&first, 1});
  }
}

bool Pattern::matches(std::string_view text, Budget &budget) const {
  PatternMatcher matcher(budget);
  const std::span<const std::uint32_t> ends = matcher.ends(*this, text, 0);
  return !ends.empty() && ends.back() == text.size();
}

PatternMatcher::PatternMatcher(Budget &budget) : state_(std::make_unique<State>(budget)) {}
PatternMatcher::~PatternMatcher() = default;

std::span<const std::uint32_t> PatternMatcher::ends(const Pattern &pattern, std::string_view text,
                                                    std::size_t start) {
  const Pattern::Code &code = *pattern.code_;
  state_->budget.spend(code.step_work / 2);
  for (std::size_t window = std::max(code.quiet_bytes, kFirstTickedBytes);; window *= 2) {
    std::size_t end = std::min(text.size(), start + window);
    while (end < text.size() && !begins_character(text[end])) {
      ++end;
    }
    const bool is_whole = end == text.size();
    state_->tick_work = window > code.quiet_bytes ? code.step_work / 2 : 0;
    if (!run(pattern, text.substr(0, end), start, is_whole) || is_whole) {
      return state_->ends;
    }
  }
}

bool PatternMatcher::run(const Pattern &pattern, std::string_view text, std::size_t start,
                         bool is_whole) {
  State &state = *state_;
  const CompiledPattern &code = state.tick_work == 0 ? pattern.code_->quiet : pattern.code_->ticked;
  int status = 0;
  do {
    if (status == PCRE2_ERROR_DFA_WSSIZE) {
      state.workspace.resize(2 * state.workspace.size());
    }
    state.ends.clear();
    status =
        pcre2_dfa_match(code.get(), units_of(text), text.size(), start,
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
