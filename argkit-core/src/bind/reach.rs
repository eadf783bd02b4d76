//! The options that can be typed in a command, and the one that a name reaches.

use super::name::{Match, Name, Names};
use super::{Field, Fields, Scope};
use crate::table::{CommandFlags, FieldFlags};

impl<'a> Scope<'a> {
    /// The fields that can be typed here: its own, the globals above it, the built-in options.
    pub fn reachable(&'a self) -> Reachable<'a> {
        Reachable { home: self, ring: Ring::around(self), fields: self.fields() }
    }

    /// Every name of those fields, even one that a nearer field has taken over.
    pub fn names(&'a self) -> AllNames<'a> {
        AllNames { fields: self.reachable(), names: None }
    }

    /// The option with exactly this name. The nearest one shadows the others.
    #[inline(never)]
    pub fn find(&'a self, word: &[u8]) -> Option<Match<'a>> {
        // No two names of one command are the same, so its frames may be tried in any order.
        let (mut ring, mut frame) = (Ring::around(self), self.last);
        loop {
            match frame.find(word) {
                Some(found) if ring.needs == FieldFlags::NONE || found.field.has(ring.needs) => {
                    return Some(found);
                }
                _ => frame = frame.link.previous.or_else(|| Some(ring.widen(self)?.last))?,
            }
        }
    }

    /// Whether a field is one that no one declared, such as `--help`.
    pub fn is_builtin(&self, field: Field<'_>) -> bool {
        std::ptr::addr_eq(field.frame, self.builtins)
    }

    /// Whether a name still reaches its field here, as it does unless a nearer field has taken it over.
    #[inline]
    pub fn keeps(&'a self, name: &Name<'a>) -> bool {
        self.owns(name.field) && !self.is_builtin(name.field)
            || self.find(name.declared().as_bytes()).is_some_and(|it| it.field == name.field)
    }

    /// The names of a field that help shows here.
    pub fn shown_names(&'a self, field: Field<'a>) -> ShownNames<'a> {
        ShownNames(self, field.names())
    }

    /// Whether `field` is a positional of this command, or an option with a name left to it.
    pub fn offers(&'a self, field: Field<'a>) -> bool {
        if field.has(FieldFlags::POSITIONAL) {
            return self.owns(field);
        }
        self.shown_names(field).next().is_some()
    }

    /// The fields that have a row on this command's page.
    pub fn listed(&'a self) -> Listed<'a> {
        Listed(self.reachable())
    }
}

/// How far out a search has come: to the command's own fields, those of one above, or the built-in ones.
struct Ring<'a> {
    /// `None` for the built-in ones.
    scope: Option<&'a Scope<'a>>,
    /// A field needs one of these flags, unless there are none.
    needs: FieldFlags,
}

impl<'a> Ring<'a> {
    fn around(home: &'a Scope<'a>) -> Self {
        Self { scope: Some(home), needs: FieldFlags::NONE }
    }

    /// Moves on to the next command up, and after the last to the built-in options. Gives its fields.
    #[inline(never)]
    fn widen(&mut self, home: &'a Scope<'a>) -> Option<Fields<'a>> {
        let done = self.scope?;
        self.scope = done.parent();
        if let Some(parent) = self.scope {
            // No word parts a fallback from its parent, so all of the parent's options go on.
            if !done.is_implied() {
                self.needs = FieldFlags::GLOBAL;
            }
            return Some(parent.fields());
        }
        let Scope { flags, builtins, .. } = *home;
        let version = flags.only(CommandFlags::VERSION | CommandFlags::NO_VERSION_OPTION);
        self.needs = FieldFlags::GLOBAL
            | FieldFlags::HELP
                .when(!flags.has(CommandFlags::NO_HELP | CommandFlags::NO_HELP_OPTION))
            | FieldFlags::VERSION.when(version == CommandFlags::VERSION)
            | FieldFlags::COMPLETIONS.when(flags.has(CommandFlags::COMPLETIONS));
        Some(Fields { own: builtins.own_fields(), last: builtins })
    }
}

pub(crate) struct Reachable<'a> {
    home: &'a Scope<'a>,
    ring: Ring<'a>,
    fields: Fields<'a>,
}

impl<'a> Iterator for Reachable<'a> {
    type Item = Field<'a>;

    #[inline(never)]
    fn next(&mut self) -> Option<Field<'a>> {
        loop {
            match self.fields.next_with(self.ring.needs) {
                None => self.fields = self.ring.widen(self.home)?,
                field => return field,
            }
        }
    }
}

pub(crate) struct AllNames<'a> {
    fields: Reachable<'a>,
    names: Option<Names<'a>>,
}

impl<'a> Iterator for AllNames<'a> {
    type Item = Name<'a>;

    #[inline(never)]
    fn next(&mut self) -> Option<Name<'a>> {
        loop {
            match self.names.as_mut().and_then(Iterator::next) {
                None => self.names = Some(self.fields.next()?.names()),
                name => return name,
            }
        }
    }
}

pub(crate) struct ShownNames<'a>(&'a Scope<'a>, Names<'a>);

impl<'a> Iterator for ShownNames<'a> {
    type Item = Name<'a>;

    #[inline(never)]
    fn next(&mut self) -> Option<Name<'a>> {
        loop {
            let name = self.1.next()?;
            if name.is_proper() && self.0.keeps(&name) {
                return Some(name);
            }
        }
    }
}

pub(crate) struct Listed<'a>(Reachable<'a>);

impl<'a> Iterator for Listed<'a> {
    type Item = Field<'a>;

    #[inline(never)]
    fn next(&mut self) -> Option<Field<'a>> {
        loop {
            let field = self.0.next()?;
            if !field.has(FieldFlags::HIDDEN) && self.0.home.offers(field) {
                return Some(field);
            }
        }
    }
}
