//! Response files in the styles of gcc, MSVC and rustc.

use argkit::{Args, ErrorKind, ToArgs};

use super::{Folder, Tool};

macro_rules! styles {
    ($($name:ident = $style:ident),*) => {$(
        /// Keeps every word, whatever it looks like.
        #[derive(Args, ToArgs, Debug, PartialEq)]
        #[command(response_files = $style, allow_dash, no_help)]
        pub struct $name {
            #[arg(positional)]
            pub words: Vec<String>,
        }
    )*};
}

styles!(Gcc = gcc, Msvc = msvc, Rustc = rustc);

#[track_caller]
pub fn read<T: Args>(bytes: impl AsRef<[u8]>) -> T {
    let folder = Folder::new();
    folder.write("a", bytes);
    folder.parse("@%a")
}

#[test]
fn to_gcc_a_backslash_escapes_anything_and_a_quote_runs_on() {
    let table: &[(&str, &[&str])] = &[
        (" \n\n\t", &[]),
        (r#"-DV=\"1.2\" my\ dir/a.o"#, &[r#"-DV="1.2""#, "my dir/a.o"]),
        (r"'it'\''s.o' 'a\'b' C:\new\\x", &["it's.o", "a'b", r"C:new\x"]),
        ("'' \"\" a''b", &["", "", "ab"]),
        ("'a\r\nb' c\\\nd\r\n\r\ne\x0bf", &["a\r\nb", "c\nd", "e", "f"]),
        ("# a “b c”", &["#", "a", "“b", "c”"]),
        ("a 'b c\n", &["a", "b c\n"]),
        ("a\\", &["a"]),
    ];
    for (text, words) in table {
        assert_eq!(read::<Gcc>(text).words, *words, "{text}");
    }
}

#[test]
fn to_msvc_a_backslash_escapes_only_before_a_quote_and_a_line_stands_alone() {
    let table: &[(&str, &[&str])] = &[
        (" \r\n\r\n\t", &[]),
        ("O'Brien.o O'Neil.o", &["O'Brien.o", "O'Neil.o"]),
        (r#"\\host\a d"e f"g h\"#, &[r"\\host\a", "de fg", r"h\"]),
        (r#"a\\\"b "C:\my dir\\" c\\\\"d e""#, &[r#"a\"b"#, r"C:\my dir\", r"c\\d e"]),
        (r#""" "a""b c" """" d""e"#, &["", "a\"b c", "\"", "de"]),
        ("\"a b\r\nc d\\\r\n# e", &["a b", "c", "d\\", "#", "e"]),
    ];
    for (text, words) in table {
        assert_eq!(read::<Msvc>(text).words, *words, "{text}");
    }
}

#[test]
fn to_rustc_every_line_is_a_word() {
    let table: &[(&str, &[&str])] = &[
        ("", &[]),
        ("\n", &[""]),
        ("a\n\n \n'b c' \\\n\n", &["a", "", " ", "'b c' \\", ""]),
        ("a\r\n\r\nb\rc\r", &["a", "", "b\rc\r"]),
        ("# a\n@b\n@c", &["# a", "@b", "@c"]),
    ];
    for (text, words) in table {
        assert_eq!(read::<Rustc>(text).words, *words, "{text}");
    }
}

#[test]
fn each_style_reads_what_windows_saves() {
    let text = "\u{feff}Zoë\r\n夜\r\n";
    for bytes in [text.into(), text.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>()] {
        for words in
            [read::<Gcc>(&bytes).words, read::<Msvc>(&bytes).words, read::<Rustc>(&bytes).words]
        {
            assert_eq!(words, ["Zoë", "夜"]);
        }
    }
}

#[test]
fn a_file_names_another_except_to_rustc() {
    let folder = Folder::with(&[("a", "\"@%b\"\n"), ("b", "x\n"), ("c", "@%b")]);
    assert_eq!(folder.parse::<Msvc>("@%a y").words, ["x", "y"]);
    folder.write("a", format!("'@{}'", folder.expand("%b").replace('\\', r"\\")));
    assert_eq!(folder.parse::<Gcc>("@%a y").words, ["x", "y"]);
    assert_eq!(folder.parse::<Rustc>("@%c @%b").words, [folder.expand("@%b"), "x".into()]);
}

#[test]
fn a_subcommand_inherits_the_style_or_names_its_own() {
    #[derive(Args, Debug, PartialEq)]
    #[command(response_files = gcc)]
    enum Driver {
        Cc {
            name: String,
        },
        #[command(response_files = msvc)]
        Cl {
            name: String,
        },
    }

    let folder = Folder::with(&[("a", r"--name 'a\b'")]);
    assert_eq!(folder.parse::<Driver>("cc @%a"), Driver::Cc { name: "ab".into() });
    assert_eq!(folder.parse::<Driver>("cl @%a"), Driver::Cl { name: r"'a\b'".into() });
}

#[test]
fn a_wrong_word_is_blamed_on_the_line_where_it_starts() {
    #[derive(Args, Debug)]
    #[command(response_files = gcc)]
    struct Compiler {
        #[arg(flatten)]
        _tool: Tool,
    }

    let far = format!("{}--jobs x\n-q", "-q -q\n".repeat(5000));
    for (text, line) in [("'a\nb' c\\\nd\r\n--jobs 'x\ny'", 4), (&far, 5001)] {
        let (kind, sentence) = Folder::with(&[("a", text)]).problem::<Compiler>("@%a");
        assert_eq!(kind, ErrorKind::InvalidValue);
        assert!(sentence.ends_with(&format!("(at %a:{line})")), "{sentence}");
    }
}

#[test]
fn to_args_keeps_a_word_from_naming_a_file() {
    let words = || vec!["@a".to_owned()];
    assert_eq!(Gcc { words: words() }.to_args().unwrap(), ["--", "@a"]);
    assert_eq!(Msvc { words: words() }.to_args().unwrap(), ["--", "@a"]);
    assert_eq!(Rustc { words: words() }.to_args().unwrap(), ["--", "@a"]);
}
