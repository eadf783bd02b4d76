//! Why a value cannot be written.

use super::ErrorKind;
use super::problem::{Details, Fact};

/// A value that no words give.
#[derive(Debug, thiserror::Error)]
pub(crate) enum Unwritable {
    #[error("'{name}' cannot be written as words: {reason}")]
    Field { name: String, reason: Reason },
    #[error("this value cannot be written as words: {0}")]
    Value(Reason),
    #[error("a word holds a NUL, which a shell cannot pass on")]
    Nul,
}

impl Fact for Unwritable {
    fn describe(&self, problem: &mut Details) {
        problem.about_name(
            ErrorKind::InvalidValue,
            if let Self::Field { name, .. } = self { name } else { "" },
        );
    }
}

#[derive(Clone, Debug, thiserror::Error)]
pub(crate) enum Reason {
    #[error("its type, `{0}`, does not implement `Display`")]
    NoDisplay(&'static str),
    #[error(
        "its type, `{0}`, does not implement `Display`, \
         and the command cannot be compared with `PartialEq`"
    )]
    NoDisplayNorEq(&'static str),
    #[error("an item holds {0:?}, at which it would be cut")]
    Delimiter(char),
    #[error("a key holds '=', at which it would be cut")]
    EqualsInKey,
    #[error("no words give its value")]
    NoWords,
    #[error("a field that is set cannot be used with a subcommand")]
    SubcommandConflict,
    #[error("its words would be read as another value")]
    Misread,
    #[error("it would come back unequal, perhaps as `{0}` does not implement `Display`")]
    UnequalWithNoDisplay(&'static str),
    #[error(
        "it would come back unequal, \
         perhaps as a `skip` field is set or a `Display` leaves something out"
    )]
    Unequal,
    #[error("the line would be refused: {0}")]
    RefusedFor(String),
    #[error("the line would be refused")]
    Refused,
}
