//! `Cargo.toml`.

use insta::assert_snapshot;

use crate::project::{MAIN, PACKAGE, Project};

fn moved(tables: &str) -> String {
    let project =
        Project::new(&[("Cargo.toml", &format!("{PACKAGE}{tables}")), ("src/main.rs", MAIN)])
            .moved();
    project.read("Cargo.toml").strip_prefix(PACKAGE).unwrap().trim_start().to_owned()
}

#[test]
fn argkit_stands_in_order_and_comments_stay() {
    let old = "
[dependencies]
anyhow = '1'   # errors
bytes = '1'
clap = { version = '4', features = ['derive'] } # the line
clap_complete = '4'
serde = '1'

[dev-dependencies]
clap_mangen = '0.2'
insta = '1'

[build-dependencies]
cc = '1'

# For the scripts.
clap = '4'
";
    assert_snapshot!(moved(old), @r#"
    [dependencies]
    anyhow = '1'   # errors
    argkit = "0.1" # the line
    bytes = '1'
    serde = '1'

    [dev-dependencies]
    insta = '1'

    [build-dependencies]
    cc = '1'

    # For the scripts.
    argkit = "0.1"
    "#);
}

#[test]
fn features_keep_their_names() {
    let old = "
[features]
cli = ['dep:clap', 'log']
color = ['clap?/color', 'log']
completions = ['cli', 'clap_complete']

[dependencies]
clap = { version = '4', optional = true }
clap_complete = { version = '4', optional = true }
log = { version = '0.4', optional = true }
";
    assert_snapshot!(moved(old), @r#"
    [features]
    cli = ["dep:argkit", 'log']
    color = ['log']
    completions = ['cli', 'clap_complete']
    clap_complete = ["dep:argkit"]

    [dependencies]
    argkit = { version = "0.1", optional = true }
    log = { version = '0.4', optional = true }
    "#);
}

#[test]
fn a_table_for_a_target_stays_a_table() {
    let old = "\n[target.'cfg(unix)'.dependencies.line]\npackage = 'clap'\nversion = '4'\n\n[profile.release]\nlto = true\n\n[profile.dev.package.clap]\nopt-level = 1\n";
    assert_snapshot!(moved(old), @r#"
    [target.'cfg(unix)'.dependencies.argkit]
    version = "0.1"

    [profile.release]
    lto = true
    "#);
}

#[test]
fn a_path_stands_in_place_of_the_version() {
    let project = Project::of(MAIN);
    project.write("vendor/argkit/Cargo.toml", "[package]\nname = \"argkit\"\n");
    let refused = project.migrate(&["--path", "src"]);
    assert_eq!(
        (refused.status, refused.said.contains("src does not hold the argkit crate")),
        (1, true)
    );
    assert_eq!(project.migrate(&["--path", "vendor"]).status, 0);
    assert!(project.read("Cargo.toml").ends_with("argkit = { path = \"vendor/argkit\" }\n"));
}

#[test]
fn an_older_clap_is_refused() {
    let project = Project::new(&[
        ("Cargo.toml", &format!("{PACKAGE}[dependencies]\nclap = \"3.2\"\n")),
        ("src/main.rs", MAIN),
    ]);
    let run = project.migrate(&[]);
    assert_eq!((run.status, project.read("src/main.rs")), (1, MAIN.to_owned()));
    assert!(
        run.said.contains("tool depends on clap ^3.2, and only clap 4 is understood"),
        "{}",
        run.said
    );
}
