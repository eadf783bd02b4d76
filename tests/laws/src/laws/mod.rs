//! The checks. Each looks at a trial or at a declaration, and says which law is broken and how.

mod completion;
mod help;
mod meaning;
mod messages;
mod slips;
mod twins;
mod usage;
mod words;

use crate::slip::Kind;
use crate::subject::{Subject, Trial};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Law {
    FlatteningIsInvisible = 1,
    AnUnusedFieldChangesNothing,
    SourcesAgree,
    GivenHasOneMeaning,
    AFallbackNeedsNoName,
    NoWordIsLost,
    AValueCanBeWrittenBack,
    WhatIsSaidIsTrue,
    SecretsStaySecret,
}

pub enum Verdict {
    /// The law says nothing of this trial.
    Silent,
    Kept,
    Broken(Breach),
}

pub struct Breach {
    pub law: Law,
    /// A few words that are the same for breaches that look alike.
    pub kind: String,
    pub detail: String,
}

fn broken(law: Law, kind: impl Into<String>, detail: impl Into<String>) -> Verdict {
    Verdict::Broken(Breach { law, kind: kind.into(), detail: detail.into() })
}

pub type TrialCheck = fn(&Trial<'_>) -> Verdict;
pub type DeclarationCheck = fn(&Subject) -> Verdict;

pub const OF_TRIALS: &[(&str, TrialCheck)] = &[
    ("the result is the model's", meaning::is_the_models),
    ("it reads as it does in place", twins::reads_as_in_place),
    ("it reads as it does with a spare field", twins::reads_as_with_a_spare_field),
    ("each word is in the value", words::none_is_lost),
    ("to_args gives the value again", words::are_written_back),
    ("an error has text", messages::an_error_has_text),
    ("no secret is in an error", messages::no_secret_is_in_an_error),
    ("what Tab offers is accepted", completion::offers_are_accepted),
    ("a lost dash is caught", |it| slips::is_caught(it, Kind::OneDashLost)),
    ("a name with no dashes is caught", |it| slips::is_caught(it, Kind::AllDashesLost)),
    ("an added dash is caught", |it| slips::is_caught(it, Kind::DashAdded)),
    ("a pasted dash is caught", |it| slips::is_caught(it, Kind::DashPasted)),
    ("a space after `=` is caught", |it| slips::is_caught(it, Kind::SpaceAfterTheMark)),
    ("a space in a list is caught", |it| slips::is_caught(it, Kind::SpaceInAList)),
    ("an early option is caught", |it| slips::is_caught(it, Kind::OptionTooEarly)),
    ("a late option is caught", |it| slips::is_caught(it, Kind::OptionTooLate)),
    ("the tip for a slip parses", slips::the_tip_parses),
    ("a slip shows no secret", slips::no_secret_is_shown),
];

pub const OF_DECLARATIONS: &[(&str, DeclarationCheck)] = &[
    ("it shows as it does in place", twins::shows_as_in_place),
    ("help has the default that is used", help::has_the_default_that_is_used),
    ("help has the variable that is read", help::has_the_variable_that_is_read),
    ("no secret is in help", messages::no_secret_is_in_help),
    ("each usage line parses", usage::parses),
];
