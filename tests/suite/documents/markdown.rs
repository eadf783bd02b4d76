use argkit::Args;
use insta::assert_snapshot;

use super::{Awkward, render};
use crate::help::tool::Pack;

#[test]
fn a_whole_program() {
    assert_snapshot!(Pack::command().markdown());
}

#[test]
fn text_stays_text() {
    assert_snapshot!(Awkward::command().markdown());
}

/// The HTML of a command that has this attribute.
macro_rules! html {
    ($(#[$attribute:meta])*) => {{
        #[derive(Args)]
        $(#[$attribute])*
        #[command(name = "tool", no_help)]
        struct Tool;

        render::html(&Tool::command().markdown()).replace('\n', "")
    }};
}

/// Checks what each text becomes as a doc comment, and as an epilog.
macro_rules! renders {
    ($($text:literal => $wanted:expr,)*) => {$(
        for html in [html!(#[doc = $text]), html!(#[command(epilog = $text)])] {
            assert!(html.contains(&$wanted[..]), "{:?} is\n{html}\nand not\n{}", $text, $wanted);
        }
    )*};
}

fn link(address: &str) -> String {
    format!("<a href=\"{address}\">{address}</a>")
}

#[test]
#[ignore = "needs cmark-gfm"]
fn an_address_is_a_link_to_what_was_written() {
    renders! {
        "At https://a.org/b_c_d?e=1&f=_g_#h--i." => link("https://a.org/b_c_d?e=1&amp;f=_g_#h--i") + ".",
        "At (http://a.org/~b/c_(d)), too" => link("http://a.org/~b/c_(d)") + "), too",
        "At https://a.org/*b*/$c$/d...e_" => link("https://a.org/*b*/$c$/d...e_"),
        "At!https://a.org/?b&copy;=1" => "At!".to_owned() + &link("https://a.org/?b&amp;copy;=1"),
        "At www.a.org/b_c." => "<a href=\"http://www.a.org/b_c\">www.a.org/b_c</a>.",
        "見て：https://a.org/b_c。" => link("https://a.org/b_c") + "。",
        "At a_b@c.org" => "<a href=\"mailto:a_b@c.org\">a_b@c.org</a>",
        "At https://<host>/a_b or javascript://a_b" => "At https://&lt;host&gt;/a_b or javascript://a_b",
    }
    let html = html!(#[doc = "See [the docs](https://a.org/b_c) and <https://a.org/d_e>."]);
    let (one, other) = (link("https://a.org/b_c"), link("https://a.org/d_e"));
    assert!(html.contains(&format!("See the docs ({one}) and {other}.")), "{html}");
}

#[test]
#[ignore = "needs cmark-gfm"]
fn inline_code_is_code() {
    renders! {
        "Use `--all`, `<b>` or `a_*b*`." => "Use <code>--all</code>, <code>&lt;b&gt;</code> or <code>a_*b*</code>.",
        "Use `` `a` `` or `C:\\`." => "Use <code>`a`</code> or <code>C:\\</code>.",
        "Not `https://a.org/b_c`" => "Not <code>https://a.org/b_c</code>",
        "A lone ` stays" => "A lone ` stays",
    }
    assert!(html!(#[doc = r"No \`code\` here"]).contains("No `code` here"));
    assert!(html!(#[command(epilog = "`a' or `b'")]).contains("`a' or `b'"));
    assert!(html!(#[doc = concat!("Use `", "a`")]).contains("Use <code>a</code>"));
}

#[test]
#[ignore = "needs cmark-gfm"]
fn a_list_is_a_list_at_any_small_indent() {
    renders! {
        "Modes:\n  - one\n  - two" => "<p>Modes:</p><ul><li>one</li><li>two</li></ul>",
        "Modes:\n\n   1. one\n   2. two" => "<ol><li>one</li><li>two</li></ol>",
        "Modes:\n  - one\n    - inner\n  - two" => "<li>one<ul><li>inner</li></ul></li><li>two</li>",
        "Modes:\n  - one\n\n    more" => "<li><p>one</p><p>more</p></li>",
        "Modes:\n- one\n  2. inner" => "<ol start=\"2\"><li>inner</li></ol>",
        "Status:\n\n  0. good\n  2. bad" => "<ol start=\"0\"><li>good</li></ol><ol start=\"2\"><li>bad</li></ol>",
    }
    let html = html!(#[doc = "So:\n  - one\n```\n- two\nthree\n```"]);
    assert!(html.contains("</ul><pre><code class=\"language-text\">- twothree</code>"), "{html}");
    let html = html!(#[command(epilog = "So:\n  - one\n    more\n\nThen:\n  tool  -a\n  - b")]);
    assert!(html.contains("<li>one<br />more</li>") && html.contains(">tool  -a- b<"), "{html}");
}

#[test]
#[ignore = "needs cmark-gfm"]
fn a_table_is_a_table() {
    renders! {
        "So:\n| a | b |\n|---|--:|\n| `c` | <d> |" => "<td><code>c</code></td><td align=\"right\">&lt;d&gt;</td>",
        "So:\n\na | b\n--|--\nc | d\ne | f\n\nEnd" => "<tr><td>e</td><td>f</td></tr></tbody></table><p>End</p>",
        "| a | b |\n|-|-|\n| c\\|d | `e\\|f` |" => "<td>c|d</td><td><code>e|f</code></td>",
        "| a |\n|-|\n| b | c |\n| https://a.org/b_c |" => "<td>c</td></tr><tr><td>".to_owned() + &link("https://a.org/b_c"),
    }
}
