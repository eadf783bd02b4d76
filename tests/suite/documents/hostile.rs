//! Seeded text that looks like markup, in each place where a program's text enters a document.

use std::cell::RefCell;

use argkit::Args;
use fastrand::Rng;

use super::render;

#[rustfmt::skip]
const PIECES: &[&str] = &[
    "<script>", "</p>", "<b ", "<!--", "-->", "<?a", "<![CDATA[", "&amp;", "&#60;", "&", "<", ">",
    "[a](javascript:b)", "![a](b)", "[^a]", "[a]: b", "[x]", "[", "]", "(", ")", "!", "**a**", "_a_",
    "~~a~~", "`", "``", "```", "~~~", "#", "===", "---", "+", "|", "$a$", "\\", "\\|", "\"", "'", ":",
    "https://a.org/b_c", "http://", "www.", "www.a.org", "a@b.org", "<https://a.org>", ";", "=",
    ".SH", ".so a", ".TS", "'br", ".", "..", "\\fB", "\\\"", "\\*(lq", "\\n(.g", "\\[u0041]", "\\c",
    "é", "中文", "word", " ", " ", " ", "\n", "\n\n", "\t",
];
/// Pieces that make lists, tables and code, whose own marks a renderer draws in its own way.
const FRAMES: &[&str] = &["\n- ", "\n  * ", "\n   7. ", "\n    ", "\n  ", "|a\n|-|:-:|\n|", " | "];
/// Each is dropped whole.
const CODES: &[&str] =
    &["\x1b[1;4m", "\x1b[0m", "\x1b[2J", "\x1b]0;a\x07", "\u{9b}A", "\x0f", "\x11", "\x1e", "\r"];

#[derive(Clone, Copy)]
enum Place {
    Name,
    Version,
    About,
    Usage,
    Epilog,
    Help,
    Heading,
    Hint,
    Advice,
    Default,
    Word,
}

const PLACES: usize = Place::Word as usize + 1;

thread_local!(static TEXTS: RefCell<Vec<String>> = RefCell::default());

fn text(place: Place) -> String {
    TEXTS.with_borrow(|texts| texts[place as usize].clone())
}

/// <b>.SH \fB
#[derive(Args, Debug)]
#[command(name = text(Place::Name), version = text(Place::Version))]
#[command(usage = text(Place::Usage), epilog = text(Place::Epilog))]
struct Tool {
    #[arg(positional, help = text(Place::About))]
    file: Option<String>,
    #[arg(help = text(Place::Help), heading = text(Place::Heading), input_hint = text(Place::Hint))]
    #[arg(default = text(Place::Default), deprecated = text(Place::Advice))]
    text: String,
    /// <script>a</script> <img src=a onerror=b> `<b>` [a](javascript:b) &lt;
    ///
    /// <div>
    ///
    /// .so a
    ///
    /// | <i> | \fB |
    /// |---|---|
    /// | `</td>` | .TE |
    ///
    /// ```
    /// </code></pre><u>
    /// .EE
    /// ```
    #[arg(choices = [text(Place::Word)])]
    word: Option<String>,
}

/// Gives `Tool` new texts, and returns them without their codes.
fn draw(seed: u64, has_frames: bool) -> Vec<String> {
    let (mut rng, mut texts, mut shown) = (Rng::with_seed(seed), Vec::new(), Vec::new());
    for place in 0..PLACES {
        // A value is shown as it is typed, with its control characters spelled out.
        let is_value = place >= Place::Default as usize;
        let is_running = (Place::About as usize..=Place::Help as usize).contains(&place);
        let (mut text, mut plain) = (String::new(), String::new());
        for _ in 0..rng.usize(1..if is_running { 24 } else { 6 }) {
            let pieces = if has_frames && is_running && rng.u8(..4) == 0 { FRAMES } else { PIECES };
            let piece = rng.choice(pieces).unwrap();
            if is_running || !piece.contains(['\n', '\t']) {
                text.extend([
                    *piece,
                    if is_value { "" } else { CODES.get(rng.usize(..40)).unwrap_or(&"") },
                ]);
                plain += piece;
            }
        }
        texts.push(text + "z");
        shown.push(plain + "z");
    }
    TEXTS.set(texts);
    shown
}

