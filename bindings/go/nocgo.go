//go:build !cgo

package intarsia

// Without cgo, Go leaves out each file that calls C, and would report every name that the others then
// lack. An import that fails to compile stops the build before that, with one error that says why.
import _ "intarsia.example/intarsia/internal/needscgo"
