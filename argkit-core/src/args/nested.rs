//! The slots that hold another declaration: flattened fields and subcommands.

use std::ffi::OsString;

use super::Args;
use crate::bind::slot::{Held, Keep};
use crate::bind::{Frame, Link, Slot, Store};
use crate::os;
use crate::read::Reader;
use crate::table::{Flags, ONLY_SUBCOMMAND, Records, Table, check};
use crate::value::About;

#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be flattened",
    label = "not a declaration",
    note = "add `#[derive(argkit::Args)]` to the struct, or `#[derive(argkit::OneOf)]` to the enum"
)]
pub trait Group: Sized {
    const TABLE: Table;

    fn read(reader: &mut Reader<'_>, link: &Link<'_>) -> Option<Self>;

    #[inline]
    fn slot() -> Slot<Flattened<Self>> {
        Slot::new(Flattened(Held::new(), Self::read))
    }
}

#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an enum of subcommands",
    label = "not an enum with `#[derive(argkit::Args)]`",
    note = "derive `Args` on an enum with a variant for each subcommand; to take in a struct's options, write `flatten`"
)]
pub trait Subcommands: Args {
    const ENUM: Enum<Self> = Enum::ASSUMED;
}

impl<T: Subcommands> Subcommands for Box<T> {}

/// Proof that `T` is an enum of subcommands. A slot holds one in place of a bound, which would be a
/// second error for a type that is none.
pub struct Enum<T> {
    table: fn() -> Table,
    read: Read<T>,
    lend: fn(&mut Reader<'_>, &Link<'_>),
}

type Read<T> = fn(&mut Reader<'_>, &Link<'_>) -> Option<T>;

impl<T: Args> Enum<T> {
    const ASSUMED: Self = Self { table: || T::__TABLE, read: T::__read_variant, lend: lend::<T> };

    /// For a type parameter, which only its use can prove to be one.
    pub const CHECKED: Self = {
        let is_enum = T::__TABLE.records().split_head().0.flags.has(Flags::ENUM);
        assert!(
            is_enum,
            "a `subcommand` field needs an enum; to take in a struct, write `flatten`"
        );
        check::fits_a_field(&T::__TABLE);
        Self::ASSUMED
    };
}

/// What an enum says of a whole command holds for the one that has it as a field.
#[inline]
fn lend<T: Args>(reader: &mut Reader<'_>, link: &Link<'_>) {
    let lent = const { T::__TABLE.records().split_head().0.flags.only(check::LENT) };
    if lent.has(Flags::VERSION) {
        reader.with_print();
    }
    if lent.has(Flags::COMPLETIONS) {
        reader.with_completions();
    }
    link.opening.flags.set(link.opening.flags.get() | lent);
}

impl<T> Enum<T> {
    #[inline]
    pub fn subcommand(self, reader: &mut Reader<'_>, link: &Link<'_>) -> Slot<Subcommand<T>> {
        (self.lend)(reader, link);
        Slot::new(Subcommand(Held::new(), self))
    }

    #[inline]
    pub fn chain(self, reader: &mut Reader<'_>, link: &Link<'_>) -> Slot<Chain<T>> {
        (self.lend)(reader, link);
        Slot::new(Chain(Held::new(), self))
    }
}

/// It holds [`Group::read`] in place of a bound, which would be a second error for a type without one.
pub struct Flattened<T>(Held<T>, Read<T>);

impl<T> Store for Flattened<T> {
    fn clear(&self) {
        self.0.set(None);
    }

    fn open(&self, reader: &mut Reader<'_>, link: &Link<'_>) {
        self.0.set(self.1(reader, link));
    }
}

impl<T> Keep for Flattened<T> {
    type Value = T;

    #[inline]
    fn into_value(self) -> Option<T> {
        self.0.into_inner()
    }
}

pub struct Subcommand<T>(Held<T>, Enum<T>);

impl<T> Store for Subcommand<T> {
    fn describe(&self, about: &mut About) {
        about.table = (self.1.table)();
    }

    fn clear(&self) {
        self.0.set(None);
    }

    fn open(&self, reader: &mut Reader<'_>, link: &Link<'_>) {
        self.0.set((self.1.read)(reader, link));
    }
}

impl<T> Keep for Subcommand<T> {
    type Value = T;

    #[inline]
    fn into_value(self) -> Option<T> {
        self.0.into_inner()
    }
}

/// Several subcommands in a row.
pub struct Chain<T>(Held<Vec<T>>, Enum<T>);

impl<T> Store for Chain<T> {
    fn describe(&self, about: &mut About) {
        about.table = (self.1.table)();
    }

    fn clear(&self) {
        self.0.set(None);
    }

    fn open(&self, reader: &mut Reader<'_>, link: &Link<'_>) {
        let value = (self.1.read)(reader, link);
        let mut values = self.0.take().unwrap_or_default();
        values.extend(value);
        self.0.set(Some(values));
    }
}

impl<T> Keep for Chain<T> {
    type Value = Vec<T>;

    fn into_value(self) -> Option<Vec<T>> {
        self.0.into_inner().filter(|values| !values.is_empty())
    }
}

impl Reader<'_> {
    /// Reads an enum as a command by itself, whose one field is its subcommand.
    pub fn read_enum<T: Args>(&mut self, link: &Link<'_>) -> Option<T> {
        let slot = Enum::<T>::ASSUMED.subcommand(self, link);
        let head = T::__TABLE.records().split_head().0;

        let fields = Records { bytes: ONLY_SUBCOMMAND, computed: None };
        self.read_frame(&mut Frame::new(link, head, fields, &[&slot])).then(|| slot.take())?
    }

    /// Reads an `external` variant: every word that is left, its own name first.
    pub fn read_external(&mut self) -> Option<Vec<OsString>> {
        if self.is_ended {
            return None;
        }
        let words = std::iter::from_fn(|| self.words.next());
        let words = words.map(|word| os::from_bytes(word.bytes)).collect();
        self.is_well().then_some(words)
    }
}
