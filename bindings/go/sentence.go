package intarsia

// #include <intarsia/intarsia.h>
import "C"

import (
	"cmp"
	"fmt"
	"strings"

	"google.golang.org/protobuf/proto"

	"intarsia.example/intarsia/intarsiapb"
)

// A Sentence is a text, and how it divides into tokens. The zero value is the empty sentence.
type Sentence struct {
	ID   string // its name in its source, such as a CoNLL-U sent_id; its result repeats this
	Line uint64 // the line of its source where it begins, from 1; its result repeats this

	text  string // what the library takes under the split
	split C.intarsia_split
	fault string // if not empty, why it cannot be parsed
}

// ByGrammar gives a sentence that is cut as the grammar says: by default, at white space. A text of
// only "ε" is the empty sentence, unless the grammar's split is raw.
func ByGrammar(text string) Sentence { return Sentence{text: text, split: C.INTARSIA_SPLIT_BY_GRAMMAR} }

// Words is the earlier name of [ByGrammar].
func Words(text string) Sentence { return ByGrammar(text) }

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
	sentence := Sentence{text: text, split: C.INTARSIA_SPLIT_NUL}
	if strings.Count(text, "\x00") != len(tokens) {
		sentence.fault = fmt.Sprintf("a token of %q holds a NUL", sentence)
	}
	return sentence
}

// Sentences applies [ByGrammar] to each text.
func Sentences(texts ...string) []Sentence {
	sentences := make([]Sentence, len(texts))
	for i, text := range texts {
		sentences[i] = ByGrammar(text)
	}
	return sentences
}

// Tagged gives a sentence of words written word/TAG. Each is a token, with its tag as a reading.
func Tagged(text string) Sentence { return Sentence{text: text, split: C.INTARSIA_SPLIT_TAGGED} }

// SentenceOf gives the sentence of a message, which may have a text, its tokens and readings.
func SentenceOf(message *intarsiapb.Sentence) Sentence {
	data, err := proto.Marshal(message)
	if err != nil {
		return Sentence{fault: "a sentence cannot be encoded: " + err.Error()}
	}
	return Sentence{text: string(data), split: C.INTARSIA_SPLIT_MESSAGE}
}

// A Reading says that the terminal of that name matches a stretch of a sentence's pieces.
type Reading struct {
	From, To int // the first piece, from 0, and one past the last
	Name     string
	Weight   float64 // positive, or 0 for the default of 1
}

// With gives the sentence with more readings. They count beside what its pieces match by
// themselves, and one whose name is no terminal is ignored. The sentence is one of [ByGrammar],
// [Tokens] or [SentenceOf]; parsing any other is an error.
func (s Sentence) With(readings ...Reading) Sentence {
	if s.fault != "" {
		return s
	}
	message := s.message()
	if message == nil {
		s.fault = "readings cannot be added to Characters or Tagged; give the sentence as Tokens"
		return s
	}
	for _, reading := range readings {
		from, to := uint32(reading.From), uint32(reading.To)
		if int(from) != reading.From || int(to) != reading.To {
			s.fault = fmt.Sprintf("the reading %q from %d to %d is out of range",
				reading.Name, reading.From, reading.To)
			return s
		}
		message.Readings = append(message.Readings,
			&intarsiapb.Reading{From: from, To: to, Name: reading.Name, Weight: optionalWeight(reading.Weight)})
	}
	richer := SentenceOf(message)
	richer.ID, richer.Line = s.ID, s.Line
	return richer
}

// String gives the text, or the tokens with spaces between them.
func (s Sentence) String() string {
	if message := s.message(); message != nil {
		return cmp.Or(message.Text, strings.Join(message.Tokens, " "))
	}
	return s.text
}

// message gives the same sentence as a message, or nil if only the library can cut it.
func (s Sentence) message() *intarsiapb.Sentence {
	switch s.split {
	case C.INTARSIA_SPLIT_BY_GRAMMAR:
		return &intarsiapb.Sentence{Text: s.text}
	case C.INTARSIA_SPLIT_NUL:
		tokens := strings.Split(s.text, "\x00")
		return &intarsiapb.Sentence{Tokens: tokens[:len(tokens)-1]}
	case C.INTARSIA_SPLIT_MESSAGE:
		message, _ := decode[intarsiapb.Sentence]([]byte(s.text)) // SentenceOf encoded it.
		return message
	default:
		return nil
	}
}
