package intarsia

// #include <intarsia/intarsia.h>
import "C"

import (
	"io"
	"iter"
	"strings"
	"unsafe"
)

const chunkBytes = 1 << 16

// A Column is the field of a CoNLL-U word line that serves as its token.
type Column int32

// The columns.
const (
	Form  Column = C.INTARSIA_COLUMN_FORM
	Lemma Column = C.INTARSIA_COLUMN_LEMMA
	UPOS  Column = C.INTARSIA_COLUMN_UPOS
	XPOS  Column = C.INTARSIA_COLUMN_XPOS
)

// ReadOptions describe a sentence file. The zero value means one sentence a line, cut as the
// grammar says.
type ReadOptions struct {
	Name       string // stands for the file in messages
	Column     Column // if set, the file is CoNLL-U
	Characters bool   // whether each character of a line is a token
	Tagged     bool   // whether a line's words are written word/TAG, as for [Tagged]
	Whole      bool   // whether the whole file, line ends and all, is one sentence
}

// ReadSentences iterates over a sentence file, in any supported encoding, a batch at a time. A
// batch holds the sentences that one read has made whole, so a line sent down a pipe comes at once.
// A malformed line gives an error after all the sentences before it, and ends the iteration.
func ReadSentences(input io.Reader, options ReadOptions) iter.Seq2[[]Sentence, error] {
	return func(yield func([]Sentence, error) bool) {
		if err := readSentences(input, options, yield); err != nil {
			yield(nil, err)
		}
	}
}

func readSentences(input io.Reader, options ReadOptions, yield func([]Sentence, error) bool) error {
	reader, err := newReader(options)
	if err != nil {
		return err
	}
	defer C.intarsia_reader_free(reader)

	chunk := make([]byte, chunkBytes)
	var inputErr error
	for {
		length := 0
		for length == 0 && inputErr == nil {
			length, inputErr = input.Read(chunk)
		}
		if length == 0 && inputErr != io.EOF {
			return place{file: options.Name}.errorf(ErrIO, "cannot read: %w", inputErr)
		}
		// At the input's end, the reader is fed nothing until it gives nothing.
		sentences, err := feed(reader, chunk[:length])
		if err != nil || length == 0 && len(sentences) == 0 {
			return err
		}
		if len(sentences) > 0 && !yield(sentences, nil) {
			return nil
		}
	}
}

func newReader(options ReadOptions) (reader *C.intarsia_reader, err error) {
	name, err := cString(options.Name)
	if err != nil {
		return nil, err
	}
	split := C.intarsia_split(C.INTARSIA_SPLIT_BY_GRAMMAR)
	switch {
	case options.Column != 0 && (options.Tagged || options.Whole):
		return nil, errorf(ErrInvalidArgument, "a Column of CoNLL-U goes with neither Tagged nor Whole")
	case options.Characters && options.Tagged:
		return nil, errorf(ErrInvalidArgument, "choose one of Characters and Tagged")
	case options.Characters:
		split = C.INTARSIA_SPLIT_CHARACTERS
	case options.Tagged:
		split = C.INTARSIA_SPLIT_TAGGED
	}
	err = call(func(failure errorOut) status {
		if options.Whole {
			return C.intarsia_reader_new_whole(name, split, &reader, failure)
		}
		return C.intarsia_reader_new(name, C.intarsia_column(options.Column), split, &reader, failure)
	})
	return reader, err
}

func feed(reader *C.intarsia_reader, data []byte) ([]Sentence, error) {
	var batch *C.intarsia_batch
	err := call(func(failure errorOut) status {
		return C.intarsia_reader_feed(reader, view(data), &batch, failure)
	})
	if err != nil {
		return nil, err
	}
	return copyBatch(batch), nil
}

// copyBatch copies a batch into Go memory, where its texts share one allocation.
func copyBatch(batch *C.intarsia_batch) []Sentence {
	views := unsafe.Slice(batch.sentences, batch.count)
	size := 0
	for _, text := range views {
		size += int(text.length)
	}
	var texts strings.Builder
	texts.Grow(size)
	sentences := make([]Sentence, len(views))
	for i, text := range views {
		start := texts.Len()
		texts.Write(bytesOf(text))
		sentences[i] = Sentence{text: texts.String()[start:], split: batch.split}
		if batch.ids != nil {
			sentences[i].ID = string(bytesOf(unsafe.Slice(batch.ids, batch.count)[i]))
		}
		if batch.lines != nil {
			sentences[i].Line = uint64(unsafe.Slice(batch.lines, batch.count)[i])
		}
	}
	return sentences
}
