//go:build !intarsia_static

package intarsia

// #cgo pkg-config: intarsia
import "C"
