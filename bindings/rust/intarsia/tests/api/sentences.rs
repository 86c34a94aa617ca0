use std::collections::HashSet;

use intarsia::pb::{self, Format, ParseOptions, Reading};
use intarsia::{ErrorKind, Outcome, Reader, Sentence};

use crate::{SUMS, parser};

const CLAUSES: &str = "S -> 'NOUN' 'VERB' | 'VERB' 'NOUN'";

#[test]
fn the_grammar_chooses_among_readings() {
    let parser = parser(CLAUSES);
    let first = [
        Reading::new(0..2, "NOUN").weighted(0.9),
        Reading::new(2..3, "VERB"),
    ];
    let second = [
        Reading::new(0..1, "VERB").weighted(0.1),
        Reading::new(1..3, "NOUN"),
    ];
    let text = "time flies bite";
    let message = pb::Sentence {
        text: text.into(),
        ..Default::default()
    };
    for bare in [
        text.into(),
        Sentence::tokens(text.split(' ')).unwrap(),
        Sentence::from(&message),
    ] {
        let sentence = bare.with_readings(first.clone()).unwrap();
        let sentence = sentence.with_readings(second.clone()).unwrap();
        assert_eq!(sentence.to_string(), text);
        let tree = parser.tree(&sentence).unwrap();
        assert_eq!(tree.to_string(), "(S (NOUN time flies) (VERB bite))");
        let options = ParseOptions {
            count: true,
            best: true,
            ..Default::default()
        };
        let result = parser.parse(&sentence, options).unwrap();
        assert_eq!(result.derivation_count(), "2");
        assert_eq!(parser.verify(&sentence, &result.derivations[0]), Ok(()));
    }
    assert_eq!(HashSet::from([message.clone(), message]).len(), 1);
}

#[test]
fn a_bad_reading_is_an_error_with_its_line() {
    let mut sentence = Sentence::words("a b");
    sentence.line = Some(4);
    let sentence = sentence.with_readings([Reading::new(1..3, "NOUN")]);
    let error = parser(CLAUSES).recognize(sentence.unwrap()).unwrap_err();
    assert_eq!(
        (error.kind(), error.diagnostics()[0].line),
        (ErrorKind::BadInput, 4)
    );
    let error = Sentence::tagged("a/B").with_readings([]).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::InvalidArgument);
}

#[test]
fn tagged_lines_are_read() {
    let mut reader = Reader::tagged("1/2/NOUN is/VERB\nbare\n".as_bytes(), "tags").unwrap();
    let tree = parser(CLAUSES).tree(&reader.next().unwrap().unwrap()[0]);
    assert_eq!(tree.unwrap().to_string(), "(S (NOUN 1/2) (VERB is))");
    let error = reader.next().unwrap().unwrap_err();
    assert!(error.to_string().starts_with("tags:2:1: "), "{error}");
}

#[test]
fn a_whole_file_is_one_sentence() {
    let reader = Reader::whole("n +\r\n\nn\n".as_bytes(), "sum").unwrap();
    let sentences: Vec<_> = reader.flat_map(Result::unwrap).collect();
    assert_eq!(sentences.len(), 1);
    let tree = parser(SUMS).tree(&sentences[0]).unwrap();
    assert_eq!(tree.root().text(), "n +\r\n\nn");
}

#[test]
fn each_sentence_is_printed() {
    let parser = parser(SUMS);
    let mut batch = ["n", "+", "+"].map(Sentence::words);
    (batch[2].id, batch[2].line) = (Some("s3".into()), Some(9));
    let json = parser
        .print(&batch, Default::default(), Format::TreeJson)
        .unwrap();
    assert!(json[0].text.starts_with(r#"{"name":"E","#), "{json:?}");
    assert_eq!(
        (json[1].outcome, &*json[1].text),
        (Outcome::Rejected, "null\n")
    );
    let text = parser
        .print(&batch, Default::default(), Format::Text)
        .unwrap();
    assert_eq!(text[2].text, "rejected: +\n  at line 9\n  sent_id s3\n");
}

#[test]
fn an_error_numbers_its_sentence_in_a_mixed_batch() {
    let stray = Sentence::by_grammar("n").with_readings([Reading::new(3..4, "n")]);
    let batch = ["n".into(), "n".into(), stray.unwrap()];
    let error = parser(crate::SUMS).recognize_batch(batch).unwrap_err();
    assert_eq!(error.diagnostics_full()[0].sentence, 3);
}
