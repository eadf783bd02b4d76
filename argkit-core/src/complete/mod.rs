//! Tab completion.
//!
//! A shell's `script` puts a `question` to the program. The engine reads the words before the cursor
//! as it would any line, and where they run out, `offer` and `values` fill in the `answer`.

mod answer;
mod offer;
pub(crate) mod programs;
mod question;
mod script;
mod shell;
mod values;

use crate::parse::Completions;
pub use script::CompletionScript;
pub use shell::Shell;

pub(crate) const PART: Completions = Completions {
    answer_script: question::answer_script,
    offer: question::offer,
    offer_topics: question::offer_topics,
    leave: offer::rule_out_globals,
    print_script: script::print,
};
