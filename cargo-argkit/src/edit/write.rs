//! Writes all the files or none, and only where the old text is safe somewhere.

use std::fs;
use std::io::{self, Write as _};
use std::path::{Path, PathBuf};
use std::process::Command;

use tempfile::NamedTempFile;

use super::plan::File;
use crate::error::Error;
use crate::find::Workspace;

/// Gives the folder with the originals, if git does not have them all.
pub fn write(
    files: &[File],
    workspace: &Workspace,
    allow_dirty: bool,
) -> Result<Option<PathBuf>, Error> {
    let (mut uncommitted, mut unsaved) = (Vec::new(), Vec::new());
    for file in files {
        match state(&file.path) {
            Ok(State::Committed) => continue,
            Ok(State::Uncommitted) => uncommitted.push(workspace.relative(&file.path).to_owned()),
            Err(error) if !allow_dirty => return Err(error),
            Ok(State::Outside) | Err(_) => {}
        }
        unsaved.push(file);
    }
    if !uncommitted.is_empty() && !allow_dirty {
        return Err(Error::Uncommitted(uncommitted));
    }
    let failed = |file: &File, source| Error::Write {
        path: workspace.relative(&file.path).to_owned(),
        source,
    };
    let drafts = files
        .iter()
        .map(|file| draft(&file.path, &file.new).map_err(|source| failed(file, source)));
    let drafts = drafts.collect::<Result<Vec<_>, _>>()?;
    let originals = (!unsaved.is_empty()).then(|| keep(&unsaved, workspace)).transpose()?;

    for (at, (file, new)) in files.iter().zip(drafts).enumerate() {
        let Err(error) = new.persist(&file.path) else { continue };
        let is_restored = |file: &&File| {
            draft(&file.path, &file.old).is_ok_and(|old| old.persist(&file.path).is_ok())
        };
        let changed = Vec::from_iter(
            files[..at].iter().filter(|file| !is_restored(file)).map(|file| file.path.clone()),
        );
        return Err(match changed.is_empty() {
            true => failed(file, error.error),
            false => Error::HalfWritten { path: file.path.clone(), source: error.error, changed },
        });
    }
    Ok(originals)
}

enum State {
    Committed,
    Uncommitted,
    /// Of any repository, or ignored by the one that it is in.
    Outside,
}

fn state(file: &Path) -> Result<State, Error> {
    let folder = file.parent().unwrap_or(file);
    if !folder.ancestors().any(|above| above.join(".git").exists()) {
        return Ok(State::Outside);
    }
    let mut git = Command::new("git");
    git.current_dir(folder).args([
        "--literal-pathspecs",
        "--no-optional-locks",
        "status",
        "--porcelain",
        "--ignored",
        "--untracked-files=all",
        "--",
    ]);
    let output =
        git.args(file.file_name()).output().map_err(|error| Error::Git(error.to_string()))?;
    match &output.stdout[..] {
        _ if !output.status.success() => {
            Err(Error::Git(String::from_utf8_lossy(&output.stderr).trim().to_owned()))
        }
        [] => Ok(State::Committed),
        [b'!', ..] => Ok(State::Outside),
        _ => Ok(State::Uncommitted),
    }
}

/// A file beside `path` that has all of the text, ready to take its name.
fn draft(path: &Path, text: &str) -> io::Result<NamedTempFile> {
    let permissions = fs::metadata(path)?.permissions();
    if permissions.readonly() {
        return Err(io::Error::new(io::ErrorKind::PermissionDenied, "it is read-only"));
    }
    let mut file = NamedTempFile::new_in(path.parent().unwrap_or(path))?;
    file.write_all(text.as_bytes())?;
    file.as_file().set_permissions(permissions)?;
    file.as_file().sync_all()?;
    Ok(file)
}

/// Copies the originals to a folder that no earlier run has used.
fn keep(files: &[&File], workspace: &Workspace) -> Result<PathBuf, Error> {
    let named = |run: usize| {
        workspace.target.join(if run == 1 {
            "argkit-originals".to_owned()
        } else {
            format!("argkit-originals-{run}")
        })
    };
    let folder = named((1..).find(|run| !named(*run).exists()).unwrap_or_default());
    for file in files {
        let names = workspace
            .relative(&file.path)
            .components()
            .filter(|it| matches!(it, std::path::Component::Normal(_)));
        let path = folder.join(PathBuf::from_iter(names));
        let copied = fs::create_dir_all(path.parent().unwrap_or(&folder))
            .and_then(|()| fs::write(&path, &file.old));
        copied.map_err(|source| Error::Write { path, source })?;
    }
    Ok(folder)
}
