//! Tables joined to the slots that their values go in.
//!
//! All of it lives on the stack. A struct's glue makes its slots and hands them to its [`Link`], which
//! calls the glue of whatever is flattened into it. The [`Frame`]s then form one [`Scope`], which is
//! lent to whoever opened the command: to read a line into, or only to look at.
//!
//! The types that refer to each other stand here, and each file adds what they can do on one topic.

mod base;
mod condition;
mod default;
mod field;
mod flatten;
pub(crate) mod inherit;
mod link;
mod menu;
mod name;
mod reach;
mod relation;
mod scope;
mod seen;
pub mod slot;
pub mod store;
mod wrapper;

use std::any::Any;
use std::cell::Cell;
use std::fmt;

use crate::styled::Escaped;
use crate::table::{CommandFlags, FieldFlags, Head, OfField, Records, Row, Table};
use crate::value::spell::Spelled;
use crate::value::{Fault, Occurrence, TypeInfo};
pub(crate) use condition::Condition;
pub(crate) use default::MemberQuestion;
pub(crate) use field::Fields;
pub(crate) use flatten::join;
pub(crate) use link::Once;
pub(crate) use menu::find_subcommand;
pub(crate) use name::{Fit, Match, Name, Prefix, Spelling};
pub(crate) use seen::{Presence, Seen};

/// The code of one feature in one stage. It is absent until generated code switches it on, so that a
/// program links only what it declares.
pub(crate) type Part<T> = Cell<Option<T>>;

/// Runs the glue of a program's own type.
pub(crate) type Root = fn(&Link<'_>);

/// What all the commands of one parse, or of one look, share.
#[derive(Clone, Copy)]
pub(crate) struct Program<'a> {
    /// The first word of the line.
    pub word: &'a [u8],
    pub root: Root,
    /// The parts of the later stages, which generated code reaches through its link.
    pub features: &'a dyn Any,
    pub parts: &'a Parts,
    pub base: Option<&'a dyn Base>,
}

/// What each feature adds to this stage.
#[derive(Default)]
pub(crate) struct Parts {
    pub flatten: Part<fn(&mut Frame<'_>) -> bool>,
    pub subcommand: Part<for<'f> fn(Fields<'f>) -> Option<(Field<'f>, Table)>>,
    /// A command's name as a line has it, where that may be more than its own.
    pub typed_name: Part<for<'s> fn(&Scope<'s>) -> Escaped<'s>>,
    /// Writes the placeholder of a value that is not simply the next word.
    pub words_of_value: Part<fn(&mut fmt::Formatter<'_>, Field<'_>) -> fmt::Result>,
    pub prefixes: Part<fn(&Menu<'_>, &[u8]) -> Vec<Variant>>,
    /// Empties what a field overrides, once the line has given it.
    pub overrides: Part<for<'s> fn(&'s Scope<'s>, Field<'s>)>,
    /// Finds a command's `assign`.
    pub marks: Part<fn(&Frame<'_>) -> &'static str>,
    /// The records of the built-in options, if not the usual ones.
    pub builtins: Part<fn() -> &'static [u8]>,
}

/// The value that `parse_over` puts under the line.
pub(crate) trait Base {
    /// What it has for the field that these places lead to.
    fn member(&self, path: &[usize]) -> Member;

