//! What a run prints.

use std::collections::BTreeMap;
use std::path::Path;

use similar::TextDiff;

use crate::edit::{Listed, Plan};
use crate::find::Workspace;

pub fn dry_run(plan: &Plan, workspace: &Workspace) -> String {
    let mut lines = Vec::new();
    for file in &plan.files {
        let name = shown(&file.path, workspace);
        let diff = TextDiff::from_lines(&file.old, &file.new);
        let diff =
            diff.unified_diff().header(&format!("a/{name}"), &format!("b/{name}")).to_string();
        lines.push(diff.strip_suffix('\n').unwrap_or(&diff).to_owned());
    }
    lines.extend(findings(plan, workspace, |lines| lines.0));
    lines.push(summary(plan, "would be rewritten"));
    lines.join("\n") + "\n"
}

pub fn outcome(plan: &Plan, workspace: &Workspace, originals: Option<&Path>) -> String {
    let mut lines = Vec::from_iter(
        plan.files.iter().map(|file| format!("rewrote {}", shown(&file.path, workspace))),
    );
    lines.extend(
        originals.map(|folder| {
            format!("What git does not have is kept in {}", shown(folder, workspace))
        }),
    );
    lines.extend(findings(plan, workspace, |lines| lines.1));
    lines.push(summary(plan, "rewritten"));
    lines.join("\n") + "\n"
}

fn shown(path: &Path, workspace: &Workspace) -> String {
    workspace.relative(path).display().to_string().replace(std::path::MAIN_SEPARATOR, "/")
}

/// Each note once, with its places, and then each task.
fn findings(plan: &Plan, workspace: &Workspace, line: fn((usize, usize)) -> usize) -> Vec<String> {
    let place = |path: &Path, lines| format!("{}:{}", shown(path, workspace), line(lines));
    let mut notes = BTreeMap::<_, Vec<_>>::new();
    for Listed { path, lines, finding } in &plan.notes {
        notes.entry(finding).or_default().push(place(path, *lines));
    }
    let notes =
        notes.into_iter().map(|(note, places)| format!("note: {note} ({})", places.join(", ")));
    let tasks = plan
        .tasks
        .iter()
        .map(|task| format!("{}: {}", place(&task.path, task.lines), task.finding));
    let (notes, tasks) = (Vec::from_iter(notes), Vec::from_iter(tasks));
    let apart = |list: Vec<String>| (!list.is_empty()).then(String::new).into_iter().chain(list);
    apart(notes).chain(apart(tasks)).collect()
}

fn summary(plan: &Plan, done: &str) -> String {
    let files = match plan.files.len() {
        0 => "Nothing to rewrite".to_owned(),
        1 => format!("1 file {done}"),
        count => format!("{count} files {done}"),
    };
    let gap = if plan.files.is_empty() && plan.is_complete() { "" } else { "\n" };
    match plan.tasks.len() {
        0 => format!("{gap}{files}, and nothing left to do."),
        1 => format!(
            "{gap}{files}. 1 place needs a person; then run this again, which removes clap."
        ),
        count => format!(
            "{gap}{files}. {count} places need a person; then run this again, which removes clap."
        ),
    }
}
