//! Values and lists.

use std::panic::{RefUnwindSafe, UnwindSafe};

use intarsia::Symbol::{Nonterminal as N, Terminal as T};
use intarsia::{
    Entry, ErrorKind, Grammar, Limits, List, NoTree, Node, Parser, Result, Rule, Tree, full, pb,
};

use crate::parser;

const ORDERS: &str = "
%ebnf
%split tokens
%ignore-case
%list Room
Order -> 'dim' Room 'to' Level => {room: Room, level: Level, steps: [Level / 4, true, null]}
Level -> /[0-9]+/ => number(text) if number(text) <= 100";
const POWERS: &str = "%ebnf\nS -> N N => N[0] ^ N[1]\nN -> /-?[0-9]+/ => number(text)";
const NESTS: &str = "%ebnf\nS -> 'a' S => [S] | 'b' => 1";

fn home() -> Result<Parser> {
    let rooms = List::new(["hall".into(), Entry::new("living room").value_json("7")])?;
    parser(ORDERS).bind(&[("Room", &rooms)])
}

const _: () = {
    const fn has_auto_traits<T: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe>() {}
    has_auto_traits::<(Parser, Tree, Node, Rule, List)>();
};

#[test]
fn a_node_has_its_value_once_the_parser_is_gone() -> Result<()> {
    let tree = home()?.tree("dim Living Room to 50")?;
    assert_eq!(
        tree.value_json()?,
        r#"{"room":7,"level":50,"steps":[12.5,true,null]}"#
    );
    assert_eq!(tree.find("Room").unwrap().value_json()?, "7");

    let options = pb::ParseOptions {
        tree: true,
        ..Default::default()
    };
    let replayed = home()?.parse("dim hall to 5", options)?.tree()?;
    assert_eq!(
        replayed.value_json().unwrap_err().kind(),
        ErrorKind::InvalidArgument
    );
    Ok(())
}

#[test]
fn a_guard_that_fails_is_named() -> Result<()> {
    let error = home()?.value_json("dim hall to 250").unwrap_err();
    assert_eq!(
        error.rejection_full().unwrap().kind(),
        full::RejectionKind::Guard
    );
    assert_eq!(
        error.rejection().unwrap().kind(),
        pb::RejectionKind::Unspecified
    );
    Ok(())
}

#[test]
fn a_batch_tells_null_from_no_value() -> Result<()> {
    let answers = parser(POWERS).value_json_batch(["0 -1", "2", "9 99999", "10 30"])?;
    let too_large = NoTree::KeptBack(pb::Reason::ValueLimit);
    let wide = 10u128.pow(30).to_string();
    assert_eq!(
        answers,
        [
            Ok("null".into()),
            Err(NoTree::Rejected),
            Err(too_large),
            Ok(wide)
        ]
    );
    Ok(())
}

#[test]
fn json_nests_to_any_depth() -> Result<()> {
    let json = parser(NESTS).value_json("a ".repeat(50_000) + "b")?;
    assert_eq!(json.len(), 100_001);
    Ok(())
}

#[test]
fn threads_share_a_list() -> Result<()> {
    let first = home()?;
    let list = List::read(
        "copy.json",
        List::read("rooms.csv", "den,lair\n")?.to_json()?,
    )?;
    assert_eq!(list.len(), 1);
    let room = || {
        first
            .bind(&[("Room", &list)])?
            .tree("dim den to 5")?
            .find("Room")
            .unwrap()
            .value_json()
    };
    std::thread::scope(|scope| {
        for thread in [scope.spawn(room), scope.spawn(room)] {
            assert_eq!(thread.join().unwrap().unwrap(), "\"lair\"");
        }
    });
    assert!(first.recognize("dim den to 5")?.is_rejected());
    assert!(
        first
            .bind(&[("Rom", &list)])
            .unwrap_err()
            .to_string()
            .contains("Rom")
    );
    assert!(
        parser(ORDERS)
            .tree("dim")
            .unwrap_err()
            .to_string()
            .contains("Room")
    );
    assert_eq!(List::load("absent.csv").unwrap_err().kind(), ErrorKind::Io);
    Ok(())
}

#[test]
fn a_built_grammar_has_values_guards_and_lists() -> Result<()> {
    let grammar = Grammar::builder()
        .rule(
            Rule::new("S", &[T("to"), N("Room")])
                .value("[Room]")
                .guard("Room != 'den'"),
        )
        .rule(Rule::new("Room", &[T("Room")]))
        .list("Room")
        .build()?;
    let lists = [("Room", &List::new(["hall", "den"])?)];
    let parser = Parser::new(&grammar)?.bind(&lists)?;
    assert_eq!(parser.value_json("to hall")?, r#"["hall"]"#);
    assert!(parser.recognize("to den")?.is_rejected());
    let generated = grammar.generate_with(&lists, &Default::default(), &Limits::new())?;
    assert_eq!(generated.sentences[0].tokens, ["to", "hall"]);
    assert!(
        grammar
            .to_message()
            .unwrap_err()
            .to_string()
            .contains("full::")
    );
    Ok(())
}

#[cfg(feature = "serde")]
mod typed {
    use serde_json::Value;

    use super::*;

    #[test]
    fn a_value_fills_a_struct() -> Result<()> {
        #[derive(Debug, PartialEq, serde::Deserialize)]
        struct Order {
            room: (u8, u8),
            level: u8,
        }

        let rooms = List::new([Entry::new("hall").value([1, 2])?, "den".into()])?;
        let parser = parser(ORDERS).bind(&[("Room", &rooms)])?;
        let order = || Order {
            room: (1, 2),
            level: 5,
        };
        assert_eq!(parser.value("dim hall to 5"), Ok(order()));
        assert_eq!(parser.tree("dim hall to 5")?.value(), Ok(order()));
        let answers = parser.value_batch(["dim hall to 5", "dim den to 5", "dim"])?;
        let kinds = answers
            .into_iter()
            .map(|answer| answer.map_err(|error| error.kind()));
        assert!(kinds.eq([
            Ok(order()),
            Err(ErrorKind::BadValue),
            Err(ErrorKind::Rejected)
        ]));
        Ok(())
    }

    #[test]
    fn what_serde_would_round_or_overflow_on_is_refused() -> Result<()> {
        let powers = parser(POWERS);
        assert_eq!(powers.value("3 40"), Ok(3u64.pow(40)));
        assert_eq!(powers.value("-2 63"), Ok(i64::MIN));
        assert_eq!(powers.value("3 -5"), Ok(1.0 / 243.0));
        let deep = parser(NESTS).value::<Value>("a ".repeat(50_000) + "b");
        for answer in [powers.value("2 64"), powers.value("-3 41"), deep] {
            assert_eq!(answer.unwrap_err().kind(), ErrorKind::BadValue);
        }

        let text = r#"\",123456789012345678901234567890,\"#;
        let quoting = "%ebnf\n%split raw\nS -> /.+/ => [text, 2 ^ 60]";
        assert_eq!(
            parser(quoting).value(text),
            Ok((text.to_owned(), 1u64 << 60))
        );
        assert!(
            parser(&quoting.replace("60", "70"))
                .value::<Value>(text)
                .is_err()
        );
        Ok(())
    }
}
