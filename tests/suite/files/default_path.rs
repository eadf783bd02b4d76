//! The file that is read is the one that the value names, whichever default gave its path.

#![allow(dead_code, reason = "some fields are only for a condition")]

use std::path::PathBuf;

use argkit::Args;

use crate::meaning::shows;

fn file(name: &str) -> PathBuf {
    format!("tests/suite/files/fixtures/defaults/{name}.toml").into()
}

fn shown(config: Option<&PathBuf>, port: u16) -> String {
    let name = config.and_then(|path| path.file_stem()).unwrap_or("none".as_ref());
    format!("{} {port}", name.to_string_lossy())
}

#[test]
fn a_default_if_chooses_the_file() {
    #[derive(Args)]
    struct Tool {
        #[arg(config, default_if(dev, file("dev")), default_if(site = "live", file("live")))]
        config: Option<PathBuf>,
        #[arg(env)]
        dev: bool,
        #[arg(env)]
        site: Option<String>,
        #[arg(default = 80)]
        port: u16,
        #[arg(subcommand)]
        action: Option<Action>,
    }
    #[derive(Args)]
    enum Action {
        Run,
    }
    shows(
        |it: Tool| format!("{} {:?}", shown(it.config.as_ref(), it.port), it.site),
        &[
            ("", "none 80 None"),
            ("--dev", "dev 9000 None"),
            ("DEV=1; run", "dev 9000 None"),
            ("DEV=0;", "none 80 None"),
            ("--site live run", "live 7000 Some('live')"),
            ("SITE=live;", "live 7000 Some('live')"),
            ("SITE=live; --site test", "none 80 Some('test')"),
            ("DEV=maybe; run", "InvalidValue"),
        ],
    );
}

#[test]
fn a_file_cannot_choose_another_in_its_place() {
    #[derive(Args)]
    struct Tool {
        #[arg(config, default = file("turns"), default_if(dev, file("dev")))]
        config: PathBuf,
        dev: bool,
        port: u16,
    }
    shows(
        |it: Tool| shown(Some(&it.config), it.port),
        &[("", "turns 5000"), ("--dev", "dev 9000")],
    );
}

#[derive(Args)]
#[command(defaults)]
struct Server {
    #[arg(flatten)]
    files: Files,
}

#[derive(Args)]
struct Files {
    #[arg(config)]
    config: Option<PathBuf>,
    #[arg(default = 80)]
    port: u16,
    #[arg(env)]
    quiet: bool,
}

impl Default for Server {
    fn default() -> Self {
        Self { files: Files { config: Some(file("live")), port: 1, quiet: false } }
    }
}

#[test]
fn the_default_of_a_group_names_the_file_until_a_member_is_given() {
    shows(
        |it: Server| shown(it.files.config.as_ref(), it.files.port),
        &[("", "live 7000"), ("--quiet", "none 80"), ("QUIET=1;", "none 80")],
    );
}

#[test]
fn a_base_names_the_file() {
    for (config, wanted) in [(Some(file("dev")), "dev 9000"), (None, "none 2")] {
        let base = Server { files: Files { config, port: 2, quiet: false } };
        let Server { files } = Server::try_parse_over(base, ["app", "--quiet"]).unwrap();
        assert_eq!(shown(files.config.as_ref(), files.port), wanted);
    }
}

#[test]
fn a_group_whose_default_names_no_file_leaves_that_to_the_field() {
    #[derive(Args, Default)]
    struct Paths {
        #[arg(config, default = file("dev"))]
        config: PathBuf,
        port: Option<u16>,
    }
    #[derive(Args)]
    struct Tool {
        #[arg(flatten, default)]
        paths: Paths,
    }
    shows(|it: Tool| shown(Some(&it.paths.config), it.paths.port.unwrap()), &[("", "dev 9000")]);
}