    /// Is lent the program's own command, once every source has been read into it.
    fn note(&self, scope: &Scope<'_>);
}

/// What a default or a base has for one member of a flattened struct.
#[derive(Default)]
pub enum Member {
    /// As help shows it.
    Shown(String),
    /// A group around it is `None`.
    #[default]
    Absent,
    /// Its struct cannot be asked: it is packed, or is held as a type parameter or an alias of a `Box`.
    /// Nor can an enum.
    Unknown,
}

/// One command that is being opened, and how it was reached.
pub(crate) struct Opening<'a> {
    pub program: &'a Program<'a>,
    /// The subcommands that it is one of.
    pub menu: Option<&'a Menu<'a>>,
    pub variant: Variant,
    pub reached: Reached,
    /// It is one of several subcommands in a row, or is inside one.
    pub is_in_row: bool,
    /// How many commands are above it.
    pub depth: u8,
    /// Those it inherits, and those of each frame as it is linked.
    pub flags: Cell<CommandFlags>,
    /// The characters that attach a value to a name. Empty where they are the usual ones.
    pub marks: Cell<&'static str>,
    /// False once a search has found that no struct in its menu has an alias.
    may_have_struct_aliases: Cell<bool>,
    then: &'a dyn Then,
    builds: Cell<bool>,
}

/// Whoever opened a command.
pub(crate) trait Then {
    /// Is lent the command once it is whole, and says whether its value is to be built.
    fn call(&self, scope: &Scope<'_>) -> bool;
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Reached {
    /// By its name, or as the program itself.
    Directly,
    /// As the fallback, with no word for it.
    AsFallback,
    /// By the name that the program was run by.
    AsApplet,
}

/// Where the declaration that is about to be read belongs.
#[derive(Clone, Copy)]
pub struct Link<'a> {
    pub(crate) opening: &'a Opening<'a>,
    /// The flattened field that holds it.
    pub(crate) owner: Option<Field<'a>>,
    /// The frame that was linked before it, in the same command.
    previous: Option<&'a Frame<'a>>,
    /// The variant to read, if it is an enum.
    ordinal: usize,
}

/// One struct's table and slots.
pub(crate) struct Frame<'a> {
    pub head: Head,
    pub fields: Records<OfField>,
    pub slots: Slots<'a>,
    pub link: &'a Link<'a>,
    /// The flags that the flattened fields above give to each field here.
    shared: FieldFlags,
    pub prefix: Option<Prefix>,
}

/// One field of a frame. It is small enough to travel in registers.
#[derive(Clone, Copy)]
pub(crate) struct Field<'a> {
    pub frame: &'a Frame<'a>,
    row: Row<OfField>,
}

/// One command, with all of its frames linked.
pub(crate) struct Scope<'a> {
    pub first: &'a Frame<'a>,
    pub last: &'a Frame<'a>,
    builtins: &'a Frame<'a>,
    /// Its `subcommand` field, and the table of that field's enum.
    subcommand: Option<&'a (Field<'a>, Table)>,
    pub flags: CommandFlags,
    pub parts: &'a Parts,
}

/// The subcommands of one command.
#[derive(Clone, Copy)]
pub(crate) struct Menu<'a> {
    pub scope: &'a Scope<'a>,
    pub field: Field<'a>,
    pub table: Table,
}

/// One subcommand, as its enum declares it.
#[derive(Clone, Copy)]
pub(crate) struct Variant {
    /// Its flags include those that the enums around it hand down.
    pub record: Head,
    /// Its place among the enum's variants, with those of flattened enums counted in.
    pub ordinal: usize,
}

/// Where a field's value waits until its struct is built.
pub struct Slot<S> {
    store: S,
}

/// A slot as the engine has it: erased, so that vtables go by value type and not by command.
pub struct LentSlot<'a> {
    pub(crate) seen: Cell<Seen>,
    pub(crate) store: &'a dyn Erased,
}

pub(crate) type Slots<'a> = &'a [LentSlot<'a>];

/// A store behind two methods. Each one in a vtable costs a relocation, for each type of value.
pub trait Erased {
    fn convert(&self, given: &mut Occurrence<'_>) -> Result<(), Fault>;

    fn serve(&self, request: Request<'_, '_>);
}

/// The methods of [`slot::Store`] that share one place in the vtable.
pub enum Request<'a, 'l> {
    Describe(&'a mut TypeInfo),
    Open(&'a Link<'l>),
    SwapText(&'a mut Vec<u8>),
    Spell(Option<&'a str>, &'a mut Spelled),
    Clear,
}

impl fmt::Debug for Variant {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Variant").field(&self.ordinal).finish()
    }
}
