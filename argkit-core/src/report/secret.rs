//! Keeps a `secret` out of every message, however its option was mistyped or misplaced.
//!
//! A word is cut where it looks like a secret option with the value run into it. The words after such
//! a word are not shown at all, up to the next option or subcommand.

use std::ops::Range;

use super::gather::{Secrets, Suspects};
use super::misspelling;
use super::quote::Role;
use crate::bind::{Field, Name, Scope};
use crate::table::{CommandFlags, FieldFlags};
use crate::token::{dashes, form};
use crate::value::Word;

/// A word that starts with the letter of a secret is no secret if so few bytes follow that, as in `--port`.
const TOO_SHORT_FOR_A_SECRET: usize = 4;

pub(crate) const PART: Secrets = Secrets { watch, safe_length };

fn watch(scope: &Scope<'_>, word: &Word, Suspects { after_secret, .. }: &mut Suspects) {
    let (bytes, index) = (&word.bytes[..], word.index);
    let option = scope.find(form::name_in(bytes, scope.marks()));
    let starts_anew = option.is_some_and(|it| !it.field.has(FieldFlags::SECRET))
        || after_secret.contains(&index)
            && scope.menu().is_some_and(|it| it.named(bytes).is_some());
    if starts_anew {
        after_secret.end = after_secret.end.min(index);
    } else if scope.and_ancestors().flat_map(secret_names).any(|name| is_option(&name, bytes)) {
        extend(after_secret, index);
    }
}

fn safe_length(
    owner: &Scope<'_>,
    word: &[u8],
    index: usize,
    role: Role,
    Suspects { after_secret, after_mark }: &mut Suspects,
) -> usize {
    let mut secrets = owner.fields().with(FieldFlags::SECRET);
    let has_secret = secrets.clone().next().is_some();
    let is_marked =
        |name: Name<'_>| owner.has(CommandFlags::SLASH) || !name.declared().starts_with('-');
    let may_be_one = after_secret.contains(&index)
        || after_mark.contains(&index) && secret_names(owner).any(is_marked)
        || secrets.any(|it| it.has(FieldFlags::POSITIONAL))
        || has_secret
            && !form::is_dashed(word)
            && may_follow_a_name(owner, index)
            && !is_declared(owner, word);
    if secret_names(owner).any(|name| is_option(&name, word)) {
        extend(after_secret, index);
    }
    let cut = secret_names(owner).filter_map(|name| end_of_name(&name, word, role)).min();
    let is_known = (may_be_one || cut.is_some()) && is_declared(owner, word);
    let is_name = role == Role::Misspelling || (is_known || cut.is_some()) && form::is_dashed(word);
    let safe = match role {
        Role::Secret => 0,
        Role::Stray | Role::Cluster(_) if may_be_one && !is_name => 0,
        // A letter that was mistyped may have its value after it.
        Role::Cluster(end) if has_secret => end,
        _ => usize::MAX,
    };
    cut.filter(|_| !is_known).map_or(safe, |cut| cut.min(safe))
}

/// Whether a word is all of the name of an option or a subcommand, wherever that belongs.
fn is_declared(owner: &Scope<'_>, word: &[u8]) -> bool {
    let mut is_found = false;
    owner.each_command(&mut |scope| {
        is_found |= scope.find(word).is_some()
            || scope.menu().is_some_and(|menu| menu.named(word).is_some());
    });
    is_found
}

