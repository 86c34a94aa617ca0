package intarsia

// #include <intarsia/intarsia.h>
import "C"

import (
	"io/fs"
	"runtime"
	"strconv"
	"strings"
	"syscall"
	"unicode/utf8"
	"unsafe"

	"google.golang.org/protobuf/proto"

	"intarsia.example/intarsia/intarsiapb"
)

// Version gives the release of the library that is loaded, such as "1.2.0".
func Version() string { return C.GoString(C.intarsia_version()) }

type (
	status   = C.intarsia_status
	buffer   = C.intarsia_buffer
	errorOut = **C.intarsia_error
)

// call runs a C function, giving it a place for its error.
func call(function func(errorOut) status) error {
	var failure *C.intarsia_error
	kind := Kind(function(&failure))
	if kind == C.INTARSIA_OK {
		return nil
	}
	defer C.intarsia_error_free(failure)
	var causes intarsiapb.Diagnostics
	err := proto.Unmarshal(bytesOf(C.intarsia_error_diagnostics(failure)), &causes)
	if err != nil || len(causes.Diagnostics) == 0 {
		text := C.GoString(C.intarsia_error_message(failure))
		causes.Diagnostics = []*intarsiapb.Diagnostic{
			{Severity: intarsiapb.Severity_SEVERITY_ERROR, Message: text, Text: text},
		}
	}
	reason := intarsiapb.Reason(C.intarsia_error_reason(failure))
	made := &Error{Kind: kind, Diagnostics: causes.Diagnostics, Reason: reason}
	if kind == C.INTARSIA_NO_PARSE {
		result, _ := decode[intarsiapb.Result](bytesOf(C.intarsia_error_result(failure)))
		made.Kind, made.Rejection = ErrRejected, result.GetRejection()
	}
	if code := C.intarsia_error_errno(failure); code != 0 {
		made.cause = &fs.PathError{Op: "open", Path: causes.Diagnostics[0].File, Err: syscall.Errno(code)}
	}
	return made
}

// callForText runs a C function that fills a buffer, and copies the buffer.
func callForText(function func(*buffer, errorOut) status) (string, error) {
	var out buffer
	defer C.intarsia_buffer_free(&out)
	err := call(func(failure errorOut) status { return function(&out, failure) })
	return string(contentsOf(out)), err
}

// callForMessage runs a C function that fills a buffer, and decodes the buffer.
func callForMessage[M any, P messageOf[M]](function func(*buffer, errorOut) status) (P, error) {
	var out buffer
	defer C.intarsia_buffer_free(&out)
	if err := call(func(failure errorOut) status { return function(&out, failure) }); err != nil {
		return nil, err
	}
	return decode[M, P](contentsOf(out))
}

type messageOf[M any] interface {
	*M
	proto.Message
}

func decode[M any, P messageOf[M]](data []byte) (P, error) {
	message := P(new(M))
	if err := proto.Unmarshal(data, message); err != nil {
		return nil, errorf(ErrBadMessage, "%w", err)
	}
	return message, nil
}

// encode gives a view of the serialized message. A nil message is an empty one.
func encode(message proto.Message) (C.intarsia_view, error) {
	data, err := proto.Marshal(message)
	if err != nil {
		return C.intarsia_view{}, errorf(ErrBadMessage, "%w", err)
	}
	return view(data), nil
}

// view lends Go memory to C. Unless the memory is pinned, the view may only be a call's argument.
func view(data []byte) C.intarsia_view {
	if len(data) == 0 {
		return C.intarsia_view{}
	}
	return C.intarsia_view{data: (*C.char)(unsafe.Pointer(&data[0])), length: C.size_t(len(data))}
}

// textView is like view, for a string. The library never writes through a view.
func textView(text string) C.intarsia_view {
	return view(unsafe.Slice(unsafe.StringData(text), len(text)))
}

// bytesOf borrows the view's bytes without copying them.
func bytesOf(v C.intarsia_view) []byte {
	return unsafe.Slice((*byte)(unsafe.Pointer(v.data)), v.length)
}

// contentsOf borrows the buffer's bytes without copying them.
func contentsOf(b buffer) []byte {
	return bytesOf(C.intarsia_view{data: b.data, length: b.length})
}

// cString gives the text with a NUL after it, in Go memory.
func cString(text string) (*C.char, error) {
	if strings.Contains(text, "\x00") {
		return nil, errorf(ErrInvalidArgument, "%q holds a NUL", text)
	}
	return textView(text + "\x00").data, nil
}

// pinnedString is like cString, for a field of a C struct. An empty text gives nil.
func pinnedString(pinner *runtime.Pinner, text string) (*C.char, error) {
	if text == "" {
		return nil, nil
	}
	pinned, err := cString(text)
	if err == nil {
		pinner.Pin(pinned)
	}
	return pinned, err
}

// pinnedStrings gives an array that a C struct may point to, or nil for no texts.
func pinnedStrings(pinner *runtime.Pinner, texts []string) (**C.char, error) {
	if len(texts) == 0 {
		return nil, nil
	}
	array := make([]*C.char, len(texts))
	for i, text := range texts {
		var err error
		if array[i], err = cString(text); err != nil {
			return nil, err
		}
		pinner.Pin(array[i])
	}
	pinner.Pin(&array[0])
	return &array[0], nil
}

// normalize gives the text in NFC, by the library's own tables.
func normalize(text string) (string, error) {
	if !strings.ContainsFunc(text, func(r rune) bool { return r >= utf8.RuneSelf }) {
		return text, nil
	}
	return callForText(func(out *buffer, failure errorOut) status {
		return C.intarsia_text_normalize(textView(text), out, failure)
	})
}

// escape gives the text as the library's messages show it, which is safe for a terminal.
func escape(text string) string {
	var out buffer
	defer C.intarsia_buffer_free(&out)
	if C.intarsia_text_escape(textView(text), &out, nil) != C.INTARSIA_OK {
		return strconv.Quote(text)
	}
	return string(contentsOf(out))
}

func flag(set bool) C.int32_t {
	if set {
		return 1
	}
	return 0
}
