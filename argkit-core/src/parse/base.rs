//! `parse_over`: a parsed value takes from a base each field that no source gave.

use std::cell::RefCell;
use std::slice;

use super::program::Glue;
use crate::bind::{Base, Field, Frame, Link, Member, Scope};
use crate::help::label::Title;
use crate::help::notes;
use crate::report::declaration::Unmergeable;
use crate::table::{CommandFlags, FieldFlags};

/// Where one field's value is to come from.
enum Mark {
    Base,
    Parsed,
    /// A flattened field, of which some member was given.
    Members(Vec<Mark>),
}

#[inline]
fn marks(scope: &Scope<'_>, frame: &Frame<'_>) -> Vec<Mark> {
    let mark = |field: Field<'_>| {
        let seen = field.seen();
        let has_value = seen.is_set() && !seen.lacks_value() || seen.default_if() > 0;
        let inner = scope.frames().find(|it| it.link.owner == Some(field));
        match inner.map(|inner| marks(scope, inner)) {
            Some(members) if has_value || !field.has(FieldFlags::OPTIONAL) => {
                let is_absent = members.iter().all(|it| matches!(it, Mark::Base));
                if is_absent { Mark::Base } else { Mark::Members(members) }
            }
            None if has_value => Mark::Parsed,
            _ => Mark::Base,
        }
    };
    frame.own_fields().map(mark).collect()
}

/// An option that is given, in a struct whose other fields cannot be taken from the base.
#[inline]
fn unmergeable(scope: &Scope<'_>) -> Option<Unmergeable> {
    let is_stranded = |field: &Field<'_>| {
        let is_struct = !field.frame.head.flags.has(CommandFlags::ONE_OF | CommandFlags::ENUM);
        field.seen().is_set() && is_struct && matches!(field.frame.link.in_base(), Member::Unknown)
    };
    scope.fields().find(is_stranded).map(|field| Unmergeable(Title(field).to_string()))
}

/// Generated code takes this through the fields of one struct, in order.
pub struct Under<'a>(slice::Iter<'a, Mark>);

impl Under<'_> {
    /// For a field that is not flattened.
    pub fn field<T>(&mut self, own: &mut T, base: &mut T) {
        self.group(own, base, |_, _, _| ());
    }

    /// `merge` goes through its members.
    pub fn group<T>(
        &mut self,
        own: &mut T,
        base: &mut T,
        merge: fn(&mut T, &mut T, &mut Under<'_>),
    ) {
        match self.0.next() {
            Some(Mark::Base) => std::mem::swap(own, base),
            Some(Mark::Members(members)) => merge(own, base, &mut Under(members.iter())),
            _ => {}
        }
    }
}

/// The generated functions of the program's type.
pub(crate) struct Methods<T> {
    pub read: fn(&Link<'_>) -> Option<T>,
    pub member: fn(&T, &[usize]) -> Member,
    pub merge: fn(&mut T, &mut T, &mut Under<'_>),
    /// Runs the `validate` of each struct in the value.
    pub validate: fn(&T, &Link<'_>) -> Option<()>,
}

/// The glue of a program that has a base.
pub(crate) struct Over<T> {
    methods: Methods<T>,
    base: T,
    marks: RefCell<Result<Vec<Mark>, Unmergeable>>,
    pub value: Option<T>,
}

impl<T> Over<T> {
    pub fn new(base: T, methods: Methods<T>) -> Self {
        Self { methods, base, marks: RefCell::new(Ok(Vec::new())), value: None }
    }
}

impl<T> Base for Over<T> {
    fn member(&self, path: &[usize]) -> Member {
        (self.methods.member)(&self.base, path)
    }

    fn note(&self, scope: &Scope<'_>) {
        *self.marks.borrow_mut() =
            unmergeable(scope).map_or_else(|| Ok(marks(scope, scope.first)), Err);
    }
}

impl<T> Glue for Over<T> {
    fn run(&mut self, link: &Link<'_>) -> bool {
        link.features().inspect(|it| it.report.help.defaults.set(Some(notes::defaults)));
        let Some(mut value) = link.over(self, self.methods.read) else { return false };
        let marks = match self.marks.get_mut() {
            Ok(marks) => marks,
            Err(problem) => return link.validate(&(), |()| Err(problem)).is_some(),
        };
        (self.methods.merge)(&mut value, &mut self.base, &mut Under(marks.iter()));
        self.value = (self.methods.validate)(&value, link).map(|()| value);
        self.value.is_some()
    }
}
