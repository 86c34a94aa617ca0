use intarsia::{ErrorKind, Grammar};

#[cfg(feature = "json")]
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

#[cfg(feature = "json")]
#[test]
fn a_mistake_in_json_has_its_place() {
    let error = Grammar::read("bad.json", "{\n\"source\": \"é\", ?}").unwrap_err();
    assert_eq!(error.kind(), ErrorKind::BadGrammar);
    assert!(
        error.to_string().starts_with("bad.json:2:16: error: "),
        "{error}"
    );
}

#[cfg(feature = "json")]
#[test]
fn an_unknown_json_field_is_a_warning() {
    let grammar = Grammar::read("typo.json", r#"{"axioms": [{"wieght": 2}]}"#).unwrap();
    let warning = grammar.warnings().last().unwrap().to_string();
    assert!(warning.starts_with("typo.json: warning: "), "{warning}");
    assert!(warning.contains("wieght"), "{warning}");
}

#[cfg(not(feature = "json"))]
#[test]
fn json_asks_for_its_feature() {
    let error = Grammar::read("any.json", "{}").unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Unsupported);
    assert!(error.to_string().contains("feature `json`"), "{error}");
}

#[cfg(feature = "json")]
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
