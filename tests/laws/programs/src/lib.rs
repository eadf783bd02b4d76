//! The generated declarations, compiled, behind one interface that is not generic.

use std::{collections::BTreeMap, ffi::OsString, fmt::Debug, path::PathBuf};

use argkit::{Args, Choice, Command, Error, OneOf, ToArgs};

// A spare field is there not to be read, and the rest of these are left to chance.
#[allow(
    dead_code,
    unused_imports,
    clippy::large_enum_variant,
    clippy::derivable_impls,
    clippy::enum_variant_names
)]
mod generated {
    use crate::{Program, Reader};

    include!(concat!(env!("OUT_DIR"), "/programs.rs"));
}

pub use generated::{PROGRAMS, SEED};

pub type Variables = [(String, String)];
type Parse<T> = fn(&[String], &Variables) -> Result<T, Error>;

pub struct Program {
    pub seed: u64,
    pub reader: Reader,
    /// In the order of `Twin::ALL`.
    pub twins: &'static [Option<Reader>],
    /// Parses, and gives what `to_args` makes of the value.
    pub write: Parse<Result<Vec<OsString>, Error>>,
}

pub struct Reader {
    /// Gives the value as a list of `field=value`, which is the same however fields are grouped.
    pub read: Parse<Vec<String>>,
    pub command: fn() -> Command,
}

impl Program {
    const fn of<T: Args + ToArgs + Facts>(seed: u64, twins: &'static [Option<Reader>]) -> Self {
        let write: Parse<_> = |words, variables| Ok(parse::<T>(words, variables)?.to_args());
        Self { seed, reader: Reader::of::<T>(), twins, write }
    }
}

impl Reader {
    const fn of<T: Args + Facts>() -> Self {
        let read: Parse<_> = |words, variables| {
            let mut facts = Vec::new();
            parse::<T>(words, variables)?.list(&mut facts);
            Ok(facts)
        };
        Self { read, command: T::command }
    }
}

fn parse<T: Args>(words: &[String], variables: &Variables) -> Result<T, Error> {
    T::parser().env(variables.to_vec()).try_parse_from(line(words))
}

fn line(words: &[String]) -> Vec<String> {
    [&["app".to_owned()], words].concat()
}

#[derive(Choice, Debug, PartialEq)]
pub enum Tone {
    Warm,
    Cold,
    Grey,
}

trait Facts {
    fn list(&self, out: &mut Vec<String>);
}

impl<T: Facts> Facts for Option<T> {
    fn list(&self, out: &mut Vec<String>) {
        if let Some(inner) = self {
            inner.list(out);
        }
    }
}

impl<T: Facts> Facts for Vec<T> {
    fn list(&self, out: &mut Vec<String>) {
        for step in self {
            step.list(out);
        }
    }
}

fn note(out: &mut Vec<String>, name: &str, value: &dyn Debug) {
    out.push(format!("{name}={value:?}"));
}
