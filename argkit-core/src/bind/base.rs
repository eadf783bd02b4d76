//! A program with a value under its line.

use super::link::Once;
use super::{Base, Link, Opening, Program};

impl Link<'_> {
    /// Runs `glue` with a link that is this one, the program's own, but for having `base`.
    pub(crate) fn over<R>(&self, base: &dyn Base, glue: impl FnOnce(&Link<'_>) -> R) -> R {
        let program = Program { base: Some(base), ..*self.opening.program };
        let then = Once::new(|scope| {
            let builds = self.opening.then.call(scope);
            base.note(scope);
            builds
        });
        glue(&Opening::of_program(&program, &then).link())
    }
}
