//! Names every field and variant of release 1.2, as its programs may. A change of shape stops this
//! file from compiling, so mend the change and never this file.

use std::borrow::Cow;
use std::hash::Hash;

use intarsia::pb::*;

/// Takes each struct apart and puts it together with no `..`, and requires its traits.
macro_rules! messages {
    ($($name:ident: $first:ident $(+ $more:ident)* { $($field:ident: $type:ty),* })*) => {$({
        fn has_traits<T: Message + Default + Clone + PartialEq + $first $(+ $more)*>() {}
        has_traits::<$name>();
        #[cfg(feature = "json")]
        {
            let empty: $name = serde_json::from_str("{}").unwrap();
            assert_eq!(serde_json::to_string(&empty).unwrap(), "{}");
        }
        let $name { $($field),* } = $name::default();
        $(let $field: $type = $field;)*
        assert_eq!($name { $($field),* }.encoded_len(), 0);
    })*};
}

/// Matches each enum with no `_`, unless that release asked for one.
macro_rules! enums {
    ($($name:ident { $($variant:ident = $number:literal),* } $(; $rest:pat_param)?)*) => {$(
        for number in [$($number),*] {
            let value = $name::try_from(number).unwrap();
            let matched = match value {
                $($name::$variant => $number,)*
                $($rest => -1,)?
            };
            assert_eq!(matched, number);
            #[cfg(feature = "json")]
            {
                let json = serde_json::to_value(value).unwrap();
                assert_eq!(json, value.as_str_name());
                assert_eq!(serde_json::from_value::<$name>(json).unwrap(), value);
            }
        }
    )*};
}

#[test]
fn messages_keep_their_fields_and_traits() {
    messages! {
        Diagnostic: Eq + Hash {
            severity: i32, file: String, line: u64, column: u32, message: String, text: String
        }
        Diagnostics: Clone { diagnostics: Vec<Diagnostic> }
        Results: Clone { results: Vec<Result> }
        Result: Clone {
            verdict: i32, backend: String, derivation_count: Option<String>,
            derivations: Vec<Derivation>, chart: Option<Chart>, tokens: Vec<String>,
            sentence_id: Option<String>, line: Option<u64>, reason: Option<i32>,
            detail: Option<String>, rejection: Option<Rejection>, omissions: Vec<Omission>,
            text: Option<String>, token_begins: Vec<u32>, token_ends: Vec<u32>
        }
        Derivation: Clone {
            axiom: u32, steps: Vec<Step>, log_weight: Option<f64>, readings: Vec<Reading>,
            tree: Option<Tree>
        }
        Reading: Clone { from: u32, to: u32, name: String, weight: Option<f64>, given: bool }
        Tree: Eq + Hash {
            names: Vec<String>, name: Vec<u32>, rule: Vec<i32>, begin: Vec<u32>, end: Vec<u32>,
            size: Vec<u32>
        }
        Step: Copy + Eq + Hash { rule: u32, position: u32 }
        Chart: Clone { vertex_count: u32, edges: Vec<Edge>, kind: i32 }
        Edge: Eq + Hash { from: u32, to: u32, label: String }
        Rejection: Eq + Hash {
            kind: i32, position: Option<u32>, expected: Vec<String>, end_expected: bool,
            rule: Option<u32>, expected_patterns: Vec<String>, offset: Option<u32>,
            line: Option<u32>, column: Option<u32>, unlisted: u32
        }
        Omission: Eq + Hash { extra: i32, reason: i32, detail: String }
        GenerateOptions: Copy + Eq + Hash {
            max_length: Option<u32>, count: Option<u32>, seed: Option<u64>
        }
        Sentence: Eq + Hash { tokens: Vec<String>, text: String, readings: Vec<Reading> }
        Generated: Clone {
            sentences: Vec<Sentence>, ending: i32, reason: Option<i32>, detail: String
        }
        Grammar: Clone {
            symbols: Vec<Symbol>, rules: Vec<Rule>, axioms: Vec<Axiom>, start: Option<u32>,
            markers: Option<Markers>, source: String, split: i32, ignore_case: bool
        }
        Symbol: Eq + Hash {
            name: String, terminal: bool, line: u32, column: u32, pattern: String, any: bool,
            ignore_case: bool, hidden: bool, written: String
        }
        Rule: Clone {
            left_context: Vec<u32>, replaced: Vec<u32>, replacement: Vec<u32>,
            right_context: Vec<u32>, weight: Option<f64>, line: u32, column: u32
        }
        Axiom: Clone { symbols: Vec<u32>, weight: Option<f64>, line: u32, column: u32 }
        Markers: Copy + Eq + Hash { begin: u32, end: u32 }
        Induced: Clone { grammar: Option<Grammar>, trees_used: u32, skipped: Vec<Diagnostic> }
        ParseOptions: Copy + Eq + Hash {
            count: bool, derivations: u32, best: bool, chart: bool, explain: bool, tree: bool,
            most_expected: u32
        }
        RenderOptions: Copy + Eq + Hash { format: i32, color: bool }
        BackendList: Clone { backends: Vec<Backend>, failures: Vec<Diagnostic> }
        Backend: Eq + Hash { name: String, summary: String, rank: u32, path: String }
        InsertionWeight: Copy + Eq + Hash { inserted: u32, left_context: u32, right_context: u32 }
        BackendFit: Eq + Hash { backend: String, refusal: Option<Diagnostic>, chosen: bool }
        GrammarReport: Clone {
            grammar_class: i32, description: String, weight: Option<InsertionWeight>,
            acyclic: Option<bool>, rule_count: u32, axiom_count: u32, terminal_count: u32,
            nonterminal_count: u32, backends: Vec<BackendFit>, warnings: Vec<Diagnostic>
        }
    }
}

