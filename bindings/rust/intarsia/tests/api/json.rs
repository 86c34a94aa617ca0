use intarsia::{ErrorKind, Grammar};

#[test]
fn a_json_file_reads_back() {
    let original = Grammar::read("odd.cfg", "S -> 'é' [0.30000000000000004]").unwrap();
    let path = concat!(env!("CARGO_TARGET_TMPDIR"), "/odd.json");
    std::fs::write(path, format!("\u{FEFF}\n{}", original.to_json().unwrap())).unwrap();
    assert_eq!(
        Grammar::load(path).unwrap().to_message(),
        original.to_message()
    );
}

#[test]
fn a_mistake_in_json_has_its_place() {
    let error = Grammar::read("bad.json", "{\n\"source\": \"é\", ?}").unwrap_err();
    assert_eq!(error.kind(), ErrorKind::BadGrammar);
    assert!(
        error.to_string().starts_with("bad.json:2:16: error: "),
        "{error}"
    );
}

#[test]
fn an_unknown_json_field_is_a_warning() {
    let grammar = Grammar::read("typo.json", r#"{"axioms": [{"wieght": 2}]}"#).unwrap();
    let warning = grammar.warnings().last().unwrap().to_string();
    assert!(
        warning.starts_with("typo.json:1:14: warning: "),
        "{warning}"
    );
    assert!(warning.contains("wieght"), "{warning}");
}

#[cfg(feature = "json")]
#[test]
fn serde_and_the_library_read_each_others_json() {
    let grammar = crate::grammar(crate::SUMS);
    let message = grammar.to_message().unwrap();
    let by_serde = serde_json::to_string(&message).unwrap();
    assert_eq!(
        Grammar::read("", by_serde).unwrap().as_bytes(),
        grammar.as_bytes()
    );
    let read: intarsia::pb::Grammar = serde_json::from_str(&grammar.to_json().unwrap()).unwrap();
    assert_eq!(read, message);
}

#[test]
fn json_is_read_in_utf16() {
    let text = format!("\u{FEFF}{}", crate::grammar(crate::SUMS).to_json().unwrap());
    for bytes_of in [u16::to_le_bytes, u16::to_be_bytes] {
        let contents: Vec<_> = text.encode_utf16().flat_map(bytes_of).collect();
        assert!(crate::accepts(
            &Grammar::read("", contents).unwrap(),
            "n + n"
        ));
    }
}
