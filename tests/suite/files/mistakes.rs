//! A settings file that is not TOML: the error speaks of what its writer did.

use super::{Folder, Tool};

#[test]
fn each_mistake_has_its_advice_and_its_line() {
    let table: &[(&str, &[&str])] = &[
        ("text goes in quotes, as", &["a = info", "a = nano", "a = fast", "a = my app", "a = 10s"]),
        ("text goes in quotes, as", &["a = ./x", r"a = C:\new", "a = x,y", "a = http://x/?y=1"]),
        ("text goes in quotes, as", &["a = [1, x]", "a = { b = top }", "a = it's", "a = l’été"]),
        ("text goes in quotes, as", &["a = x # \u{a0}“", "a = x;y", "a = -x", "a = 0XFF"]),
        ("write false", &["a = no", "a = off", "a = False # b", "a = [true, NO]"]),
        ("write true", &["a = yes", "a = TRUE", "a = { b = on }"]),
        ("to give no value", &["a = null", "a = None"]),
        ("write a number as", &["a = .5", "a = 0,5", "a = 1 000", "a = 1.2.3", "a = 2024-13-45"]),
        ("a number cannot start with 0", &["a = 0644", "a = [007]"]),
        ("the key has no value", &["a =", "a = # b"]),
        ("# starts a comment", &["a = #ff0000"]),
        ("a setting is written key = value, on", &["a: 1", "a 1", "a", "a b = 1", "a == 1"]),
        ("a setting is written key = value, on", &["export A=1", "a: 'b=c'", "= 1", "- a"]),
        ("a setting is written key = value, with no dashes", &["--jobs 4", "-q"]),
        ("it looks like JSON", &[r#"{"a": 1}"#]),
        ("a comment starts with #", &["; a", "// a = 1"]),
        ("a key goes in quotes", &["é = 1", "a/b = 1"]),
        ("a table's heading", &["[a", "[a b]", "[]", "[a]]", "[[a]", "[a] b = 1"]),
        ("only a comment", &["a = 1;", "a = 1,", "a = 'b',", "a = 1 ; b", "a = 'b' // c"]),
        ("a list goes in brackets", &["a = 'b', 'c'"]),
        ("a list is written", &["a = [1, 2", "a = ['b' 'c']", "a = [1,, 2]"]),
        ("a table is written", &["a = { b: 1 }", "a = { b = 1", "a = { b = 1 c = 2 }"]),
        ("a quote is not closed", &["a = 'b", "a = \"b'", "a = 'b\nc'"]),
        ("the ``` of a Markdown page", &["```toml\na = 1\n```"]),
        ("a triple quote", &["a = '''b"]),
        ("a quote inside the text", &["a = 'it's'", r#"a = "say "b"""#]),
        (
            "in double quotes a backslash",
            &[r#"a = "C:\Users""#, r#"a = "D:\data""#, r#"a = "C:\""#],
        ),
        ("only straight quotes", &["a = “b c”", "a = ’b’", "a = \"b”", "a = [“b”]", "“a” = 1"]),
        ("the line holds a no-break", &["a =\u{a0}'b'", "a\u{3000}= 1", "a = 'b'\u{a0}"]),
        ("the line holds the character U+200B", &["\u{200b}a = 1"]),
        ("the line holds the character U+001B", &["a = '\x1b'", "# \x1b"]),
        ("the key or table is already set", &["quiet = false", "[quiet]"]),
        ("the key already has a value", &["quiet.a = 1"]),
    ];
    let mut wrong = Vec::new();
    for (advice, texts) in table {
        for text in *texts {
            let folder = Folder::with(&[("a", &format!("quiet = true\n{text}"))]);
            let sentence = folder.refusal::<Tool>("--config %a");
            let expected = format!("cannot read the settings file '%a', line 2: {advice}");
            wrong.extend((!sentence.starts_with(&expected)).then(|| format!("{text}: {sentence}")));
        }
    }
    assert!(wrong.is_empty(), "{wrong:#?}");
}

#[test]
fn a_mistake_in_a_value_of_several_lines_is_blamed_on_its_own() {
    for text in [
        "a = [\n1,\n'b' 'c',\n]",
        "a = {\nb = 1,\nc: 2,\n}",
        "a = '''\nb\n''' c",
        "a = 1\nb = 2\nc = x\nd: 3",
    ] {
        let sentence = Folder::with(&[("a", text)]).refusal::<Tool>("--config %a");
        assert!(sentence.contains("line 3: "), "{text}: {sentence}");
    }
}
