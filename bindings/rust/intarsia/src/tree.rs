//! Trees. Their nodes lie in one flat array, in preorder, so nothing here recurses.

use std::ops::Range;
use std::sync::Arc;
use std::{fmt, iter};

use intarsia_sys as sys;

use crate::ffi::{Buffer, Handle, bytes_of, items_of, text_of, view};
use crate::{Error, ErrorKind, Limits, Result};

/// The names of nodes, by number.
pub(crate) type Names = Arc<[String]>;

/// What all the trees of a parser share. The tree of a result has its own, with no evaluator.
pub(crate) struct Origin {
    pub names: Names,
    pub evaluator: Option<Handle<sys::intarsia_evaluator>>,
}

/// Copies the name of each number, up to the first number that has none.
///
/// # Safety
/// The bytes of each view that `name_of` gives must be alive.
pub(crate) unsafe fn copy_names(name_of: impl Fn(u32) -> sys::intarsia_view) -> Names {
    let names = (0..).map(name_of).take_while(|name| !name.data.is_null());
    // SAFETY: The caller's promise.
    names
        .map(|name| text_of(unsafe { bytes_of(name) }))
        .collect()
}

/// A parse tree with its sentence. It needs no parser to live on, and no depth overflows the stack.
///
/// It displays in brackets on one line. Two are equal if their [roots](Node) are.
///
/// ```
/// let parser = intarsia::Parser::new(&"Sum -> Sum '+' N | N\nN -> '1' | '2'".parse()?)?;
/// let tree = parser.tree("1 + 2")?;
/// assert_eq!(tree.to_string(), "(Sum (Sum (N 1)) + (N 2))");
/// assert!(tree.find_all("N").map(|node| node.span()).eq([0..1, 4..5]));
/// # Ok::<(), intarsia::Error>(())
/// ```
#[derive(Clone)]
pub struct Tree {
    /// Never empty. Sizes nest, names are in range, and spans lie on the source's characters.
    nodes: Box<[sys::intarsia_node]>,
    origin: Arc<Origin>,
    /// The matches in a sentence share it.
    source: Arc<String>,
    log_weight: Option<f64>,
}

impl Tree {
    /// # Safety
    /// The entry must be the library's, with nodes, and all that it points to must be alive.
    pub(crate) unsafe fn copied(entry: &sys::intarsia_tree, origin: Arc<Origin>) -> Self {
        // SAFETY: The caller's promise.
        let (nodes, text) = unsafe {
            (
                items_of(entry.nodes, entry.node_count),
                bytes_of(entry.text),
            )
        };
        Self::new(nodes, origin, text_of(text).into(), entry.log_weight)
    }

    /// The nodes must be those of a tree that the library made for this origin and source.
    pub(crate) fn new(
        nodes: &[sys::intarsia_node],
        origin: Arc<Origin>,
        source: Arc<String>,
        log_weight: f64,
    ) -> Self {
        Self {
            nodes: nodes.into(),
            origin,
            source,
            log_weight: (!log_weight.is_nan()).then_some(log_weight),
        }
    }

    /// The name that has this number in its parser.
    pub(crate) fn name_of(&self, number: u32) -> &str {
        &self.origin.names[number as usize]
    }

    /// The node that all others lie below.
    pub fn root(&self) -> Node<'_> {
        Node {
            tree: self,
            index: 0,
        }
    }

    /// The sentence as it was given, or its tokens joined by single spaces.
    pub fn source(&self) -> &str {
        &self.source
    }

    /// The natural logarithm of the weight, readings included. The tree of a derivation has one if
    /// the best were asked for.
    pub fn log_weight(&self) -> Option<f64> {
        self.log_weight
    }

    /// The root's [`value_json`](Node::value_json).
    pub fn value_json(&self) -> Result<String> {
        self.root().value_json()
    }

    /// The root's [`walk`](Node::walk).
    pub fn walk(&self) -> impl ExactSizeIterator<Item = Node<'_>> + DoubleEndedIterator + Clone {
        self.root().walk()
    }

    /// The first node that has the name.
    pub fn find(&self, name: &str) -> Option<Node<'_>> {
        self.root().find(name)
    }

    /// Every node that has the name.
    pub fn find_all<'t>(&'t self, name: &str) -> impl Iterator<Item = Node<'t>> {
        self.root().find_all(name)
    }
}

/// A node of a [`Tree`], with all that lies below it.
///
/// Two are equal if they have the same text, and the same names over the same spans in the same
/// shape.
#[derive(Clone, Copy)]
pub struct Node<'t> {
    tree: &'t Tree,
    index: usize,
}

