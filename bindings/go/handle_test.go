package intarsia

import (
	"runtime"
	"testing"
	"time"
)

func TestTheLastUserOfAClosedHandleFreesIt(t *testing.T) {
	frees := 0
	h := newHandle(&frees, func(frees *int) { *frees++ })
	if _, err := h.acquire(); err != nil {
		t.Fatal(err)
	}
	if err := h.close(); err != nil || frees != 0 {
		t.Fatalf("close under a user gave %v and freed %d times", err, frees)
	}
	h.release()
	if err := h.close(); err != ErrClosed || frees != 1 {
		t.Fatalf("a second close gave %v, after %d frees", err, frees)
	}
}

func TestTheLastCloneToBeClosedFreesTheObject(t *testing.T) {
	frees := 0
	h := newHandle(&frees, func(frees *int) { *frees++ })
	clone, err := h.clone()
	if err != nil {
		t.Fatal(err)
	}
	if first, second := h.close(), h.close(); first != nil || second != ErrClosed || frees != 0 {
		t.Fatalf("two closes beside a clone gave %v and %v, and freed %d times", first, second, frees)
	}
	if err := clone.close(); err != nil || frees != 1 {
		t.Fatalf("closing the clone gave %v, after %d frees", err, frees)
	}
}

func TestAForgottenHandleIsFreed(t *testing.T) {
	freed := make(chan struct{})
	newHandle(freed, func(freed chan struct{}) { close(freed) })
	runtime.GC()
	select {
	case <-freed:
	case <-time.After(time.Minute):
		t.Fatal("the handle was not freed")
	}
}
