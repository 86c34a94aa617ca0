// Package intarsia gives exact recognizers for insertion systems, context-free grammars and
// context-sensitive grammars.
//
// Read or build a [Grammar], compile it into a [Parser], and ask for the verdict or the [Tree] of
// each [Sentence]. A [Host] lists, chooses and loads backends, and [ReadSentences] streams sentence
// files. Options and detailed results are the messages of package
// [intarsia.example/intarsia/intarsiapb].
//
// Grammars, hosts, parsers and trees are safe for use by many goroutines at once.
//
// The package uses cgo, and finds libintarsia with pkg-config. It links the shared library or, under
// the build tag intarsia_static, the static one, which has the backends built in.
package intarsia
