//! Lists: the entries for a name that `%list` declares.

use std::borrow::Cow;
use std::fmt;
use std::path::Path;
use std::sync::Arc;

use intarsia_sys as sys;

use crate::ffi::{Buffer, ErrorOut, Handle, c_string, view};
use crate::{Limits, Result, full};

/// One member of a [`List`]. A string converts into an entry whose value is that text.
#[derive(Debug, Clone, PartialEq)]
#[must_use]
pub struct Entry<'a> {
    text: Cow<'a, str>,
    json: Cow<'a, str>,
    weight: f64,
}

impl<'a> Entry<'a> {
    /// The text matches as a quoted terminal does.
    pub fn new(text: impl Into<Cow<'a, str>>) -> Self {
        Self {
            text: text.into(),
            json: Cow::default(),
            weight: 1.0,
        }
    }

    /// Gives it a value other than its text, as JSON.
    pub fn value_json(mut self, json: impl Into<Cow<'a, str>>) -> Self {
        self.json = json.into();
        self
    }

    /// Gives it a positive weight other than 1.
    pub fn weight(mut self, weight: f64) -> Self {
        self.weight = weight;
        self
    }

    fn raw(&self) -> sys::intarsia_entry {
        sys::intarsia_entry {
            text: view(self.text.as_bytes()),
            value: view(self.json.as_bytes()),
            weight: self.weight,
        }
    }
}

impl From<String> for Entry<'_> {
    fn from(text: String) -> Self {
        Self::new(text)
    }
}

impl<'a, T: AsRef<str> + ?Sized> From<&'a T> for Entry<'a> {
    fn from(text: &'a T) -> Self {
        Self::new(text.as_ref())
    }
}

/// The entries for a name that `%list` declares. It is immutable, `Send` and `Sync`, and cheap to
/// clone. Any parsers may share it, through [`Parser::bind`](crate::Parser::bind).
#[derive(Clone)]
pub struct List {
    handle: Arc<Handle<sys::intarsia_list>>,
    warnings: Arc<[full::Diagnostic]>,
}

impl List {
    /// Of entries with one text the heaviest counts, and then the first.
    pub fn new<'a>(entries: impl IntoIterator<Item: Into<Entry<'a>>>) -> Result<Self> {
        Self::new_within(entries, &Limits::new())
    }

    /// As [`new`](Self::new), within limits.
    pub fn new_within<'a>(
        entries: impl IntoIterator<Item: Into<Entry<'a>>>,
        limits: &Limits,
    ) -> Result<Self> {
        let entries: Vec<Entry> = entries.into_iter().map(Into::into).collect();
        let raw: Vec<_> = entries.iter().map(Entry::raw).collect();
        // SAFETY: Every argument outlives the call, and so do the entries.
        Self::made_by(|list, warnings, error| unsafe {
            sys::intarsia_list_new(
                raw.as_ptr(),
                raw.len(),
                &limits.raw(),
                list,
                warnings,
                error,
            )
        })
    }

    /// Reads the first two columns of a `.csv`, a `.json` object from texts to values, or else an
    /// entry a line, with its value after a tab.
    pub fn load(path: impl AsRef<Path>) -> Result<Self> {
        Self::load_within(path, &Limits::new())
    }

    /// As [`load`](Self::load), within limits.
    pub fn load_within(path: impl AsRef<Path>, limits: &Limits) -> Result<Self> {
        let path = c_string(path.as_ref())?;
        // SAFETY: Every argument outlives the call.
        Self::made_by(|list, warnings, error| unsafe {
            sys::intarsia_list_load(path.as_ptr(), &limits.raw(), list, warnings, error)
        })
    }

    /// As [`load`](Self::load), for a file's contents. `name` gives the format, and stands for the
    /// file in messages.
    pub fn read(name: &str, contents: impl AsRef<[u8]>) -> Result<Self> {
        Self::read_within(name, contents, &Limits::new())
    }

    /// As [`read`](Self::read), within limits.
    pub fn read_within(name: &str, contents: impl AsRef<[u8]>, limits: &Limits) -> Result<Self> {
        let (name, bytes) = (c_string(name)?, view(contents.as_ref()));
        // SAFETY: Every argument outlives the call.
        Self::made_by(|list, warnings, error| unsafe {
            sys::intarsia_list_read(bytes, name.as_ptr(), &limits.raw(), list, warnings, error)
        })
    }

    /// The number of its entries.
    pub fn len(&self) -> usize {
        // SAFETY: The list is alive.
        unsafe { sys::intarsia_list_size(self.handle.raw()) }
    }

    /// Whether it has no entries, and so matches nothing.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The likely mistakes that were noticed in making it.
    pub fn warnings(&self) -> &[full::Diagnostic] {
        &self.warnings
    }

    /// What [`read`](Self::read) takes back under a name that ends in `.json`.
    pub fn to_json(&self) -> Result<String> {
        // SAFETY: Every argument outlives the call.
        let json = Buffer::filled_by(|out, error| unsafe {
            sys::intarsia_list_write(self.handle.raw(), out, error)
        })?;
        Ok(json.text())
    }

    /// `make` takes places for the list, the warnings and the error.
    fn made_by(
        make: impl FnOnce(
            *mut *mut sys::intarsia_list,
            *mut sys::intarsia_buffer,
            ErrorOut,
        ) -> sys::intarsia_status,
    ) -> Result<Self> {
        let mut warnings = Buffer::empty();
        let handle = Handle::made_by(|out, error| make(out, warnings.out(), error))?;
        Ok(Self {
            handle: Arc::new(handle),
            warnings: warnings.decode::<full::Diagnostics>()?.diagnostics.into(),
        })
    }
}

impl fmt::Debug for List {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "List({} entries)", self.len())
    }
}

/// Lends the lists to `work`, in the library's form.
pub(crate) fn with_bindings<T>(
    lists: &[(&str, &List)],
    work: impl FnOnce(&[sys::intarsia_binding]) -> Result<T>,
) -> Result<T> {
    let names = lists.iter().map(|(name, _)| c_string(name));
    let names = names.collect::<Result<Vec<_>>>()?;
    let bindings = names
        .iter()
        .zip(lists)
        .map(|(name, (_, list))| sys::intarsia_binding {
            name: name.as_ptr(),
            list: list.handle.raw(),
        });
    work(&bindings.collect::<Vec<_>>())
}
