//! The declaration's own functions, in each of the signatures that they may have.

use std::fmt::Display;

use super::text::lines;
use crate::bind::{Member, MemberQuestion};
use crate::table::Question;
use crate::view::Command;

/// What `parse` or `validate` gave, with an error that borrows nothing.
pub fn owned<T>(result: Result<T, impl Display>) -> Result<T, String> {
    result.map_err(|error| error.to_string())
}

/// Calls a function of one reference. Of one that takes its argument by value, the compiler then
/// says to change the signature, where of a plain call it would say to change the call.
#[inline(always)]
pub fn call<'a, T: ?Sized, R>(function: impl FnOnce(&'a T) -> R, argument: &'a T) -> R {
    function(argument)
}

/// The answer goes in the question, so the table's own text is empty.
fn answer<'a, A: 'static>(
    question: Option<&mut Question<'a>>,
    function: impl FnOnce(&'a A) -> Option<String>,
) -> &'static str {
    if let Some(question) = question {
        question.answer = question.argument.downcast_ref().and_then(function);
    }
    ""
}

pub fn print<R: Display>(
    question: Option<&mut Question<'_>>,
    function: impl FnOnce() -> R,
) -> &'static str {
    answer(question, |(): &()| Some(function().to_string()))
}

/// What a flattened field's default has for one member. `function` is given the places that lead to it.
pub fn member(
    question: Option<&mut Question<'_>>,
    function: impl FnOnce(&[usize]) -> Member,
) -> &'static str {
    answer(question, |asked: &MemberQuestion| {
        asked.answer.set(function(&asked.path));
        None
    })
}

/// A `help_with` function. `How` tells one that borrows its command from one that takes it.
#[diagnostic::on_unimplemented(
    message = "this cannot draw a help page",
    label = "expected `fn(argkit::Command) -> impl Display`"
)]
pub trait Draw<'a, How> {
    fn draw(self, command: &'a Command) -> String;
}

impl<'a, F: FnOnce(Command) -> R, R: Display> Draw<'a, fn(Command)> for F {
    fn draw(self, command: &'a Command) -> String {
        self(*command).to_string()
    }
}

impl<'a, F: FnOnce(&'a Command) -> R, R: Display> Draw<'a, fn(&'static Command, ())> for F {
    fn draw(self, command: &'a Command) -> String {
        self(command).to_string()
    }
}

pub fn draw<'a, How>(
    question: Option<&mut Question<'a>>,
    function: impl Draw<'a, How>,
) -> &'static str {
    answer(question, |command| Some(function.draw(command)))
}

/// Gives a closure with no annotation its argument's type.
pub fn drawing<R, F: FnOnce(Command) -> R>(function: F) -> F {
    function
}

/// A `complete` function. `How` tells one that wants the text typed so far from one that does not.
#[diagnostic::on_unimplemented(
    message = "this cannot give candidates",
    label = "expected `fn(&str) -> impl IntoIterator<Item: Display>`, or the same with no argument"
)]
pub trait Complete<'a, How> {
    fn complete(self, typed: &'a str) -> String;
}

impl<F: FnOnce() -> R, R: IntoIterator<Item: Display>> Complete<'_, fn()> for F {
    fn complete(self, _: &str) -> String {
        lines(self())
    }
}

impl<'a, F: FnOnce(&'a str) -> R, R: IntoIterator<Item: Display>> Complete<'a, fn(&'static str)>
    for F
{
    fn complete(self, typed: &'a str) -> String {
        lines(self(typed))
    }
}

pub fn complete<'a, How>(
    question: Option<&mut Question<'a>>,
    function: impl Complete<'a, How>,
) -> &'static str {
    answer(question, |typed: &'a String| Some(function.complete(typed)))
}

/// Gives a closure with no annotation its argument's type.
pub fn completing<'a, R, F: FnOnce(&'a str) -> R>(function: F) -> F {
    function
}
