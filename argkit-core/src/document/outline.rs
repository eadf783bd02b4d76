//! What help shows of a command, in the order that it does.

use crate::help::around;
use crate::help::row::{self, Length};
use crate::help::subcommands::HELP_DOC;
use crate::layout::mark::{LITERAL, PLAIN};
use crate::layout::prose::CODE;
use crate::styled::{Escaped, Styled};
use crate::table::Tag;
use crate::view::{Arg, Command};

pub(super) struct Section {
    pub heading: String,
    pub rows: Vec<Row>,
}

/// A subcommand, a positional or an option.
pub(super) struct Row {
    pub label: Styled,
    /// Its doc comment, then its notes and its choices.
    pub text: String,
    /// The command whose page says more.
    pub target: Option<Command>,
}

#[inline]
pub(super) fn subcommands(command: Command) -> impl Iterator<Item = Command> {
    command.subcommands().filter(|subcommand| !subcommand.is_hidden())
}

#[inline]
pub(super) fn args(command: Command) -> impl Iterator<Item = Arg> {
    command.positionals().chain(command.options()).filter(|arg| !arg.is_hidden())
}

/// The command and each below it, parents first.
#[inline]
pub(super) fn family(command: Command) -> Vec<Command> {
    let mut all = vec![command];
    if command.repeats().is_none() {
        all.extend(subcommands(command).flat_map(family));
    }
    all
}

#[inline]
pub(super) fn description(command: Command) -> String {
    let doc = match (command.marked(Tag::Prolog), command.marked(Tag::Doc)) {
        ("", doc) => doc.to_owned(),
        (prolog, doc) => format!("{prolog}\n\n{doc}"),
    };
    match command.deprecation().as_deref() {
        None => doc,
        Some("") => format!("{doc}\n\nDeprecated."),
        Some(advice) => format!("{doc}\n\nDeprecated: {advice}"),
    }
}

#[inline]
pub(super) fn epilog(command: Command) -> &'static str {
    command.look(&|_, scope| around::epilog(scope, Length::Long))
}

#[inline]
pub(super) fn sections(command: Command) -> Vec<Section> {
    let mut sections = Vec::new();
    let literal = |name: &str| Styled(format!("{LITERAL}{name}{PLAIN}"));
    for subcommand in subcommands(command.repeats().unwrap_or(command)) {
        let summary = subcommand.marked_summary();
        let text = format!("{summary} {}", verbatim(&subcommand.notes())).trim().to_owned();
        let names = Vec::from_iter(subcommand.names().map(|name| literal(name).0));
        let row = Row { label: Styled(names.join(", ")), text, target: Some(subcommand) };
        rows_under(&mut sections, &subcommand.heading()).push(row);
    }
    if let Some(heading) = command.heading_of_help() {
        let row = Row { label: literal("help"), text: HELP_DOC.to_owned(), target: None };
        rows_under(&mut sections, &heading).push(row);
    }
    rows_under(&mut sections, "Arguments");
    rows_under(&mut sections, "Options");
    for arg in args(command).filter(Arg::is_in_long_help) {
        let row = Row { label: arg.styled_label.clone(), text: text(&arg), target: None };
        rows_under(&mut sections, arg.heading()).push(row);
    }
    sections.retain(|section| !section.rows.is_empty());
    sections
}

#[inline]
fn rows_under<'a>(sections: &'a mut Vec<Section>, heading: &str) -> &'a mut Vec<Row> {
    let place = sections.iter().position(|section| section.heading == heading);
    let place = place.unwrap_or_else(|| {
        sections.push(Section { heading: heading.to_owned(), rows: Vec::new() });
        sections.len() - 1
    });
    &mut sections[place].rows
}

#[inline]
fn text(arg: &Arg) -> String {
    let mut text = Styled(arg.marked_doc.to_owned());
    let gap = if arg.doc().contains('\n') { "\n\n" } else { " " };
    if !arg.notes().is_empty() {
        text.separate(0, gap);
        text.add(&verbatim(arg.notes()));
    }
    let is_described = arg.choices().any(|(_, doc)| !doc.is_empty());
    for (place, (word, doc)) in arg.marked_choices.iter().enumerate() {
        let word = verbatim(if word.is_empty() { "\"\"" } else { word });
        if place == 0 {
            text.add("\n\nPossible values:");
        }
        match (is_described, row::summary(doc)) {
            (false, _) => write!(text, "{} {word}", if place == 0 { "" } else { "," }),
            (true, "") => write!(text, "\n- {word}"),
            (true, summary) => write!(text, "\n- {word}: {summary}"),
        }
    }
    text.0
}

/// A value, which is typed as it stands: no backtick in it starts code, and no escape is a style.
#[inline]
fn verbatim(value: &str) -> String {
    // In a line that has marks of code, a backtick is known to be text.
    Escaped::whole(value.as_bytes()).to_string().replace('`', &format!("{CODE}{CODE}`"))
}
