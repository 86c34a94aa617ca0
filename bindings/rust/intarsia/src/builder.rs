//! Grammars written in code.

mod symbols;

use crate::{Grammar, Result, full, pb};
use symbols::{Fact, Symbols};

/// A symbol, by name. A terminal and a nonterminal may have the same name, and still differ.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Symbol<'a> {
    /// Matches the token of that name.
    Terminal(&'a str),
    /// Is rewritten by rules.
    Nonterminal(&'a str),
}

/// A rewriting of some symbols between two contexts.
#[derive(Debug, Clone, Default, PartialEq)]
#[must_use]
pub struct Rule<'a> {
    left_context: Vec<Symbol<'a>>,
    replaced: Vec<Symbol<'a>>,
    replacement: Vec<Symbol<'a>>,
    right_context: Vec<Symbol<'a>>,
    not_left: Vec<Symbol<'a>>,
    not_right: Vec<Symbol<'a>>,
    weight: Option<f64>,
    value: &'a str,
    guard: &'a str,
}

impl<'a> Rule<'a> {
    /// The context-free rule `nonterminal -> replacement`.
    pub fn new(nonterminal: &'a str, replacement: &[Symbol<'a>]) -> Self {
        Self::rewriting(&[Symbol::Nonterminal(nonterminal)], replacement)
    }

    /// The rule `replaced -> replacement`, such as `C B -> B C`.
    pub fn rewriting(replaced: &[Symbol<'a>], replacement: &[Symbol<'a>]) -> Self {
        Self {
            replaced: replaced.to_vec(),
            replacement: replacement.to_vec(),
            ..Self::default()
        }
    }

    /// The insertion `(left, inserted, right)`.
    pub fn insertion(left: &[&'a str], inserted: &[&'a str], right: &[&'a str]) -> Self {
        Self::rewriting(&[], &terminals(inserted)).between(&terminals(left), &terminals(right))
    }

    /// Lets the rule apply only between these contexts. An empty one fits anywhere.
    pub fn between(mut self, left: &[Symbol<'a>], right: &[Symbol<'a>]) -> Self {
        self.left_context = left.to_vec();
        self.right_context = right.to_vec();
        self
    }

    /// Adds the negated context `![symbol]`, which may not match the text just before the rule's.
    pub fn not_left(mut self, symbol: Symbol<'a>) -> Self {
        self.not_left.push(symbol);
        self
    }

    /// As [`not_left`](Self::not_left), for the text just after.
    pub fn not_right(mut self, symbol: Symbol<'a>) -> Self {
        self.not_right.push(symbol);
        self
    }

    /// Gives the rule a positive weight other than 1.
    pub fn weight(mut self, weight: f64) -> Self {
        self.weight = Some(weight);
        self
    }

    /// Gives the rule's node a value: the expression that grammar text has after `=>`.
    pub fn value(mut self, expression: &'a str) -> Self {
        self.value = expression;
        self
    }

    /// Lets the rule count only where this holds: the condition that grammar text has after `if`.
    pub fn guard(mut self, condition: &'a str) -> Self {
        self.guard = condition;
        self
    }
}

fn terminals<'a>(tokens: &[&'a str]) -> Vec<Symbol<'a>> {
    tokens.iter().copied().map(Symbol::Terminal).collect()
}

/// Collects a grammar's parts. Rules and axioms are numbered from 0 in the order given. Names
/// that are equal in NFC are one symbol, except for terminals under the raw split.
///
/// ```
/// use intarsia::{Grammar, Parser, Rule};
///
/// let brackets = Grammar::builder()
///     .axiom(&[])
///     .rule(Rule::insertion(&[], &["(", ")"], &[]))
///     .build()?;
/// assert!(Parser::new(&brackets)?.recognize("( ( ) ) ( )")?.is_accepted());
/// # Ok::<(), intarsia::Error>(())
/// ```
#[derive(Debug, Clone, Default)]
pub struct GrammarBuilder {
    /// Its own list of symbols stays empty until `build`. Its numbers are those of `symbols`.
    grammar: full::Grammar,
    symbols: Symbols,
}

impl GrammarBuilder {
    /// Names the start symbol. By default it is the first nonterminal that the first rule replaces.
    pub fn start(&mut self, nonterminal: &str) -> &mut Self {
        self.grammar.start = Some(self.number(Symbol::Nonterminal(nonterminal)));
        self
    }

