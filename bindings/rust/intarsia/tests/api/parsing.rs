use std::thread;

use intarsia::Outcome::{Accepted, Rejected};
use intarsia::pb::{Format, ParseOptions, Reason};
use intarsia::{ErrorKind, Limits, Sentence};

use crate::{BRACKETS, SUMS, parser};

#[test]
fn a_batch_mixes_ways_of_dividing() {
    let batch = [
        Sentence::words("a a b b"),
        Sentence::words("aabb"),
        Sentence::characters("aabb"),
        Sentence::tokens(["a", "b"]).unwrap(),
        Sentence::tokens(["a b"]).unwrap(),
        Sentence::words(""),
    ];
    let expected = [Accepted, Rejected, Accepted, Accepted, Rejected, Rejected];
    let parser = parser(BRACKETS);
    assert_eq!(parser.recognize_batch(&batch).unwrap(), expected);
    let results = parser.parse_batch(&batch, ParseOptions::default()).unwrap();
    assert!(results.iter().map(|result| result.outcome()).eq(expected));
    assert_eq!(results[1].reason(), Reason::UnknownToken);
    assert_eq!(parser.recognize_batch(&batch[..0]).unwrap(), []);
}

#[test]
fn a_token_cannot_hold_a_nul() {
    let error = Sentence::tokens(["a\0b"]).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::InvalidArgument);
}

#[test]
fn threads_share_one_parser() {
    let parser = parser(BRACKETS).with_limits(Limits::new().threads(2));
    let batch = ["a a b b", "a b b"].repeat(1000);
    thread::scope(|scope| {
        for _ in 0..4 {
            scope.spawn(|| {
                let outcomes = parser.recognize_batch(&batch).unwrap();
                assert_eq!(outcomes, [Accepted, Rejected].repeat(1000));
            });
        }
    });
}

#[test]
fn a_count_outgrows_any_integer() {
    let options = ParseOptions {
        count: true,
        ..Default::default()
    };
    let result = parser(SUMS)
        .parse(vec!["n"; 41].join(" + "), options)
        .unwrap();
    // The 40th Catalan number.
    assert_eq!(result.derivation_count(), "2622127042276492108820");
}

#[test]
fn the_best_derivation_replays_and_is_drawn() {
    let options = ParseOptions {
        best: true,
        ..Default::default()
    };
    let parser = parser(SUMS);
    let result = parser.parse("n + n", options).unwrap();
    let best = &result.derivations[0];
    assert!((best.log_weight().exp() - 0.25 * 0.75 * 0.75).abs() < 1e-12);
    assert_eq!(parser.verify("n + n", best), Ok(()));
    assert_eq!(
        parser.verify("n", best).unwrap_err().kind(),
        ErrorKind::BadDerivation
    );

    let draw = |format| parser.render(&result, format).unwrap();
    assert_eq!(draw(Format::Tree).trim_end(), "(E (E n) + (E n))");
    assert!(draw(Format::Svg).contains("<svg"));
    assert!(draw(Format::Dot).contains("graph"));
}

#[test]
fn a_rejection_is_explained() {
    let options = ParseOptions {
        explain: true,
        ..Default::default()
    };
    let rejection = parser(SUMS)
        .parse("n + +", options)
        .unwrap()
        .rejection
        .unwrap();
    assert_eq!(rejection.position, Some(2));
    assert_eq!(rejection.expected, ["n"]);
}
