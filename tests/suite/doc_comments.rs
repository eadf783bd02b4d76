//! What is left of a doc comment in help.

use argkit::Args;

/// The text of a command that has these attributes.
macro_rules! doc {
    ($(#[$line:meta])*) => {{
        #[derive(Args)]
        $(#[$line])*
        struct Documented;

        Documented::command().doc()
    }};
}

/// Each doc text, and what it must become.
macro_rules! cleans {
    ($($source:literal => $plain:literal,)*) => {
        $(assert_eq!(doc!(#[doc = $source]), $plain, "{:?}", $source);)*
    };
}

macro_rules! keeps {
    ($($source:literal,)*) => {
        cleans!($($source => $source,)*);
    };
}

#[test]
fn a_paragraph_is_one_line() {
    let doc = doc! {
        ///
        /// Copies a file
        /// to another place.
        ///
        ///
        /// It keeps the mode.
        ///
    };
    assert_eq!(doc, "Copies a file to another place.\n\nIt keeps the mode.");
    cleans! {
        "one\r\ntwo" => "one two",
        "one  \ntwo \\\nthree" => "one\ntwo\nthree",
        "日本語の\n説明" => "日本語の説明",
        "日本語\nand English" => "日本語 and English",
    }
}

#[test]
fn a_block_comment_loses_its_stars() {
    cleans! {
        "\n * One\n * line.\n *\n * - item\n " => "One line.\n\n- item",
        " One\n   line. " => "One line.",
        "* one\n* two\n* three" => "- one\n- two\n- three",
    }
}

#[test]
fn a_list_keeps_a_line_for_each_item() {
    cleans! {
        "Modes:\n* fast, which\n  skips checks\n+ slow" => "Modes:\n- fast, which skips checks\n- slow",
        "1. one\n   - inner\n2) two" => "1. one\n   - inner\n2) two",
        "- item\n\n  more of it\n\nAfter." => "- item\n\n  more of it\n\nAfter.",
        "The default is\n80. No more." => "The default is 80. No more.",
    }
}

#[test]
fn code_is_indented_and_otherwise_untouched() {
    cleans! {
        "Run:\n```sh\n# *all*\n  ls `pwd`\n```\nDone." => "Run:\n\n    # *all*\n      ls `pwd`\n\nDone.",
        "Run:\n\n    ls *a*\n\tpwd" => "Run:\n\n    ls *a*\n    pwd",
        "So:\n~~~rust\n# use a::b;\n#\nb();\n~~~" => "So:\n\n    b();",
        "So:\n````md\n```\nx\n```\n````" => "So:\n\n    ```\n    x\n    ```",
        "So:\n```\nnever closed" => "So:\n\n    never closed",
        "```ls``` lists\nfiles." => "ls lists files.",
    }
}

#[test]
fn titles_tables_and_quotes_keep_their_lines() {
    cleans! {
        "Text.\n## Exit status\nZero." => "Text.\n\nExit status\n\nZero.",
        "Exit status\n-----------\nZero." => "Exit status\n\nZero.",
        "| a | b |\n|---|---|\n| 1 | 2 |" => "| a | b |\n|---|---|\n| 1 | 2 |",
        "> one\n> two" => "> one\n> two",
        "#1 is first" => "#1 is first",
    }
}

#[test]
fn markup_inside_a_line_is_dropped() {
    cleans! {
        "Use `--all`, `` `x` `` or `*a*`." => "Use --all, `x` or *a*.",
        "It is *very*, **very**, ***very*** _much_ so." => "It is very, very, very much so.",
        "A **`bold` word**." => "A bold word.",
        r"A \*star\*, a \[bracket\] and snake\_case." => "A *star*, a [bracket] and snake_case.",
    }
}

#[test]
fn a_link_keeps_its_target_only_if_that_is_on_the_web() {
    cleans! {
        "See [`Config`], [std::fs], [it](crate::a) and [this](f())." => "See Config, std::fs, it and this.",
        "See [the *docs*](https://example.org/a_(b)_c)." => "See the docs (https://example.org/a_(b)_c).",
        "See <https://example.org>." => "See https://example.org.",
        "See [the docs][1].\n\n[1]: https://example.org" => "See the docs (https://example.org).",
        "See [Docs] or [docs][].\n\n[docs]: https://example.org" => "See Docs (https://example.org) or docs (https://example.org).",
        "See [the type].\n\n[the type]: crate::Config" => "See the type.",
    }
}

#[test]
fn what_only_looks_like_markup_is_kept() {
    keeps! {
        "Takes [FILE], [-a][-b] or <DIR>, as in --color[=WHEN].",
        "Matches *.rs, **/*.md and src/*a*, but not a * b * c.",
        "Skips __init__, snake_case_name and _private.",
        r"Reads C:\logs\*.txt or \\server\share.",
        "A lone ` or [ or < or \\",
        "[é",
        "\\é*",
    }
}

#[test]
#[allow(clippy::empty_docs, reason = "one case is such a comment")]
fn control_characters_are_dropped() {
    cleans! {
        "Not \u{1b}[31mred\u{7}\0." => "Not red.",
        " \n\t\n" => "",
        "\u{3000}wide\n\u{a0}spaces" => "wide spaces",
    }
}

#[test]
fn a_line_may_come_from_a_macro() {
    let doc = doc! {
        /// This is
        #[doc = concat!("version ", 1, ".")]
        ///
        /// More.
    };
    assert_eq!(doc, "This is version 1.\n\nMore.");
}

#[test]
fn other_doc_attributes_are_no_text() {
    assert_eq!(doc!(#[doc(hidden)] #[doc(alias = "other")] #[doc = "Text."]), "Text.");
}
