use intarsia::Symbol::Terminal as T;
use intarsia::pb::Reason;
use intarsia::{
    CancelToken, ErrorKind, FindOptions, Grammar, Limits, Matches, Parser, Rule, Sentence,
};

use crate::parser;

const AMOUNTS: &str = "%ebnf
%split tokens
Amount -> Price | Weight
Price -> '$' N => {dollars: N}
Weight -> N 'kg' => {grams: N * 1000}
N -> /[0-9]+/ => number(text)";

fn texts(matches: Matches) -> Vec<String> {
    matches.map(|found| found.unwrap().to_string()).collect()
}

#[test]
fn matches_outlive_their_parser_and_share_their_sentence() {
    let matches = parser(AMOUNTS).find_iter(String::from("é: 2 kg for $15"));
    let [weight, price] = &*matches.map(Result::unwrap).collect::<Vec<_>>() else {
        panic!("two matches are wanted");
    };
    assert_eq!(format!("{weight:?}"), r#"Match("Weight", 4..8, "2 kg")"#);
    assert_eq!(weight.value_json().unwrap(), r#"{"grams":2000}"#);
    assert_eq!(price.tree().to_string(), "(Amount (Price $ (N 15)))");
    assert!(std::ptr::eq(weight.tree().source(), price.tree().source()));
}

#[test]
fn find_gives_the_first_match_or_none_or_the_error() {
    let parser = parser(AMOUNTS);
    assert_eq!(parser.find("$1 $2").unwrap().unwrap().span(), 0..2);
    assert!(parser.find("nothing").unwrap().is_none());
    let error = parser.find(Sentence::tagged("untagged")).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::BadInput);
    assert_eq!(error.stopped_at(), None);
}

#[test]
fn a_search_takes_options() {
    let runs = parser("%ebnf\nS -> /[a-c]/+");
    let find = |text, options| texts(runs.find_iter_with(text, &options));
    assert_eq!(find("a b c x a", FindOptions::new()), ["a b c", "a"]);
    assert_eq!(find("a b c", FindOptions::new().max_span(2)), ["a b", "c"]);
    assert_eq!(find("a b", FindOptions::new().all(true)), ["a b", "a", "b"]);
}

#[test]
fn a_search_takes_a_batch_of_any_sentences() {
    let tokens = Sentence::tokens(["just", "3", "kg"]).unwrap();
    let parser = parser(AMOUNTS).with_limits(Limits::new().threads(2));
    let found = parser.find_batch(["$1 $2".into(), "".into(), tokens], &FindOptions::new());
    let found: Vec<_> = found.unwrap().into_iter().map(texts).collect();
    assert_eq!(found, [&["$1", "$2"][..], &[], &["3 kg"]]);
}

#[test]
fn a_stopped_search_gives_its_matches_and_then_the_place() {
    let parser = parser(AMOUNTS).with_limits(Limits::new().max_memory(1 << 20));
    let mut items: Vec<_> = parser.find_iter("$1 ".repeat(20_000)).collect();
    let stop = items.pop().unwrap().unwrap_err();
    assert!(!items.is_empty() && items.iter().all(Result::is_ok));
    assert_eq!(stop.kind(), ErrorKind::Stopped);
    assert_eq!(stop.reason(), Some(Reason::MemoryLimit));
    assert_eq!(stop.stopped_at(), Some(3 * items.len()));

    let token = CancelToken::new().unwrap();
    token.cancel();
    let parser = parser.with_limits(Limits::new().cancelled_by(&token));
    assert_eq!(
        parser.find("$1").unwrap_err().to_string(),
        "error: the search stopped at byte 0: the work was cancelled"
    );
}

#[test]
fn a_search_takes_a_built_in_grammar() {
    let parser = Parser::new(&Grammar::load("en/numbers").unwrap()).unwrap();
    let found = parser.find("all twenty-five owls").unwrap().unwrap();
    assert_eq!(found.value_json().unwrap(), "25");
    #[cfg(feature = "serde")]
    assert_eq!(found.value::<u8>().unwrap(), 25);
}

#[test]
fn a_built_grammar_has_negated_contexts() {
    // The two spellings of `é` become one symbol, so the later ones are numbered anew.
    let rule = Rule::new("S", &[T("é"), T("e\u{301}")]).not_left(T("x"));
    let rule = rule.not_right(T("y")).not_right(T("z"));
    let parser = Parser::new(&Grammar::builder().rule(rule).build().unwrap()).unwrap();
    let texts = ["x é é", "é é y", "é é z", "y é é x"];
    let found = texts.map(|text| parser.find(text).unwrap().is_some());
    assert_eq!(found, [false, false, false, true]);
}
