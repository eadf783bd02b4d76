//! The slips. A new one is a function and a `Kind` here, and a row in `ALL` and in `laws/mod.rs`.

use model::{Dialect, Field, Shape};

use super::{Make, Place, Slip};
use crate::word::{Role, Word};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    OneDashLost,
    AllDashesLost,
    DashAdded,
    DashPasted,
    SpaceAfterTheMark,
    SpaceInAList,
    OptionTooEarly,
    OptionTooLate,
}

pub const ALL: &[(Kind, Make)] = &[
    (Kind::OneDashLost, one_dash_lost),
    (Kind::AllDashesLost, all_dashes_lost),
    (Kind::DashAdded, dash_added),
    (Kind::DashPasted, dash_pasted),
    (Kind::SpaceAfterTheMark, space_after_the_mark),
    (Kind::SpaceInAList, space_in_a_list),
    (Kind::OptionTooEarly, option_too_early),
    (Kind::OptionTooLate, option_too_late),
];

fn may_be_a_value(place: &Place<'_>) -> bool {
    place.takes_plain_words() || place.follows_open_values()
}

/// `allow_dash` makes a value of any word that names no option.
fn may_be_a_dashed_value(place: &Place<'_>) -> bool {
    place.speaks(Dialect::AllowDash) && may_be_a_value(place)
}

/// `-output`. To `getopt` it is a cluster.
fn one_dash_lost(place: &Place<'_>) -> Option<Slip> {
    let text = place.first().text.strip_prefix('-').filter(|it| it.starts_with('-'))?;
    let may_be_meant = place.speaks(Dialect::Getopt) || may_be_a_dashed_value(place);
    place.retyped(place.at.start, &[text], may_be_meant)
}

/// `output`, which is a word like any other.
fn all_dashes_lost(place: &Place<'_>) -> Option<Slip> {
    let text = place.first().text.strip_prefix('-')?.trim_start_matches('-');
    let may_be_a_prefix = place.program.has_prefixes() && text.len() == 1;
    place.retyped(place.at.start, &[text], may_be_a_value(place) || may_be_a_prefix)
}

/// `--o` or `---output`. The first may be an abbreviation.
fn dash_added(place: &Place<'_>) -> Option<Slip> {
    let text = format!("--{}", place.first().text.strip_prefix('-')?);
    let abbreviates = place.speaks(Dialect::Abbreviations) || place.speaks(Dialect::Getopt);
    let may_be_meant = abbreviates && place.letter().is_some() || may_be_a_dashed_value(place);
    place.retyped(place.at.start, &[&text], may_be_meant)
}

/// `–output`. A letter with its value after it looks like a file's name, and `getopt` knows one dash.
fn dash_pasted(place: &Place<'_>) -> Option<Slip> {
    let stem = place.first().text.strip_prefix('-')?.trim_start_matches('-');
    let dashes = ["–", "—", "−", "‑‑", "-–", "－－"];
    let text = format!("{}{stem}", dashes[(place.at.start + stem.len()) % dashes.len()]);
    let is_no_name = place.letter().is_some() && place.first().role == Role::NameAndValue;
    let may_be_meant = (is_no_name || place.speaks(Dialect::Getopt)) && may_be_a_value(place);
    place.retyped(place.at.start, &[&text], may_be_meant || may_be_a_dashed_value(place))
}

/// `--output= x`, which may be an empty value and a positional.
fn space_after_the_mark(place: &Place<'_>) -> Option<Slip> {
    let text = &place.first().text;
    let (name, value) =
        text.split_at(text.find(['=', ':']).filter(|_| place.letter().is_none())? + 1);
    place
        .retyped(place.at.start, &[name, value], place.takes_plain_words())
        .filter(|_| !value.is_empty())
}

