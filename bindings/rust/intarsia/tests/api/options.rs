use intarsia::Symbol::{Nonterminal as N, Terminal as T};
use intarsia::pb::{Reason, Split};
use intarsia::{
    CancelToken, Column, ErrorKind, Grammar, Host, InduceOptions, Limits, Notation, Parser,
    ReadOptions, Rule,
};

use crate::{TREEBANK, accepts, grammar};

#[test]
fn options_override_text_and_binary() {
    let text = "S -> Pair Pair\nPair -> 'a' '!'";
    let options = ReadOptions::new()
        .start("Pair")
        .split(Split::Text)
        .ignore_case();
    for contents in [text.as_bytes(), grammar(text).as_bytes()] {
        let pair = Grammar::read_with("", contents, &options).unwrap();
        assert!(accepts(&pair, "A!") && !accepts(&pair, "a ! a !"));
    }
    let options = ReadOptions::new().notation(Notation::Abnf);
    let digits = Grammar::read_with("", "id = 2DIGIT\n", &options).unwrap();
    assert!(accepts(&digits, "42") && !accepts(&digits, "4 2"));
}

#[test]
fn skipping_and_line_ends_are_options_and_parts_of_a_builder() {
    let options = ReadOptions::new().split(Split::Tokens).keep_newlines();
    let read = Grammar::read_with("", "%axiom a b", &options.skip("um").skip("/#.*/"));
    let mut builder = Grammar::builder();
    builder
        .axiom(&["a", "b"])
        .split(Split::Tokens)
        .keep_newlines();
    builder.skip("um").skip("note").pattern("note", "#.*");
    for made in [read.unwrap(), builder.build().unwrap()] {
        assert!(accepts(&made, "a um b # c") && !accepts(&made, "a\nb"));
        assert_eq!(made.to_message_full().unwrap().skip.len(), 2);
    }
}

#[test]
fn the_released_message_refuses_skipping_and_line_ends() {
    for line in ["%skip 'um'", "%keep-newlines"] {
        let made = grammar(&format!("%split tokens\n{line}\nS -> 'a'"));
        let error = made.to_message().unwrap_err();
        assert!(error.to_string().contains("full::Grammar"), "{error}");
    }
    let plain = grammar("%split tokens\nS -> 'a'").to_message().unwrap();
    assert_eq!(plain.split(), Split::Tokens);
}

#[test]
fn a_file_name_is_safe_for_a_terminal() {
    let error = Grammar::load("\x1B[2J").unwrap_err();
    assert!(!error.to_string().contains('\x1B'));
}

#[test]
fn the_builder_merges_names_that_are_equal_in_nfc() {
    let (composed, decomposed) = ("\u{E9}", "e\u{301}");
    let mut builder = Grammar::builder();
    builder.rule(Rule::new("S", &[N(composed), T(composed)]));
    builder.rule(Rule::new(decomposed, &[T(decomposed)]));
    let merged = builder.build().unwrap();
    assert_eq!(merged.to_message().unwrap().symbols.len(), 3);
    assert!(accepts(&merged, "\u{E9} e\u{301}"));
    let raw = builder.split(Split::Raw).build().unwrap();
    assert!(accepts(&raw, "e\u{301}\u{E9}") && !accepts(&raw, "\u{E9}\u{E9}"));
}

#[test]
fn the_builder_takes_every_kind_of_symbol() {
    let mut builder = Grammar::builder();
    builder.pattern("NUMBER", "[0-9]+x").split(Split::Text);
    builder.rule(Rule::new("S", &[T("buy"), N("_goods"), T("!")]));
    builder.rule(Rule::new("_goods", &[T("NUMBER"), T("THING")]));
    let built = builder
        .any("THING")
        .caseless("buy")
        .hidden("_goods")
        .build()
        .unwrap();
    for same in [grammar(&built.to_text().unwrap()), built] {
        let tree = Parser::new(&same).unwrap().tree("Buy 12x eggs!").unwrap();
        assert_eq!(tree.to_string(), "(S Buy 12x eggs !)");
        assert!(!accepts(&same, "buy 12X eggs!"));
    }
    assert!(accepts(
        &builder.ignore_case().build().unwrap(),
        "buy 12X eggs!"
    ));

    let error = builder.pattern("NUMBER", "(").build().unwrap_err();
    assert!(error.to_string().contains("pattern"), "{error}");
    let error = builder.hidden("_gods").build().unwrap_err();
    assert!(error.to_string().contains("\"_gods\""), "{error}");
}

#[test]
fn work_on_a_grammar_stops() {
    let rules: Vec<_> = (0..5000)
        .map(|i| format!("S -> S 'w{i}' | 'v{i}'"))
        .collect();
    let (host, text) = (Host::new().unwrap(), rules.join("\n"));
    let (large, token) = (grammar(&text), CancelToken::new().unwrap());
    token.cancel();
    let limits = Limits::new().cancelled_by(&token);
    let inducing = InduceOptions::new(Column::Form).limits(limits.clone());
    for error in [
        Grammar::read_with("", &text, &ReadOptions::new().limits(limits.clone())).unwrap_err(),
        Grammar::induce_with("", [TREEBANK; 5000].join("\n"), &inducing).unwrap_err(),
        host.parser_within(&large, None, &limits).unwrap_err(),
        host.check_within(&large, &limits).unwrap_err(),
        large.to_text_within(&limits).unwrap_err(),
        large.to_cfg_within(&limits).unwrap_err(),
    ] {
        assert_eq!(error.kind(), ErrorKind::Stopped);
        assert_eq!(error.reason(), Some(Reason::Cancelled));
    }
}

#[test]
fn a_smoothed_system_scores_unseen_orders() {
    let options = InduceOptions::new(Column::Upos).smooth();
    let induced = Grammar::induce_with("", TREEBANK, &options).unwrap();
    let parser = Parser::new(&induced.grammar).unwrap();
    let score = |text| parser.tree(text).unwrap().log_weight().unwrap();
    assert!(score("NOUN VERB") > score("VERB NOUN"));
}
