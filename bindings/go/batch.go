package intarsia

// #include <intarsia/intarsia.h>
import "C"

import (
	"runtime"
	"strings"
)

// eachBatch passes the sentences to work in order, in as few batches as it can. The sentences of a
// batch have one split, and either all or none of them have a line.
func eachBatch(sentences []Sentence, work func(*C.intarsia_batch) error) error {
	for begin, end := 0, 1; begin < len(sentences); begin, end = end, end+1 {
		first := sentences[begin]
		for end < len(sentences) && sentences[end].split == first.split &&
			(sentences[end].Line == 0) == (first.Line == 0) {
			end++
		}
		if err := withBatch(sentences[begin:end], work); err != nil {
			// The library counts sentences from the start of its own batch.
			if failure, ok := err.(*Error); ok && failure.Diagnostics[0].Sentence != 0 {
				failure.Diagnostics[0].Sentence += uint64(begin)
			}
			return err
		}
	}
	return nil
}

func withBatch(sentences []Sentence, work func(*C.intarsia_batch) error) error {
	named := false
	for _, sentence := range sentences {
		if sentence.fault != "" {
			return place{line: sentence.Line}.errorf(ErrInvalidArgument, "%s", sentence.fault)
		}
		named = named || sentence.ID != ""
	}
	var pinner runtime.Pinner
	defer pinner.Unpin()
	batch := C.intarsia_batch{
		size:      C.sizeof_intarsia_batch,
		sentences: pinnedViews(&pinner, sentences, func(s *Sentence) string { return s.text }),
		count:     C.size_t(len(sentences)),
		split:     sentences[0].split,
	}
	if named {
		batch.ids = pinnedViews(&pinner, sentences, func(s *Sentence) string {
			return strings.ToValidUTF8(s.ID, "\uFFFD")
		})
	}
	if sentences[0].Line != 0 {
		lines := make([]C.uint64_t, len(sentences))
		for i := range sentences {
			lines[i] = C.uint64_t(sentences[i].Line)
		}
		batch.lines = &lines[0]
		pinner.Pin(batch.lines)
	}
	return work(&batch)
}

// pinnedViews gives a view of one part of each item, or nil for no items. C may only follow pointers
// to pinned memory, and one copy of all the parts costs less than a pin for each.
func pinnedViews[T any](pinner *runtime.Pinner, items []T, part func(*T) string) *C.intarsia_view {
	if len(items) == 0 {
		return nil
	}
	size := 0
	for i := range items {
		size += len(part(&items[i]))
	}
	texts := make([]byte, 0, size+1)
	views := make([]C.intarsia_view, len(items))
	pinner.Pin(&texts[:1][0])
	pinner.Pin(&views[0])
	for i := range items {
		start := len(texts)
		texts = append(texts, part(&items[i])...)
		views[i] = view(texts[start:])
	}
	return &views[0]
}
