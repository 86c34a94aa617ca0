#include "abi/api/lists.h"

#include <string>
#include <utility>

#include "abi/api/boundary.h"
#include "abi/host/parser.h"
#include "abi/scan/list_file.h"
#include "abi/text/unicode.h"
#include "abi/text/whole_file.h"
#include "intarsia/v1/diagnostic.pb.h"

using namespace intarsia;

namespace {

// The body of a function that makes a list. `build` takes a Budget, and gives a ListBuilder.
template <class Build>
intarsia_status make_list(const intarsia_limits *limits, intarsia_list **list,
                          intarsia_buffer *warnings, intarsia_error **error, Build build) {
  return guarded(error, [&] {
    if (warnings != nullptr) {
      *warnings = {};
    }
    intarsia_list *&made = output(list, "list");
    within(limits, [&](Allowance &allowance) {
      BuiltList built = build(allowance.budget()).finish();
      auto handle = std::make_unique<intarsia_list>(intarsia_list{std::move(built.entries)});
      if (warnings != nullptr) {
        *warnings = warnings_buffer(built.warnings);
      }
      made = handle.release();
    });
  });
}

ListBuilder list_of(const intarsia_entry *entries, std::size_t count, Budget &budget) {
  ListBuilder builder(ListBuilder::Source::kMemory, {}, budget);
  for (std::size_t index = 0; index < count; ++index) {
    const intarsia_entry &given = (&required(entries, "entries"))[index];
    Entry entry{.text = text_of(given.text, "an entry's text"),
                .weight = given.weight == 0 ? 1 : given.weight};
    if (const std::string_view json = text_of(given.value, "an entry's value"); !json.empty()) {
      if (find_invalid_utf8(json) != std::string::npos) {
        builder.fail(index + 1, "the value is not valid UTF-8");
      }
      try {
        JsonCursor cursor(json, budget);
        builder.take_value(cursor, entry);
        cursor.expect_end();
      } catch (const BadJson &fault) {
        builder.fail(index + 1, std::string("in the value, ") + fault.what());
      }
    }
    builder.add(entry, index + 1);
  }
  return builder;
}

}  // namespace

intarsia_status intarsia_list_new(const intarsia_entry *entries, size_t count,
                                  const intarsia_limits *limits, intarsia_list **list,
                                  intarsia_buffer *warnings, intarsia_error **error) {
  return make_list(limits, list, warnings, error,
                   [&](Budget &budget) { return list_of(entries, count, budget); });
}

intarsia_status intarsia_list_read(intarsia_view bytes, const char *name,
                                   const intarsia_limits *limits, intarsia_list **list,
                                   intarsia_buffer *warnings, intarsia_error **error) {
  return make_list(limits, list, warnings, error, [&](Budget &budget) {
    return read_list(display_name(name), text_of(bytes, "bytes"), budget);
  });
}

intarsia_status intarsia_list_load(const char *path, const intarsia_limits *limits,
                                   intarsia_list **list, intarsia_buffer *warnings,
                                   intarsia_error **error) {
  return make_list(limits, list, warnings, error, [&](Budget &budget) {
    const std::string name = display_name(&required(path, "path"));
    return read_list(name, read_file(path, name, "cannot read the list", budget), budget);
  });
}

intarsia_status intarsia_list_write(const intarsia_list *list, intarsia_buffer *json,
                                    intarsia_error **error) {
  return guarded(error, [&] {
    intarsia_buffer &written = output(json, "json");
    written = text_buffer(write_list(*required(list, "list").entries));
  });
}

size_t intarsia_list_size(const intarsia_list *list) {
  return list == nullptr ? 0 : list->entries->size();
}

void intarsia_list_free(intarsia_list *list) { delete list; }

intarsia_status intarsia_parser_bind(const intarsia_parser *parser,
                                     const intarsia_binding *bindings, size_t count,
                                     intarsia_parser **bound, intarsia_error **error) {
  return guarded(error, [&] {
    intarsia_parser *&made = output(bound, "bound");
    auto copy = std::make_unique<intarsia_parser>(required(parser, "parser"));
    for (std::size_t index = 0; index < count; ++index) {
      const intarsia_binding &binding = (&required(bindings, "bindings"))[index];
      copy->bind(display_name(&required(binding.name, "a list's name")),
                 required(binding.list, "a binding's list").entries);
    }
    made = copy.release();
  });
}
