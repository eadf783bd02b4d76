//! The slots that hold subcommands, and the commands that have no struct of their own.

use std::ffi::OsString;

use crate::args::Args;
use crate::bind::slot::{Keep, Store, ValueCell};
use crate::bind::store::{Read, many};
use crate::bind::{Link, Slot};
use crate::table::{CommandFlags, EXTERNAL, ONLY_SUBCOMMAND, Table, check};
use crate::value::TypeInfo;
use crate::value::pick::Pick;
use crate::value::scalar::Scalar;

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
    lend: fn(&Link<'_>),
}

impl<T: Args> Enum<T> {
    const ASSUMED: Self = Self { table: table::<T>, read: T::__READ_VARIANT, lend: lend::<T> };

    /// For a type parameter, which only its use can prove to be one.
    pub const CHECKED: Self = {
        assert!(
            T::__TABLE.head().flags.has(CommandFlags::ENUM),
            "a `subcommand` field needs an enum; to take in a struct, write `flatten`"
        );
        check::fits_a_field(&T::__TABLE);
        Self::ASSUMED
    };
}

/// Built from its pieces: to copy the constant would cost a relocation for each enum.
fn table<T: Args>() -> Table {
    Table {
        bytes: T::__TABLE.bytes,
        computed: T::__TABLE.computed,
        flattened: T::__TABLE.flattened,
    }
}

/// What an enum says of a whole command holds for the one that has it as a field.
#[inline]
fn lend<T: Args>(link: &Link<'_>) {
    const fn lent<T: Args>() -> CommandFlags {
        T::__TABLE.head().flags.only(check::LENT)
    }

    // Behind a constant that is false, not even a debug build compiles the feature.
    if const { lent::<T>().has(CommandFlags::VERSION) } {
        link.with_print();
    }
    if const { lent::<T>().has(CommandFlags::COMPLETIONS) } {
        link.with_completions();
    }
    if const { lent::<T>().has(CommandFlags::HIDDEN_COMPLETIONS) } {
        link.with_hidden_completions();
    }
    if const { lent::<T>().has(CommandFlags::HELP_IF_EMPTY) } {
        link.with_help_if_empty();
    }
    if const { lent::<T>().has(CommandFlags::MULTICALL) } {
        link.with_multicall();
    }
    if const { T::__TABLE.has_anywhere(CommandFlags::HAS_FALLBACK) } {
        link.with_fallback();
    }
    // The page lists the subcommands before any of them is opened.
    if const { T::__TABLE.has_anywhere(CommandFlags::HAS_ORDER) } {
        link.with_order();
    }
    let lent = const { lent::<T>() };
    if lent != CommandFlags::NONE {
        link.opening.add(lent);
    }
}

// Always inline, so that the pointers travel one by one: as a constant each would cost a relocation.
impl<T> Enum<T> {
    #[inline(always)]
    pub fn subcommand(self, link: &Link<'_>) -> Slot<Subcommand<T>> {
        (self.lend)(link);
        Slot::new(Subcommand { value: ValueCell::new(), table: self.table, read: self.read })
    }

    #[inline(always)]
    pub fn row(self, link: &Link<'_>) -> Slot<Row<T>> {
        (self.lend)(link);
        Slot::new(Row { values: ValueCell::new(), table: self.table, read: self.read })
    }
}

pub struct Subcommand<T> {
    value: ValueCell<T>,
    table: fn() -> Table,
    read: Read<T>,
}

impl<T> Store for Subcommand<T> {
    fn describe(&self, info: &mut TypeInfo) {
        info.table = (self.table)();
    }

    fn clear(&self) {
        self.value.set(None);
    }

    /// A look builds no value, and leaves the one that is there.
    fn open(&self, link: &Link<'_>) {
        if let value @ Some(_) = (self.read)(link) {
            self.value.set(value);
        }
    }
}

impl<T> Keep for Subcommand<T> {
    type Value = T;

    fn into_value(self) -> Option<T> {
        self.value.into_inner()
    }
}

/// Several subcommands in a row.
pub struct Row<T> {
    values: ValueCell<Vec<T>>,
    table: fn() -> Table,
    read: Read<T>,
}

impl<T> Store for Row<T> {
    fn describe(&self, info: &mut TypeInfo) {
        info.table = (self.table)();
    }

    fn clear(&self) {
        self.values.set(None);
    }

    fn open(&self, link: &Link<'_>) {
        if let Some(value) = (self.read)(link) {
            let mut values = self.values.take().unwrap_or_default();
            values.push(value);
            self.values.set(Some(values));
        }
    }
}

impl<T> Keep for Row<T> {
    type Value = Vec<T>;

    fn into_value(self) -> Option<Vec<T>> {
        self.values.into_inner()
    }
}

#[diagnostic::on_unimplemented(
    message = "an `external` variant cannot hold words as `{Self}`",
    label = "write `Vec<OsString>` or `Vec<String>`"
)]
pub trait ExternalWord: Scalar {}

impl ExternalWord for OsString {}

impl ExternalWord for String {}

impl Link<'_> {
    /// Reads an enum as a command by itself, whose one field is its subcommand.
    pub fn read_enum<T: Args>(&self) -> Option<T> {
        let (slot, mut head) = (Enum::<T>::ASSUMED.subcommand(self), T::__TABLE.head());
        head.flags = head.flags | CommandFlags::HAS_SUBCOMMAND;
        self.read_records(head, Table::new(ONLY_SUBCOMMAND).fields(), &[slot.lend()])
            .then(|| slot.take())?
    }

    /// Reads an `external` variant: every word that is left, its own name first.
    #[inline]
    pub fn read_external<W: ExternalWord>(&self) -> Option<Vec<W>> {
        let slot = many::<Vec<W>, _>(Pick::<W>::NEW);
        self.read(Table::new(EXTERNAL), &[slot.lend()]).then(|| slot.take())?
    }
}
