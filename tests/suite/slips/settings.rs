//! Slips in a settings file, and in its path.

use std::path::PathBuf;

use argkit::Args;

use super::says;

#[derive(Args, Debug)]
struct Paging {
    pager: Option<Option<PathBuf>>,
    #[arg(implicit = "auto", default = "never")]
    color: String,
    #[arg(implicit = 4)]
    jobs: Option<u8>,
}

#[derive(Args, Debug)]
struct Viewer {
    #[arg(config)]
    config: Option<PathBuf>,
    #[arg(flatten)]
    paging: Paging,
    #[arg(flatten, prefix = "diff-")]
    diff: Paging,
    #[arg(subcommand)]
    view: Option<View>,
}

#[derive(Args, Debug)]
enum View {
    Log(Paging),
}

fn with_file(text: &str) -> Viewer {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("app.toml");
    std::fs::write(&path, text).unwrap();
    Viewer::try_parse_from(["app", "--config", path.to_str().unwrap(), "log"]).unwrap()
}

#[test]
fn a_boolean_says_whether_an_option_with_an_optional_value_is_given() {
    for (value, pager) in
        [("false", None), ("true", Some(None)), ("\"false\"", Some(Some("false".into())))]
    {
        let viewer =
            with_file(&format!("pager = {value}\ndiff-pager = {value}\n[log]\npager = {value}"));
        let Some(View::Log(log)) = viewer.view else { panic!("`log` is on the line") };
        assert_eq!([&viewer.paging.pager, &viewer.diff.pager, &log.pager], [&pager; 3], "{value}");
    }
}

#[test]
fn a_boolean_chooses_between_the_implicit_value_and_the_default() {
    for (value, color) in [("false", "never"), ("true", "auto"), ("'true'", "true")] {
        assert_eq!(with_file(&format!("color = {value}")).paging.color, color);
    }
    for (value, jobs) in [("false", None), ("true", Some(4)), ("1", Some(1)), ("0", Some(0))] {
        assert_eq!(with_file(&format!("jobs = {value}")).paging.jobs, jobs);
    }
}

#[test]
fn a_tilde_that_the_shell_left_alone_is_explained() {
    says::<Viewer>(&[("--config=~/absent.toml", "tip: the shell")]);
}
