use intarsia::pb::{self, Format, ParseOptions, Reason};
use intarsia::{Choice, ErrorKind, Limits, NoTree, Sentence};

use crate::limits::endless_job;
use crate::{BRACKETS, SUMS, parser};

const CALLS: &str =
    "%ebnf\n%split text\nCall -> 'call' Name 'at' Hour\nName -> .+\nHour -> /[0-9]+/";

fn with_trees() -> ParseOptions {
    ParseOptions {
        tree: true,
        ..Default::default()
    }
}

#[test]
fn spans_index_the_text_as_it_was_given() {
    let text = "  call Zoe\u{308} 李 at 5 ";
    let tree = parser(CALLS).tree(text).unwrap();
    let name = tree.find("Name").unwrap();
    assert_eq!([&text[name.span()], name.text()], ["Zoe\u{308} 李"; 2]);
    assert_eq!(tree.source(), text);
    let children: Vec<_> = tree
        .root()
        .children()
        .map(|node| node.to_string())
        .collect();
    assert_eq!(children, ["call", "(Name Zoe\u{308} 李)", "at", "(Hour 5)"]);
    assert_eq!((name.rule(), name.find("Hour")), (Some(1), None));
    let leaf = name.children().next().unwrap();
    assert_eq!(
        (leaf.name(), leaf.rule(), leaf.children().count()),
        (None, None, 0)
    );
}

#[test]
fn the_tree_is_the_best_one() {
    let parser = parser("S -> A [0.2] | B [0.5] | C [0.3]\nA -> 'x'\nB -> 'x'\nC -> 'x'");
    let tree = parser.tree("x").unwrap();
    assert!((tree.log_weight().unwrap().exp() - 0.5).abs() < 1e-12);
    let options = ParseOptions {
        best: true,
        derivations: 3,
        ..with_trees()
    };
    let trees = parser.parse("x", options).unwrap().trees().unwrap();
    let drawn: Vec<_> = trees.iter().map(ToString::to_string).collect();
    assert_eq!(drawn, ["(S (B x))", "(S (C x))", "(S (A x))"]);
    assert_eq!(tree, trees[0]);
    assert_ne!(tree, trees[1]);
}

#[test]
fn no_lighter_tree_stands_in_for_the_best() -> intarsia::Result<()> {
    let grammar = crate::grammar("S -> 'a' [0.5]");
    let parser = intarsia::Host::new()?.parser_with(&grammar, "acsg-basic")?;
    assert!(parser.tree("a").is_err());
    assert!(parser.tree_batch(["a"], Choice::Any)?[0].is_ok());
    assert!(parser.tree_batch(["a"], Choice::Best)?[0].is_err());
    Ok(())
}

#[test]
fn a_batch_has_a_tree_for_each_accepted_sentence() {
    let batch = [Sentence::words("b a"), Sentence::characters("aabb")];
    let trees = parser(BRACKETS).tree_batch(batch, Choice::Any).unwrap();
    assert_eq!(trees[0], Err(NoTree::Rejected));
    assert_eq!(
        trees[1].as_ref().unwrap().to_string(),
        "(axiom0 a (rule0 a b) b)"
    );
}

#[test]
fn a_rejection_points_at_its_place() {
    let mut sentence = Sentence::words("n +\n  + n");
    sentence.line = Some(7);
    let error = parser(SUMS).tree(sentence).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Rejected);
    assert!(error.to_string().contains("expected 'n'"), "{error}");
    let (cause, rejection) = (&error.diagnostics()[0], error.rejection().unwrap());
    assert_eq!((cause.line, cause.column, rejection.offset()), (8, 3, 6));
}

#[test]
fn a_rejected_result_gives_its_rejection_to_the_error() {
    let options = ParseOptions {
        explain: true,
        ..Default::default()
    };
    let error = parser(SUMS)
        .parse("+", options)
        .unwrap()
        .tree()
        .unwrap_err();
    assert_eq!(error.rejection().unwrap().expected, ["n"]);
}

#[test]
fn the_limits_cover_the_explanation() {
    // The unknown token rejects the sentence at once, so only finding the place reaches the limit.
    let (parser, endless) = endless_job(Limits::new().max_memory(1 << 20));
    let error = parser.tree(endless + " ?").unwrap_err();
    assert_eq!(
        (error.kind(), error.rejection()),
        (ErrorKind::Rejected, None)
    );
}

#[test]
fn a_missing_tree_has_the_librarys_words() {
    let why = NoTree::KeptBack(Reason::MemoryLimit);
    assert_eq!(
        why.to_string(),
        "the sentence has no tree: the memory limit was reached"
    );
    assert_eq!(NoTree::Rejected.to_string(), "the sentence is rejected");
    let error = intarsia::Error::from(NoTree::KeptBack(Reason::Unsupported));
    assert_eq!(error.kind(), ErrorKind::Unsupported);
}

#[test]
fn a_stopped_sentence_has_no_tree() {
    let (parser, endless) = endless_job(Limits::new().max_memory(1 << 20));
    let result = parser.parse(&endless, with_trees()).unwrap();
    for error in [
        parser.tree(&endless).unwrap_err(),
        result.tree().unwrap_err(),
    ] {
        assert_eq!(error.kind(), ErrorKind::Stopped);
        assert_eq!(error.reason(), Some(Reason::MemoryLimit));
    }
}

#[test]
fn a_tree_that_was_not_asked_for_names_the_option() {
    let parser = parser(SUMS);
    for best in [false, true] {
        let result = parser
            .parse(
                "n",
                ParseOptions {
                    best,
                    ..Default::default()
                },
            )
            .unwrap();
        for error in [result.tree().unwrap_err(), result.trees().unwrap_err()] {
            assert!(error.to_string().contains("ParseOptions::tree"), "{error}");
        }
    }
    let bare = parser.parse("n", Default::default()).unwrap();
    let error = parser.render(&bare, Format::Tree).unwrap_err();
    assert!(error.to_string().contains("`tree`"), "{error}");

    let rejected = parser.parse("+", with_trees()).unwrap();
    assert_eq!(rejected.tree().unwrap_err().kind(), ErrorKind::Rejected);
    assert_eq!(rejected.trees(), Ok(vec![]));
}

#[test]
fn a_malformed_tree_is_refused() {
    let sound = parser("E -> E '+' E | 'é'")
        .parse("é + é", with_trees())
        .unwrap();
    let faults: [fn(&mut pb::Tree); 7] = [
        |tree| *tree = pb::Tree::default(),
        |tree| tree.end.truncate(1),
        |tree| tree.end[1] = 8,
        |tree| tree.end[1] = 1,
        |tree| tree.name[1] = 9,
        |tree| tree.size[2] = 0,
        |tree| tree.size[2] = 2,
    ];
    for spoil in faults {
        let mut result = sound.clone();
        spoil(result.derivations[0].tree.as_mut().unwrap());
        assert_eq!(result.tree().unwrap_err().kind(), ErrorKind::BadMessage);
    }
}

#[test]
fn no_depth_needs_a_stack() {
    const DEPTH: usize = 100_000;
    let (parser, text) = (parser("S -> S 'a' | 'a'"), "a ".repeat(DEPTH));
    let tree = parser.tree(&text).unwrap();
    let other = parser.parse(&text, with_trees()).unwrap().tree().unwrap();
    assert!(tree.clone() == other);
    assert_eq!(tree.find_all("S").count(), DEPTH);
    let brackets = "(S ".repeat(DEPTH) + "a)" + &" a)".repeat(DEPTH - 1);
    assert!(format!("{tree:?}") == format!("Tree({brackets:?})"));
}
