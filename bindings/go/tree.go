package intarsia

// #include <intarsia/intarsia.h>
import "C"

import (
	"iter"
	"math"
	"slices"
	"unsafe"
)

// A Tree is a node of a parse tree, with all that lies below it. It is a small immutable value that
// needs no parser to live on. The zero Tree has no nodes, no name and no text.
//
// The nodes lie in one flat array, so no method recurses, however deep the tree.
type Tree struct {
	nodes []node // in preorder: this node, then those below it
	whole *whole
}

type node = C.intarsia_node

// whole is what all the nodes of a tree share.
type whole struct {
	*origin
	source    string
	logWeight float64
}

// An origin is what all the trees of a parser share. The tree of a result has its own, with no
// evaluator.
type origin struct {
	names     []string
	evaluator *C.intarsia_evaluator
}

// copyTree copies an entry of the library's into Go memory. One without nodes gives the zero Tree.
func copyTree(entry *C.intarsia_tree, from *origin) Tree {
	if entry.node_count == 0 {
		return Tree{}
	}
	nodes := copyNodes(entry.nodes, entry.node_count)
	return Tree{nodes, &whole{from, string(bytesOf(entry.text)), float64(entry.log_weight)}}
}

func copyNodes(first *node, count C.size_t) []node { return slices.Clone(unsafe.Slice(first, count)) }

// copyNames copies the name of each number, up to the first number that has none.
func copyNames(nameOf func(C.uint32_t) C.intarsia_view) (names []string) {
	for name := nameOf(0); name.data != nil; name = nameOf(C.uint32_t(len(names))) {
		names = append(names, string(bytesOf(name)))
	}
	return names
}

// Name gives the node's symbol, or in an insertion system a name such as "axiom0" or "rule7". A leaf
// has the empty name, unless it is a reading that came with the sentence.
func (t Tree) Name() string {
	if t.Size() == 0 {
		return ""
	}
	return t.whole.names[t.nodes[0].name]
}

// Rule gives the number of the rule at the node. A leaf or an axiom has none.
func (t Tree) Rule() (number int, ok bool) {
	if t.Size() == 0 || t.nodes[0].rule < 0 {
		return 0, false
	}
	return int(t.nodes[0].rule), true
}

// Span gives the bytes of [Tree.Source] that the node covers.
func (t Tree) Span() (begin, end int) {
	if t.Size() == 0 {
		return 0, 0
	}
	return int(t.nodes[0].begin), int(t.nodes[0].end)
}

// Text gives the part of the sentence that the node covers, exactly as it was given.
func (t Tree) Text() string {
	begin, end := t.Span()
	return t.Source()[begin:end]
}

// Source gives the whole sentence as it was given, or its tokens joined by single spaces.
func (t Tree) Source() string {
	if t.Size() == 0 {
		return ""
	}
	return t.whole.source
}

// LogWeight gives the natural logarithm of the weight of the whole parse, readings included. It is
// NaN for the tree of a derivation that has none.
func (t Tree) LogWeight() float64 {
	if t.Size() == 0 {
		return math.NaN()
	}
	return t.whole.logWeight
}

// Size gives the number of nodes, this one included.
func (t Tree) Size() int { return len(t.nodes) }

// Children gives the nodes just below this one, in order.
func (t Tree) Children() []Tree {
	var children []Tree
	for i := 1; i < len(t.nodes); i += int(t.nodes[i].size) {
		children = append(children, t.at(i))
	}
	return children
}

// All iterates over this node and all below it, each before its children.
func (t Tree) All() iter.Seq[Tree] {
	return func(yield func(Tree) bool) {
		for i := range t.nodes {
			if !yield(t.at(i)) {
				return
			}
		}
	}
}

// FindAll iterates over the nodes of [Tree.All] that have one of the names.
func (t Tree) FindAll(names ...string) iter.Seq[Tree] {
	return func(yield func(Tree) bool) {
		for below := range t.All() {
			if slices.Contains(names, below.Name()) && !yield(below) {
				return
			}
		}
	}
}

// Find gives the first node of [Tree.All] that has the name.
func (t Tree) Find(name string) (found Tree, ok bool) {
	for below := range t.FindAll(name) {
		return below, true
	}
	return Tree{}, false
}

// Equal reports whether both have the same text, and the same names over the same spans in the same
// shape.
func (t Tree) Equal(other Tree) bool {
	return t.Text() == other.Text() && slices.EqualFunc(t.nodes, other.nodes, func(a, b node) bool {
		return a.begin == b.begin && a.end == b.end && a.size == b.size &&
			t.whole.names[a.name] == other.whole.names[b.name]
	})
}

// String gives the tree in brackets on one line, for people: (E (E n) + (E n)).
func (t Tree) String() string {
	if t.Size() == 0 {
		return ""
	}
	var names []byte
	for below := range t.All() {
		names = append(append(names, below.Name()...), 0)
	}
	brackets, err := callForText(func(out *buffer, failure errorOut) status {
		return C.intarsia_node_write(&t.nodes[0], textView(t.Source()), view(names), out, failure)
	})
	if err != nil {
		return err.Error()
	}
	return brackets
}

func (t Tree) at(i int) Tree { return Tree{t.nodes[i : i+int(t.nodes[i].size)], t.whole} }
