//! Man pages: which there are, and what each holds.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::{fmt, io};

use super::roff::{Roff, escape, quoted, styled};
use super::{date, outline};
use crate::layout::mark::{LITERAL, PLAIN};
use crate::layout::prose;
use crate::os;
use crate::styled::Styled;
use crate::view::Command;

/// A command's man page. `Display` gives its source, in roff.
#[derive(Clone, Debug)]
#[must_use]
pub struct Man {
    command: Command,
    section: u8,
    date: Option<String>,
}

impl Man {
    pub(super) fn new(command: Command) -> Self {
        Self { command, section: 1, date: None }
    }

    /// Puts it in this section of the manual, in place of 1.
    pub fn section(self, section: u8) -> Self {
        Self { section, ..self }
    }

    /// Dates it, as `2025-01-31`. Otherwise the date is that of `SOURCE_DATE_EPOCH`, or else today's.
    pub fn date(self, date: impl Into<String>) -> Self {
        Self { date: Some(date.into()), ..self }
    }

    /// The name that `man` looks for: `git-remote-add.1`.
    #[inline]
    pub fn file_name(&self) -> String {
        format!("{}.{}", page_name(self.command), self.section)
    }

    /// This page, then one for each command below that help shows, with the same section and date.
    #[inline]
    pub fn pages(&self) -> impl Iterator<Item = Self> + use<> {
        let first = self.clone();
        let family = outline::family(self.command);
        family.into_iter().map(move |command| Self { command, ..first.clone() })
    }

    /// Writes this page alone in `folder`, making that if need be, and gives its path.
    ///
    /// # Errors
    ///
    /// When the file cannot be written.
    pub fn write_in(&self, folder: impl AsRef<Path>) -> io::Result<PathBuf> {
        os::write_in(folder.as_ref(), &self.file_name(), &self.to_string())
    }

    /// Writes all of its [`pages`](Self::pages) in `folder`, making that if need be, and gives their paths.
    ///
    /// # Errors
    ///
    /// When a file cannot be written. Or, before any is, when two commands would share a file, as
    /// `git remote add` and `git remote-add` would.
    pub fn write_all(&self, folder: impl AsRef<Path>) -> io::Result<Vec<PathBuf>> {
        self.write_pages(folder.as_ref())
    }

    #[inline]
    fn write_pages(&self, folder: &Path) -> io::Result<Vec<PathBuf>> {
        let pages: Vec<_> = self.pages().collect();
        let mut owners = BTreeMap::new();
        for page in &pages {
            if let Some(other) = owners.insert(page.file_name(), page.command) {
                let (one, other, name) = (other.path(), page.command.path(), page.file_name());
                let message = format!("'{one}' and '{other}' would both have the man page {name}");
                return Err(io::Error::new(io::ErrorKind::InvalidInput, message));
            }
        }
        pages.iter().map(|page| page.write_in(folder)).collect()
    }

    #[inline]
    fn title(&self, roff: &mut Roff) {
        let (command, section) = (self.command, self.section);
        let name = page_name(command);
        let program = std::iter::successors(Some(command), Command::parent).last();
        let program = program.unwrap_or(command).name();
        let source = quoted(format!("{program} {}", command.version().unwrap_or_default()).trim());
        // mandoc reads a date only if its hyphens are bare.
        let date = quoted(&self.date.clone().unwrap_or_else(date::today)).replace("\\-", "-");
        let title = quoted(&name.to_uppercase());
        // The usual name for the volume is so long that a narrow page prints it over the title.
        roff.request(&format!("TH {title} {section} {date} {source} Manual"));
        // Hyphenation would split names, and justified lines stretch badly round them.
        roff.request("nh");
        roff.request("ad l");

        roff.heading("Name");
        let summary = command.summary().replace('\n', " ");
        // What follows the name is a phrase, by custom, and has no full stop.
        let summary = summary.strip_suffix('.').filter(|it| !it.contains('.')).unwrap_or(&summary);
        // `whatis` and `apropos` leave out a page that has nothing after its name.
        match summary.trim() {
            "" => roff.name(&name, &format!("manual page for {}", command.path())),
            summary => roff.name(&name, summary),
        }
    }

    #[inline]
    fn see_also(&self, roff: &mut Roff, sections: &[outline::Section]) {
        let below = sections.iter().flat_map(|section| &section.rows).filter_map(|row| row.target);
        let mut list = Styled::default();
        for command in self.command.parent().into_iter().chain(below) {
            if command.path() != self.command.path() {
                list.separate(0, ", ");
                write!(list, "\\fB{}\\fR({})", escape(&page_name(command)), self.section);
            }
        }
        if !list.0.is_empty() {
            roff.heading("See also");
            roff.fill(&list.0);
        }
    }
}

impl fmt::Display for Man {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (command, mut roff) = (self.command, Roff::default());
        self.title(&mut roff);

        roff.heading("Synopsis");
        for line in command.styled_usage().0.lines().filter(|line| !line.trim().is_empty()) {
            roff.request("HP 4");
            roff.fill(&styled(line));
        }
        let description = outline::description(command);
        // The summary alone is under NAME already.
        if prose::plain(&description).trim() != command.summary() {
            roff.heading("Description");
            roff.text(&description);
        }
        let sections = outline::sections(command);
        for section in &sections {
            roff.heading(&section.heading);
            section.rows.iter().for_each(|row| roff.entry(&row.label, &row.text));
        }
        environment(&mut roff, command);
        let epilog = outline::epilog(command);
        if !prose::plain(epilog).trim().is_empty() {
            roff.heading("Notes");
            roff.text(epilog);
        }
        self.see_also(&mut roff, &sections);
        if !roff.source.0.is_ascii() {
            f.write_str(".\\\" -*- coding: UTF-8 -*-\n")?;
        }
        f.write_str(&roff.source.0)
    }
}

#[inline]
fn environment(roff: &mut Roff, command: Command) {
    let args = outline::args(command).filter(|arg| arg.is_in_long_help() && arg.env().is_some());
    for (place, arg) in args.enumerate() {
        if place == 0 {
            roff.heading("Environment");
        }
        let variable = Styled(format!("{LITERAL}{}{PLAIN}", arg.env().unwrap_or_default()));
        roff.entry(&variable, &format!("Stands for {} when that is not given.", arg.name()));
    }
}

/// The command's path as one word, with nothing in it that could reach another folder.
#[inline]
fn page_name(command: Command) -> String {
    let safe = |letter: char| match letter {
        ' ' => '-',
        '/' | '\\' | ':' | '*' | '?' | '"' | '<' | '>' | '|' | ..' ' => '_',
        _ => letter,
    };
    command.path().chars().map(safe).collect()
}
