//go:build !cgo

// Package needscgo fails to compile, with an error that names the cause.
package needscgo

const _ int = "intarsia needs cgo: set CGO_ENABLED=1 and install a C compiler"
