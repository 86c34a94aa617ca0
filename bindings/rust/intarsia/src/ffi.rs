//! The conventions of the C interface: statuses, views, buffers and handles.

use std::ffi::{CStr, CString, OsStr, c_char};
use std::{fmt, ptr, slice};

use intarsia_sys as sys;
use prost::Message;

use crate::{Error, ErrorKind, Result};

/// The place where a C function stores its error.
pub type ErrorOut = *mut *mut sys::intarsia_error;

/// Runs a C function, giving it a place for its error.
pub fn call(function: impl FnOnce(ErrorOut) -> sys::intarsia_status) -> Result<()> {
    let mut raw = ptr::null_mut();
    match function(&mut raw) {
        sys::INTARSIA_OK => Ok(()),
        status => Err(Error::copied(status, &Handle(raw))),
    }
}

/// A view of `bytes`, which must outlive its use.
pub fn view(bytes: &[u8]) -> sys::intarsia_view {
    sys::intarsia_view {
        data: bytes.as_ptr().cast(),
        length: bytes.len(),
    }
}

/// # Safety
/// `data` must be null, or point to `count` items that last for `'a`.
pub unsafe fn items_of<'a, T>(data: *const T, count: usize) -> &'a [T] {
    if data.is_null() {
        return &[];
    }
    // SAFETY: The caller's promise.
    unsafe { slice::from_raw_parts(data, count) }
}

/// # Safety
/// The view's bytes must last for `'a`.
pub unsafe fn bytes_of<'a>(view: sys::intarsia_view) -> &'a [u8] {
    // SAFETY: The caller's promise.
    unsafe { items_of(view.data.cast(), view.length) }
}

/// # Safety
/// `string` must point to bytes that end in a NUL.
pub unsafe fn copy_string(string: *const c_char) -> String {
    // SAFETY: The caller's promise.
    text_of(unsafe { CStr::from_ptr(string) }.to_bytes())
}

pub fn text_of(bytes: &[u8]) -> String {
    // The library writes UTF-8, for which the strict check is much the faster.
    match std::str::from_utf8(bytes) {
        Ok(text) => text.to_owned(),
        Err(_) => String::from_utf8_lossy(bytes).into_owned(),
    }
}

pub fn c_string(text: impl AsRef<OsStr>) -> Result<CString> {
    let text = text.as_ref();
    CString::new(text.as_encoded_bytes())
        .map_err(|_| Error::new(ErrorKind::InvalidArgument, format!("{text:?} holds a NUL")))
}

/// The text in NFC, by the library's own tables.
pub fn normalize(text: &str) -> Result<String> {
    if text.is_ascii() {
        return Ok(text.to_owned());
    }
    // SAFETY: Every argument outlives the call.
    let normal = Buffer::filled_by(|out, error| unsafe {
        sys::intarsia_text_normalize(view(text.as_bytes()), out, error)
    })?;
    Ok(normal.text())
}

/// The text as the library's messages show it, which is safe for a terminal.
pub fn escape(text: &str) -> String {
    let mut safe = Buffer::empty();
    // SAFETY: Every argument outlives the call.
    match unsafe { sys::intarsia_text_escape(view(text.as_bytes()), safe.out(), ptr::null_mut()) } {
        sys::INTARSIA_OK => safe.text(),
        _ => text.escape_debug().collect(),
    }
}

pub fn decode<M: Message + Default>(bytes: &[u8]) -> Result<M> {
    let mut message = M::default();
    merge(&mut message, bytes)?;
    Ok(message)
}

/// Decodes into `message`, whose repeated fields grow.
pub fn merge(message: &mut impl Message, bytes: &[u8]) -> Result<()> {
    message
        .merge(bytes)
        .map_err(|cause| Error::new(ErrorKind::BadMessage, cause.to_string()))
}

/// Bytes that the library allocated.
pub struct Buffer(sys::intarsia_buffer);

impl Buffer {
    pub fn empty() -> Self {
        Self(sys::intarsia_buffer {
            data: ptr::null_mut(),
            length: 0,
        })
    }

    /// Runs a C function, giving it a buffer to fill and a place for its error.
    pub fn filled_by(
        function: impl FnOnce(*mut sys::intarsia_buffer, ErrorOut) -> sys::intarsia_status,
    ) -> Result<Self> {
        let mut buffer = Self::empty();
        call(|error| function(buffer.out(), error))?;
        Ok(buffer)
    }

    pub fn out(&mut self) -> *mut sys::intarsia_buffer {
        &mut self.0
    }

    pub fn bytes(&self) -> &[u8] {
        // SAFETY: The buffer is empty, or holds what the library put there until it is dropped.
        unsafe { items_of(self.0.data.cast(), self.0.length) }
    }

    pub fn text(&self) -> String {
        text_of(self.bytes())
    }

    pub fn decode<M: Message + Default>(&self) -> Result<M> {
        decode(self.bytes())
    }
}

impl Drop for Buffer {
    fn drop(&mut self) {
        // SAFETY: The buffer is empty or the library's, and nothing borrows it.
        unsafe { sys::intarsia_buffer_free(&mut self.0) }
    }
}

/// A type of object that the library allocates.
pub trait Object {
    const FREE: unsafe extern "C" fn(*mut Self);
}

macro_rules! objects {
    ($($object:ident: $free:ident),*) => {$(
        impl Object for sys::$object {
            const FREE: unsafe extern "C" fn(*mut Self) = sys::$free;
        }
    )*};
}

objects!(
    intarsia_cancel: intarsia_cancel_free,
    intarsia_error: intarsia_error_free,
    intarsia_evaluator: intarsia_evaluator_free,
    intarsia_host: intarsia_host_free,
    intarsia_list: intarsia_list_free,
    intarsia_matches: intarsia_matches_free,
    intarsia_parser: intarsia_parser_free,
    intarsia_reader: intarsia_reader_free,
    intarsia_trees: intarsia_trees_free
);

/// Owns one of the library's objects.
pub struct Handle<T: Object>(*mut T);

impl<T: Object> Handle<T> {
    /// Runs a C constructor, giving it places for its object and its error.
    pub fn made_by(
        constructor: impl FnOnce(*mut *mut T, ErrorOut) -> sys::intarsia_status,
    ) -> Result<Self> {
        let mut raw = ptr::null_mut();
        call(|error| constructor(&mut raw, error))?;
        Ok(Self(raw))
    }

    pub fn raw(&self) -> *mut T {
        self.0
    }
}

// SAFETY: The library ties no object to a thread.
unsafe impl<T: Object> Send for Handle<T> {}
// SAFETY: Many threads may use an object at once, except a reader, which `Reader` only uses
// through `&mut self`.
unsafe impl<T: Object> Sync for Handle<T> {}

impl<T: Object> Drop for Handle<T> {
    fn drop(&mut self) {
        // SAFETY: We own the object, and nothing borrows it.
        unsafe { T::FREE(self.0) }
    }
}

impl<T: Object> fmt::Debug for Handle<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}
