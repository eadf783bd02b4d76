//! `--complete-line`. The input picks a command, and its words are the line up to the cursor.

#![no_main]

use std::collections::BTreeSet;
use std::ffi::OsString;
use std::os::unix::ffi::OsStrExt;

use argkit::{Args, ErrorKind};
use argkit_fuzz::declarations::HIDDEN;
use argkit_fuzz::dialects::{self, Check, parse};
use argkit_fuzz::words;
use libfuzzer_sys::fuzz_target;

struct Question(Vec<OsString>);

fuzz_target!(|input: &[u8]| {
    let [command, input @ ..] = input else { return };
    dialects::run(*command, &Question(words(input)));
});

impl Check for Question {
    fn check<T: Args>(&self) {
        let line = [&["app".into(), "--complete-line".into()], &self.0[..]].concat();
        let answer = parse::<T>(&[], &line).err().expect("a question ran the program");
        assert_eq!(answer.kind(), ErrorKind::Version, "{line:?} got no answer: {answer}");

        let (answer, (typed, before)) = (answer.to_string(), self.0.split_last().unwrap());
        let context = format!("{line:?} got {answer:?}");
        let (mut kept, mut offered) = ("", BTreeSet::new());
        for (place, row) in answer.split_terminator('\n').enumerate() {
            let fields: Vec<_> = row.split('\t').collect();
            assert!(!fields.concat().contains(char::is_control), "a control character: {context}");
            match fields[..] {
                ["keep", text] if place == 0 && !text.is_empty() => kept = text,
                ["paths" | "folders" | "runnable"] => {}
                [kind @ ("word" | "part"), text, _] if !text.is_empty() => {
                    let whole = format!("{kept}{text}");
                    let start = whole.as_bytes().get(..typed.len()).unwrap_or_default();
                    assert!(start.eq_ignore_ascii_case(typed.as_bytes()), "no fit: {context}");
                    assert!(**typed == *whole || !text.contains(HIDDEN), "hidden: {context}");
                    assert!(offered.insert(text), "offered twice: {context}");
                    assert!(kind == "part" || is_known::<T>(before, &whole), "{whole}: {context}");
                }
                _ => panic!("a line of no known form: {context}"),
            }
        }
        assert!(typed.as_bytes().starts_with(kept.as_bytes()), "not typed: {context}");
    }
}

/// Whether the parser has a place for a candidate. After a mistake, nothing is promised.
fn is_known<T: Args>(before: &[OsString], candidate: &str) -> bool {
    let line = [&["app".into()], before, &[candidate.into()]].concat();
    let Err(error) = parse::<T>(&[], &line) else { return true };
    let first = error.problems().next().unwrap();
    let is_unknown = matches!(
        first.kind(),
        ErrorKind::UnknownOption
            | ErrorKind::AmbiguousOption
            | ErrorKind::UnknownSubcommand
            | ErrorKind::UnexpectedPositional
    );
    !is_unknown || first.index() != Some(line.len() - 1)
}
