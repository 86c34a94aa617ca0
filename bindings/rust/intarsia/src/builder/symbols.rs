//! A builder's symbols. They are merged only at the end, when the split is known.

use std::collections::HashMap;

use crate::{Error, ErrorKind, Result, Symbol, ffi, full, pb};

/// What can be said of a symbol, beside its name.
#[derive(Debug, Clone)]
pub enum Fact {
    Pattern(String),
    Any,
    List,
    Caseless,
    Hidden,
}

/// Numbers symbols in the order in which they are met.
#[derive(Debug, Clone, Default)]
struct Table {
    symbols: Vec<full::Symbol>,
    numbers: HashMap<(String, bool), u32>,
}

impl Table {
    fn number(&mut self, symbol: full::Symbol) -> u32 {
        *self.numbers.entry(key_of(&symbol)).or_insert_with(|| {
            self.symbols.push(symbol);
            // The library refuses a grammar long before its symbols outgrow this type.
            (self.symbols.len() - 1) as u32
        })
    }
}

/// The symbols as they are written, and what has been said of them.
#[derive(Debug, Clone, Default)]
pub struct Symbols {
    written: Table,
    facts: Vec<(full::Symbol, Fact)>,
}

impl Symbols {
    pub fn number(&mut self, symbol: Symbol<'_>) -> u32 {
        self.written.number(message_of(symbol))
    }

    pub fn state(&mut self, symbol: Symbol<'_>, fact: Fact) {
        self.facts.push((message_of(symbol), fact));
    }

    /// Gives symbols to a grammar that refers to them by the numbers that were handed out.
    pub fn complete(&self, mut grammar: full::Grammar) -> Result<full::Grammar> {
        let split = grammar.split();
        let mut merged = Table::default();
        let written = self.written.symbols.iter();
        let numbers = written.map(|symbol| Ok(merged.number(normal(symbol, split)?)));
        renumber(&mut grammar, &numbers.collect::<Result<Vec<_>>>()?);

        for (symbol, fact) in &self.facts {
            let number = merged.numbers.get(&key_of(&normal(symbol, split)?));
            let symbol = &mut merged.symbols[*number.ok_or_else(|| unused(symbol))? as usize];
            match fact {
                // With an empty pattern it would be a plain terminal.
                Fact::Pattern(regex) if regex.is_empty() => symbol.pattern = "(?:)".into(),
                Fact::Pattern(regex) => symbol.pattern.clone_from(regex),
                Fact::Any => symbol.any = true,
                Fact::List => symbol.list.clone_from(&symbol.name),
                Fact::Caseless => symbol.ignore_case = true,
                Fact::Hidden => symbol.hidden = true,
            }
        }
        grammar.symbols = merged.symbols;
        Ok(grammar)
    }
}

fn key_of(symbol: &full::Symbol) -> (String, bool) {
    (symbol.name.clone(), symbol.terminal)
}

fn message_of(symbol: Symbol<'_>) -> full::Symbol {
    let (Symbol::Terminal(name) | Symbol::Nonterminal(name)) = symbol;
    full::Symbol {
        name: name.to_owned(),
        terminal: matches!(symbol, Symbol::Terminal(_)),
        ..Default::default()
    }
}

fn normal(symbol: &full::Symbol, split: pb::Split) -> Result<full::Symbol> {
    let mut normal = symbol.clone();
    if !symbol.terminal || split != pb::Split::Raw {
        normal.name = ffi::normalize(&symbol.name)?;
    }
    Ok(normal)
}

/// The error for a fact about a symbol that no rule or axiom has. Ignoring a misspelt name would
/// silently give another language.
fn unused(symbol: &full::Symbol) -> Error {
    let kind = if symbol.terminal {
        "terminal"
    } else {
        "nonterminal"
    };
    let message = format!("no rule or axiom has the {kind} {:?}", symbol.name);
    Error::new(ErrorKind::BadGrammar, message)
}

fn renumber(grammar: &mut full::Grammar, numbers: &[u32]) {
    let sides = grammar.rules.iter_mut().flat_map(|rule| {
        [
            &mut rule.left_context,
            &mut rule.replaced,
            &mut rule.replacement,
            &mut rule.right_context,
            &mut rule.not_left,
            &mut rule.not_right,
        ]
    });
    let axioms = grammar.axioms.iter_mut().map(|axiom| &mut axiom.symbols);
    let markers = grammar.markers.iter_mut();
    let markers = markers.flat_map(|markers| [&mut markers.begin, &mut markers.end]);
    let listed = sides.chain(axioms).chain([&mut grammar.skip]).flatten();
    for number in listed.chain(markers).chain(&mut grammar.start) {
        *number = numbers[*number as usize];
    }
}
