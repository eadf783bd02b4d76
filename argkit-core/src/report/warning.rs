//! Warnings of what is `deprecated`.

use std::fmt::Display;

use super::Report;
use super::output::Output;
use super::terminal::Stream;
use crate::bind::Scope;
use crate::layout::mark::{END, PLAIN, WRONG};

impl Report<'_> {
    pub fn warn_of_deprecation(&mut self, scope: &Scope<'_>, name: &dyn Display, advice: &str) {
        self.dress_as(scope);
        let colon = if advice.is_empty() { "" } else { ": " };
        write!(self.warnings, "{WRONG}warning:{PLAIN} '{name}' is deprecated{colon}{advice}{END}");
    }

    #[inline(never)]
    pub fn print_warnings(&mut self) {
        if !self.warnings.0.is_empty() {
            let (text, look) = (std::mem::take(&mut self.warnings), self.output.look);
            let output = Output { text, look, ..Output::default() };
            // A warning that cannot be written is no reason to stop.
            let _ = output.print(Stream::Stderr);
        }
    }
}
