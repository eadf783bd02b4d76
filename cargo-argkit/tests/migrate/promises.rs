//! Nothing is lost.

use std::fs;

use crate::project::{MAIN, PACKAGE, Project};

#[test]
#[ignore = "needs git"]
fn changes_that_git_has_not_committed_are_refused() {
    let project = Project::of(MAIN);
    project.commit();
    let edited = format!("// Not committed.\n{MAIN}");
    project.write("src/main.rs", &edited);
    let (before, run) = (project.files(), project.migrate(&[]));
    assert_eq!((run.status, project.files()), (1, before));
    assert!(
        run.said.contains("main.rs")
            && run.said.contains("--allow-dirty")
            && !run.said.contains("Cargo.toml"),
        "{}",
        run.said
    );

    assert_eq!(project.migrate(&["--allow-dirty"]).status, 0);
    assert!(project.read("src/main.rs").starts_with("// Not committed.\nuse argkit::Args;"));
    assert_eq!(project.read("target/argkit-originals/src/main.rs"), edited);
}

#[test]
#[ignore = "needs git"]
fn changes_to_other_files_are_no_obstacle() {
    let project = Project::of(MAIN);
    project.commit();
    project.write("notes.txt", "Not committed.");
    assert!(!project.moved().path("target").exists());
}

#[test]
fn outside_git_the_originals_are_kept() {
    let project = Project::of(MAIN);
    let manifest = project.read("Cargo.toml");
    assert!(project.migrate(&[]).said.contains("kept in target/argkit-originals"));
    assert_eq!(project.read("target/argkit-originals/src/main.rs"), MAIN);
    assert_eq!(project.read("target/argkit-originals/Cargo.toml"), manifest);
}

#[test]
fn a_file_that_does_not_parse_is_named_and_nothing_changes() {
    let project = Project::of(&format!("mod broken;\n{MAIN}"));
    project.write("src/broken.rs", "fn a() {}\nfn (\n");
    let (before, run) = (project.files(), project.migrate(&[]));
    assert_eq!((run.status, project.files()), (1, before));
    assert!(run.said.contains("broken.rs:2: this does not parse"), "{}", run.said);
}

#[test]
fn a_second_run_changes_nothing() {
    for (main, status) in [(MAIN, 0), (include_str!("../fixtures/tasks.clap.rs"), 1)] {
        let project = Project::of(main);
        let first = project.migrate(&[]);
        let (before, second) = (project.files(), project.migrate(&[]));
        assert_eq!((first.status, second.status, project.files()), (status, status, before));
        let tasks =
            |said: &str| said.lines().filter(|line| line.starts_with("src/main.rs:")).count();
        assert_eq!(tasks(&first.said), tasks(&second.said), "{}{}", first.said, second.said);
    }
}

#[test]
fn clap_goes_once_the_list_is_done() {
    let project = Project::of(
        &MAIN.replace("file: String", "#[arg(long, num_args = 0..=1)]\n    file: Option<String>"),
    );
    let run = project.migrate(&[]);
    assert_eq!((run.status, project.read("Cargo.toml").contains("clap")), (1, true));
    let line = run.said.lines().find_map(|line| {
        line.strip_prefix("src/main.rs:")?.split(':').next()?.parse::<usize>().ok()
    });
    assert_eq!(
        project.read("src/main.rs").lines().nth(line.unwrap() - 1),
        Some("    file: Option<String>,")
    );

    let done = String::from_iter(
        project
            .read("src/main.rs")
            .split_inclusive('\n')
            .filter(|line| !line.contains("TODO(argkit)")),
    );
    project.write("src/main.rs", &done);
    assert!(project.moved().read("Cargo.toml").ends_with("[dependencies]\nargkit = \"0.1\"\n"));
}

#[test]
fn line_ends_and_a_byte_order_mark_stay() {
    let main = include_str!("../fixtures/fields.clap.rs");
    let (plain, project) = (Project::of(main), Project::of(main));
    let as_on_windows = |text: String| format!("\u{feff}{}", text.replace('\n', "\r\n"));
    for name in ["Cargo.toml", "src/main.rs"] {
        project.write(name, &as_on_windows(plain.read(name)));
    }
    let (plain, project) = (plain.moved(), project.moved());
    for name in ["Cargo.toml", "src/main.rs"] {
        assert_eq!(project.read(name), as_on_windows(plain.read(name)));
    }
}

fn workspace() -> Project {
    let member =
        |name: &str| PACKAGE.replace("tool", name) + "\n[dependencies]\nclap.workspace = true\n";
    let library = "#[derive(clap::Args)]\npub struct Common {\n    pub file: String,\n}\n";
    Project::new(&[
        (
            "Cargo.toml",
            "[workspace]\nmembers = [\"app\", \"common\"]\n\n[workspace.dependencies]\nclap = \"4\"\n",
        ),
        ("app/Cargo.toml", &(member("app") + "common.path = \"../common\"\n")),
        (
            "app/src/main.rs",
            &MAIN.replace("file: String", "#[command(flatten)]\n    common: common::Common"),
        ),
        ("common/Cargo.toml", &member("common")),
        ("common/src/lib.rs", library),
    ])
}

#[test]
fn a_workspace_moves_as_one() {
    let project = workspace().moved();
    assert!(project.files().iter().all(|(_, text)| !text.contains("clap")));
    assert!(project.read("Cargo.toml").ends_with("[workspace.dependencies]\nargkit = \"0.1\"\n"));
    assert!(project.read("app/Cargo.toml").contains("[dependencies]\nargkit.workspace = true\n"));
    assert!(project.read("common/src/lib.rs").contains("#[arg(positional)]"));
}

#[test]
fn one_member_moves_alone() {
    let project = workspace();
    assert_eq!(project.migrate(&["--manifest-path", "common/Cargo.toml"]).status, 0);
    assert!(project.read("Cargo.toml").ends_with("argkit = \"0.1\"\nclap = \"4\"\n"));
    assert!(
        project.read("app/src/main.rs").contains("clap")
            && !project.read("common/src/lib.rs").contains("clap")
    );
    assert!(project.moved().files().iter().all(|(_, text)| !text.contains("clap")));
}

#[test]
fn a_write_that_fails_leaves_every_file_as_it_was() {
    let project = Project::of(MAIN);
    let mut permissions = fs::metadata(project.path("Cargo.toml")).unwrap().permissions();
    permissions.set_readonly(true);
    fs::set_permissions(project.path("Cargo.toml"), permissions).unwrap();
    let (before, run) = (project.files(), project.migrate(&[]));
    assert_eq!((run.status, project.files()), (1, before));
    assert!(run.said.contains("cannot write Cargo.toml: it is read-only"), "{}", run.said);
}

#[test]
fn nothing_is_written_if_the_originals_cannot_be_kept() {
    let project = Project::of(MAIN);
    project.write("target", "A file, where a folder is needed.");
    let (before, run) = (project.files(), project.migrate(&[]));
    assert_eq!((run.status, project.files()), (1, before));
    assert!(
        run.said.contains("cannot write") && run.said.contains("Nothing was changed."),
        "{}",
        run.said
    );
}
