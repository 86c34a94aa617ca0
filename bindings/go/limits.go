package intarsia

// #include <intarsia/intarsia.h>
import "C"

import (
	"context"
	"errors"
	"runtime"
	"time"

	"intarsia.example/intarsia/intarsiapb"
)

// A Limit bounds what a call may use. Time and memory are counted for each sentence anew. A
// sentence that reaches a limit is [Undecided], which is no error, and the batch goes on.
//
// The functions whose names end in Context work on a grammar. Their limits hold for the whole call,
// and their memory is by default unlimited. At a limit, or when the context ends, they fail with
// [ErrStopped], which wraps the context's error.
type Limit func(*limits)

type limits struct {
	timeout   time.Duration
	maxMemory uint64
	threads   int
}

// Timeout limits the time for each sentence. The default, 0, is no limit. For the call as a whole,
// give its context a deadline.
func Timeout(d time.Duration) Limit { return func(l *limits) { l.timeout = d } }

// MaxMemory limits the working memory for each sentence. With 0 it is the library's default.
func MaxMemory(bytes uint64) Limit { return func(l *limits) { l.maxMemory = bytes } }

// Threads spreads a batch over n threads. By default the calling goroutine works alone.
func Threads(n int) Limit { return func(l *limits) { l.threads = n } }

// underLimits runs work under the limits, and has the library stop it when ctx ends.
func underLimits(ctx context.Context, list []Limit, work func(*C.intarsia_limits) error) error {
	var wanted limits
	for _, limit := range list {
		limit(&wanted)
	}
	raw := C.intarsia_limits{
		size:             C.sizeof_intarsia_limits,
		timeout_seconds:  C.double(wanted.timeout.Seconds()),
		max_memory_bytes: C.uint64_t(wanted.maxMemory),
		threads:          C.size_t(max(wanted.threads, 1)),
	}
	var pinner runtime.Pinner // A C struct of options may point to the limits.
	defer pinner.Unpin()
	pinner.Pin(&raw)
	if ctx.Done() == nil {
		return work(&raw)
	}

	var token *C.intarsia_cancel
	err := call(func(failure errorOut) status { return C.intarsia_cancel_new(&token, failure) })
	if err != nil {
		return err
	}
	defer C.intarsia_cancel_free(token)
	raw.cancel = token
	if ctx.Err() != nil {
		C.intarsia_cancel_request(token) // AfterFunc would race with the first sentences.
	}
	requested := make(chan struct{})
	stop := context.AfterFunc(ctx, func() {
		C.intarsia_cancel_request(token)
		close(requested)
	})
	defer func() {
		if !stop() {
			<-requested // The token must outlive a request that has begun.
		}
	}()
	err = work(&raw)
	var failure *Error
	if errors.As(err, &failure) && failure.Reason == intarsiapb.Reason_REASON_CANCELLED {
		failure.cause = ctx.Err()
	}
	return err
}

// answerUnder is like underLimits, for work that gives an answer.
func answerUnder[A any](
	ctx context.Context, list []Limit, work func(*C.intarsia_limits) (A, error),
) (answer A, err error) {
	err = underLimits(ctx, list, func(raw *C.intarsia_limits) (err error) {
		answer, err = work(raw)
		return err
	})
	return answer, err
}
