#include <array>
#include <charconv>
#include <cstdint>
#include <utility>

#include "abi/json/json_string.h"
#include "abi/notation/grammar_json.h"
#include "intarsia/v1/grammar.pb.h"

namespace intarsia {
namespace {

// The layout is that of protobuf's own printer: each level is one space further in.
class JsonGrammarWriter {
 public:
  explicit JsonGrammarWriter(Budget &budget) : budget_(budget), text_(&budget) {}

  std::pmr::string write(const v1::Grammar &grammar) && {
    open('{');
    list("symbols", grammar.symbols());
    list("rules", grammar.rules());
    list("axioms", grammar.axioms());
    field("start", grammar.start(), grammar.has_start());
    field("markers", grammar.markers(), grammar.has_markers());
    unless_zero("source", grammar.source());
    field("split", v1::Split_Name(grammar.split()), grammar.split() != v1::SPLIT_UNSPECIFIED);
    unless_zero("ignore_case", grammar.ignore_case());
    close('}');
    text_ += '\n';
    return std::move(text_);
  }

 private:
  void value(const v1::Symbol &symbol) {
    open('{');
    unless_zero("name", symbol.name());
    unless_zero("terminal", symbol.terminal());
    place(symbol);
    unless_zero("pattern", symbol.pattern());
    unless_zero("any", symbol.any());
    unless_zero("ignore_case", symbol.ignore_case());
    unless_zero("hidden", symbol.hidden());
    unless_zero("written", symbol.written());
    close('}');
  }

  void value(const v1::Rule &rule) {
    open('{');
    list("left_context", rule.left_context());
    list("replaced", rule.replaced());
    list("replacement", rule.replacement());
    list("right_context", rule.right_context());
    field("weight", rule.weight(), rule.has_weight());
    place(rule);
    close('}');
  }

  void value(const v1::Axiom &axiom) {
    open('{');
    list("symbols", axiom.symbols());
    field("weight", axiom.weight(), axiom.has_weight());
    place(axiom);
    close('}');
  }

  void value(const v1::Markers &markers) {
    open('{');
    unless_zero("begin", markers.begin());
    unless_zero("end", markers.end());
    close('}');
  }

  void value(std::string_view text) { write_json_string(text, text_); }
  void value(bool truth) { text_ += truth ? "true" : "false"; }
  void value(std::uint32_t count) { number(count); }
  void value(double weight) { number(weight); }

  template <class Number>
  void number(Number amount) {
    std::array<char, 32> digits{};
    text_.append(digits.data(), std::to_chars(digits.begin(), digits.end(), amount).ptr);
  }

  template <class Written>
  void place(const Written &written) {
    unless_zero("line", written.line());
    unless_zero("column", written.column());
  }

  template <class Value>
  void unless_zero(std::string_view name, const Value &given) {
    field(name, given, given != Value());
  }

  template <class Value>
  void field(std::string_view name, const Value &given, bool is_present) {
    if (is_present) {
      key(name);
      value(given);
    }
  }

  template <class Items>
  void list(std::string_view name, const Items &items) {
    if (items.empty()) {
      return;
    }
    key(name);
    open('[');
    for (const auto &item : items) {
      begin_item();
      value(item);
    }
    close(']');
  }

  void key(std::string_view name) {
    begin_item();
    text_.append("\"").append(name).append("\": ");
  }

  void begin_item() {
    constexpr std::size_t kWorkPerLine = 16;
    budget_.spend(kWorkPerLine);
    text_.append(is_just_opened() ? "\n" : ",\n").append(depth_, ' ');
  }

  void open(char bracket) {
    text_ += bracket;
    ++depth_;
  }

  void close(char bracket) {
    --depth_;
    if (!is_just_opened()) {
      text_.append("\n").append(depth_, ' ');
    }
    text_ += bracket;
  }

  [[nodiscard]] bool is_just_opened() const { return text_.back() == '{' || text_.back() == '['; }

  Budget &budget_;
  std::pmr::string text_;
  std::size_t depth_ = 0;
};

}  // namespace

std::pmr::string write_json(const v1::Grammar &grammar, Budget &budget) {
  return JsonGrammarWriter(budget).write(grammar);
}

}  // namespace intarsia
