//! What comes from the system: words as bytes and back, variables, and files to write.
//!
//! The engine cuts words at ASCII marks, which bytes allow on every platform without `unsafe`.

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::{fs, io};

pub(crate) fn into_bytes(word: OsString) -> Vec<u8> {
    word.into_encoded_bytes()
}

/// Writes a file in a folder that it makes if need be. An error names the path at fault.
#[inline]
pub(crate) fn write_in(folder: &Path, name: &str, text: &str) -> io::Result<PathBuf> {
    let blame = |path: &Path, error: io::Error| {
        io::Error::new(error.kind(), format!("cannot write {}: {error}", path.display()))
    };
    let path = folder.join(name);
    fs::create_dir_all(folder).map_err(|error| blame(folder, error))?;
    fs::write(&path, text).map_err(|error| blame(&path, error))?;
    Ok(path)
}

/// Names and values that stand in for the process's environment.
pub(crate) trait Variables {
    fn get(&self, name: &str) -> Option<Vec<u8>>;
}

/// No variable at all.
impl Variables for () {
    fn get(&self, _: &str) -> Option<Vec<u8>> {
        None
    }
}

/// The variables that a parse sees.
#[derive(Clone, Copy)]
pub(crate) enum Environment<'a> {
    Process,
    Given(&'a dyn Variables),
}

impl Environment<'_> {
    pub const EMPTY: Self = Self::Given(&());

    #[inline]
    pub fn get(self, name: &str) -> Option<Vec<u8>> {
        match self {
            Self::Process => std::env::var_os(name).map(into_bytes),
            Self::Given(variables) => variables.get(name),
        }
    }
}

#[cfg(unix)]
pub(crate) fn from_bytes(bytes: Vec<u8>) -> OsString {
    std::os::unix::ffi::OsStringExt::from_vec(bytes)
}

#[cfg(windows)]
pub(crate) fn from_bytes(bytes: Vec<u8>) -> OsString {
    match String::from_utf8(bytes) {
        Ok(text) => text.into(),
        Err(error) => std::os::windows::ffi::OsStringExt::from_wide(&wide(error.as_bytes())),
    }
}

/// Decodes WTF-8: UTF-8 in which a lone surrogate takes three bytes, like its neighbours.
#[cfg(windows)]
fn wide(mut bytes: &[u8]) -> Vec<u16> {
    let mut units = Vec::new();
    while !bytes.is_empty() {
        let letter;
        (letter, bytes) = crate::token::form::split_letter(bytes);
        match letter {
            [0xed, high, low] => {
                units.push(0xd000 | u16::from(high & 0x3f) << 6 | u16::from(low & 0x3f));
            }
            _ => units.extend(String::from_utf8_lossy(letter).encode_utf16()),
        }
    }
    units
}

#[cfg(not(any(unix, windows)))]
pub(crate) fn from_bytes(bytes: Vec<u8>) -> OsString {
    String::from_utf8_lossy(&bytes).into_owned().into()
}
