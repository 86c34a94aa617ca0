//! Limits on work.

use std::ptr;
use std::sync::Arc;
use std::time::Duration;

use intarsia_sys as sys;

use crate::Result;
use crate::ffi::Handle;

/// What a call may use. Time and memory are counted for each sentence anew, and a sentence that
/// reaches a limit is [undecided](crate::Outcome::Undecided).
///
/// For work on a grammar they hold for the whole call, which fails as
/// [`Stopped`](crate::ErrorKind::Stopped) at one, and memory is by default unlimited.
#[derive(Debug, Clone, Default)]
#[must_use]
pub struct Limits {
    timeout: Option<Duration>,
    max_memory: Option<u64>,
    cancel: Option<CancelToken>,
    threads: usize,
}

impl Limits {
    /// No time limit, the library's default memory limit, and the caller's thread alone.
    pub fn new() -> Self {
        Self::default()
    }

    /// Limits the time for each sentence.
    pub fn timeout(mut self, timeout: Duration) -> Self {
        // To the library, 0 stands for no limit.
        self.timeout = Some(timeout.max(Duration::from_nanos(1)));
        self
    }

    /// Limits the bytes of working memory for each sentence.
    pub fn max_memory(mut self, bytes: u64) -> Self {
        // To the library, 0 stands for the default.
        self.max_memory = Some(bytes.max(1));
        self
    }

    /// Lets the token stop the work.
    pub fn cancelled_by(mut self, token: &CancelToken) -> Self {
        self.cancel = Some(token.clone());
        self
    }

    /// Spreads a batch over this many threads, the caller's included.
    pub fn threads(mut self, threads: usize) -> Self {
        self.threads = threads;
        self
    }

    /// The C form, which is valid while `self` lives.
    pub(crate) fn raw(&self) -> sys::intarsia_limits {
        let cancel = self.cancel.as_ref();
        sys::intarsia_limits {
            size: size_of::<sys::intarsia_limits>(),
            timeout_seconds: self.timeout.unwrap_or_default().as_secs_f64(),
            max_memory_bytes: self.max_memory.unwrap_or_default(),
            cancel: cancel.map_or(ptr::null(), |token| token.0.raw()),
            threads: self.threads,
        }
    }
}

/// Stops work from another thread. Clones are the same token.
#[derive(Debug, Clone)]
pub struct CancelToken(Arc<Handle<sys::intarsia_cancel>>);

impl CancelToken {
    /// A token that has not been cancelled.
    pub fn new() -> Result<Self> {
        // SAFETY: Every argument outlives the call.
        let handle = Handle::made_by(|out, error| unsafe { sys::intarsia_cancel_new(out, error) })?;
        Ok(Self(Arc::new(handle)))
    }

    /// Stops every call that runs under this token, now or later.
    pub fn cancel(&self) {
        // SAFETY: The token is alive.
        unsafe { sys::intarsia_cancel_request(self.0.raw()) }
    }
}
