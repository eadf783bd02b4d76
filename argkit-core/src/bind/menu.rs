//! The subcommands of one command: finding one by name, and opening it.

use super::inherit::{self, INHERITED};
use super::link::looking;
use super::{Field, Fields, Menu, Opening, Reached, Request, Scope, Then, Variant};
use crate::table::{CommandFlags, FieldFlags, Head, Table, Tag};
use crate::token::form::program_name;

/// What an enum or a `flatten` variant gives to each subcommand in it.
const HANDED_DOWN: CommandFlags = INHERITED.or(CommandFlags::HIDDEN);

/// Deep enough for any real tool, and an end for one that holds itself.
const SEARCHED_LEVELS: usize = 4;

pub(crate) fn find_subcommand(mut fields: Fields<'_>) -> Option<(Field<'_>, Table)> {
    fields.next_with(FieldFlags::SUBCOMMAND).map(|field| (field, field.info().table))
}

impl<'a> Scope<'a> {
    pub fn menu(&'a self) -> Option<Menu<'a>> {
        self.subcommand.map(|&(field, table)| Menu { scope: self, field, table })
    }

    /// Its menu, unless that is hidden.
    pub fn shown_menu(&'a self) -> Option<Menu<'a>> {
        self.menu().filter(|menu| !menu.field.has(FieldFlags::HIDDEN))
    }

    /// The rows of subcommands that it stands in, the nearest first.
    pub fn rows(&'a self) -> impl Iterator<Item = &'a Menu<'a>> {
        let above = self.and_ancestors().filter_map(|scope| scope.opening().menu);
        above.filter(|menu| menu.is_row())
    }

    /// Looks at this command, and at those up to so many levels below it.
    fn descend(&self, levels: usize, then: &mut dyn FnMut(&Scope<'_>)) {
        then(self);
        if let (Some(menu), 1..) = (self.menu(), levels) {
            menu.each(&mut |scope| scope.descend(levels - 1, then));
        }
    }

    /// Looks at this command, and at those below it.
    pub fn each_below(&self, then: &mut dyn FnMut(&Scope<'_>)) {
        self.descend(SEARCHED_LEVELS, then);
    }

    /// Looks at each command above this one, and at those below each of them.
    pub fn each_command(&'a self, then: &mut dyn FnMut(&Scope<'_>)) {
        self.and_ancestors().for_each(|scope| scope.each_below(then));
    }

    /// Looks at the subcommand of this name, and says whether there is one.
    #[inline(never)]
    pub fn visit(&'a self, name: &[u8], then: &mut dyn FnMut(&Scope<'_>)) -> bool {
        let found = self.menu().and_then(|menu| Some((menu, menu.named(name)?)));
        found.map(|(menu, variant)| menu.look(variant, then)).is_some()
    }
}

impl Menu<'_> {
    pub fn is_row(&self) -> bool {
        self.field.has(FieldFlags::STACKABLE)
    }

    /// The first variant that has one of `flags`, if there are any, and passes `test`.
    #[inline(never)]
    pub fn find(
        &self,
        flags: CommandFlags,
        test: &mut dyn FnMut(&Variant) -> bool,
    ) -> Option<Variant> {
        // An enum that is the command itself is `hidden` from its parent, not from its own page.
        let is_command = self.field.frame.head.flags.has(CommandFlags::ENUM);
        let outer = self.table.head().flags.without(CommandFlags::HIDDEN.when(is_command));
        search(&self.table, outer, flags, 0, test)
    }

    pub fn with_flag(&self, flag: CommandFlags) -> Option<Variant> {
        self.find(flag, &mut |_| true)
    }

    /// The subcommand that a word names. An exact name goes before one in another case.
    pub fn named(&self, word: &[u8]) -> Option<Variant> {
        self.named_exactly(word).or_else(|| self.named_otherwise(word))
    }

    fn named_exactly(&self, word: &[u8]) -> Option<Variant> {
        let is_it = &mut |variant: &Variant| variant.record.names().any(|name| name.text == word);
        self.find(CommandFlags::of_name(word), is_it)
    }

    #[inline(never)]
    fn named_otherwise(&self, word: &[u8]) -> Option<Variant> {
        let is_it = |name: &[u8], flags: CommandFlags| {
            name == word || flags.has(CommandFlags::IGNORE_CASE) && name.eq_ignore_ascii_case(word)
        };
        let mut found = self.find(CommandFlags::NONE, &mut |Variant { record, .. }| {
            record.names().any(|name| is_it(name.text, self.scope.flags | record.flags))
        });
        // A struct's own `alias` is not in its enum's table, so each struct has to be asked.
        let may_have_aliases = &self.scope.opening().may_have_struct_aliases;
        if found.is_none() && may_have_aliases.replace(false) {
            self.each(&mut |scope| {
                for alias in scope.first.head.all(Tag::Alias) {
                    may_have_aliases.set(true);
                    found = found.or(is_it(alias, scope.flags).then_some(scope.opening().variant));
                }
            });
        }
        found
    }

    /// The subcommands that a word is the start of, where that may stand for them.
    #[inline]
    pub fn find_started(&self, word: &[u8]) -> Vec<Variant> {
        let mut found = Vec::new();
        self.find(CommandFlags::NONE, &mut |variant| {
            let flags = self.scope.flags | variant.record.flags;
            let is_start = |name: &[u8]| {
                name.get(..word.len()).is_some_and(|start| {
                    start == word
                        || flags.has(CommandFlags::IGNORE_CASE) && start.eq_ignore_ascii_case(word)
                })
            };
            let may_be_shortened = flags.has(CommandFlags::SUBCOMMAND_PREFIXES)
                && !variant.record.flags.has(CommandFlags::HIDDEN);
            if may_be_shortened
                && !word.is_empty()
                && variant.record.names().any(|it| is_start(it.text))
            {
                found.push(*variant);
            }
            false
        });
        found
    }

    /// The subcommand that a word on the line stands for: by its name, or as the start of no other.
    pub fn typed(&self, word: &[u8]) -> Option<Variant> {
        self.named(word).or_else(|| match self.started(word)[..] {
            [only] => Some(only),
            _ => None,
        })
    }

    /// As [`Self::find_started`], which a program links only if it asks for prefixes.
    pub fn started(&self, word: &[u8]) -> Vec<Variant> {
        self.scope.parts.prefixes.get().map_or(Vec::new(), |find| find(self, word))
    }

    /// The subcommand that the program's own name chooses, under `multicall`.
    #[inline]
    pub fn applet(&self) -> Option<Variant> {
        let is_multicall = self.scope.has(CommandFlags::MULTICALL) && self.scope.parent().is_none();
        is_multicall.then(|| self.named(program_name(self.scope.opening().program.word)))?
    }

    /// Whether `help` is a subcommand here, which it is unless the program has one of its own.
    pub fn has_help(&self) -> bool {
        !self.scope.has(CommandFlags::NO_HELP | CommandFlags::NO_HELP_SUBCOMMAND)
            && self.named_exactly(b"help").is_none()
    }

    /// Lends `then` a subcommand.
    #[inline(never)]
    pub fn open(&self, variant: Variant, reached: Reached, then: &dyn Then) {
        let opening = Opening::of_subcommand(self, variant, reached, then);
        self.field.serve(Request::Open(&opening.link()));
    }

    /// Lends `then` a subcommand, and builds no value.
    #[inline(never)]
    pub fn look(&self, variant: Variant, then: &mut dyn FnMut(&Scope<'_>)) {
        self.open(variant, Reached::Directly, &looking(then));
    }

    /// Looks at each subcommand that has a name.
    #[inline(never)]
    pub fn each(&self, then: &mut dyn FnMut(&Scope<'_>)) {
        self.find(CommandFlags::NONE, &mut |variant| {
            if !variant.record.flags.has(CommandFlags::EXTERNAL) {
                self.look(*variant, then);
            }
            false
        });
    }

    /// Looks at each subcommand that help lists.
    pub fn each_shown(&self, then: &mut dyn FnMut(&Scope<'_>)) {
        self.each(&mut |scope| {
            if !scope.has(CommandFlags::HIDDEN) {
                then(scope);
            }
        });
    }
}

/// Goes through an enum that has the flags `outer`, with flattened enums in their places. `first` is
/// the ordinal of the first variant that is not yet `passed`.
fn search(
    table: &Table,
    outer: CommandFlags,
    wanted: CommandFlags,
    mut first: usize,
    test: &mut dyn FnMut(&Variant) -> bool,
) -> Option<Variant> {
    let (variants, mut flattened) = (table.variants(), table.flattened.iter());
    let (mut rows, mut passed) = (variants.rows, 0);
    let sought = (wanted | CommandFlags::FLATTEN).when(wanted != CommandFlags::NONE);
    while let Some(row) = rows.next_with(sought) {
        let (record, place) = (variants.at(&row)?, variants.rows.place_of(&row));
        let flags = inherit::flags(outer.only(HANDED_DOWN), record.flags);
        let ordinal = first + place - passed;
        if flags.has(CommandFlags::FLATTEN) {
            let inner = flattened.next()?;
            let outer = inherit::flags(flags, inner.head().flags);
            if let found @ Some(_) = search(inner, outer, wanted, ordinal, test) {
                return found;
            }
            (first, passed) = (ordinal + inner.count_variants(), place + 1);
        } else {
            let variant = Variant { record: Head { flags, ..record }, ordinal };
            if test(&variant) {
                return Some(variant);
            }
        }
    }
    None
}
