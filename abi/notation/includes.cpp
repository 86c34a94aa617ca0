#include "abi/notation/includes.h"

#include <algorithm>
#include <utility>

#include "abi/notation/builder/actions.h"
#include "abi/notation/builder/grammar_message.h"
#include "abi/notation/link/linker.h"
#include "abi/text/diagnostic_text.h"
#include "proto/base/input_limits.h"

namespace intarsia {
namespace {

constexpr std::size_t kMaxIncludeDepth = 32;
constexpr std::size_t kMaxIncludedFiles = 1'000;

template <class Visit>
void for_each_placed(v1::Grammar &grammar, Visit visit) {
  std::ranges::for_each(*grammar.mutable_symbols(), visit);
  std::ranges::for_each(*grammar.mutable_rules(), visit);
}

class Includer {
 public:
  Includer(const ReadOptions &options, Budget &budget)
      : options_{.split = options.split,
                 .ignore_case = options.ignore_case,
                 .keep_newlines = options.keep_newlines},
        budget_(budget),
        charge_(budget) {}

  TextGrammar run(TextGrammar main, std::string_view contents, const GrammarOrigin &origin,
                  const std::optional<std::string> &start,
                  const std::function<void(TextGrammar &)> &review) {
    split_ = main.split;
    add(main, contents, origin, {});
    const v1::Grammar &top = *parts_.back().grammar;
    for (const File &file : files_) {
      if (parts_[*file.part].grammar->keep_newlines() && !top.keep_newlines()) {
        throw Failure(INTARSIA_BAD_GRAMMAR,
                      file.origin.name + " has the line `%keep-newlines`; add it here too",
                      file.entrance, origin.name);
      }
    }
    main.warnings = std::move(warnings_);
    main.is_suspect = main.has_actions = true;  // Any of the files may have made it so.
    try {
      main.bytes = link_parts(parts_, start, budget_);
      check_actions(*Message<v1::Grammar>(view_of(main.bytes), budget_), budget_);
      review(main);
    } catch (const Failure &failure) {
      throw Failure(failure.status(), in_own_files(failure.causes()));
    }
    main.warnings = in_own_files(std::move(main.warnings));
    Message<v1::Grammar> whole(view_of(main.bytes), budget_);
    for_each_placed(*whole, [&](auto &placed) {
      if (const File &file = file_at(placed.line()); file.lines_before > 0) {
        placed.set_line(static_cast<std::uint32_t>(file.entrance.line));
        placed.set_column(file.entrance.column);
      }
    });
    main.bytes = encode_grammar(*whole, budget_);
    return main;
  }

 private:
  struct File {
    GrammarOrigin origin;
    std::uint64_t lines_before;
    Place entrance;                   // the main file's `%include` that first led to it
    std::optional<std::size_t> part;  // absent while the files that it includes are being read
  };

  // These two recurse as deep as the includes go, which is at most kMaxIncludeDepth.
  // NOLINTNEXTLINE(misc-no-recursion)
  std::size_t add(TextGrammar &text, std::string_view contents, const GrammarOrigin &origin,
                  Place entrance) {
    constexpr std::size_t kDecodedPerByte = 32;  // decoded here, and again in the whole
    charge_.add(kDecodedPerByte * text.bytes.size());
    const std::size_t index = files_.size();
    const std::uint64_t before = lines_;
    files_.push_back({origin, before, entrance});
    bytes_ += contents.size();
    lines_ += 1 + std::ranges::count_if(contents, [](char c) { return c == '\n' || c == '\r'; });
    for (Diagnostic &warning : text.warnings) {
      warning.place.line += before;
      warnings_.push_back(std::move(warning));
    }
    std::vector<std::size_t> includes;
    includes.reserve(text.linkage.includes.size());
    for (const Linkage::Mention &include : text.linkage.includes) {
      includes.push_back(part_for(include, origin, index == 0 ? include.place : entrance));
    }
    GrammarPart &part = parts_.emplace_back(view_of(text.bytes), budget_);
    part.includes = std::move(includes);
    part.exports = text.linkage.exports;
    for (Linkage::Mention &exported : part.exports) {
      exported.place.line += before;
    }
    for_each_placed(*part.grammar, [&](auto &placed) {
      placed.set_line(static_cast<std::uint32_t>(placed.line() + before));
    });
    files_[index].part = parts_.size() - 1;
    return parts_.size() - 1;
  }

