//! Lines so long that a cost which grew faster than they do would never end, or would overflow the stack.

#![allow(dead_code, reason = "many lines here are refused")]

use argkit::{Args, Error, ErrorKind, HelpWriter, Loose, LooseRules, Problem, ToArgs};

const MANY: usize = 100_000;

/// Reads `before`, then `repeated` so many times, then `after`.
fn read<T: Args>(before: &str, repeated: &str, times: usize, after: &str) -> Result<T, Error> {
    crate::line::read(&[], &format!("{before} {} {after}", format!("{repeated} ").repeat(times)))
}

fn problems(error: &Error) -> Vec<(ErrorKind, Option<usize>)> {
    error.problems().map(|problem| (problem.kind(), problem.index())).collect()
}

#[derive(Args, Debug)]
#[command(completions)]
enum Job {
    Echo,
    Time(Box<Job>),
}

#[test]
fn subcommands_nest_64_deep() {
    assert!(read::<Job>("", "time", 63, "echo").is_ok());
    for (times, name) in [(64, "echo"), (MANY, "time")] {
        let error = read::<Job>("", "time", times, "echo").unwrap_err();
        assert_eq!(problems(&error), [(ErrorKind::UnexpectedPositional, Some(65))]);
        assert_eq!(
            error.problems().next().unwrap().to_string(),
            format!("subcommands nest only 64 deep, so '{name}' cannot start")
        );
    }
}

#[test]
fn help_and_completion_stop_at_the_deepest_subcommand() {
    for (before, after) in [("help", ""), ("--help", ""), ("", "--help")] {
        let error = read::<Job>(before, "time", MANY, after).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::Help, "{before}{after}");
    }
    for before in ["--complete-line", "--complete-line help"] {
        let answer = |times| read::<Job>(before, "time", times, "e").unwrap_err().to_string();
        assert_eq!([answer(63), answer(64), answer(MANY)], ["word\techo\t\n", "", ""], "{before}");
    }
}

#[test]
fn a_fallback_that_holds_itself_comes_to_an_end() {
    #[derive(Args, Debug)]
    #[command(completions)]
    enum Endless {
        End,
        #[command(fallback)]
        More(Box<Endless>),
    }
    assert!(read::<Endless>("", "more", 2, "end").is_ok());
    for line in ["", "more", "word", "--option", "-- word"] {
        let error = read::<Endless>(line, "", 0, "").unwrap_err();
        let kinds: Vec<_> = error.problems().map(Problem::kind).collect();
        assert_eq!(kinds, [ErrorKind::UnexpectedPositional], "`{line}`");
    }
    let answer = read::<Endless>("--complete-line e", "", 0, "").unwrap_err();
    assert_eq!(answer.to_string(), "word\tend\t\n");
}

#[derive(Args, Debug)]
enum Step {
    Stop,
    Go { speed: u8 },
}

#[derive(Args, Debug)]
struct Tool {
    #[arg(short, flagged, stackable)]
    verbose: usize,
    list: Vec<u8>,
    #[arg(arity = 1..)]
    words: Vec<u8>,
    #[arg(subcommand)]
    steps: Vec<Step>,
}

#[test]
fn rows_clusters_and_vectors_may_be_long() {
    let once = |word: String| read::<Tool>(&word, "", 0, "").unwrap();
    assert_eq!(read::<Tool>("", "stop", MANY, "").unwrap().steps.len(), MANY);
    assert_eq!(read::<Tool>("--words", "1", MANY, "").unwrap().words.len(), MANY);
    assert_eq!(once(format!("-{}", "v".repeat(MANY))).verbose, MANY);
    assert_eq!(once(format!("--list=1{}", ",1".repeat(MANY))).list.len(), MANY + 1);
}

#[test]
fn each_step_of_a_long_row_may_have_a_relation_to_a_global() {
    #[derive(Args)]
    enum Job {
        Push {
            #[arg(requires = "--token", conflicts = "--offline")]
            force: bool,
        },
    }
    #[derive(Args)]
    struct Queue {
        #[arg(global)]
        token: bool,
        #[arg(global)]
        offline: bool,
        #[arg(subcommand)]
        jobs: Vec<Job>,
    }
    let steps = MANY / 2;
    assert_eq!(read::<Queue>("--token", "push --force", steps, "").unwrap().jobs.len(), steps);
}

#[test]
fn any_number_of_mistakes_is_twenty_problems() {
    for mistake in ["--lisp=1", "-vx", "--list=x", "--words", "go", "go --speed=x"] {
        let error = read::<Tool>("", mistake, MANY / 5, "").unwrap_err();
        assert_eq!(error.problems().len(), 20, "{mistake}");
    }
}

#[test]
fn a_long_cluster_is_written_back() {
    let cluster = format!("-{}", "v".repeat(3 * MANY));
    let mut line = Loose::parse_from(["app", &cluster, "-q"]).with(LooseRules::new().clusters());
    line.remove("-q");
    assert!(line.to_args().unwrap() == [&*cluster]);
}

#[test]
fn a_long_row_is_written_back() {
    #[derive(Args, ToArgs, PartialEq)]
    #[command(one_of(w, h))]
    struct Size {
        #[arg(default = 1)]
        w: u8,
        #[arg(default = 1, env)]
        h: u8,
    }
    #[derive(Args, ToArgs, PartialEq)]
    enum Edit {
        Scale {
            #[arg(flatten)]
            size: Option<Size>,
        },
    }
    #[derive(Args, ToArgs, PartialEq)]
    struct Editor {
        // Each would take the name of a subcommand, so all wait for the end of the row.
        #[arg(global, stackable, arity = 1..)]
        only: Vec<Vec<u8>>,
        #[arg(subcommand)]
        edits: Vec<Edit>,
    }
    // Each command is drafted and parsed several times.
    let steps = MANY / 10;
    let editor = read::<Editor>("", "scale --h 1 scale", steps / 2, &"--only 1 ".repeat(steps));
    assert_eq!(editor.unwrap().to_args().unwrap().len(), steps / 2 * 3 + steps * 2);
}

#[test]
fn a_long_paragraph_is_wrapped() {
    for piece in ["x", "x ", "x/", "日"] {
        let mut page = String::new();
        HelpWriter::new(&mut page, 20).paragraph(&piece.repeat(MANY)).unwrap();
        assert_eq!(page.matches(['x', '日']).count(), MANY, "{piece}");
    }
}
