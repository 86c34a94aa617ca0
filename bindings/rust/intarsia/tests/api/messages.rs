//! The two forms of the messages. `tests/later/` tries them with fields that are yet to come.

use intarsia::full::Message;
use intarsia::{Column, Grammar, Host, Limits, Sentence, full, pb};

use crate::{BRACKETS, SUMS, TREEBANK, grammar, parser};

/// Uses each thing that a grammar of release 1.2 can have, and earns a warning.
const COMMANDS: &str = "%ebnf\n%split text\n%ignore-case
Order -> 'set' _amount ('now' | .)? [0.5]\n_amount -> /[0-9]+/\nIdle -> 'x' Missing";
const CONTEXTS: &str = "S -> A B\nA B -> B A\nA -> 'a'\nB -> 'b'";

const EVERYTHING: pb::ParseOptions = pb::ParseOptions {
    count: true,
    derivations: 2,
    best: true,
    chart: true,
    explain: true,
    tree: true,
    most_expected: 1,
};

/// This fails if the library has begun to fill in a field that is not known to be informative.
#[test]
fn released_grammars_pass_through_the_frozen_types() -> intarsia::Result<()> {
    let (host, limits) = (Host::new()?, Limits::new());
    assert_eq!(host.backends(), (&host.backends_full()?).try_into());
    let sentences = [
        "a a b b",
        "b a",
        "n + n + n",
        "n +",
        "Set 15 now",
        "set ?",
        "",
    ];
    for text in [BRACKETS, SUMS, COMMANDS, CONTEXTS] {
        let grammar = grammar(text);
        let message = grammar.to_message_full()?;
        assert_eq!(grammar.to_message()?, (&message).try_into()?);
        assert_eq!(
            Grammar::from_message_full(&message)?.as_bytes(),
            grammar.as_bytes()
        );
        assert_eq!(
            host.check(&grammar)?,
            (&host.check_full(&grammar, &limits)?).try_into()?
        );
        let generated = grammar.generate_full(&Default::default(), &limits)?;
        assert_eq!(
            grammar.generate(Default::default(), &limits)?,
            (&generated).try_into()?
        );

        let parser = host.parser(&grammar)?;
        let results = parser.parse_batch_full(sentences, &(&EVERYTHING).into())?;
        let results: intarsia::Result<Vec<_>> = results.iter().map(TryInto::try_into).collect();
        assert_eq!(parser.parse_batch(sentences, EVERYTHING)?, results?);
    }
    let induced = Grammar::induce("", TREEBANK, Column::Upos)?;
    assert!(induced.grammar.to_message()?.markers.is_some());
    Ok(())
}

#[test]
fn full_messages_serve_wherever_frozen_ones_do() -> intarsia::Result<()> {
    let parser = parser(SUMS);
    let mut options = full::ParseOptions::default();
    options.tree = true;
    let sentence = Sentence::tokens(["7"])?.with_readings_full([full::Reading::new(0..1, "n")])?;
    let result = parser.parse_full(&sentence, &options)?;
    assert!(result.outcome().is_accepted());
    assert_eq!(result.tree()?.to_string(), "(E (n 7))");
    parser.verify_full(&sentence, &result.derivations[0])?;
    let brackets = full::Format::Tree.into();
    assert_eq!(parser.render_full(&result, &brackets)?, "(E (n 7))\n");
    assert_eq!(
        parser.print_full(["n"], &options, &brackets)?[0].text,
        "(E n)\n"
    );

    let error = parser.tree("n + +").unwrap_err();
    assert_eq!(error.rejection_full().unwrap().position, Some(2));
    assert_eq!(error.diagnostics_full()[0].text, error.to_string());
    let typo = Grammar::read("typo.json", r#"{"axioms": [{"wieght": 2}]}"#)?;
    assert_eq!(typo.warnings_full()[0].text, typo.warnings()[0].text);
    Ok(())
}

#[test]
fn a_field_later_than_the_crate_is_refused_in_a_grammar_alone() {
    const FIELD_1000: [u8; 3] = [0xC0, 0x3E, 1];
    // A grammar whose one symbol has that field.
    let bytes = [&[0x12, 3][..], &FIELD_1000].concat();
    for error in [
        pb::Grammar::decode(&*bytes).err(),
        full::Grammar::decode(&*bytes).err(),
    ] {
        let error = error.unwrap().to_string();
        assert!(
            error.contains("the field 1000 of Symbol is later than this crate"),
            "{error}"
        );
    }
    assert_eq!(pb::Result::decode(&FIELD_1000[..]), Ok(Default::default()));
}