  // NOLINTNEXTLINE(misc-no-recursion)
  std::size_t part_for(const Linkage::Mention &include, const GrammarOrigin &from, Place entrance) {
    const auto refusal = [&](const std::string &cause, intarsia_status status) {
      return Failure(status, "cannot include " + excerpt(include.name) + ": " + cause,
                     include.place, from.name);
    };
    const GrammarOrigin origin = from.find(include);
    budget_.spend(kMaxIncludedFiles);
    const auto known = std::ranges::find_if(
        files_, [&](const File &file) { return file.origin.is_same_as(origin); });
    if (known != files_.end()) {
      if (const std::optional<std::size_t> part = known->part) {
        return *part;
      }
      std::string cycle;
      for (const File &file : std::ranges::subrange(known, files_.end())) {
        cycle += file.part ? "" : file.origin.name + " includes ";
      }
      throw refusal("that makes a cycle, in which " + cycle + origin.name, INTARSIA_BAD_GRAMMAR);
    }
    const std::pmr::string contents = origin.read(origin.path.c_str(), budget_);
    if (files_.size() - parts_.size() > kMaxIncludeDepth || files_.size() > kMaxIncludedFiles ||
        bytes_ + contents.size() > kMaxFileBytes) {
      throw refusal("includes may go " + std::to_string(kMaxIncludeDepth) + " deep, and bring in " +
                        std::to_string(kMaxIncludedFiles) + " files and " +
                        std::to_string(kMaxFileBytes / kMebibyte) + " MiB in all",
                    INTARSIA_TOO_LARGE);
    }
    TextGrammar text = read_included(contents, origin.name);
    if (text.split != split_) {
      throw refusal("its split is `" + std::string(name_of(text.split)) +
                        "`, and this file's is `" + std::string(name_of(split_)) +
                        "`; give both the same `%split` line",
                    INTARSIA_BAD_GRAMMAR);
    }
    const std::size_t part = add(text, contents, origin, entrance);
    if (!parts_[part].grammar->axioms().empty()) {
      throw refusal("it is an insertion system, and has no names to bring in",
                    INTARSIA_BAD_GRAMMAR);
    }
    return part;
  }

  TextGrammar read_included(std::string_view contents, const std::string &name) {
    try {
      return read_text(contents, name, options_, budget_);
    } catch (const Failure &failure) {
      std::vector<Diagnostic> causes = failure.causes();
      for (Diagnostic &cause : causes) {
        cause.file = name;
      }
      throw Failure(failure.status(), std::move(causes));
    }
  }

  [[nodiscard]] const File &file_at(std::uint64_t line) const {
    return *std::prev(std::ranges::lower_bound(files_, std::max<std::uint64_t>(line, 1), {},
                                               &File::lines_before));
  }

  [[nodiscard]] std::vector<Diagnostic> in_own_files(std::vector<Diagnostic> diagnostics) const {
    for (Diagnostic &diagnostic : diagnostics) {
      const File &file = file_at(diagnostic.place.line);
      diagnostic.file = file.origin.name;
      diagnostic.place.line -= file.lines_before;
    }
    return diagnostics;
  }

  ReadOptions options_;  // those that hold for every file
  Budget &budget_;
  Charge charge_;
  Split split_ = Split::kWords;
  std::vector<File> files_;        // in the order in which they were met
  std::deque<GrammarPart> parts_;  // in that in which they were finished
  std::vector<Diagnostic> warnings_;
  std::uint64_t lines_ = 0;
  std::size_t bytes_ = 0;
};

}  // namespace

TextGrammar with_includes(TextGrammar main, std::string_view contents, const GrammarOrigin &origin,
                          const ReadOptions &options,
                          const std::function<void(TextGrammar &)> &review, Budget &budget) {
  return Includer(options, budget).run(std::move(main), contents, origin, options.start, review);
}

}  // namespace intarsia
