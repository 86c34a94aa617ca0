package intarsia_test

import (
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"intarsia.example/intarsia"
	pb "intarsia.example/intarsia/intarsiapb"
)

func TestBackendsAreListedInOrderOfChoice(t *testing.T) {
	var names []string
	for _, backend := range must(newHost(t).Backends()).Backends {
		names = append(names, backend.Name)
	}
	wantEqual(t, names, []string{"simple", "l11", "acsg", "general", "acsg-basic"})
}

func TestABackendThatCannotServeSaysWhy(t *testing.T) {
	host, g := newHost(t), grammar(sums)
	wantError(t, errorOf(host.NewParser(g, "simple")), intarsia.ErrUnsupported, "simple")
	wantError(t, errorOf(host.NewParser(g, "absent")), intarsia.ErrUnknownBackend, "absent")
	wantError(t, host.Unload("a\x00b"), intarsia.ErrInvalidArgument, "NUL")
	wantError(t, errorOf(host.Load("absent.so")), intarsia.ErrBadPlugin, "absent.so")
}

func TestCheckGivesTheClass(t *testing.T) {
	report := must(newHost(t).Check(grammar(sums)))
	wantEqual(t, report.GrammarClass, pb.GrammarClass_GRAMMAR_CLASS_CONTEXT_FREE)
}

// installedPlugin gives the file of a backend. One that is built in has none of its own.
func installedPlugin(backend string) string {
	folder := must(exec.Command("pkg-config", "--variable=plugindir", "intarsia").Output())
	return filepath.Join(strings.TrimSpace(string(folder)), backend+".so")
}

func TestABackendIsSwappedWhileAnotherGoroutineParses(t *testing.T) {
	host, g := newHost(t), grammar(brackets)
	path := installedPlugin("simple")
	old := must(host.NewParser(g, ""))
	defer old.Close()

	swapped := make(chan struct{})
	go func() {
		defer close(swapped)
		wantEqual(t, host.Unload("simple"), nil)
		wantEqual(t, must(host.NewParser(g, "")).Backend(), "l11")
		wantEqual(t, must(host.Load(path)), "simple")
		wantEqual(t, must(host.NewParser(g, "")).Backend(), "simple")
		wantEqual(t, host.Close(), nil)
	}()
	for last := false; !last; {
		select {
		case <-swapped:
			last = true
		default:
		}
		wantEqual(t, must(old.Recognize(t.Context(), intarsia.Words("a b"))).Accepted(), true)
	}
}

func TestAClosedHostRefusesEveryCall(t *testing.T) {
	closed, g := newHost(t), grammar(sums)
	wantEqual(t, closed.Close(), nil)
	for _, host := range []*intarsia.Host{closed, {}} {
		wantEqual(t, errorOf(host.Backends()), intarsia.ErrClosed)
		wantEqual(t, errorOf(host.Load("absent.so")), intarsia.ErrClosed)
		wantEqual(t, host.Unload("simple"), intarsia.ErrClosed)
		wantEqual(t, errorOf(host.Check(g)), intarsia.ErrClosed)
		wantEqual(t, errorOf(host.NewParser(g, "")), intarsia.ErrClosed)
		wantEqual(t, host.Close(), intarsia.ErrClosed)
	}
}
