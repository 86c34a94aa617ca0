//! Tests a copy of the crate that `tasks.sh` has generated from messages with `additions.sed`.

#[path = "../api/released.rs"]
mod released;

use intarsia::full::Message;
use intarsia::{ErrorKind, Grammar, ReadOptions, full, pb};

/// The default of a full message, with these fields set.
macro_rules! message {
    ($name:ident { $($field:ident: $value:expr),* }) => {{
        let mut message = full::$name::default();
        $(message.$field = $value.into();)*
        message
    }};
}

#[track_caller]
fn assert_names(error: impl ToString, field: &str, way: &str) {
    let error = error.to_string();
    assert!(error.contains(&format!("`{field}`; use {way}")), "{error}");
}

#[test]
fn a_grammar_with_a_later_field_is_refused_on_each_way_into_pb() {
    let mut message = "S -> 'a'"
        .parse::<Grammar>()
        .unwrap()
        .to_message_full()
        .unwrap();
    message.later_skips.push(1);
    let grammar = Grammar::from_message_full(&message).unwrap();
    assert_eq!(grammar.to_message_full().unwrap(), message);

    let json = serde_json::to_string(&message).unwrap();
    for error in [
        grammar.to_message().unwrap_err().to_string(),
        pb::Grammar::try_from(&message).unwrap_err().to_string(),
        pb::Grammar::decode(grammar.as_bytes())
            .unwrap_err()
            .to_string(),
        serde_json::from_str::<pb::Grammar>(&json)
            .unwrap_err()
            .to_string(),
    ] {
        assert_names(error, "later_skips", "full::Grammar");
    }
}

#[test]
fn a_later_field_is_refused_at_any_depth() {
    let symbol = message!(Symbol {
        later_list: full::LaterList::default()
    });
    let error = pb::Grammar::try_from(&message!(Grammar { symbols: [symbol] })).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::BadMessage);
    assert_names(error, "later_list", "full::Symbol");

    let rule = message!(Rule {
        later_action: full::rule::LaterAction::LaterGuard(0.0)
    });
    assert_names(
        pb::Rule::try_from(&rule).unwrap_err(),
        "later_guard",
        "full::Rule",
    );

    let results = message!(Results {
        results: [message!(Result { later_value: "7" })]
    });
    assert_names(
        pb::Results::try_from(&results).unwrap_err(),
        "later_value",
        "full::Result",
    );
}

#[test]
fn an_informative_field_is_left_out() {
    let cause = message!(Diagnostic {
        text: "a slip",
        later_code: 1
    });
    assert_eq!(pb::Diagnostic::try_from(&cause).unwrap().text, "a slip");

    let rule = message!(Rule {
        line: 3u32,
        later_file: "rooms.cfg"
    });
    assert_eq!(pb::Rule::try_from(&rule).unwrap().line, 3);

    let rejection = message!(Rejection {
        position: 2,
        later_names: [("Amount".to_owned(), 1.0)]
    });
    let result = message!(Result {
        rejection: rejection,
        later_account: "no"
    });
    assert_eq!(
        pb::Result::try_from(&result)
            .unwrap()
            .rejection
            .unwrap()
            .position,
        Some(2)
    );
}

#[test]
fn a_later_value_is_kept() {
    let omission = message!(Omission {
        extra: full::Extra::Later,
        reason: pb::Reason::Later
    });
    let frozen = pb::Omission::try_from(&omission).unwrap();
    assert_eq!((frozen.extra, frozen.reason()), (900, pb::Reason::Later));
    assert_eq!(full::Omission::from(&frozen), omission);
    assert_eq!(
        serde_json::to_value(frozen).unwrap()["extra"],
        "EXTRA_LATER"
    );

    let error = serde_json::from_str::<pb::Extra>("\"EXTRA_LATER\"").unwrap_err();
    assert!(error.to_string().contains("use full::Extra"), "{error}");
}

#[test]
fn a_later_split_reaches_the_library_by_its_name() {
    let options = ReadOptions::new().split(pb::Split::Later);
    let error = Grammar::read_with("", "S -> 'a'", &options).unwrap_err();
    assert!(error.to_string().contains("later"), "{error}");
}
