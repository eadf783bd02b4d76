//! A list that was typed as several words, where it is one.

use super::line::LineProblem;
use super::problem::{Details, Fact, FollowUp};
use super::quote::{Quote, Right, Role};
use super::{ErrorKind, Report};
use crate::bind::{Field, Scope};
use crate::help::label::{Label, Title};
use crate::styled::{Escaped, Styled};
use crate::table::{FieldFlags, Tag};

#[derive(Debug, thiserror::Error)]
pub(crate) enum ListProblem<'a> {
    /// `--labels bug, docs`
    #[error("the list of '{}' has a space in it", Label(*.0))]
    Spaced(Field<'a>),
    /// `--centre 1 2`
    #[error("{} {word}", .scope.menu().map_or("unexpected argument", |_| "unknown subcommand"))]
    Apart { scope: &'a Scope<'a>, list: Field<'a>, word: Quote<'a> },
}

impl Fact for ListProblem<'_> {
    fn describe(&self, problem: &mut Details) {
        let (kind, list) = match self {
            Self::Spaced(list) => (ErrorKind::InvalidValue, list),
            Self::Apart { scope, list, word } => {
                // Its tip stays unless the list would take it.
                LineProblem::UnexpectedWord { scope, word: *word, before: Default::default() }
                    .describe(problem);
                match scope.menu() {
                    Some(_) => (ErrorKind::UnknownSubcommand, list),
                    None => (ErrorKind::UnexpectedPositional, list),
                }
            }
        };
        problem.about(kind, *list);
        problem.follow_up = FollowUp::List;
    }
}

/// `a, b`, for a list that takes several words and cuts each.
#[derive(Debug, thiserror::Error)]
#[error("the list of '{}' has a space beside a '{}', which would make an empty item", Label(*.0), .0.text(Tag::Delimiter))]
pub(crate) struct PartedTwice<'a>(pub Field<'a>);

impl Fact for PartedTwice<'_> {
    fn describe(&self, problem: &mut Details) {
        problem.about(ErrorKind::InvalidValue, self.0);
        problem.tip.add("put only one of the two between its values");
    }
}

fn is_stray_word(problem: &Details) -> bool {
    matches!(problem.kind, ErrorKind::UnexpectedPositional | ErrorKind::UnknownSubcommand)
}

impl Report<'_> {
    /// Gives the first problem of a list the spelling that has all of its items, now that those are
    /// known. `parses` says whether the list would take them.
    #[inline]
    pub fn advise_to_join(
        &mut self,
        scope: &Scope<'_>,
        list: Field<'_>,
        joined: &[u8],
        parses: &dyn Fn(&Self) -> bool,
    ) {
        let name = Title(list).to_string();
        let is_due = |it: &Details| {
            let is_repeat = it.kind == ErrorKind::Repeated && list.has(FieldFlags::VECTOR);
            (it.follow_up == FollowUp::List || is_repeat && it.follow_up == FollowUp::None)
                && it.name.0 == name
        };
        let mut due = self.problems.iter().map(|it| &*it.0).filter(|it| is_due(it)).peekable();
        let Some(is_apart) = due.peek().map(|it| is_stray_word(it)) else {
            return;
        };
        // A word that was not shown by itself is not shown as an item either.
        let has_hidden_item = due.any(|it| is_stray_word(it) && it.value.is_none());
        let role = if list.has(FieldFlags::SECRET) { Role::Secret } else { Role::Value };
        let may_be_secret = has_hidden_item || self.quote(scope, joined, 0, role).whole().is_none();
        let (parses, mut tip) = (parses(self), Styled::default());
        tip.add("its values go in one word");
        if may_be_secret || !parses {
            write!(tip, ", with {} between them", list.text(Tag::Delimiter));
        } else {
            let (mark, joined) = (list.assign(), Escaped::whole(joined));
            write!(tip, ": {}", Right(&format_args!("{name}{mark}{joined}")));
        }
        for problem in self.problems.iter_mut().map(|it| &mut *it.0).filter(|it| is_due(it)) {
            problem.follow_up = FollowUp::Joined;
            // A word that the list would refuse was hardly meant for it.
            if parses || !is_apart {
                problem.tip = std::mem::take(&mut tip);
            }
        }
    }
}
