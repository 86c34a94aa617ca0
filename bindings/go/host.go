package intarsia

// #include <intarsia/intarsia.h>
import "C"

import (
	"context"

	"intarsia.example/intarsia/intarsiapb"
)

// A Host is a set of backends, which any goroutine may change at any time.
type Host struct {
	handle *handle[*C.intarsia_host]
}

// NewHost starts with the backends that come with the library, installed or built in, then loads the
// plugins in INTARSIA_BACKEND_PATH.
func NewHost() (*Host, error) {
	var host *C.intarsia_host
	err := call(func(failure errorOut) status { return C.intarsia_host_new(&host, failure) })
	if err != nil {
		return nil, err
	}
	return &Host{newHandle(host, func(host *C.intarsia_host) { C.intarsia_host_free(host) })}, nil
}

// Close frees the host once the calls under way have ended. Later calls give [ErrClosed]. Its
// parsers go on working.
func (h *Host) Close() error { return h.handle.close() }

// Backends gives the backends in order of choice, and the plugins that failed to load.
func (h *Host) Backends() (*intarsiapb.BackendList, error) {
	host, err := h.handle.acquire()
	if err != nil {
		return nil, err
	}
	defer h.handle.release()
	return callForMessage[intarsiapb.BackendList](func(out *buffer, failure errorOut) status {
		return C.intarsia_host_backends(host, out, failure)
	})
}

// Load adds the plugin at path, which is trusted native code, and gives its backend's name.
func (h *Host) Load(path string) (backend string, err error) {
	err = h.withName(path, func(host *C.intarsia_host, path *C.char) (err error) {
		backend, err = callForText(func(out *buffer, failure errorOut) status {
			return C.intarsia_host_load(host, path, out, failure)
		})
		return err
	})
	return backend, err
}

// Unload removes a backend, which frees its name for another plugin. Its parsers go on working.
func (h *Host) Unload(backend string) error {
	return h.withName(backend, func(host *C.intarsia_host, backend *C.char) error {
		return call(func(failure errorOut) status {
			return C.intarsia_host_unload(host, backend, failure)
		})
	})
}

// Check gives the grammar's class, size and faults, and which backends take it.
func (h *Host) Check(grammar *Grammar) (*intarsiapb.GrammarReport, error) {
	return h.CheckContext(context.Background(), grammar)
}

// CheckContext is like [Host.Check], under a context and limits.
func (h *Host) CheckContext(
	ctx context.Context, grammar *Grammar, limits ...Limit,
) (*intarsiapb.GrammarReport, error) {
	host, err := h.handle.acquire()
	if err != nil {
		return nil, err
	}
	defer h.handle.release()
	return answerUnder(ctx, limits, func(raw *C.intarsia_limits) (*intarsiapb.GrammarReport, error) {
		return callForMessage[intarsiapb.GrammarReport](func(out *buffer, failure errorOut) status {
			return C.intarsia_grammar_check_with(host, grammar.view(), raw, out, failure)
		})
	})
}

// NewParser compiles the grammar with the named backend or, if the name is empty, with the best one
// that takes it.
func (h *Host) NewParser(grammar *Grammar, backend string) (*Parser, error) {
	return h.NewParserContext(context.Background(), grammar, backend)
}

// NewParserContext is like [Host.NewParser], under a context and limits. These bound the compiling
// alone.
func (h *Host) NewParserContext(
	ctx context.Context, grammar *Grammar, backend string, limits ...Limit,
) (*Parser, error) {
	var parser *C.intarsia_parser
	err := h.withName(backend, func(host *C.intarsia_host, backend *C.char) error {
		return underLimits(ctx, limits, func(raw *C.intarsia_limits) error {
			return call(func(failure errorOut) status {
				return C.intarsia_parser_new_with(host, grammar.view(), backend, raw, &parser, failure)
			})
		})
	})
	if err != nil {
		return nil, err
	}
	return ownParser(parser, new(nodeNames)), nil
}

// withName runs work on the open host and the C form of a name.
func (h *Host) withName(name string, work func(*C.intarsia_host, *C.char) error) error {
	host, err := h.handle.acquire()
	if err != nil {
		return err
	}
	defer h.handle.release()
	cName, err := cString(name)
	if err != nil {
		return err
	}
	return work(host, cName)
}
