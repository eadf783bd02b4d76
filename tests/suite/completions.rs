//! Tab completion: what the program answers, the scripts that ask, and the shells that run them.

#[cfg(unix)]
mod cases;
mod dialects;
mod offers;
mod protocol;
mod scripts;
#[cfg(unix)]
mod settings;
#[cfg(unix)]
mod shells;
#[cfg(unix)]
mod terminal;
mod values;

use std::fmt::Debug;

use argkit::{Args, ErrorKind};

use crate::line;

/// The answer to a line with the cursor at its end. After a space, the word there is empty.
#[track_caller]
fn answer<T: Args + Debug>(typed: &str) -> String {
    let empty = if typed.is_empty() || typed.ends_with(' ') { "''" } else { "" };
    let answer = line::error::<T>(&format!("--complete-line {typed}{empty}"));
    assert_eq!(answer.kind(), ErrorKind::Version, "`{typed}` got no answer:\n{answer}");
    answer.to_string()
}

/// Checks a table of lines, each with the whole words that it is offered. `…` ends one that may go
/// on, and `<paths>` and `<folders>` stand for what the shell lists.
#[track_caller]
pub fn check<T: Args + Debug>(table: &[(&str, &str)]) {
    for (typed, wanted) in table {
        let (answer, mut kept, mut offered) = (answer::<T>(typed), "", Vec::new());
        for line in answer.lines() {
            match line.split('\t').collect::<Vec<_>>()[..] {
                ["keep", text] => kept = text,
                ["word", text, _] => offered.push(format!("{kept}{text}")),
                ["part", text, _] => offered.push(format!("{kept}{text}…")),
                [kind @ ("paths" | "folders" | "runnable")] => {
                    offered.push(format!("{kept}<{kind}>"))
                }
                _ => panic!("`{typed}` got the line {line:?}"),
            }
        }
        assert_eq!(offered.join(" "), *wanted, "`{typed}`");
    }
}
