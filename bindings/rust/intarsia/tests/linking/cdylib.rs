//! A shared library that holds the crate. `tasks.sh` builds it, loads it and calls it.

#[unsafe(no_mangle)]
pub extern "C" fn count_nodes() -> usize {
    let parser = intarsia::Parser::new(&"%ebnf\nS -> 'a' /b+/".parse().unwrap()).unwrap();
    parser.tree("a bb").unwrap().walk().len()
}
