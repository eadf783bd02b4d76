//! Warnings of what is `deprecated`.

use std::fmt::Display;

use super::Report;
use super::output::Output;
use super::terminal::Stream;
use crate::layout::mark::{END, PLAIN, WRONG};

impl Report<'_> {
    pub fn warn_of_deprecation(&mut self, name: &dyn Display, advice: &str) {
        let colon = if advice.is_empty() { "" } else { ": " };
        write!(self.warnings, "{WRONG}warning:{PLAIN} '{name}' is deprecated{colon}{advice}{END}");
    }

    pub fn print_warnings(&mut self) {
        if !self.warnings.0.is_empty() {
            let output = Output { text: std::mem::take(&mut self.warnings), ..Output::default() };
            // A warning that cannot be written is no reason to stop.
            let _ = output.print(Stream::Stderr);
        }
    }
}
