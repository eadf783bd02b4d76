//! The styles of response files, against the programs that read and write them.

use std::process::{Command, Output};

use super::Folder;
use super::styles::{Gcc, Msvc, Rustc, read};

/// Up to `most` pieces. None is a dash or an `@`, so that every word is the name of a missing file.
fn text(random: &mut fastrand::Rng, most: usize, more: &[&str]) -> String {
    let pieces = [&["a", "é", "#", " ", " ", "\t", "\"", "\"", "'", "\\", "\\"], more].concat();
    (0..random.usize(..=most)).map(|_| pieces[random.usize(..pieces.len())]).collect()
}

impl Folder {
    fn run(&self, program: &str, words: &[&str]) -> Output {
        let mut command = Command::new(program);
        command.args(words).current_dir(self.path("")).env("LC_ALL", "C");
        command.output().unwrap_or_else(|error| panic!("{program}: {error}"))
    }

    fn succeed(&self, program: &str, words: &[&str]) -> String {
        let output = self.run(program, words);
        assert!(output.status.success(), "{program}: {output:?}");
        String::from_utf8(output.stdout).unwrap()
    }

    fn gcc_words(&self, name: &str) -> Vec<String> {
        self.parse::<Gcc>(&format!("@%{name}")).words
    }
}

#[test]
#[ignore = "needs gcc"]
fn gcc_reads_the_same_words() {
    let (folder, mut random) = (Folder::new(), fastrand::Rng::with_seed(1));
    for _ in 0..400 {
        let text = text(&mut random, 30, &["\n", "\n", "\r", "\x0b", "\x0c"]);
        folder.write("file", &text);
        let said = String::from_utf8(folder.run("gcc", &["-c", "@file"]).stderr).unwrap();
        let missing =
            said.split("gcc: error: ").filter_map(|it| it.split_once(": linker input file not"));
        let words: Vec<_> = missing.map(|(word, _)| word).collect();
        // gcc indents what follows a word that ends its line.
        let shown = |word: String| if word.ends_with('\n') { word + "   " } else { word };
        let ours: Vec<_> = folder.gcc_words("file").into_iter().map(shown).collect();
        assert_eq!(ours, words, "{text:?}");
    }
}

/// rustc names only the first two files that it is given, so these texts are short.
#[test]
#[ignore = "needs rustc"]
fn rustc_reads_the_same_words() {
    let (folder, mut random) = (Folder::new(), fastrand::Rng::with_seed(2));
    for _ in 0..200 {
        let text = text(&mut random, 7, &["\n", "\n", "\n", "\r\n", "\r", "@"]);
        folder.write("file", &text);
        let said = folder.run("rustc", &["--error-format=json", "@file", "x", "y"]).stderr;
        let said: serde_json::Value = serde_json::from_slice(&said).unwrap();
        let words = folder.parse::<Rustc>("@%file x y").words;
        let ending = format!("are `{}` and `{}`)", words[0], words[1]);
        assert!(said["message"].as_str().unwrap().ends_with(&ending), "{text:?}: {said}");
    }
}

#[test]
#[ignore = "needs python3"]
fn msvc_reads_what_list2cmdline_writes() {
    let (folder, mut random) = (Folder::new(), fastrand::Rng::with_seed(3));
    let mut line = || (0..random.usize(..6)).map(|_| text(&mut random, 8, &[])).collect();
    let lines: Vec<Vec<String>> = (0..2000).map(|_| line()).collect();
    folder.write("lines.json", serde_json::to_string(&lines).unwrap());
    let script = "import json, subprocess\n\
        for words in json.load(open('lines.json')): print(subprocess.list2cmdline(words))";
    let written = folder.succeed("python3", &["-X", "utf8", "-c", script]);
    assert_eq!(read::<Msvc>(&written).words, lines.concat());
}

#[test]
#[ignore = "needs ninja"]
fn gcc_style_reads_what_ninja_writes() {
    let names = ["plain.o", "it's.o", "O'Neil.o", "my dir.o", "say \"a\".o", "$é#;&.o"];
    let escaped = names.map(|name| name.replace('$', "$$").replace(' ', "$ ")).join(" ");
    let folder = Folder::new();
    names.iter().for_each(|name| folder.write(name, ""));
    for content in ["in", "in_newline"] {
        let rule =
            format!("rule link\n command = true\n rspfile = a\n rspfile_content = ${content}");
        folder.write("build.ninja", format!("{rule}\nbuild app: link {escaped}\n"));
        folder.succeed("ninja", &["-d", "keeprsp"]);
        assert_eq!(folder.gcc_words("a"), names, "{content}");
    }
}

const PROJECT: &str = r#"
cmake_minimum_required(VERSION 3.20)
project(app C)
set(CMAKE_C_USE_RESPONSE_FILE_FOR_INCLUDES ON)
set(CMAKE_C_USE_RESPONSE_FILE_FOR_OBJECTS ON)
add_executable(app main.c two.c)
target_compile_definitions(app PRIVATE [[V="1.2"]] [[NAME="my app"]] [[DIR="C:\\x"]])
target_include_directories(app PRIVATE "my dir" "kim's dir")
"#;

fn build_with_cmake(generator: &str, words_for_tool: &[&str]) -> Folder {
    let sources = [("main.c", "int main(void) { return 0; }"), ("two.c", "int a;")];
    let folder = Folder::with(&[&sources[..], &[("CMakeLists.txt", PROJECT)]].concat());
    folder.succeed("cmake", &["-G", generator, "-DCMAKE_NINJA_FORCE_RESPONSE_FILE=ON", "."]);
    folder.succeed("cmake", &[&["--build", ".", "--"], words_for_tool].concat());
    folder
}

fn includes(folder: &Folder) -> [String; 2] {
    ["-I%my dir", "-I%kim's dir"].map(|word| folder.expand(word))
}

const OBJECTS: [&str; 2] = ["CMakeFiles/app.dir/main.c.o", "CMakeFiles/app.dir/two.c.o"];

#[test]
#[ignore = "needs cmake, ninja and gcc"]
fn gcc_style_reads_what_cmake_writes_for_ninja() {
    let folder = build_with_cmake("Ninja", &["-d", "keeprsp"]);
    let flags = "CMakeFiles/app.dir/main.c.o.rsp";
    let [mine, kims] = includes(&folder);
    assert_eq!(
        folder.gcc_words(flags),
        [r#"-DDIR="C:\\x""#, r#"-DNAME="my app""#, r#"-DV="1.2""#, &mine, &kims]
    );
    assert_eq!(folder.gcc_words("CMakeFiles/app.rsp"), OBJECTS);
    let refusal = folder.refusal::<super::Tool>(&format!("@%{flags}"));
    assert!(refusal.contains("a backslash does not escape a quote"), "{refusal}");
}

#[test]
#[ignore = "needs cmake, make and gcc"]
fn gcc_style_reads_what_cmake_writes_for_make() {
    let folder = build_with_cmake("Unix Makefiles", &[]);
    assert_eq!(folder.gcc_words("CMakeFiles/app.dir/includes_C.rsp"), includes(&folder));
    // The name of this one differs between versions.
    let link = std::fs::read_to_string(folder.path("CMakeFiles/app.dir/link.txt")).unwrap();
    let objects = link.split(' ').find_map(|word| word.strip_prefix('@')).unwrap();
    assert_eq!(folder.gcc_words(objects), OBJECTS);
}
