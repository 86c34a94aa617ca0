//! Prints a verdict for each line of standard input: `verdicts GRAMMAR < SENTENCES`.

use std::env;
use std::error::Error;
use std::io::{self, BufWriter, Write};
use std::process::ExitCode;

use intarsia::{Grammar, Layout, Parser, Reader};

fn run() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<_> = env::args_os().skip(1).collect();
    let [path] = arguments.as_slice() else {
        return Err("usage: verdicts GRAMMAR < SENTENCES".into());
    };
    let parser = Parser::new(&Grammar::load(path)?)?;

    let mut output = BufWriter::new(io::stdout().lock());
    for batch in Reader::new(io::stdin().lock(), "<stdin>", Layout::BY_GRAMMAR)? {
        for outcome in parser.recognize_batch(batch?)? {
            writeln!(output, "{outcome}")?;
        }
        output.flush()?;
    }
    Ok(())
}

fn main() -> ExitCode {
    if let Err(error) = run() {
        eprintln!("{error}");
        return ExitCode::from(2);
    }
    ExitCode::SUCCESS
}
