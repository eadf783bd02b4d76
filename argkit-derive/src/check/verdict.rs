//! What a rule finds: nothing, or one fault.

use quote::ToTokens;

use crate::errors::Errors;

/// The tokens at fault, and how to mend them.
pub struct Fault<'a>(&'a dyn ToTokens, String);

pub type Verdict<'a> = Result<(), Fault<'a>>;

pub fn fault<'a>(tokens: &'a dyn ToTokens, message: &str) -> Verdict<'a> {
    Err(Fault(tokens, message.to_owned()))
}

/// Says whether all was well.
pub fn report(verdict: Verdict<'_>, errors: &mut Errors) -> bool {
    verdict.map_err(|Fault(tokens, message)| errors.at(tokens, &message)).is_ok()
}
