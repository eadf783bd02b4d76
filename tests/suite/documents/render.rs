//! The programs that read the documents.

use std::fmt::Display;
use std::process::Command;

use argkit::{Man, Markdown};

/// All that a program says of a document.
fn run(program: &str, options: &[&str], document: &dyn Display) -> String {
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, document.to_string()).unwrap();
    let mut command = Command::new(program);
    command.args(options).arg(file.path()).env("LC_ALL", "C.UTF-8");
    let output = command.output().unwrap_or_else(|_| panic!("{program} is not installed"));
    let (text, remarks) = (String::from_utf8(output.stdout).unwrap(), output.stderr);
    let remarks = String::from_utf8_lossy(&remarks);
    let is_lint = options.contains(&"-Tlint");
    assert!(is_lint || output.status.success(), "{program}: {text}{remarks}\n{document}");
    assert_eq!(remarks, "", "{program} remarks on\n{document}");
    text
}

/// As GitHub renders it, but with raw HTML let through so that it would be seen.
pub fn html(page: &Markdown) -> String {
    let extensions = ["autolink", "table", "strikethrough", "tasklist", "footnotes"];
    let options = extensions.into_iter().flat_map(|extension| ["-e", extension]);
    run("cmark-gfm", &options.chain(["--unsafe"]).collect::<Vec<_>>(), page)
}

pub fn mandoc(page: &Man, options: &[&str]) -> String {
    run("mandoc", options, page)
}

/// The page from mandoc and from groff, so wide that few lines wrap.
pub fn man(page: &Man) -> [String; 2] {
    let groff = ["-k", "-man", "-Tutf8", "-ww", "-rLL=400n", "-rLT=400n", "-P-c"];
    [mandoc(page, &["-Tutf8", "-Owidth=400"]), run("groff", &groff, page)].map(|page| {
        // Bold and italic letters are struck over after a backspace.
        let mut plain = String::new();
        page.chars().for_each(|it| if it == '\x08' { _ = plain.pop() } else { plain.push(it) });
        plain.replace('\u{a0}', " ")
    })
}

/// The line that `whatis` would have for the page.
pub fn whatis(page: &Man) -> String {
    let said = run("lexgrog", &[], page);
    said.split_once(": \"").unwrap().1.strip_suffix("\"\n").unwrap().to_owned()
}
