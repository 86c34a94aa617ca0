//go:build intarsia_static

package intarsia_test

import "testing"

func TestTheTagBuildsTheBackendsIn(t *testing.T) {
	var paths []string
	for _, backend := range must(newHost(t).Backends()).Backends {
		paths = append(paths, backend.Path)
	}
	wantEqual(t, paths, []string{
		"built-in:simple", "built-in:l11", "built-in:acsg", "built-in:general", "built-in:acsg-basic",
	})
}
