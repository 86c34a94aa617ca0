//! The crate as its users see it, in one program so that it links once.

mod backends;
mod grammars;
mod json;
mod limits;
mod messages;
mod options;
mod parsing;
mod reading;
mod released;
mod search;
mod sentences;
mod trees;
mod values;

use intarsia::{Grammar, Parser};

const BRACKETS: &str = "%axiom a b\n(a, a b, b)";
const SUMS: &str = "E -> E '+' E [0.25] | 'n' [0.75]";
const TREEBANK: &str = "# sent_id = first
1\tOwls\towl\tNOUN\tNNS\t_\t2\tnsubj\t_\t_
2\thunt\thunt\tVERB\tVBP\t_\t0\troot\t_\t_

1\tSleep\tsleep\tVERB\tVB\t_\t0\troot\t_\t_
";

fn grammar(text: &str) -> Grammar {
    text.parse().unwrap()
}

fn parser(text: &str) -> Parser {
    Parser::new(&grammar(text)).unwrap()
}

fn accepts(grammar: &Grammar, sentence: &str) -> bool {
    let outcome = Parser::new(grammar).unwrap().recognize(sentence);
    outcome.unwrap().is_accepted()
}
