//! How a name is read in the dialects: in any case, shortened, or with another lead.

use super::vocabulary::{Dialect, Options};
use crate::bind::{Fit, Match, Name, Scope, Spelling};
use crate::report::line::Ambiguous;
use crate::report::{Report, Role};
use crate::table::{CommandFlags, FieldFlags};
use crate::token::{Kind, form};
use crate::value::Word;

pub(crate) const PART: Dialect =
    Dialect { name_in, named, guess, is_whole_name, is_number, report_ambiguity };

fn name_in<'w>(scope: &Scope<'_>, word: &'w [u8]) -> &'w [u8] {
    let is_slashed = word.starts_with(b"/") && scope.has(CommandFlags::SLASH);
    match form::name_in(word, scope.marks()) {
        // An inherited mark may be part of a name.
        name if name.len() < word.len() && named(scope, word).is_some() => word,
        name if is_slashed && named(scope, name).is_none() => form::name_in(name, b":"),
        name => name,
    }
}

/// An exact name goes before one in another case.
fn named<'a>(scope: &'a Scope<'a>, word: &[u8]) -> Option<Match<'a>> {
    let in_any_case = || scope.names().find(|name| name.is_spelled(word, true)).map(Name::matched);
    scope.find(word).or_else(|| scope.has(CommandFlags::IGNORE_CASE).then(in_any_case)?)
}

/// `-1a` begins like a number, but is a cluster if each of its letters is an option. `-11` is a number.
#[inline]
fn is_number(scope: &Scope<'_>, word: &[u8]) -> bool {
    let mut rest = word.get(1..).unwrap_or(&[]);
    if scope.has(CommandFlags::GETOPT) || rest.iter().all(u8::is_ascii_digit) {
        return !scope.has(CommandFlags::GETOPT);
    }
    while !rest.is_empty() {
        let (letter, after) = form::split_letter(rest);
        match named(scope, &[b"-", letter].concat()) {
            None => return true,
            Some(found) if found.field.has(FieldFlags::FLAGGED) => rest = after,
            Some(_) => break,
        }
    }
    false
}

/// A whole name goes before an abbreviation, even if it is the fallback's.
fn guess<'a>(options: &Options<'a>, name: &[u8]) -> Option<Kind<Match<'a>>> {
    let (scope, fallback) = (options.scope, options.lookups.fallback.get());
    // Only to `getopt_long_only` is `-a=x` an abbreviation before it is a letter.
    let is_letter = !scope.has(CommandFlags::GETOPT) && named(scope, name).is_some();
    let search = Search::new(scope, name).filter(|_| !is_letter)?;
    let is_taken = || fallback.is_some_and(|it| (it.has_whole_name)(options, name));
    search.whole().map(Kind::Option).or_else(|| search.shortened().filter(|_| !is_taken()))
}

fn is_whole_name(scope: &Scope<'_>, name: &[u8]) -> bool {
    named(scope, name).or_else(|| Search::new(scope, name)?.whole()).is_some()
}

/// A search for the names that a word may stand for without being spelled as one.
struct Search<'a, 'w> {
    scope: &'a Scope<'a>,
    lead: Lead,
    stem: &'w [u8],
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Lead {
    Slash,
    OneDash,
    TwoDashes,
}

impl<'a, 'w> Search<'a, 'w> {
    fn new(scope: &'a Scope<'a>, name: &'w [u8]) -> Option<Self> {
        let (lead, stem): (_, &[u8]) = match name {
            [b'/', stem @ ..] if scope.has(CommandFlags::SLASH) => (Lead::Slash, stem),
            [b'-', b'-', stem @ ..] => (Lead::TwoDashes, stem),
            [b'-', stem @ ..] => (Lead::OneDash, stem),
            _ => return None,
        };
        // The first bytes of a letter are not the start of a name.
        std::str::from_utf8(stem).ok()?;
        (!stem.is_empty() || scope.has(CommandFlags::GETOPT)).then_some(Self { scope, lead, stem })
    }

    fn reaches(&self, name: &Name<'_>) -> bool {
        match (self.lead, name.split().0) {
            (Lead::Slash, _) | (Lead::TwoDashes, b"--") => true,
            (Lead::OneDash, b"--") => self.scope.has(CommandFlags::LONG_ONLY),
            // One letter after one dash is a short name, not the start of a long one.
            (Lead::OneDash, b"-") => !form::split_letter(self.stem).1.is_empty(),
            _ => false,
        }
    }

    fn fitting(&self, fit: Fit, ignore_case: bool) -> impl Iterator<Item = Name<'a>> {
        let fits =
            move |name: &Name<'a>| self.reaches(name) && name.fit(self.stem, ignore_case) == fit;
        self.scope.names().filter(fits)
    }

    /// The names that start with the stem, less those that a nearer option has taken over.
    fn completions(&self) -> impl Iterator<Item = Name<'a>> {
        self.fitting(Fit::Start, self.scope.has(CommandFlags::IGNORE_CASE))
            .filter(|it| self.scope.keeps(it))
    }

    fn whole(&self) -> Option<Match<'a>> {
        let in_any_case = self.fitting(Fit::Whole, self.scope.has(CommandFlags::IGNORE_CASE));
        let whole = self.fitting(Fit::Whole, false).chain(in_any_case).next();
        if whole.is_none() && (self.lead, self.stem) == (Lead::Slash, b"?") {
            let field = self.scope.reachable().find(|field| field.has(FieldFlags::HELP))?;
            return Some(Match { field, spelling: Spelling::Long });
        }
        whole.map(Name::matched)
    }

    fn shortened(&self) -> Option<Kind<Match<'a>>> {
        let flags = self.scope.flags;
        let shortened = self.completions().filter(|_| flags.has(CommandFlags::ABBREVIATIONS));
        let mut options = shortened.map(Name::matched);
        let first = options.next()?;
        // `getopt_long_only` calls two names ambiguous even when they are one option's.
        let is_strict = flags.has(CommandFlags::GETOPT) && flags.has(CommandFlags::LONG_ONLY);
        let is_ambiguous = options.any(|other| is_strict || other != first);
        Some(if is_ambiguous { Kind::Ambiguous } else { Kind::Option(first) })
    }
}

#[cold]
#[inline]
fn report_ambiguity(report: &mut Report<'_>, scope: &Scope<'_>, word: &Word) {
    let typed = name_in(scope, &word.bytes);
    let names: Vec<_> = Search::new(scope, typed).iter().flat_map(Search::completions).collect();
    names.iter().for_each(|name| name.field.excuse());
    let typed = report.quote(scope, typed, word.index, Role::Misspelling);
    report.add_at(scope, word.index, &Ambiguous { typed, names: &names });
}
