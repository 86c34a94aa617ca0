package intarsia_test

import (
	"encoding/json"
	"strings"
	"testing"

	"intarsia.example/intarsia"
	pb "intarsia.example/intarsia/intarsiapb"
)

const clauses = "S -> 'NOUN' 'VERB' | 'VERB' 'NOUN'"

func TestTheGrammarChoosesAmongReadings(t *testing.T) {
	parser := newParser(t, grammar(clauses))
	tags := []intarsia.Reading{
		{From: 0, To: 2, Name: "NOUN", Weight: 0.9}, {From: 2, To: 3, Name: "VERB"},
		{From: 0, To: 1, Name: "VERB", Weight: 0.1}, {From: 1, To: 3, Name: "NOUN"},
	}
	for _, sentence := range []intarsia.Sentence{
		intarsia.Words("time flies bite").With(tags...),
		intarsia.Tokens("time", "flies", "bite").With(tags[:2]...).With(tags[2:]...),
		intarsia.SentenceOf(&pb.Sentence{Text: "time flies bite"}).With(tags...),
	} {
		wantEqual(t, sentence.String(), "time flies bite")
		wantEqual(t, must(parser.Tree(t.Context(), sentence)).String(), "(S (NOUN time flies) (VERB bite))")
		result := must(parser.Parse(t.Context(), sentence, &pb.ParseOptions{Count: true, Best: true}))
		wantEqual(t, result.GetDerivationCount(), "2")
		wantEqual(t, parser.Verify(sentence, result.Derivations[0]), nil)
	}
}

func TestABadReadingIsAnErrorWithItsLine(t *testing.T) {
	parser, sentence := newParser(t, grammar(clauses)), intarsia.Tokens("a", "b")
	sentence.Line = 4
	recognize := func(s intarsia.Sentence) error { return errorOf(parser.Recognize(t.Context(), s)) }
	backwards := recognize(sentence.With(intarsia.Reading{From: 2, To: 1, Name: "NOUN"}))
	wantError(t, backwards, intarsia.ErrBadInput, ":4: error: the reading 'NOUN' from 2 to 1 runs backwards")
	wantError(t, recognize(sentence.With(intarsia.Reading{From: -1, To: 1})), intarsia.ErrInvalidArgument, ":4:")
	wantError(t, recognize(intarsia.Tagged("a/B").With()), intarsia.ErrInvalidArgument, "Tokens")
	wantError(t, recognize(intarsia.Words("\xFF").With()), intarsia.ErrInvalidArgument, "UTF-8")
}

func TestTaggedLinesAreRead(t *testing.T) {
	sentences, err := readAll(strings.NewReader("1/2/NOUN is/VERB\nbare\n"), intarsia.ReadOptions{Name: "tags", Tagged: true})
	wantError(t, err, intarsia.ErrBadInput, "tags:2:1: error: ")
	tree := must(newParser(t, grammar(clauses)).Tree(t.Context(), sentences[0]))
	wantEqual(t, tree.String(), "(S (NOUN 1/2) (VERB is))")
}

func TestAWholeFileIsOneSentence(t *testing.T) {
	sentences := must(readAll(strings.NewReader("n +\r\n\nn\n"), intarsia.ReadOptions{Whole: true}))
	wantEqual(t, len(sentences), 1)
	wantEqual(t, must(newParser(t, grammar(sums)).Tree(t.Context(), sentences[0])).Text(), "n +\r\n\nn")
	for _, options := range []intarsia.ReadOptions{{Whole: true, Column: intarsia.UPOS}, {Tagged: true, Characters: true}} {
		wantError(t, errorOf(readAll(strings.NewReader(""), options)), intarsia.ErrInvalidArgument, "Tagged")
	}
}

func TestEachSentenceIsPrinted(t *testing.T) {
	parser := newParser(t, grammar(sums))
	batch := intarsia.Sentences("n", "+", "+")
	batch[2].ID, batch[2].Line = "s3", 9
	printouts := must(parser.Print(t.Context(), batch, nil, &pb.RenderOptions{Format: pb.Format_FORMAT_TREE_JSON}))
	var root struct{ Name, Text string }
	wantEqual(t, json.Unmarshal([]byte(printouts[0].Text), &root), nil)
	wantEqual(t, root.Name+" "+root.Text, "E n")
	wantEqual(t, printouts[1].Outcome.String()+" "+printouts[1].Text, "rejected null\n")
	wantEqual(t, must(parser.Print(t.Context(), batch, nil, nil))[2].Text, "rejected: +\n  at line 9\n  sent_id s3\n")
}

func TestAnErrorNumbersItsSentenceInAMixedBatch(t *testing.T) {
	stray := intarsia.Tokens("n").With(intarsia.Reading{From: 3, To: 4, Name: "n"})
	batch := append(intarsia.Sentences("n", "n"), stray)
	_, err := newParser(t, grammar(sums)).RecognizeBatch(t.Context(), batch)
	wantEqual(t, failureOf(t, err).Diagnostics[0].Sentence, 3)
}
