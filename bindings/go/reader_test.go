package intarsia_test

import (
	"fmt"
	"io"
	"strings"
	"testing"
	"testing/iotest"

	"intarsia.example/intarsia"
)

func readAll(input io.Reader, options intarsia.ReadOptions) (all []intarsia.Sentence, last error) {
	for batch, err := range intarsia.ReadSentences(input, options) {
		all, last = append(all, batch...), err
	}
	return all, last
}

func TestTheShapeOfTheReadsDoesNotMatter(t *testing.T) {
	parser := newParser(t, grammar(brackets))
	for _, shape := range []func(io.Reader) io.Reader{iotest.OneByteReader, iotest.DataErrReader} {
		input := shape(strings.NewReader("\uFEFFaabb\r\n\r\nabb"))
		sentences := must(readAll(input, intarsia.ReadOptions{Characters: true}))
		wantEqual(t, fmt.Sprint(must(parser.RecognizeBatch(t.Context(), sentences))), "[accepted rejected]")
	}
}

func TestAResultKeepsItsCoNLLUPlace(t *testing.T) {
	sentences := must(readAll(strings.NewReader(treebank), intarsia.ReadOptions{Column: intarsia.XPOS}))
	wantEqual(t, fmt.Sprint(sentences), "[NNS VBP VB]")
	results := must(newParser(t, grammar("S -> 'NNS' 'VBP'")).ParseBatch(t.Context(), sentences, nil))
	wantEqual(t, results[0].GetSentenceId(), "first")
	wantEqual(t, results[1].SentenceId, nil)
	wantEqual(t, results[1].GetLine(), 5)
}

func TestAMalformedLineComesAfterTheSentencesBeforeIt(t *testing.T) {
	input := strings.NewReader(treebank + "\n1\tshort\n")
	sentences, err := readAll(input, intarsia.ReadOptions{Name: "owls", Column: intarsia.Form})
	wantEqual(t, len(sentences), 2)
	wantError(t, err, intarsia.ErrBadInput, "owls:7:")
}

func TestAFailedReadKeepsItsCause(t *testing.T) {
	input := iotest.TimeoutReader(strings.NewReader("a b\nunfinished"))
	sentences, err := readAll(input, intarsia.ReadOptions{Name: "pipe"})
	wantEqual(t, fmt.Sprint(sentences), "[a b]")
	wantError(t, err, intarsia.ErrIO, "pipe: error: ")
	wantError(t, err, iotest.ErrTimeout, "")
}

func TestALoopMayLeaveEarly(t *testing.T) {
	input := strings.NewReader("a\nb\nc\nd\n")
	for range intarsia.ReadSentences(iotest.OneByteReader(input), intarsia.ReadOptions{}) {
		break
	}
	if input.Len() == 0 {
		t.Error("the whole input was read for one batch")
	}
}
