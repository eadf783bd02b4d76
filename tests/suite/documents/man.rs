use std::{fs, io};

use argkit::Args;
use insta::assert_snapshot;
use tempfile::TempDir;

use super::render::{self, mandoc};
use super::{AWKWARD, Awkward, Formula};
use crate::help::tool::{Pack, Wide};
use crate::program;

#[test]
fn a_program_and_a_subcommand() {
    let pages = Pack::command().man().date("2025-01-31").pages().take(2);
    assert_snapshot!(pages.map(|page| page.to_string()).collect::<Vec<_>>().join("\n"));
}

#[test]
fn text_stays_text() {
    assert_snapshot!(Awkward::command().man().date("2025-01-31"));
}

#[test]
fn each_page_is_written_under_the_name_that_man_looks_for() {
    let folder = TempDir::new().unwrap();
    let man = Pack::command().man().section(8).date("2025-01-31");
    let paths = man.write_all(folder.path().join("man/man8")).unwrap();
    let names = ["", "-create", "-index", "-index-show", "-index-repair", "-check"];
    assert_eq!(paths, names.map(|name| folder.path().join(format!("man/man8/pack{name}.8"))));
    let page = fs::read_to_string(&paths[4]).unwrap();
    assert!(page.starts_with(r#".TH "PACK\-INDEX\-REPAIR" 8 "2025-01-31" "pack 1.2.3""#), "{page}");
    assert!(page.ends_with("\\fBpack\\-index\\fR(8)\n"), "{page}");
}

#[test]
fn one_page_is_written_alone() {
    let folder = TempDir::new().unwrap();
    assert_eq!(Pack::command().man().write_in(&folder).unwrap(), folder.path().join("pack.1"));
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 1);
}

#[test]
fn no_page_overwrites_another_or_leaves_its_folder() {
    #[derive(Args)]
    #[command(name = "../git")]
    enum Git {
        Remote {
            #[arg(subcommand)]
            action: Remote,
        },
        RemoteAdd,
    }

    #[derive(Args)]
    enum Remote {
        Add,
    }

    let folder = TempDir::new().unwrap();
    let error = Git::command().man().write_all(&folder).unwrap_err();
    assert_eq!(error.kind(), io::ErrorKind::InvalidInput);
    assert!(
        error.to_string().ends_with("would both have the man page .._git-remote-add.1"),
        "{error}"
    );
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 0);
}

#[test]
fn a_folder_that_cannot_be_made_is_named() {
    let file = tempfile::NamedTempFile::new().unwrap();
    let error = Pack::command().man().write_all(&file).unwrap_err();
    assert!(error.to_string().starts_with(&format!("cannot write {}: ", file.path().display())));
}

#[test]
fn a_reproducible_build_sets_the_date() {
    let folder = TempDir::new().unwrap();
    let mut vcs = program::command("vcs");
    vcs.args(["document", "man"]).arg(folder.path()).env("SOURCE_DATE_EPOCH", "1700000000");
    assert!(vcs.output().unwrap().status.success());
    let page = fs::read_to_string(folder.path().join("vcs.1")).unwrap();
    assert!(page.starts_with(r#".TH "VCS" 1 "2023-11-14" "#), "{page}");
}

#[test]
#[ignore = "needs mandoc"]
fn mandoc_has_no_remark_on_any_page() {
    #[derive(Args)]
    #[command(name = "bare", no_help)]
    struct Bare {}

    let programs = [Pack::command(), Awkward::command(), Formula::command(), Bare::command()];
    for page in programs.iter().flat_map(|program| program.man().pages()) {
        assert_eq!(mandoc(&page, &["-Tlint"]), "", "{page}");
    }
    // A title that is not ASCII draws a remark on style, for the small `u` in its escapes.
    assert_eq!(mandoc(&Wide::command().man(), &["-Tlint", "-Wwarning"]), "");
}

#[test]
#[ignore = "needs mandoc and groff"]
fn awkward_text_is_shown_as_it_was() {
    for plain in render::man(&Awkward::command().man()) {
        let lines: Vec<_> = plain.lines().map(str::trim).collect();
        let others =
            [".odd ```", "'odd \\fB", "\"ODD\" \\ <B>", "--text <`a\\b`>", ".code \\n", "'more"];
        for (texts, times) in [(&AWKWARD[..], 2), (&others[..], 1)] {
            for text in texts {
                assert_eq!(
                    lines.iter().filter(|line| *line == text).count(),
                    times,
                    "{text}\n{plain}"
                );
            }
        }
    }
}

#[test]
#[ignore = "needs lexgrog, mandoc and groff"]
fn whatis_has_the_name_and_the_summary_of_every_page() {
    /// Trie les données.
    #[derive(Args)]
    #[command(name = "trié")]
    enum Sort {
        Bare,
        #[doc = "."]
        Dot,
        /// 日本語の説明, Ελλας, 🦀
        Wide,
        /// Reads `a\fB`, "b" - 'c' ~d^ --all.
        Marks,
        #[doc = "\x1b[1m.SH\x1b[0m bold"]
        Styled,
        /// Écrit à côté les données déjà triées, même très âgées, à l'été prochain, où qu'on aille
        Long,
    }

    let wanted = [
        "trié - Trie les données",
        "trié-bare - manual page for trié bare",
        "trié-dot - manual page for trié dot",
        "trié-wide - 日本語の説明, Ελλας, 🦀",
        r#"trié-marks - Reads a\fB, "b" - 'c' ~d^ --all"#,
        "trié-styled - .SH bold",
        "trié-long - Écrit à côté les données déjà triées, même très âgées, à l'été prochain, où qu'on aille",
    ];
    let pages: Vec<_> = Sort::command().man().pages().collect();
    assert_eq!(pages.iter().map(render::whatis).collect::<Vec<_>>(), wanted);
    for (page, line) in pages.iter().zip(wanted) {
        assert!(!mandoc(page, &["-Tlint"]).contains("longer than"), "{page}");
        render::man(page).iter().for_each(|text| assert!(text.contains(line), "{text}"));
    }
}
