//! Opening a command. This is where generated code hands over its slots.

use std::cell::Cell;

use super::{
    Fields, Frame, Link, Menu, Opening, Program, Reached, Request, Scope, Slots, Then, Variant,
    inherit,
};
use crate::table::{BUILTINS, CommandFlags, Computed, FieldFlags, Head, OfField, Records, Table};

/// A closure that is lent a command once. Unlike `dyn FnMut`, its vtable is one relocation.
pub(crate) struct Once<F>(Cell<Option<F>>);

impl<F: FnOnce(&Scope<'_>) -> bool> Once<F> {
    pub fn new(then: F) -> Self {
        Self(Cell::new(Some(then)))
    }
}

impl<F: FnOnce(&Scope<'_>) -> bool> Then for Once<F> {
    #[inline]
    fn call(&self, scope: &Scope<'_>) -> bool {
        self.0.take().is_some_and(|then| then(scope))
    }
}

/// Is lent a command only to look at it, so that no value is built.
pub(super) fn looking(then: &mut dyn FnMut(&Scope<'_>)) -> impl Then {
    Once::new(|scope| {
        then(scope);
        false
    })
}

impl Program<'_> {
    /// Lends the program's own command, and builds no value.
    pub fn look(&self, then: &mut dyn FnMut(&Scope<'_>)) {
        (self.root)(&Opening::of_program(self, &looking(then)).link());
    }
}

impl<'a> Opening<'a> {
    pub fn of_program(program: &'a Program<'a>, then: &'a dyn Then) -> Self {
        Self {
            program,
            menu: None,
            variant: Variant { record: Head::EMPTY, ordinal: 0 },
            reached: Reached::Directly,
            is_in_row: false,
            depth: 0,
            flags: Cell::new(CommandFlags::NONE),
            marks: Cell::new(""),
            may_have_struct_aliases: Cell::new(true),
            then,
            builds: Cell::new(false),
        }
    }

    pub(super) fn of_subcommand(
        menu: &'a Menu<'a>,
        variant: Variant,
        reached: Reached,
        then: &'a dyn Then,
    ) -> Self {
        let parent = menu.scope.opening();
        // No word parts a fallback from its parent, so the parent's built-in options go on.
        let builtins = CommandFlags::VERSION | CommandFlags::COMPLETIONS;
        let version =
            CommandFlags::VERSION.when(menu.scope.flags.has(CommandFlags::PROPAGATE_VERSION));
        let inherited =
            inherit::INHERITED | version | builtins.when(reached == Reached::AsFallback);
        Self {
            menu: Some(menu),
            variant,
            reached,
            is_in_row: parent.is_in_row || menu.field.has(FieldFlags::STACKABLE),
            depth: parent.depth.saturating_add(1),
            flags: Cell::new(inherit::flags(
                menu.scope.flags.only(inherited),
                variant.record.flags,
            )),
            ..Self::of_program(parent.program, then)
        }
    }

    /// The link for the glue of the command's own type.
    pub fn link(&'a self) -> Link<'a> {
        Link { opening: self, owner: None, previous: None, ordinal: self.variant.ordinal }
    }

    /// Takes in what one more struct or enum says of the command.
    pub fn add(&self, flags: CommandFlags) {
        self.flags.set(inherit::flags(self.flags.get(), flags));
    }

    /// Takes back the leave to build, for the structs that are not built yet.
    pub fn abandon(&self) {
        self.builds.set(false);
    }
}

/// Empties the slots of a struct that will not be built. The glue has no code to do so itself.
struct Abandoned<'a>(Slots<'a>);

impl Drop for Abandoned<'_> {
    #[inline]
    fn drop(&mut self) {
        self.0.iter().for_each(|slot| slot.store.serve(Request::Clear));
    }
}

impl<'a> Link<'a> {
    /// Takes the slots of one struct, and says whether there is a value to build from them.
    // Inline, so that the table travels as scalars: as a constant it would cost a relocation.
    #[inline]
    pub fn read(&self, table: Table, slots: Slots<'_>) -> bool {
        self.read_bytes(table.bytes, slots, table.computed)
    }

    #[inline(never)]
    fn read_bytes(
        &self,
        bytes: &'static [u8],
        slots: Slots<'_>,
        computed: Option<Computed>,
    ) -> bool {
        let (head, fields) = Table { bytes, computed, flattened: &[] }.split();
        self.read_records(head, fields, slots)
    }

    #[inline]
    pub(crate) fn read_records(
        &self,
        head: Head,
        fields: Records<OfField>,
        slots: Slots<'_>,
    ) -> bool {
        let (mut frame, abandoned) = (Frame::new(self, head, fields, slots), Abandoned(slots));
        let is_present = match self.opening.program.parts.flatten.get() {
            Some(join) => join(&mut frame),
            None => {
                self.opening.add(head.flags);
                start(&frame, &frame);
                true
            }
        };
        let is_built = is_present && self.opening.builds.get();
        if is_built {
            std::mem::forget(abandoned);
        }
        is_built
    }

    /// Reads a unit variant.
    #[inline(never)]
    pub fn read_nothing(&self) -> Option<()> {
        self.read(Table::EMPTY, &[]).then_some(())
    }

    /// The place of the variant to read, in an enum that flattens none.
    #[inline]
    pub fn variant(&self) -> usize {
        self.ordinal
    }

    /// The place of the variant to read, and the link to hand on if that variant is flattened.
    pub fn variant_in(&self, table: &Table) -> (usize, Link<'a>) {
        let mut link = *self;
        (table.variant_at(&mut link.ordinal).map_or(usize::MAX, |(place, ..)| place), link)
    }
}

impl<'a> Frame<'a> {
    fn new(link: &'a Link<'a>, head: Head, fields: Records<OfField>, slots: Slots<'a>) -> Self {
        Self { head, fields, slots, link, shared: FieldFlags::NONE, prefix: None }
    }
}

/// Lends a command whose frames are all linked to whoever opened it.
#[inline(always)]
pub(super) fn start(first: &Frame<'_>, last: &Frame<'_>) {
    let opening = first.link.opening;
    let (flags, parts) = (opening.flags.get(), opening.program.parts);
    if let Some(marks) = parts.marks.get().filter(|_| flags.has(CommandFlags::ASSIGN)) {
        opening.marks.set(marks(last));
    }
    let records = Table::new(parts.builtins.get().map_or(BUILTINS, |own| own())).fields();
    let builtins = &Frame::new(first.link, Head::EMPTY, records, &[]);
    let find = parts.subcommand.get().filter(|_| flags.has(CommandFlags::HAS_SUBCOMMAND));
    let subcommand = find.and_then(|find| find(Fields { own: first.own_fields(), last }));
    let scope = Scope { first, last, builtins, subcommand: subcommand.as_ref(), flags, parts };
    opening.builds.set(opening.then.call(&scope));
}
