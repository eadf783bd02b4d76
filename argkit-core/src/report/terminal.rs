//! What is at the other end of stdout and stderr.

use std::io;

#[derive(Clone, Copy)]
pub(crate) enum Stream {
    Stdout,
    Stderr,
}

impl Stream {
    /// A closed pipe is no error: its reader has seen enough.
    #[cfg(not(all(feature = "wrap", unix)))]
    #[inline(never)]
    pub fn write(self, text: &str) -> io::Result<()> {
        use std::io::Write;

        // Every text ends in a line break, at which stdout flushes by itself.
        let result = match self {
            Self::Stdout => io::stdout().write_all(text.as_bytes()),
            Self::Stderr => io::stderr().write_all(text.as_bytes()),
        };
        result.or_else(
            |error| if error.kind() == io::ErrorKind::BrokenPipe { Ok(()) } else { Err(error) },
        )
    }

    /// Where rustix is there anyway, it spares a program the code and the relocations of std's streams.
    #[cfg(all(feature = "wrap", unix))]
    #[inline(never)]
    pub fn write(self, text: &str) -> io::Result<()> {
        let mut bytes = text.as_bytes();
        while !bytes.is_empty() {
            match rustix::io::write(self.descriptor(), bytes) {
                Ok(0) => return Err(io::ErrorKind::WriteZero.into()),
                Ok(count) => bytes = bytes.get(count..).unwrap_or(&[]),
                Err(rustix::io::Errno::INTR) => {}
                Err(rustix::io::Errno::PIPE) => break,
                Err(error) => return Err(error.into()),
            }
        }
        Ok(())
    }

    #[cfg(all(feature = "wrap", unix))]
    fn descriptor(self) -> rustix::fd::BorrowedFd<'static> {
        match self {
            Self::Stdout => rustix::stdio::stdout(),
            Self::Stderr => rustix::stdio::stderr(),
        }
    }

    /// The terminal's width, if it is one. It is 0 where the terminal has not been told.
    // terminal_size, which does this with rustix too, could not tell that case from a pipe.
    #[cfg(all(feature = "wrap", unix))]
    fn terminal(self) -> Option<usize> {
        Some(rustix::termios::tcgetwinsize(self.descriptor()).ok()?.ws_col.into())
    }

    #[cfg(all(feature = "wrap", windows))]
    fn terminal(self) -> Option<usize> {
        let size = match self {
            Self::Stdout => terminal_size::terminal_size_of(io::stdout()),
            Self::Stderr => terminal_size::terminal_size_of(io::stderr()),
        };
        Some(size?.0.0.into())
    }

    #[cfg(not(all(feature = "wrap", any(unix, windows))))]
    fn terminal(self) -> Option<usize> {
        None
    }

    pub fn width(self) -> Option<usize> {
        self.terminal().filter(|width| *width > 0)
    }

    #[cfg(feature = "color")]
    fn is_terminal(self) -> bool {
        use std::io::IsTerminal;

        match self {
            // To import `isatty` would cost every run as much as reading two options does.
            _ if cfg!(all(feature = "wrap", unix)) => self.terminal().is_some(),
            Self::Stdout => io::stdout().is_terminal(),
            Self::Stderr => io::stderr().is_terminal(),
        }
    }

    #[cfg(feature = "color")]
    pub fn wants_color(self) -> bool {
        /// Whether a variable is `value`, if it is set at all.
        #[inline(never)]
        fn is(name: &str, value: &str) -> Option<bool> {
            let found =
                crate::os::Environment::Process.get(name).filter(|found| !found.is_empty())?;
            Some(found == value.as_bytes())
        }

        let is_declined = is("TERM", "dumb") == Some(true) || is("CLICOLOR", "0") == Some(true);
        is("NO_COLOR", "").is_none()
            && (self.is_terminal() && !is_declined && enable_escapes()
                || is("CLICOLOR_FORCE", "0") == Some(false))
    }

    #[cfg(not(feature = "color"))]
    pub fn wants_color(self) -> bool {
        false
    }
}

/// A Windows console shows escape sequences as text until it is asked not to. A terminal that sets
/// `TERM`, such as mintty, is no console and needs no asking.
#[cfg(all(feature = "color", windows))]
fn enable_escapes() -> bool {
    anstyle_query::windows::enable_ansi_colors().unwrap_or(false)
        || std::env::var_os("TERM").is_some()
}

#[cfg(all(feature = "color", not(windows)))]
fn enable_escapes() -> bool {
    true
}
