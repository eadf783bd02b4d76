//! A successful parse allocates only for collections. This is a binary of its own, for its allocator.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;
use std::ffi::OsString;
use std::path::PathBuf;

use argkit::{Args, Choice, OneOf};

struct Counting;

thread_local! {
    /// The allocations of this thread, less the frees, and the allocations alone.
    static COUNTS: Cell<(isize, usize)> = const { Cell::new((0, 0)) };
}

// SAFETY: every call is handed to `System` unchanged.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        COUNTS.set((COUNTS.get().0 + 1, COUNTS.get().1 + 1));
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        COUNTS.set((COUNTS.get().0 - 1, COUNTS.get().1));
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[cfg_attr(not(windows), global_allocator)]
#[cfg_attr(windows, allow(dead_code))]
static ALLOCATOR: Counting = Counting;

#[derive(Args)]
#[command(version, completions)]
struct Tool {
    #[arg(short, global, flagged, stackable)]
    verbose: u8,
    #[arg(short, overrides = verbose)]
    quiet: bool,
    #[arg(flatten, prefix = "db-")]
    database: Database,
    #[arg(subcommand)]
    action: Action,
}

#[derive(Args)]
struct Database {
    #[arg(default = 5432, range = 1..)]
    port: u16,
    host: Option<String>,
}

#[derive(Args)]
enum Action {
    Build {
        #[arg(short)]
        output: Option<PathBuf>,
        level: Option<Level>,
        #[arg(flatten)]
        format: Option<Format>,
        size: Option<[u32; 2]>,
        #[arg(positional)]
        files: Vec<PathBuf>,
    },
    Tag {
        #[arg(positional)]
        name: String,
        message: String,
    },
}

#[derive(Choice)]
enum Level {
    Low,
    High,
}

#[derive(OneOf)]
enum Format {
    Json,
    Indent(u8),
}

fn words(line: &str) -> Vec<OsString> {
    ["tool"].into_iter().chain(line.split(' ')).map(OsString::from).collect()
}

#[test]
#[cfg_attr(windows, ignore = "with MinGW, the thread-local counter would itself allocate")]
fn a_successful_parse_allocates_only_for_collections() {
    for (line, expected) in [
        ("build", 0),
        ("-vv --db-port 1 --db-host=here build -v -oout --level high --size 3,4 --indent 2", 0),
        ("tag v1 --message hello", 0),
        ("-q -v -q build", 0),
        ("build a b c", 1),
    ] {
        let (words, before) = (words(line), COUNTS.get().1);
        let result = Tool::try_parse_from(words);
        assert_eq!((result.is_ok(), COUNTS.get().1 - before), (true, expected), "{line}");
    }
}

#[test]
#[cfg_attr(windows, ignore = "with MinGW, the thread-local counter would itself allocate")]
fn a_parse_that_builds_no_value_leaks_none() {
    for line in [
        "--db-host here build a b -oout --nothing",
        "--db-host here --db-port 0 build a b",
        "--db-host here tag v1",
        "--db-host here build a --json --indent 2",
        "--db-host here build a b --help",
    ] {
        // The first error may keep a name or two for good.
        drop(Tool::try_parse_from(words(line)));
        let before = COUNTS.get().0;
        assert!(Tool::try_parse_from(words(line)).is_err(), "{line}");
        assert_eq!(COUNTS.get().0, before, "{line}");
    }
}

#[test]
fn the_tool_is_read_as_declared() {
    let Tool { verbose, quiet, database, action } =
        Tool::parse_from(words("-q -v build -v --indent 2 a"));
    assert_eq!((verbose, quiet, database.port, database.host), (2, false, 5432, None));
    assert!(matches!(
        action,
        Action::Build { output: None, level: None, format: Some(Format::Indent(2)), size: None, files } if files.len() == 1
    ));
    let action = Tool::parse_from(words("tag v1 --message hi")).action;
    assert!(matches!(action, Action::Tag { name, message } if name == "v1" && message == "hi"));
}
