// Lists: the entries for a name that `%list` declares.
#pragma once

#include <cstddef>
#include <map>
#include <memory>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "call.hpp"
#include "limits.hpp"
#include <intarsia/intarsia.h>

namespace intarsia {

// It is immutable and cheap to copy, and any parsers may share it.
class List {
 public:
  struct Entry {
    std::string text{};  // matches as a quoted terminal does
    std::string json{};  // its value; if empty, that is `text`
    double weight = 1;   // positive
  };

  // Of entries with one text the heaviest counts, and then the first.
  static List of(const std::vector<Entry> &entries, const Limits &limits = {}) {
    std::vector<intarsia_entry> raw;
    raw.reserve(entries.size());
    for (const Entry &entry : entries) {
      raw.push_back({detail::view(entry.text), detail::view(entry.json), entry.weight});
    }
    return made_by(limits, intarsia_list_new, raw.data(), raw.size());
  }

  // Reads the first two columns of a ".csv", a ".json" object from texts to values, or else an
  // entry a line, with its value after a tab.
  static List load(const std::string &path, const Limits &limits = {}) {
    return made_by(limits, intarsia_list_load, detail::c_string(path));
  }

  // As `load`, for a file's contents. `name` gives the format, and stands for the file in messages.
  static List read(const std::string &name, std::string_view contents, const Limits &limits = {}) {
    return made_by(limits, intarsia_list_read, detail::view(contents), detail::c_string(name));
  }

  [[nodiscard]] std::size_t size() const { return intarsia_list_size(get()); }

  // The likely mistakes that were noticed in making it.
  [[nodiscard]] const std::vector<Cause> &warnings() const { return shared_->warnings; }

  // What `read` takes back under a name that ends in ".json".
  [[nodiscard]] std::string to_json() const {
    return detail::call_for_bytes(intarsia_list_write, get());
  }

  [[nodiscard]] const intarsia_list *get() const { return shared_->list.get(); }

 private:
  struct Shared {
    detail::Handle<intarsia_list, intarsia_list_free> list;
    std::vector<Cause> warnings;
  };

  explicit List(std::shared_ptr<const Shared> shared) : shared_(std::move(shared)) {}

  template <class Function, class... Source>
  static List made_by(const Limits &limits, Function function, Source... source) {
    const intarsia_limits raw = detail::raw(limits);
    auto shared = std::make_shared<Shared>();
    intarsia_list *made = nullptr;
    detail::Buffer warnings;
    detail::call(function, source..., &raw, &made, warnings.out());
    shared->list.reset(made);
    shared->warnings = detail::WireMessage(warnings.bytes()).each(1, detail::cause_of);
    return List(std::move(shared));
  }

  std::shared_ptr<const Shared> shared_;
};

// By the names that `%list` declares.
using Lists = std::map<std::string, List>;

namespace detail {

inline std::vector<intarsia_binding> bindings_of(const Lists &lists) {
  std::vector<intarsia_binding> bindings;
  bindings.reserve(lists.size());
  for (const auto &[name, list] : lists) {
    bindings.push_back({c_string(name), list.get()});
  }
  return bindings;
}

}  // namespace detail
}  // namespace intarsia
