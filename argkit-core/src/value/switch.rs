//! `flagged` on a type that the derive does not know by name, which must be an alias of `bool`.

use super::scalar::Scalar;
use super::{Convert, Fault, Occurrence, TypeInfo};

#[diagnostic::on_unimplemented(
    message = "a `flagged` option takes no value, so nothing could give a `{Self}`",
    label = "not a `bool`",
    note = "add `stackable` to count with an integer, or `implicit = ..` to store a constant"
)]
pub trait Boolean: From<bool> {}

#[diagnostic::do_not_recommend]
impl Boolean for bool {}

/// Only [`switch`] asks anything of `T`, so that a wrong type is one error.
pub struct Switch<T>(fn(bool) -> T);

/// The converter of a `flagged` alias.
pub fn switch<T: Boolean>() -> Switch<T> {
    Switch(T::from)
}

/// With the bound of [`switch`], it adds no error to that one's.
pub fn off<T: Boolean>() -> T {
    T::from(false)
}

impl<T> Convert for Switch<T> {
    type Value = T;

    fn convert(&self, given: &mut Occurrence<'_>) -> Result<T, Fault> {
        bool::read(given).map(self.0)
    }

    fn describe(&self, info: &mut TypeInfo) {
        info.learn::<bool>();
    }
}
