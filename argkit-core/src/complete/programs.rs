//! The programs that a bare name can run.

use std::collections::BTreeSet;
use std::path::Path;
use std::{env, fs};

/// The names on `PATH` that start with `typed`. The shell's own list would have its functions and
/// aliases too, which no other program can run.
#[inline]
pub fn on_path(typed: &str) -> BTreeSet<String> {
    let path = env::var_os("PATH").unwrap_or_default();
    let entries = env::split_paths(&path).filter_map(|folder| fs::read_dir(folder).ok()).flatten();
    let program = |entry: fs::DirEntry| {
        let name = entry.file_name().into_string().ok()?;
        // The answer decides on case. This only saves looking at each file.
        let may_fit = name.get(..typed.len())?.eq_ignore_ascii_case(typed);
        // A tab would start a description.
        (may_fit && !name.contains('\t') && is_runnable(&entry.path())).then_some(name)
    };
    entries.flatten().filter_map(program).collect()
}

#[cfg(unix)]
#[inline]
fn is_runnable(path: &Path) -> bool {
    use std::os::unix::fs::PermissionsExt;

    fs::metadata(path).is_ok_and(|file| file.is_file() && file.permissions().mode() & 0o111 != 0)
}

#[cfg(not(unix))]
fn is_runnable(path: &Path) -> bool {
    let known = env::var("PATHEXT").unwrap_or_else(|_| ".COM;.EXE;.BAT;.CMD".to_owned());
    let mut known = known.split(';').filter_map(|extension| extension.strip_prefix('.'));
    path.extension().is_some_and(|own| known.any(|it| own.eq_ignore_ascii_case(it)))
        && path.is_file()
}
