//! A model as tokens: its table, and the glue that hands the engine a slot for each field.
//!
//! Nothing here can fail. After a fault it writes impls that build no value, so that no use of the
//! type fails as well, while the compiler still checks the fields that are sound.
//!
//! Each stage imports only from those before it, and all write with the macros of `glue`:
//!
//! 1. `value`: expressions about a field's value.
//! 2. `table`: the bytes that describe a declaration.
//! 3. `slot`: where the engine puts a field's value, and how it comes out.
//! 4. `impls`: the impls that hold them.

mod glue;
mod impls;
mod slot;
mod table;
mod value;

pub use impls::{args, choice, one_of, to_args};
