//go:build intarsia_static

package intarsia

// Each way of linking has a file of its own. Go's build cache does not see a condition on a pkg-config
// line, and would answer a build under the tag with an earlier one against the shared library.

// #cgo pkg-config: intarsia-static
import "C"
