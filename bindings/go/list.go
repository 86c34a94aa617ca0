package intarsia

// #include <intarsia/intarsia.h>
import "C"

import (
	"context"
	"encoding/json"
	"maps"
	"runtime"
	"slices"
	"unsafe"

	"intarsia.example/intarsia/intarsiapb"
)

// An Entry is one member of a [List]. It may gain fields.
type Entry struct {
	Text   string  // matches as a quoted terminal does
	Value  any     // whatever [json.Marshal] takes, or nil for the text
	Weight float64 // positive, or 0 for the default of 1

	_ struct{}
}

// Entries gives an entry for each text, which is also its value.
func Entries(texts ...string) []Entry {
	entries := make([]Entry, len(texts))
	for i, text := range texts {
		entries[i].Text = text
	}
	return entries
}

// A List holds the entries for a name that %list declares. It is immutable, and any parsers and
// goroutines may share it.
type List struct {
	handle   *handle[*C.intarsia_list]
	size     int
	warnings []*intarsiapb.Diagnostic
}

// Lists holds lists by the names that %list declares.
type Lists map[string]*List

// NewList makes a list. Of entries with one text the heaviest counts, and then the first.
func NewList(ctx context.Context, entries []Entry, limits ...Limit) (*List, error) {
	var pinner runtime.Pinner
	defer pinner.Unpin()
	parts := make([]string, 2*len(entries)) // each text, and then its value
	for i, entry := range entries {
		parts[2*i] = entry.Text
		if entry.Value != nil {
			value, err := json.Marshal(entry.Value)
			if err != nil {
				return nil, errorf(ErrInvalidArgument, "the value of the entry %q: %w", entry.Text, err)
			}
			parts[2*i+1] = string(value)
		}
	}
	views := unsafe.Slice(pinnedViews(&pinner, parts, func(part *string) string { return *part }), len(parts))
	raw := make([]C.intarsia_entry, len(entries))
	for i, entry := range entries {
		raw[i] = C.intarsia_entry{text: views[2*i], value: views[2*i+1], weight: C.double(entry.Weight)}
	}
	return makeList(ctx, limits, func(l *C.intarsia_limits, list listOut, warnings *buffer, f errorOut) status {
		return C.intarsia_list_new(unsafe.SliceData(raw), C.size_t(len(raw)), l, list, warnings, f)
	})
}

// LoadList reads the first two columns of a ".csv", a ".json" object from texts to values, or else
// an entry a line, with its value after a tab.
func LoadList(ctx context.Context, path string, limits ...Limit) (*List, error) {
	file, err := cString(path)
	if err != nil {
		return nil, err
	}
	return makeList(ctx, limits, func(l *C.intarsia_limits, list listOut, warnings *buffer, f errorOut) status {
		return C.intarsia_list_load(file, l, list, warnings, f)
	})
}

// ReadList is like [LoadList], for a file's contents. The name gives the format, and stands for the
// file in messages.
func ReadList(ctx context.Context, name string, contents []byte, limits ...Limit) (*List, error) {
	file, err := cString(name)
	if err != nil {
		return nil, err
	}
	return makeList(ctx, limits, func(l *C.intarsia_limits, list listOut, warnings *buffer, f errorOut) status {
		return C.intarsia_list_read(view(contents), file, l, list, warnings, f)
	})
}

type listOut = **C.intarsia_list

func makeList(
	ctx context.Context, limits []Limit, build func(*C.intarsia_limits, listOut, *buffer, errorOut) status,
) (*List, error) {
	var list *C.intarsia_list
	free := func(list *C.intarsia_list) { C.intarsia_list_free(list) }
	warnings, err := answerUnder(ctx, limits, func(raw *C.intarsia_limits) (*intarsiapb.Diagnostics, error) {
		return callForMessage[intarsiapb.Diagnostics](func(out *buffer, failure errorOut) status {
			return build(raw, &list, out, failure)
		})
	})
	if err != nil {
		free(list)
		return nil, err
	}
	size := int(C.intarsia_list_size(list))
	return &List{newHandle(list, free), size, warnings.Diagnostics}, nil
}

// Close frees the list once no parser or tree has it. Later calls give [ErrClosed].
func (l *List) Close() error { return l.handle.close() }

// Len gives the number of entries.
func (l *List) Len() int { return l.size }

// Warnings gives the likely mistakes that were noticed in making the list.
func (l *List) Warnings() []*intarsiapb.Diagnostic { return slices.Clone(l.warnings) }

// JSON gives what [ReadList] takes back under a name that ends in ".json".
func (l *List) JSON() (string, error) {
	list, err := l.handle.acquire()
	if err != nil {
		return "", err
	}
	defer l.handle.release()
	return callForText(func(out *buffer, failure errorOut) status { return C.intarsia_list_write(list, out, failure) })
}

// Bind gives a new parser with these lists, and any others that p has. It compiles nothing. The two
// parsers and the lists may be closed in any order.
func (p *Parser) Bind(lists Lists) (*Parser, error) {
	parser, err := p.handle.acquire()
	if err != nil {
		return nil, err
	}
	defer p.handle.release()
	var bound *C.intarsia_parser
	err = lists.lend(func(bindings *C.intarsia_binding, count C.size_t) error {
		return call(func(f errorOut) status { return C.intarsia_parser_bind(parser, bindings, count, &bound, f) })
	})
	if err != nil {
		return nil, err
	}
	return ownParser(bound, p.origin.names), nil
}

// lend keeps the lists open while work uses them. They go in order, so that an error never varies.
func (lists Lists) lend(work func(*C.intarsia_binding, C.size_t) error) error {
	var pinner runtime.Pinner
	defer pinner.Unpin()
	bindings := make([]C.intarsia_binding, len(lists))
	for i, name := range slices.Sorted(maps.Keys(lists)) {
		list := lists[name]
		if list == nil {
			return errorf(ErrInvalidArgument, "the list %q is nil", name)
		}
		var err error
		if bindings[i].name, err = pinnedString(&pinner, name); err != nil {
			return err
		}
		if bindings[i].list, err = list.handle.acquire(); err != nil {
			return err
		}
		defer list.handle.release()
	}
	return work(unsafe.SliceData(bindings), C.size_t(len(bindings)))
}
