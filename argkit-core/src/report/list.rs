//! A list that was typed as several words, where it is one.

use super::problem::{Details, Fact, FollowUp};
use super::quote::{Quote, Right, Role};
use super::{ErrorKind, Report};
use crate::bind::{Field, Scope};
use crate::help::label::{Label, Title};
use crate::styled::Escaped;
use crate::table::{FieldFlags, Tag};

#[derive(Debug, thiserror::Error)]
pub(crate) enum ListProblem<'a> {
    /// `--labels bug, docs`
    #[error("the list of '{}' has a space in it", Label(*.0))]
    Spaced(Field<'a>),
    /// `--centre 1 2`
    #[error("unexpected argument {word}")]
    Apart { list: Field<'a>, word: Quote<'a> },
}

impl Fact for ListProblem<'_> {
    fn describe(&self, problem: &mut Details) {
        let (kind, list) = match self {
            Self::Spaced(list) => (ErrorKind::InvalidValue, list),
            Self::Apart { list, word } => {
                problem.set_value(word);
                (ErrorKind::UnexpectedPositional, list)
            }
        };
        problem.about(kind, *list);
        problem.follow_up = FollowUp::List;
    }
}

impl Report<'_> {
    /// Gives the problems of a list the spelling that has all of its items, now that those are known.
    pub fn advise_to_join(&mut self, scope: &Scope<'_>, list: Field<'_>, joined: &[u8]) {
        let name = Title(list).to_string();
        let is_due = |it: &&mut Box<Details>| {
            let is_repeat = it.kind == ErrorKind::Repeated && list.has(FieldFlags::VECTOR);
            (it.follow_up == FollowUp::List || is_repeat)
                && it.name.0 == name
                && it.tip.0.is_empty()
        };
        // A word that was not shown by itself is not shown as an item either.
        let mut due = self.problems.iter_mut().map(|it| &mut it.0).filter(is_due).peekable();
        if due.peek().is_none() {
            return;
        }
        let has_hidden_item =
            due.any(|it| it.kind == ErrorKind::UnexpectedPositional && it.value.is_none());
        let role = if list.has(FieldFlags::SECRET) { Role::Secret } else { Role::Value };
        let may_be_secret = has_hidden_item || self.quote(scope, joined, 0, role).whole().is_none();
        for problem in self.problems.iter_mut().map(|it| &mut it.0).filter(is_due) {
            let tip = &mut problem.tip;
            tip.add("its values go in one word");
            if may_be_secret {
                write!(tip, ", with {} between them", list.text(Tag::Delimiter));
            } else {
                let (mark, joined) = (list.assign(), Escaped::whole(joined));
                write!(tip, ": {}", Right(&format_args!("{name}{mark}{joined}")));
            }
        }
    }
}
