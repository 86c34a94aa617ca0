package intarsia

// #include <intarsia/intarsia.h>
import "C"

import (
	"runtime"
	"slices"
	"strings"
)

// A Sentence is a text, and how it divides into tokens. The zero value is the empty sentence.
type Sentence struct {
	ID   string // its name in its source, such as a CoNLL-U sent_id; its result repeats this
	Line uint64 // the line of its source where it begins, from 1; its result repeats this

	text     string
	split    C.intarsia_split
	strayNUL bool // whether a token holds the NUL that should only follow it
}

// Words gives a sentence whose tokens are separated by white space. A text of only "ε" is the empty
// sentence.
func Words(text string) Sentence { return Sentence{text: text, split: C.INTARSIA_SPLIT_WORDS} }

// Characters gives a sentence in which each character, as a reader sees it, is a token. White space
// is dropped.
func Characters(text string) Sentence {
	return Sentence{text: text, split: C.INTARSIA_SPLIT_CHARACTERS}
}

// Tokens gives a sentence of exactly these tokens. They may hold white space, but no NUL.
func Tokens(tokens ...string) Sentence {
	text := strings.Join(tokens, "\x00")
	if len(tokens) > 0 {
		text += "\x00"
	}
	strayNUL := strings.Count(text, "\x00") != len(tokens)
	return Sentence{text: text, split: C.INTARSIA_SPLIT_NUL, strayNUL: strayNUL}
}

// Sentences applies [Words] to each text.
func Sentences(texts ...string) []Sentence {
	sentences := make([]Sentence, len(texts))
	for i, text := range texts {
		sentences[i] = Words(text)
	}
	return sentences
}

// String gives the text, or the tokens with spaces between them.
func (s Sentence) String() string {
	if s.split == C.INTARSIA_SPLIT_NUL {
		return strings.ReplaceAll(strings.TrimSuffix(s.text, "\x00"), "\x00", " ")
	}
	return s.text
}

func (s Sentence) check() error {
	if s.strayNUL {
		return errorf(ErrInvalidArgument, "a token of %q holds a NUL", s)
	}
	return nil
}

// eachBatch passes the sentences to work in order, in as few batches as their ways of dividing
// allow.
func eachBatch(sentences []Sentence, work func(*C.intarsia_batch) error) error {
	for len(sentences) > 0 {
		split := sentences[0].split
		end := slices.IndexFunc(sentences, func(s Sentence) bool { return s.split != split })
		if end < 0 {
			end = len(sentences)
		}
		if err := withBatch(sentences[:end], work); err != nil {
			return err
		}
		sentences = sentences[end:]
	}
	return nil
}

// withBatch passes sentences that divide alike to work. C may only follow pointers to pinned
// memory, and one copy of all the texts costs less than a pin for each.
func withBatch(sentences []Sentence, work func(*C.intarsia_batch) error) error {
	size := 0
	for _, sentence := range sentences {
		if err := sentence.check(); err != nil {
			return err
		}
		size += len(sentence.text)
	}
	texts := make([]byte, 0, size+1)
	views := make([]C.intarsia_view, len(sentences))
	var pinner runtime.Pinner
	defer pinner.Unpin()
	pinner.Pin(&texts[:1][0])
	pinner.Pin(&views[0])
	for i, sentence := range sentences {
		start := len(texts)
		texts = append(texts, sentence.text...)
		views[i] = view(texts[start:])
	}
	return work(&C.intarsia_batch{
		size:      C.sizeof_intarsia_batch,
		sentences: &views[0],
		count:     C.size_t(len(views)),
		split:     sentences[0].split,
	})
}
