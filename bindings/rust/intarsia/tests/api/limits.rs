use std::thread;
use std::time::Duration;

use intarsia::Outcome::{Accepted, Undecided};
use intarsia::pb::Reason;
use intarsia::{CancelToken, Grammar, Host, Limits, Parser};

/// A parser, and a sentence for which its work doubles with each of 60 tokens.
pub fn endless_job(limits: Limits) -> (Parser, String) {
    let path = concat!(
        env!("CARGO_MANIFEST_DIR"),
        "/../../../docs/examples/doubling.csg"
    );
    let grammar = Grammar::load(path).unwrap();
    let parser = Host::new().unwrap().parser_with(&grammar, "acsg-basic");
    (
        parser.unwrap().with_limits(limits),
        format!("0 1{}", " 0".repeat(60)),
    )
}

#[test]
fn a_batch_goes_on_after_the_memory_limit() {
    let (parser, endless) = endless_job(Limits::new().max_memory(4 << 20));
    let outcomes = parser.recognize_batch([&endless, "1 0"]).unwrap();
    assert_eq!(outcomes, [Undecided(Reason::MemoryLimit), Accepted]);
}

#[test]
fn even_a_timeout_of_zero_is_a_limit() {
    for timeout in [Duration::ZERO, Duration::from_millis(10)] {
        let (parser, endless) = endless_job(Limits::new().timeout(timeout));
        let result = parser.parse(endless, Default::default()).unwrap();
        assert_eq!(result.outcome(), Undecided(Reason::TimeLimit));
    }
}

#[test]
fn another_thread_cancels() {
    let token = CancelToken::new().unwrap();
    let (parser, endless) = endless_job(Limits::new().cancelled_by(&token));
    let work = thread::spawn(move || parser.recognize(endless));
    token.cancel();
    drop(token);
    assert_eq!(work.join().unwrap(), Ok(Undecided(Reason::Cancelled)));
}
