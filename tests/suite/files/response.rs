//! `@file` stands for the words in that file.

use argkit::{Args, ErrorKind::*, Source, Sourced};

use super::{ByLines, Folder, Tool};

#[test]
fn white_space_parts_words_and_quotes_group_them() {
    let table: &[(&str, &[&str])] = &[
        ("", &[]),
        (" \n\t\n", &[]),
        ("a  b\tc\n\n d", &["a", "b", "c", "d"]),
        (r#""a b" 'c  d' e" "f"#, &["a b", "c  d", "e f"]),
        (r#""it's" '"so"' "" ''"#, &["it's", "\"so\"", "", ""]),
        (r#"C:\new\ "D:\a b\" \\host\x"#, &[r"C:\new\", r"D:\a b\", r"\\host\x"]),
        ("# it's a comment\n  # indented\na #b c#\n'#d'", &["a", "#b", "c#", "#d"]),
        (r#""C:\a b\" "D:\c\" E:\"f g"\h"#, &[r"C:\a b\", r"D:\c\", r"E:\f g\h"]),
        ("'\\\"a\\\"' \"b\\\"\nc\\\"d\"", &[r#"\"a\""#, "b\\", r"c\d"]),
        ("$HOME ~ *.rs `x`", &["$HOME", "~", "*.rs", "`x`"]),
        ("'“a b”' Hawai‘i l’été", &["“a b”", "Hawai‘i", "l’été"]),
    ];
    for (text, words) in table {
        assert_eq!(Folder::with(&[("a", text)]).parse::<Tool>("@%a").words, *words, "{text}");
    }
}

#[test]
fn with_lines_each_line_is_one_word_as_it_stands() {
    let folder =
        Folder::with(&[("a", "--name\nit's \"so\"\n\n \t\n# b\n c \n@%b"), ("b", "d e\n")]);
    let tool = folder.parse::<ByLines>("@%a").tool;
    assert_eq!(tool.name.unwrap(), "it's \"so\"");
    assert_eq!(tool.words, ["# b", " c ", "d e"]);
}

#[test]
fn a_quote_that_cannot_group_is_refused_with_its_line() {
    let curly = "a curly quote does not group words; write \" in its place";
    for (text, cause) in [
        ("a\n'b c", "the quote ' is not closed on its line"),
        ("a\n\"b\nc\"", "the quote \" is not closed on its line"),
        ("a\n--name “b c”", curly),
        ("a\n--name=“b c”", curly),
        ("a\n‘b c’", curly),
        ("a\n„b c“", curly),
    ] {
        assert_eq!(
            Folder::with(&[("a", text)]).refusal::<Tool>("@%a"),
            format!("cannot read the response file '%a', line 2: {cause}")
        );
    }
}

#[test]
fn a_pair_of_escaped_quotes_is_refused_with_its_line() {
    for word in [
        r#"-DV=\"1.2\""#,
        r#"-DV=\"\""#,
        r#"-DV=\"a b\""#,
        r#""-DV=\"1.2\"""#,
        r#"-DV="\"a b\"""#,
        r#"-DV="\" a\"""#,
        r#""say \"a b\" twice""#,
    ] {
        assert_eq!(
            Folder::with(&[("a", &format!("a\n{word}"))]).refusal::<Tool>("@%a"),
            r#"cannot read the response file '%a', line 2: a backslash does not escape a quote here, as it does for gcc and MSVC; in place of \"..\" write '".."'"#,
        );
    }
}

#[test]
fn the_words_stand_where_the_file_is_named() {
    let folder =
        Folder::with(&[("a", "2 '@%b' 4 '@%b'"), ("b", "3"), ("c", "-q --name"), ("d", "--")]);
    assert_eq!(folder.parse::<Tool>("1 @%a 5 @%b").words, ["1", "2", "3", "4", "3", "5", "3"]);
    let expected = Tool { quiet: true, name: Some("x".into()), ..Tool::default() };
    assert_eq!(folder.parse::<Tool>("@%c x"), expected);
    assert_eq!(folder.parse::<Tool>("@%d -q").words, ["-q"]);
}

#[test]
fn an_at_sign_is_plain_in_a_value_after_the_escape_and_alone() {
    let folder = Folder::with(&[("a", "--name @kim -- @x")]);
    for line in ["--name @kim -- @x", "--name=@kim -- @x", "-n@kim -- @x", "@%a"] {
        let tool: Tool = folder.parse(line);
        assert_eq!((tool.name.unwrap(), tool.words), ("@kim".into(), vec!["@x".into()]), "{line}");
    }
    assert_eq!(folder.parse::<Tool>("@ a@b").words, ["@", "a@b"]);
}

#[test]
fn a_file_may_hold_a_subcommand_or_follow_one() {
    #[derive(Args, Debug, PartialEq)]
    #[command(response_files)]
    enum Inherited {
        Run { jobs: u8 },
    }

    let folder = Folder::with(&[("all", "run --jobs 2"), ("options", "--jobs 2")]);
    for line in ["@%all", "run @%options"] {
        assert_eq!(folder.parse::<Inherited>(line), Inherited::Run { jobs: 2 }, "{line}");
    }
}

#[test]
fn a_command_reads_no_file_unless_it_says_so() {
    #[derive(Args, Debug, PartialEq)]
    enum Mixed {
        #[command(response_files)]
        With {
            #[arg(positional)]
            word: String,
        },
        Without {
            #[arg(positional)]
            word: String,
        },
    }

    let folder = Folder::with(&[("a", "b")]);
    assert_eq!(folder.parse::<Mixed>("with @%a"), Mixed::With { word: "b".into() });
    assert_eq!(folder.parse::<Mixed>("without @%a"), Mixed::Without { word: folder.expand("@%a") });
}

#[test]
fn a_value_from_a_file_counts_as_typed_and_in_order() {
    #[derive(Args)]
    #[command(response_files)]
    struct Ordered {
        #[arg(positional)]
        words: Vec<Sourced<String>>,
    }

    let words = Folder::with(&[("a", "b c")]).parse::<Ordered>("a @%a d").words;
    let sources: Vec<_> = words.iter().map(|word| word.source().clone()).collect();
    assert_eq!(sources, [1, 3, 4, 5].map(|index| Source::CommandLine { index }));
}

#[test]
fn a_wrong_word_is_blamed_on_its_file_and_line() {
    let folder = Folder::with(&[("a", "x y\n'@%b'\n--nope=1"), ("b", "\n\n--jobs many")]);
    let error = folder.read::<Tool>(&[], "z @%a --other=1 --name").unwrap_err();
    let problems = error.problems().map(|problem| {
        format!("{} {problem}", problem.index().unwrap()).replace(&folder.prefix(), "%")
    });
    assert_eq!(
        problems.collect::<Vec<_>>(),
        [
            "2 invalid value 'many' for '--jobs <JOBS>': it is not a whole number (at %b:3)",
            "2 unknown option '--nope' (at %a:3)",
            "3 unknown option '--other'",
            "4 '--name <NAME>' needs a value",
        ]
    );
}

#[test]
fn what_an_unreadable_file_may_have_held_is_not_missed() {
    #[derive(Args, Debug)]
    #[command(response_files)]
    struct Needy {
        jobs: u8,
    }

    let folder = Folder::new();
    assert_eq!(folder.parse::<Needy>("--jobs 1").jobs, 1);
    assert_eq!(
        folder.refusal::<Needy>("@%a"),
        "cannot read the response file '%a': there is no such file"
    );
    assert_eq!(folder.read::<Needy>(&[], "@%a --help").unwrap_err().kind(), Help);
}

#[test]
#[cfg_attr(
    windows,
    ignore = "with MinGW, the linker drops no function of an object file that it uses"
)]
fn a_program_that_declares_none_links_none_of_their_sentences() {
    let open_quote = "is not closed on its line";
    let in_a_loop = "it names itself, in a loop";
    let folder = Folder::with(&[("a", "'@%a'"), ("b", "'")]);
    assert!(folder.refusal::<Tool>("@%a").contains(in_a_loop));
    assert!(folder.refusal::<Tool>("@%b").contains(open_quote));
    let binary = |name| std::fs::read(crate::program::path(name)).unwrap();
    assert!(!String::from_utf8_lossy(&binary("wc")).contains(open_quote));
    // This one reads a settings file.
    assert!(!String::from_utf8_lossy(&binary("serve")).contains(in_a_loop));
}