/// Checks that a page has each text, letter for letter but for those in `unseen`.
#[track_caller]
fn has_each(page: &str, texts: &[String], unseen: &str, seed: u64) {
    let ink = |text: &str| -> String {
        let seen = text.chars().filter(|it| !it.is_whitespace() && !unseen.contains(*it));
        seen.flat_map(char::to_uppercase).collect()
    };
    assert!(!page.contains(|it: char| it.is_control() && it != '\n'), "seed {seed}: {page:?}");
    for text in &texts[Place::About as usize..] {
        assert!(ink(page).contains(&ink(text)), "seed {seed}: {text:?} is not in\n{page}");
    }
}

/// The letters that lists and tables are drawn with, or that a table's cells lose.
fn frame(has_frames: bool) -> &'static str {
    if has_frames { "-*|:7.\\•" } else { "" }
}

#[test]
fn help_has_all_of_the_text_and_none_of_the_codes() {
    for seed in 0..400 {
        let texts = draw(seed, false);
        has_each(
            &Tool::command().help().width(20 + seed as usize % 80).to_string(),
            &texts,
            "",
            seed,
        );
        let texts = draw(seed, true);
        has_each(&Tool::command().help().width(1000).to_string(), &texts, frame(true), seed);
    }
}

#[test]
fn a_value_with_an_escape_code_is_spelled_out() {
    #[derive(Args, Debug)]
    struct Paint {
        #[arg(default = "\x1b[2J", choices = ["\x1b[2J", "\u{9b}1m"])]
        code: String,
    }

    let (command, error) = (Paint::command(), crate::line::error::<Paint>("--code x"));
    let man = command.man().to_string().replace("\\e", "\\");
    let markdown = command.markdown().to_string().replace("\\{", "{").replace("\\}", "}");
    for page in [command.help().to_string(), error.to_string(), man, markdown] {
        assert!(page.contains("\\u{1b}") && page.contains("\\u{9b}1m"), "{page:?}");
        assert!(!page.contains(|it: char| it.is_control() && it != '\n'), "{page:?}");
    }
}

#[test]
#[ignore = "needs cmark-gfm"]
fn no_text_becomes_html() {
    let made = "h1 h2 p pre code ul ol li br a table thead tbody tr th td";
    for (seed, has_frames) in (0..600).map(|seed| (seed, seed % 2 == 1)) {
        let texts = draw(seed, has_frames);
        let (html, mut text) = (render::html(&Tool::command().markdown()), String::new());
        for (tag, after) in html.split('<').skip(1).map(|piece| piece.split_once('>').unwrap()) {
            let name = tag.trim_start_matches('/').split(' ').next().unwrap();
            assert!(made.split(' ').any(|it| it == name), "seed {seed}: <{tag}> in\n{html}");
            let schemes = ["a href=\"http", "a href=\"mailto:"];
            let is_safe = !tag.starts_with("a ") || schemes.iter().any(|it| tag.starts_with(it));
            assert!(is_safe, "seed {seed}: <{tag}>");
            text += after;
        }
        assert_eq!([html.matches("<h1>").count(), html.matches("<h2>").count()], [1, 3], "{html}");
        let entities = [("&lt;", "<"), ("&gt;", ">"), ("&quot;", "\""), ("&amp;", "&")];
        let text = entities.iter().fold(text, |text, (from, to)| text.replace(from, to));
        has_each(&text, &texts, &format!("`{}", frame(has_frames)), seed);
        assert!(text.contains("<script>a</script> <img src=a onerror=b> <b> a &lt;"), "{text}");
    }
}

#[test]
#[ignore = "needs mandoc, groff and lexgrog"]
fn no_text_becomes_a_request() {
    let made =
        ["\\\"", "TH", "nh", "ad", "SH", "HP", "PP", "RS", "RE", "EX", "EE", "IP", "PD", "br"];
    for (seed, has_frames) in (0..120).map(|seed| (seed, seed % 2 == 1)) {
        let (texts, page) = (draw(seed, has_frames), Tool::command().man());
        for line in page.to_string().lines().filter(|line| line.starts_with(['.', '\''])) {
            assert!(made.contains(&line[1..].split(' ').next().unwrap()), "seed {seed}: {line}");
        }
        assert_eq!(render::mandoc(&page, &["-Tlint", "-Wwarning"]), "", "seed {seed}:\n{page}");
        assert!(render::whatis(&page).contains(" - "), "seed {seed}:\n{page}");
        for text in render::man(&page) {
            has_each(&text, &texts, frame(has_frames), seed);
            assert!(text.contains(".so a\n") && text.contains(".EE\n"), "{text}");
        }
    }
}