/// Whether the words just before the one at `index` are positionals of a command above, of which one may be
/// the name of a secret without its dashes. They were read before any knew that name, and are not kept.
fn may_follow_a_name(owner: &Scope<'_>, index: usize) -> bool {
    let place = |field: &Field<'_>| field.seen().index_on_line().filter(|at| *at < index);
    let words = |field: Field<'_>| if field.has(FieldFlags::ARITY) { field.arity().max } else { 1 };
    // The earlier words of a secret may stand between.
    let between = owner.fields().with(FieldFlags::SECRET).map(words).fold(1, usize::max) - 1;
    owner.and_ancestors().skip(1).any(|above| {
        let (mut next, positionals) = (index, || above.fields().with(FieldFlags::POSITIONAL));
        let is_before = |it: &Field<'_>, next: usize| {
            let reach = words(*it).saturating_add(between);
            place(it).is_some_and(|at| at < next && next - at <= reach)
        };
        while let Some(field) = positionals().find(|it| is_before(it, next)) {
            if field.has(FieldFlags::ARITY)
                || secret_names(owner).any(|name| field.converts(name.stem().as_bytes()))
            {
                return true;
            }
            next = place(&field).unwrap_or(0);
        }
        false
    })
}

/// Counts every word after the one at `index`, until something else starts.
fn extend(after_secret: &mut Range<usize>, index: usize) {
    let start = if Range::is_empty(after_secret) { index + 1 } else { after_secret.start };
    *after_secret = start..usize::MAX;
}

fn secret_names<'a>(scope: &'a Scope<'a>) -> impl Iterator<Item = Name<'a>> {
    scope.fields().with(FieldFlags::SECRET).flat_map(|field| field.names())
}

/// Whether a word may have been meant as the option of this name.
fn is_option(name: &Name<'_>, word: &[u8]) -> bool {
    let is_dashed = dashes::stem(word).len() < word.len();
    let is_whole = |end: usize| word.get(end).is_none_or(|next| !is_of_a_name(next));
    end_of_name(name, word, Role::Stray).is_some_and(|end| is_dashed || is_whole(end))
}

fn is_of_a_name(byte: &u8) -> bool {
    byte.is_ascii_alphanumeric() || matches!(byte, b'-' | b'_' | 0x80..)
}

/// Whether a word is spelled as short names and files are, and so is hardly a letter with a secret run
/// into it. `start` is as much of it as could be a name.
fn is_ordinary(word: &[u8], start: &[u8], is_led: bool) -> bool {
    let is_name = start.iter().all(|byte| matches!(byte, b'a'..=b'z' | b'-' | b'_'))
        && match word.get(start.len()) {
            Some(b'/') if !is_led => true,
            None | Some(b'=' | b':' | b'.' | b'/') => start.len() <= 1 + TOO_SHORT_FOR_A_SECRET,
            _ => false,
        };
    let has_extension = word.iter().rposition(|byte| *byte == b'.').is_some_and(
        |dot| matches!(&word[dot + 1..], extension @ [b'a'..=b'z', ..] if extension.len() <= 4),
    );
    is_name || has_extension && !is_led
}

/// Where a secret's name ends in a word that holds it, or holds a slip of it.
fn end_of_name(name: &Name<'_>, word: &[u8], role: Role) -> Option<usize> {
    let (known, stem) = (name.stem().as_bytes(), dashes::stem(word));
    let lead = word.len() - stem.len();
    let typed = &stem[..stem.iter().take_while(|byte| is_of_a_name(byte)).count()];
    let length = match role {
        // Most values that start as a name does are only themselves.
        Role::Value if lead == 0 => None,
        Role::Misspelling if name.is_short() => None,
        _ if name.is_short() && matches!(word, [b'-', b'-', ..])
            || name.is_short() && lead == 0 =>
        {
            let is_other = typed.len() > known.len() && is_ordinary(stem, typed, lead > 0);
            (stem.starts_with(known) && !is_other).then_some(known.len())
        }
        _ if name.is_short() => {
            stem.windows(known.len()).position(|it| it == known).map(|at| at + known.len())
        }
        _ if stem.get(..known.len()).is_some_and(|it| it.eq_ignore_ascii_case(known)) => {
            Some(known.len())
        }
        _ => {
            let is_abbreviation = lead > 0 && !typed.is_empty() && known.starts_with(typed);
            (is_abbreviation || misspelling::slip(typed, known).is_some()).then_some(typed.len())
        }
    };
    length.map(|length| lead + length)
}
