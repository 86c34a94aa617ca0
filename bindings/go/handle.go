package intarsia

import (
	"runtime"
	"sync"
)

// A handle owns one of the library's objects. The object is freed once the handle is closed and no
// call is using it, so Close neither waits for a call nor pulls the object from under one.
//
// A nil handle, as in a zero Host or Parser, acts as a closed one.
type handle[P any] struct {
	*counted[P]
}

// counted is apart from handle so that the handle's cleanup does not keep the handle alive.
type counted[P any] struct {
	object P
	free   func(P)

	mu     sync.Mutex
	users  int // the calls under way, and one more until it is closed
	closed bool
}

func newHandle[P any](object P, free func(P)) *handle[P] {
	h := &handle[P]{&counted[P]{object: object, free: free, users: 1}}
	runtime.AddCleanup(h, func(c *counted[P]) { c.disown() }, h.counted)
	return h
}

// acquire keeps the object alive until a matching release.
func (h *handle[P]) acquire() (object P, err error) {
	if h == nil {
		return object, ErrClosed
	}
	defer runtime.KeepAlive(h)
	h.mu.Lock()
	defer h.mu.Unlock()
	if h.closed {
		return object, ErrClosed
	}
	h.users++
	return h.object, nil
}

func (h *handle[P]) close() error {
	defer runtime.KeepAlive(h)
	if h == nil || !h.disown() {
		return ErrClosed
	}
	return nil
}

// disown gives up the owner's share, and reports whether there still was one.
func (c *counted[P]) disown() bool {
	c.mu.Lock()
	wasOpen := !c.closed
	c.closed = true
	c.mu.Unlock()
	if wasOpen {
		c.release()
	}
	return wasOpen
}

func (c *counted[P]) release() {
	c.mu.Lock()
	c.users--
	last := c.users == 0
	c.mu.Unlock()
	if last {
		c.free(c.object)
	}
}
