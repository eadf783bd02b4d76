//! A response file takes the memory of its text and of the values that are kept.

use std::process::Command;

use argkit::Args;

use super::Folder;

#[derive(Args, Debug)]
#[command(response_files)]
struct Counting {
    #[arg(flagged, stackable)]
    verbose: u32,
}

/// A limit is for a whole process, so this test runs itself again under one.
#[test]
#[ignore = "needs sh with ulimit -v, and reads 6 million words"]
fn a_file_just_inside_the_limit_is_read_in_little_memory() {
    const LINE: &str = "--verbose\n";
    const LINES: usize = (64 << 20) / LINE.len();
    const UNDER_LIMIT: &str = "ARGKIT_TEST_UNDER_LIMIT";
    if std::env::var_os(UNDER_LIMIT).is_some() {
        let folder = Folder::new();
        folder.write("a", LINE.repeat(LINES));
        return assert_eq!(folder.parse::<Counting>("@%a").verbose as usize, LINES);
    }
    let output = Command::new("sh")
        .args(["-c", r#"ulimit -v 300000 && exec "$@""#, "sh"])
        .arg(std::env::current_exe().unwrap())
        .args(["--ignored", "a_file_just_inside_the_limit_is_read_in_little_memory"])
        .env(UNDER_LIMIT, "")
        .output()
        .unwrap();
    assert!(String::from_utf8_lossy(&output.stdout).contains(" 1 passed"), "{output:?}");
}
