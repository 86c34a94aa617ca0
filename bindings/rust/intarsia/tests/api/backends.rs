use std::sync::Barrier;
use std::thread;

use intarsia::{CancelToken, Error, ErrorKind, Grammar, Host, Limits, Outcome, Parser, pb};

use crate::{BRACKETS, SUMS, grammar};

#[test]
fn what_threads_share_is_send_and_sync() {
    fn shareable<T: Send + Sync + 'static>() {}
    shareable::<(Parser, Host, Grammar, Limits, CancelToken, Error)>();
}

#[test]
fn backends_are_listed_in_order_of_choice() {
    let list = Host::new().unwrap().backends().unwrap();
    let names: Vec<_> = list.backends.iter().map(|backend| &backend.name).collect();
    assert_eq!(names, ["simple", "l11", "acsg", "general", "acsg-basic"]);
    assert_eq!(list.failures, []);
}

#[test]
fn a_backend_that_cannot_serve_says_why() {
    let (host, sums) = (Host::new().unwrap(), grammar(SUMS));
    let kind = |backend| host.parser_with(&sums, backend).unwrap_err().kind();
    assert_eq!(kind("simple"), ErrorKind::Unsupported);
    assert_eq!(kind("absent"), ErrorKind::UnknownBackend);
    assert_eq!(kind("a\0b"), ErrorKind::InvalidArgument);

    // SAFETY: There is no such file, so no code runs.
    let error = unsafe { host.load("absent.so") }.unwrap_err();
    assert_eq!(error.kind(), ErrorKind::BadPlugin);
    assert!(error.to_string().contains("absent.so"), "{error}");
}

#[test]
fn check_gives_the_class_and_the_chosen_backend() {
    let report = Host::new().unwrap().check(&grammar(SUMS)).unwrap();
    assert_eq!(report.grammar_class(), pb::GrammarClass::ContextFree);
    let chosen = report.backends.iter().find(|fit| fit.chosen).unwrap();
    assert_eq!(chosen.backend, "acsg");
}

#[test]
fn a_backend_is_swapped_while_another_thread_parses() {
    let (host, brackets) = (Host::new().unwrap(), grammar(BRACKETS));
    let path = host.backends().unwrap().backends.remove(0).path;
    let old = host.parser(&brackets).unwrap();
    let started = Barrier::new(2);
    thread::scope(|scope| {
        let swap = scope.spawn(|| {
            started.wait();
            host.unload("simple").unwrap();
            assert_eq!(host.parser(&brackets).unwrap().backend(), "l11");
            // SAFETY: It is the library's own plugin.
            assert_eq!(unsafe { host.load(path) }.unwrap(), "simple");
        });
        started.wait();
        while !swap.is_finished() {
            assert_eq!(old.recognize("a a b b"), Ok(Outcome::Accepted));
        }
    });
    let new = host.parser(&brackets).unwrap();
    drop(host);
    for parser in [old, new] {
        assert_eq!(parser.backend(), "simple");
        assert_eq!(parser.recognize("a b b"), Ok(Outcome::Rejected));
    }
}