#[test]
fn enums_keep_their_values() {
    enums! {
        Severity { Unspecified = 0, Error = 1, Warning = 2 }
        Verdict { Unspecified = 0, Accepted = 1, Rejected = 2, Undecided = 3 }
        Reason {
            Unspecified = 0, UnknownToken = 1, TimeLimit = 2, MemoryLimit = 3, Cancelled = 4,
            InputLimit = 5, Unsupported = 6, Undecidable = 7
        }; _
        ChartKind { Unspecified = 0, GapTable = 1, Spans = 2, Forms = 3 }
        RejectionKind { Unspecified = 0, Exact = 1, EvenWithoutContexts = 2, Contexts = 3 }
        Extra { Unspecified = 0, Count = 1, Derivations = 2, Best = 3, Chart = 4, Explanation = 5 }
        Ending { Unspecified = 0, Exhausted = 1, MaxLength = 2, Count = 3, Stopped = 4 }
        Split { Unspecified = 0, Words = 1, Text = 2, Raw = 3, Characters = 4 }; _
        Format {
            Unspecified = 0, Text = 1, Tree = 2, Drawing = 3, Svg = 4, Dot = 5, TreeJson = 6
        }; _
        GrammarClass {
            Unspecified = 0, SimpleInsertion = 1, Insertion = 2, ContextFree = 3,
            ContextSensitive = 4, Noncontracting = 5, Unrestricted = 6
        }
    }
}

/// Each of these compiles only while its type keeps its shape.
mod written_by_hand {
    use intarsia::*;

    use super::Cow;

    const _: fn(Outcome) -> Option<pb::Reason> = |outcome| match outcome {
        Outcome::Accepted | Outcome::Rejected => None,
        Outcome::Undecided(reason) => Some(reason),
    };
    const _: fn(NoTree) -> Option<pb::Reason> = |why| match why {
        NoTree::Rejected => None,
        NoTree::Undecided(reason) | NoTree::KeptBack(reason) => Some(reason),
    };
    const _: fn(Symbol<'_>) -> &str = |(Symbol::Terminal(name) | Symbol::Nonterminal(name))| name;
    const _: fn(Layout) = |layout| match layout {
        Layout::Words | Layout::Characters => (),
        Layout::Conllu(Column::Form | Column::Lemma | Column::Upos | Column::Xpos) => (),
    };

    // The rest were released as able to grow.
    const _: fn(Printout) -> (Outcome, pb::Reason, String) = |it| (it.outcome, it.reason, it.text);
    const _: fn(Induced) -> (Grammar, u32, Vec<pb::Diagnostic>) =
        |it| (it.grammar, it.trees_used, it.skipped);
    const _: fn(Sentence<'_>) -> Option<Cow<'_, str>> = |it| it.id;
    const _: fn(Sentence<'_>) -> Option<u64> = |it| it.line;
    const _: [Choice; 2] = [Choice::Best, Choice::Any];
    const _: [Notation; 5] = {
        use Notation::*;
        [Auto, Intarsia, Abnf, Letters, Words]
    };
    const _: [ErrorKind; 14] = {
        use ErrorKind::*;
        [
            InvalidArgument,
            BadGrammar,
            BadMessage,
            BadInput,
            BadDerivation,
            BadPlugin,
            UnknownBackend,
            Unsupported,
            TooLarge,
            Io,
            OutOfMemory,
            Internal,
            Stopped,
            Rejected,
        ]
    };
}
