use std::io;

use intarsia::Symbol::{Nonterminal as N, Terminal as T};
use intarsia::{Column, ErrorKind, Grammar, Limits, Rule, pb};

use crate::{BRACKETS, SUMS, TREEBANK, accepts, grammar};

#[test]
fn a_missing_file_is_named() {
    let error = Grammar::load("absent.cfg").unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Io);
    assert_eq!(error.io_error_kind(), Some(io::ErrorKind::NotFound));
    assert!(error.to_string().contains("absent.cfg"), "{error}");
}

#[test]
fn an_endless_file_is_refused() {
    let error = Grammar::load("/dev/zero").unwrap_err();
    assert_eq!(error.kind(), ErrorKind::TooLarge);
}

#[test]
fn a_warning_has_its_place() {
    let grammar = Grammar::read("typo.cfg", "S -> Noun\nS -> Nuon\nNoun -> 'owl'").unwrap();
    let warning = &grammar.warnings()[0];
    assert_eq!((warning.file.as_str(), warning.line), ("typo.cfg", 2));
    assert!(warning.to_string().contains("Nuon"), "{warning}");
}

#[test]
fn a_warning_has_its_code() {
    let grammar: Grammar = "S -> Noun\nS -> Nuon\nNoun -> 'owl'".parse().unwrap();
    let code = grammar.warnings_full()[0].code();
    assert_eq!(code, intarsia::full::Code::UndefinedName);
}

#[test]
fn binary_and_text_read_back() {
    let sums = grammar(SUMS);
    let binary = Grammar::read("", sums.as_bytes()).unwrap();
    assert_eq!(binary.to_message(), sums.to_message());

    let rules = grammar(&sums.to_text().unwrap())
        .to_message()
        .unwrap()
        .rules;
    let weights: Vec<_> = rules.iter().map(|rule| rule.weight).collect();
    assert_eq!(weights, [Some(0.25), Some(0.75)]);
}

#[test]
fn an_insertion_system_becomes_context_free() {
    let cfg = grammar(&grammar(BRACKETS).to_cfg().unwrap());
    assert!(cfg.to_message().unwrap().start.is_some());
    assert!(accepts(&cfg, "a a b b"));
    assert!(!accepts(&cfg, "a b a b"));
}

#[test]
fn built_contexts_hold() {
    let built = Grammar::builder()
        .rule(Rule::new("S", &[N("Det"), N("Noun")]))
        .rule(Rule::new("Det", &[T("an")]).between(&[], &[T("owl")]))
        .rule(Rule::new("Noun", &[T("owl")]))
        .rule(Rule::new("Noun", &[T("Noun")]))
        .build()
        .unwrap();
    assert!(accepts(&built, "an owl"));
    assert!(!accepts(&built, "an Noun"));
    assert_eq!(built.to_message().unwrap().symbols.len(), 6);
}

#[test]
fn a_built_start_and_rewriting_hold() {
    let built = Grammar::builder()
        .rule(Rule::rewriting(&[N("A"), N("B")], &[T("b"), T("a")]))
        .rule(Rule::new("S", &[N("A"), N("B")]))
        .start("S")
        .build();
    assert!(accepts(&built.unwrap(), "b a"));
}

#[test]
fn built_axioms_and_markers_hold() {
    let built = Grammar::builder()
        .markers("<", ">")
        .weighted_axiom(&["<", ">"], 0.5)
        .rule(Rule::insertion(&["<"], &["x"], &[">"]))
        .build()
        .unwrap();
    assert!(accepts(&built, "x"));
    assert!(!accepts(&built, "x x"));
    assert_eq!(built.to_message().unwrap().axioms[0].weight, Some(0.5));
}

#[test]
fn a_grammar_of_one_empty_axiom_is_built() {
    let built = Grammar::builder().axiom(&[]).build().unwrap();
    assert!(accepts(&built, ""));
}

#[test]
fn a_bad_message_is_refused() {
    let negative = Rule::new("S", &[T("a")]).weight(-1.0);
    let error = Grammar::builder().rule(negative).build().unwrap_err();
    assert_eq!(error.kind(), ErrorKind::BadGrammar);
    assert!(error.to_string().contains("rule 0"), "{error}");

    let empty = Grammar::try_from(&pb::Grammar::default());
    assert_eq!(empty.unwrap_err().kind(), ErrorKind::BadGrammar);
}

#[test]
fn sentences_are_generated_shortest_first() {
    let options = pb::GenerateOptions {
        max_length: Some(4),
        ..Default::default()
    };
    let generated = grammar(SUMS).generate(options, &Limits::new()).unwrap();
    let sentences = generated.sentences.iter().map(|it| it.tokens.join(" "));
    assert_eq!(sentences.collect::<Vec<_>>(), ["n", "n + n"]);
    assert_eq!(generated.ending(), pb::Ending::MaxLength);
}

#[test]
fn a_grammar_is_induced_from_any_column() {
    for (column, sentence) in [
        (Column::Form, "Owls hunt"),
        (Column::Lemma, "owl hunt"),
        (Column::Upos, "NOUN VERB"),
        (Column::Xpos, "NNS VBP"),
    ] {
        let induced = Grammar::induce("owls.conllu", TREEBANK, column).unwrap();
        assert_eq!((induced.trees_used, induced.skipped.len()), (2, 0));
        assert!(accepts(&induced.grammar, sentence), "{sentence}");
    }
}
