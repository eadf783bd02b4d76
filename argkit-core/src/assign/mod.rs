//! Which command and which field each word belongs to.
//!
//! [`read`] walks the words of one command and fills its fields, until it comes to something that is
//! for its caller to do, such as to enter a subcommand or to show help.

pub(crate) mod arity;
pub(crate) mod dialect;
pub(crate) mod fallback;
pub(crate) mod list;
mod mistake;
mod option;
pub(crate) mod phase;
pub(crate) mod places;
mod positional;
pub(crate) mod positional_shares;
pub(crate) mod route;
mod state;
pub(crate) mod stray;
mod vocabulary;
mod walk;

pub(crate) use state::{Entrance, Footing, Line, Parts, Reader, Stop};
pub(crate) use vocabulary::Options;
pub(crate) use walk::read;
