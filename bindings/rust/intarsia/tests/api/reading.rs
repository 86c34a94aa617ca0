use std::io::{self, Read};

use intarsia::{Column, ErrorKind, Layout, Reader, Sentence};

use crate::{BRACKETS, TREEBANK, parser};

/// Gives one byte for each read, and is interrupted before each.
struct Trickle<'a> {
    bytes: &'a [u8],
    interrupted: bool,
}

impl Read for Trickle<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.interrupted = !self.interrupted;
        if self.interrupted {
            return Err(io::ErrorKind::Interrupted.into());
        }
        self.bytes.read(&mut buffer[..1])
    }
}

fn read_all(input: impl Read, layout: Layout) -> Vec<Sentence<'static>> {
    let reader = Reader::new(input, "input", layout).unwrap();
    reader.flat_map(Result::unwrap).collect()
}

#[test]
fn the_size_of_the_reads_does_not_matter() {
    let text = "\u{FEFF}aabb\r\n\r\nabb";
    let utf16: Vec<_> = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
    let trickle = Trickle {
        bytes: &utf16,
        interrupted: false,
    };
    let sentences = read_all(trickle, Layout::Characters);
    assert_eq!(sentences, read_all(text.as_bytes(), Layout::Characters));
    let outcomes = parser(BRACKETS).recognize_batch(&sentences).unwrap();
    assert!(
        outcomes
            .iter()
            .map(|it| it.as_str())
            .eq(["accepted", "rejected"])
    );
}

#[test]
fn a_result_keeps_its_conllu_place() {
    let sentences = read_all(TREEBANK.as_bytes(), Layout::Conllu(Column::Xpos));
    assert_eq!(sentences[0].to_string(), "NNS VBP");
    let results = parser("S -> 'NNS' 'VBP'").parse_batch(&sentences, Default::default());
    let [first, second] = results.unwrap().try_into().unwrap();
    assert!(first.outcome().is_accepted());
    assert_eq!(first.sentence_id(), "first");
    assert_eq!((second.sentence_id, second.line), (None, Some(5)));
}

#[test]
fn a_malformed_line_comes_after_the_sentences_before_it() {
    let text = format!("{TREEBANK}\n1\tshort\n");
    let mut reader = Reader::new(text.as_bytes(), "owls", Layout::Conllu(Column::Form)).unwrap();
    assert_eq!(reader.next().unwrap().unwrap().len(), 2);
    let error = reader.next().unwrap().unwrap_err();
    assert_eq!(error.kind(), ErrorKind::BadInput);
    assert!(error.to_string().starts_with("owls:7:"), "{error}");
    assert_eq!(reader.next(), None);
}

#[test]
fn a_file_that_cannot_be_read_is_named() {
    let missing = Reader::open("absent.txt", Layout::Words).unwrap_err();
    assert!(
        missing.to_string().starts_with("absent.txt: error: "),
        "{missing}"
    );
    let folder = Reader::open(".", Layout::Words).unwrap().next().unwrap();
    assert_eq!(folder.unwrap_err().kind(), ErrorKind::Io);
}
