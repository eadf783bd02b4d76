//! Hands one occurrence to its slot. Whichever source it came from, it takes this way.

pub(crate) mod arity;
mod give;
pub(crate) mod overrides;
mod repeat;
pub(crate) mod seam;

pub(crate) use give::{give, give_in_doubt, would_take};
