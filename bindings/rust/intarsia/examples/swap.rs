//! Swaps the grammar and the backend while threads parse, and loses no request: `swap`.
//!
//! A request clones the current parser and keeps it to the end. The last clone frees the compiled
//! grammar, so nothing is closed and no request waits for another.

use std::error::Error;
use std::sync::RwLock;
use std::sync::mpsc::{self, Receiver, SyncSender};
use std::thread;

use intarsia::{ErrorKind, Host, Parser};

type Result<T> = std::result::Result<T, Box<dyn Error + Send + Sync>>;

const SWAPS: usize = 40;
const WORKERS: usize = 4;

/// Each grammar with its backend. Both accept `a a b b`, and reject `a b b`.
const VERSIONS: [(&str, &str); 2] = [
    ("S -> 'a' S 'b' | 'a' 'b'", "acsg"),
    ("%axiom a b\n(a, a b, b)", "l11"),
];

/// Answers one request, and gives the name of the backend that did.
fn serve(current: &RwLock<Parser>) -> Result<String> {
    let parser = current.read().unwrap().clone();
    match (parser.tree("a a b b"), parser.tree("a b b")) {
        (Ok(_), Err(error)) if error.kind() == ErrorKind::Rejected => Ok(parser.backend().into()),
        answers => Err(format!("a request was lost: {answers:?}").into()),
    }
}

/// Takes up the present code of a backend's plugin.
fn reload(host: &Host, name: &str) -> Result<()> {
    let backends = host.backends()?.backends;
    if let Some(plugin) = backends.iter().find(|backend| backend.name == name) {
        host.unload(name)?;
        // SAFETY: The host had loaded this plugin by itself.
        unsafe { host.load(&plugin.path) }?;
    }
    Ok(())
}

/// Swaps back and forth, each time once the last swap has taken effect.
fn swap(host: &Host, current: &RwLock<Parser>, served_by: Receiver<String>) -> Result<()> {
    for (grammar, backend) in VERSIONS.into_iter().cycle().skip(1).take(SWAPS) {
        reload(host, backend)?;
        let next = host.parser_with(&grammar.parse()?, backend)?;
        *current.write().unwrap() = next;
        while served_by.recv()? != backend {}
    }
    Ok(())
}

fn main() -> Result<()> {
    let host = Host::new()?;
    let (grammar, backend) = VERSIONS[0];
    let current = &RwLock::new(host.parser_with(&grammar.parse()?, backend)?);

    thread::scope(|scope| -> Result<()> {
        // The workers stop when `swap` drops the receiver.
        let (report, served_by) = mpsc::sync_channel(WORKERS);
        let work = |report: SyncSender<String>| {
            scope.spawn(move || -> Result<()> {
                while report.send(serve(current)?).is_ok() {}
                Ok(())
            })
        };
        let workers: Vec<_> = vec![report; WORKERS].into_iter().map(work).collect();
        let swapped = swap(&host, current, served_by);
        workers
            .into_iter()
            .try_for_each(|worker| worker.join().unwrap())?;
        swapped
    })?;
    println!("{SWAPS} swaps, and no request lost");
    Ok(())
}