    /// Adds a rule.
    pub fn rule(&mut self, rule: Rule<'_>) -> &mut Self {
        let is_nonterminal = |symbol: &&Symbol| matches!(symbol, Symbol::Nonterminal(_));
        if self.grammar.start.is_none() {
            let first = rule.replaced.iter().find(is_nonterminal);
            self.grammar.start = first.map(|&symbol| self.number(symbol));
        }
        let rule = full::Rule {
            left_context: self.numbers(&rule.left_context),
            replaced: self.numbers(&rule.replaced),
            replacement: self.numbers(&rule.replacement),
            right_context: self.numbers(&rule.right_context),
            not_left: self.numbers(&rule.not_left),
            not_right: self.numbers(&rule.not_right),
            weight: rule.weight,
            value: rule.value.to_owned(),
            guard: rule.guard.to_owned(),
            ..Default::default()
        };
        self.grammar.rules.push(rule);
        self
    }

    /// Adds a form that the derivations of an insertion system start from.
    pub fn axiom(&mut self, tokens: &[&str]) -> &mut Self {
        self.add_axiom(tokens, None)
    }

    /// As [`axiom`](Self::axiom), with a positive weight other than 1.
    pub fn weighted_axiom(&mut self, tokens: &[&str], weight: f64) -> &mut Self {
        self.add_axiom(tokens, Some(weight))
    }

    /// Has two tokens put around each sentence before it is parsed.
    pub fn markers(&mut self, begin: &str, end: &str) -> &mut Self {
        self.grammar.markers = Some(full::Markers {
            begin: self.number(Symbol::Terminal(begin)),
            end: self.number(Symbol::Terminal(end)),
        });
        self
    }

    /// Says how a sentence's text is cut into pieces. By default they are its words.
    pub fn split(&mut self, split: pb::Split) -> &mut Self {
        self.grammar.set_split(split);
        self
    }

    /// Has every terminal match in any case.
    pub fn ignore_case(&mut self) -> &mut Self {
        self.grammar.ignore_case = true;
        self
    }

    /// Makes line ends pieces, under [`pb::Split::Tokens`].
    pub fn keep_newlines(&mut self) -> &mut Self {
        self.grammar.keep_newlines = true;
        self
    }

    /// Lets a terminal stand before, between and after all others. [`pattern`](Self::pattern) and
    /// [`caseless`](Self::caseless) may name it too.
    pub fn skip(&mut self, terminal: &str) -> &mut Self {
        let number = self.number(Symbol::Terminal(terminal));
        self.grammar.skip.push(number);
        self
    }

    /// Has a terminal of the rules or axioms match a regular expression, as in Python's `regex`.
    pub fn pattern(&mut self, terminal: &str, regex: &str) -> &mut Self {
        self.state(Symbol::Terminal(terminal), Fact::Pattern(regex.to_owned()))
    }

    /// Has a terminal of the rules or axioms match any one piece, with the weight 0.01.
    pub fn any(&mut self, terminal: &str) -> &mut Self {
        self.state(Symbol::Terminal(terminal), Fact::Any)
    }

    /// Has a terminal of the rules match the list that is bound under its name.
    pub fn list(&mut self, terminal: &str) -> &mut Self {
        self.state(Symbol::Terminal(terminal), Fact::List)
    }

    /// Has a terminal of the rules or axioms, which may be a pattern, match in any case.
    pub fn caseless(&mut self, terminal: &str) -> &mut Self {
        self.state(Symbol::Terminal(terminal), Fact::Caseless)
    }

    /// Has a nonterminal of the rules leave no node in a tree, where its children take its place.
    pub fn hidden(&mut self, nonterminal: &str) -> &mut Self {
        self.state(Symbol::Nonterminal(nonterminal), Fact::Hidden)
    }

    /// Validates the grammar.
    pub fn build(&self) -> Result<Grammar> {
        Grammar::from_message_full(&self.symbols.complete(self.grammar.clone())?)
    }

    fn state(&mut self, symbol: Symbol<'_>, fact: Fact) -> &mut Self {
        self.symbols.state(symbol, fact);
        self
    }

    fn add_axiom(&mut self, tokens: &[&str], weight: Option<f64>) -> &mut Self {
        let axiom = full::Axiom {
            symbols: self.numbers(&terminals(tokens)),
            weight,
            ..Default::default()
        };
        self.grammar.axioms.push(axiom);
        self
    }

    fn numbers(&mut self, symbols: &[Symbol<'_>]) -> Vec<u32> {
        symbols.iter().map(|&symbol| self.number(symbol)).collect()
    }

    fn number(&mut self, symbol: Symbol<'_>) -> u32 {
        self.symbols.number(symbol)
    }
}
