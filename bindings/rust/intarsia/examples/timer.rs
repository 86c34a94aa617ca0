//! Prints the value of each command, as JSON:
//! `timer docs/examples/timer.cfg "Set a timer for 15 minutes, please."`.

use std::env;
use std::process::ExitCode;

use intarsia::{Grammar, Parser};

fn main() -> ExitCode {
    let arguments: Vec<String> = env::args().skip(1).collect();
    let [grammar, commands @ ..] = arguments.as_slice() else {
        eprintln!("usage: timer GRAMMAR COMMAND...");
        return ExitCode::from(2);
    };
    if let Err(error) = print_values(grammar, commands) {
        eprintln!("{error}");
        return ExitCode::from(2);
    }
    ExitCode::SUCCESS
}

fn print_values(grammar: &str, commands: &[String]) -> intarsia::Result<()> {
    let parser = Parser::new(&Grammar::load(grammar)?)?;
    for command in commands {
        println!("{}", parser.value_json(command)?);
    }
    Ok(())
}