impl<'t> Node<'t> {
    /// Its symbol, or in an insertion system a name such as `axiom0` or `rule7`. A leaf has none,
    /// unless it is a reading that came with the sentence.
    pub fn name(self) -> Option<&'t str> {
        let name = self.tree.name_of(self.raw().name);
        (!name.is_empty()).then_some(name)
    }

    /// The number of its rule. A leaf or an axiom has none.
    pub fn rule(self) -> Option<u32> {
        self.raw().rule.try_into().ok()
    }

    /// The bytes of [`Tree::source`] that it covers.
    pub fn span(self) -> Range<usize> {
        self.raw().begin as usize..self.raw().end as usize
    }

    /// The part of the sentence that it covers, exactly as it was given.
    pub fn text(self) -> &'t str {
        &self.tree.source[self.span()]
    }

    /// Works out its value anew, in time linear in its size, as JSON on one line. The parser may be
    /// gone by then. The tree of a result has no values.
    pub fn value_json(self) -> Result<String> {
        self.value_json_within(&Limits::new())
    }

    /// As [`value_json`](Self::value_json), within limits.
    pub fn value_json_within(self, limits: &Limits) -> Result<String> {
        let Some(evaluator) = &self.tree.origin.evaluator else {
            let message = "the tree of a result has no values; render it with Format::Value";
            return Err(Error::new(ErrorKind::InvalidArgument, message));
        };
        let (text, limits) = (view(self.tree.source.as_bytes()), limits.raw());
        let subtree = self.tree.nodes[self.index..].as_ptr();
        // SAFETY: Every argument outlives the call, and the node's whole subtree follows it.
        let json = Buffer::filled_by(|out, error| unsafe {
            sys::intarsia_evaluator_value(evaluator.raw(), subtree, text, &limits, out, error)
        })?;
        Ok(json.text())
    }

    /// The nodes just below it, in order.
    pub fn children(self) -> impl Iterator<Item = Node<'t>> + Clone {
        let below = move |index| (index < self.end()).then_some(Self { index, ..self });
        iter::successors(below(self.index + 1), move |child| below(child.end()))
    }

    /// This node and all below it, each before its children.
    pub fn walk(self) -> impl ExactSizeIterator<Item = Node<'t>> + DoubleEndedIterator + Clone {
        (self.index..self.end()).map(move |index| Self { index, ..self })
    }

    /// The first node of the [`walk`](Self::walk) that has the name.
    pub fn find(self, name: &str) -> Option<Self> {
        self.find_all(name).next()
    }

    /// Every node of the [`walk`](Self::walk) that has the name.
    pub fn find_all(self, name: &str) -> impl Iterator<Item = Node<'t>> {
        self.walk().filter(move |node| node.name() == Some(name))
    }

    fn raw(self) -> &'t sys::intarsia_node {
        &self.tree.nodes[self.index]
    }

    /// The index that follows its subtree.
    fn end(self) -> usize {
        self.index + self.raw().size as usize
    }
}

impl<'t> PartialEq for Node<'t> {
    fn eq(&self, other: &Self) -> bool {
        let outline = |node: Node<'t>| (node.name(), node.span(), node.raw().size);
        self.text() == other.text() && self.walk().map(outline).eq(other.walk().map(outline))
    }
}

impl Eq for Node<'_> {}

impl PartialEq for Tree {
    fn eq(&self, other: &Self) -> bool {
        self.root() == other.root()
    }
}

impl Eq for Tree {}

impl fmt::Display for Node<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let ended = |node: Self| [node.name().unwrap_or_default(), "\0"];
        let names: String = self.walk().flat_map(ended).collect();
        let (text, names) = (view(self.tree.source.as_bytes()), view(names.as_bytes()));
        let subtree = self.tree.nodes[self.index..].as_ptr();
        // SAFETY: Every argument outlives the call, and the node's whole subtree follows it.
        let brackets = Buffer::filled_by(|out, error| unsafe {
            sys::intarsia_node_write(subtree, text, names, out, error)
        });
        f.write_str(&brackets.map_or_else(|error| error.to_string(), |buffer| buffer.text()))
    }
}

impl fmt::Debug for Node<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Node({:?}, {:?})", self.span(), self.to_string())
    }
}

impl fmt::Display for Tree {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(&self.root(), f)
    }
}

impl fmt::Debug for Tree {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Tree({:?})", self.to_string())
    }
}