/// `--labels bug, docs`, which only `getopt` takes as it stands.
fn space_in_a_list(place: &Place<'_>) -> Option<Slip> {
    let delimiter = |shape| match shape {
        Shape::List | Shape::HexList | Shape::HexMap | Shape::Pair => Some(','),
        Shape::CutStack => Some('+'),
        _ => None,
    };
    let text = &place.words[place.at.end - 1].text;
    let (at, found) = text.char_indices().rfind(|it| matches!(it.1, ',' | '+'))?;
    let is_list = !place.is_of(|field| delimiter(field.shape) != Some(found));
    let may_be_meant = place.speaks(Dialect::Getopt) && place.takes_plain_words();
    place
        .retyped(place.at.end - 1, &[&text[..=at], &text[at + 1..]], may_be_meant)
        .filter(|_| is_list)
}

/// `--wide reboot` for `reboot --wide`.
fn option_too_early(place: &Place<'_>) -> Option<Slip> {
    let name =
        place.at.start.checked_sub(1).filter(|it| place.words[*it].role == Role::Subcommand)?;
    let mut words = place.words.to_vec();
    words[name..place.at.end].rotate_left(1);
    let there = Place { words: &words, at: name..place.at.end - 1, ..*place };
    // An open list takes the subcommand's name too.
    let may_be_meant = words[there.at.end - 1].role == Role::OpenValue || may_mean_more(&there);
    Some(Slip { at: there.at, words, may_be_meant })
}

/// `reboot --region eu` for `--region eu reboot`.
fn option_too_late(place: &Place<'_>) -> Option<Slip> {
    let name = place.words.get(place.at.end).filter(|word| word.role == Role::Subcommand)?;
    let mut words = place.words.to_vec();
    words[place.at.start..=place.at.end].rotate_right(1);
    let there = Place { words: &words, at: place.at.start + 1..place.at.end + 1, ..*place };
    // With no option to start a fallback, the name of one of its subcommands is a word like any other.
    let mut of_fallbacks = place.readers().into_iter().skip(1).flat_map(|it| it.subcommands());
    let is_plain = of_fallbacks.any(|it| it.name == name.first_name()) && place.takes_plain_words();
    let may_be_meant = is_plain || place.follows_open_values() || may_mean_more(&there);
    Some(Slip { at: there.at, words, may_be_meant })
}

/// Whether a command that an option was moved to has a reading of its own for it.
fn may_mean_more(there: &Place<'_>) -> bool {
    let fields = there.readers().into_iter().flat_map(|body| body.fields());
    let is_declared =
        fields.filter(|it| !it.resolved.is_global).any(|own| there.is_of(|it| it.name == own.name));
    // Each step of a row has its own globals.
    let steps = there.rows().into_iter().flat_map(|row| row.subcommands());
    let mut in_steps =
        steps.flat_map(|step| step.body.all_fields()).filter(|it| it.resolved.is_global);
    let is_declared = is_declared || in_steps.any(|own| there.is_of(|it| it.name == own.name));
    // A global in a spelling that only the fallback knows starts that one, as a step of its own.
    let readers = there.readers();
    let starts_step = !there.rows().is_empty()
        && readers.iter().any(|it| it.dialects != readers[0].dialects)
        && there.is_of(|it| it.resolved.is_global);
    let is_declared = is_declared || starts_step;
    let is_placed = |word: &Word| word.role == Role::Positional || word.text == Field::TERMINATOR;
    let is_past_options =
        there.speaks(Dialect::OptionsFirst) && there.words[..there.at.start].iter().any(is_placed);
    // A slash that names nothing starts a path, and one dash may start a cluster.
    let text = &there.first().text;
    // A step hands such a word up, to a command that may have the name.
    let mut in_rows = there.rows().into_iter().flat_map(|row| row.fields());
    let is_plain = text.starts_with('/')
        && (may_be_a_value(there) || in_rows.any(|own| there.is_of(|it| it.name == own.name)));
    let starts_with_letter =
        |short: char| text.strip_prefix('-').is_some_and(|it| it.starts_with(short));
    let is_cluster = there.letter().is_none()
        && there
            .program
            .all_fields()
            .iter()
            .any(|it| it.resolved.short.is_some_and(starts_with_letter));
    is_declared || is_past_options || is_plain || is_cluster || may_be_a_dashed_value(there)
}
