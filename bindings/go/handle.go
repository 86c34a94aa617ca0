package intarsia

import (
	"runtime"
	"sync"
)

// A handle holds one of the library's objects, which its clones share. The object is freed once all
// of them are closed and no call is using it, so Close neither waits for a call nor pulls the object
// from under one.
//
// A nil handle, as in a zero Host or Parser, acts as a closed one.
type handle[P any] struct {
	*counted[P]
	closed bool // guarded by mu
}

// counted is an object with the number of its users.
type counted[P any] struct {
	object  P
	free    func(P)
	cleanup runtime.Cleanup // frees the object once it is unreachable, if some handle was never closed

	mu    sync.Mutex
	users int // the open handles and the calls under way
}

func newHandle[P any](object P, free func(P)) *handle[P] {
	c := &counted[P]{object: object, free: free, users: 1}
	c.cleanup = runtime.AddCleanup(c, free, object)
	return &handle[P]{counted: c}
}

// acquire keeps the object alive until a matching release. It fails as soon as the handle is closed,
// so a call acquires only once, at its start.
func (h *handle[P]) acquire() (object P, err error) {
	if h == nil {
		return object, ErrClosed
	}
	h.mu.Lock()
	defer h.mu.Unlock()
	if h.closed {
		return object, ErrClosed
	}
	h.users++
	return h.object, nil
}

// clone gives another handle on the object, which is open until it is closed itself.
func (h *handle[P]) clone() (*handle[P], error) {
	if _, err := h.acquire(); err != nil {
		return nil, err
	}
	return &handle[P]{counted: h.counted}, nil
}

func (h *handle[P]) close() error {
	if h == nil {
		return ErrClosed
	}
	h.mu.Lock()
	wasClosed := h.closed
	h.closed = true
	h.mu.Unlock()
	if wasClosed {
		return ErrClosed
	}
	h.release()
	return nil
}

func (c *counted[P]) release() {
	c.mu.Lock()
	c.users--
	last := c.users == 0
	c.mu.Unlock()
	if last {
		c.cleanup.Stop()
		runtime.KeepAlive(c) // Stop is too late for an object that is already unreachable.
		c.free(c.object)
	}
}
