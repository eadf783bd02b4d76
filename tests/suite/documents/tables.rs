//! A pipe table keeps its columns.

use argkit::Args;
use unicode_width::UnicodeWidthStr;

use super::render;

/// Pack things.
///
/// Mode | Meaning | Level
/// :-:|---|--:
/// `fast` | Skips **every** check that it can do without | 1
/// 日本語 | a \| b | 100
#[derive(Args, Debug)]
#[command(
    name = "pack",
    epilog = "  | Code | Cause   |\n  | ---- | ------- |\n  | 0    | None    |"
)]
struct Pack {
    /// The level.
    ///
    /// | Level | Speed |
    /// |-|-|
    /// | `1` | The fastest |
    level: Option<u8>,
}

const TABLES: [&str; 3] = [
    "\
|  Mode  | Meaning                                  | Level |
|:------:|------------------------------------------|------:|
|  fast  | Skips every check that it can do without |     1 |
| 日本語 | a | b                                    |   100 |",
    "| Code | Cause   |\n| ---- | ------- |\n| 0    | None    |",
    "| Level | Speed       |\n|-------|-------------|\n| 1     | The fastest |",
];

#[track_caller]
fn has_the_tables(page: &str) {
    let lines = page.lines().map(str::trim).collect::<Vec<_>>().join("\n");
    TABLES.iter().for_each(|table| assert!(lines.contains(table), "{table}\n{page}"));
}

#[test]
fn help_lines_a_table_up() {
    has_the_tables(&Pack::command().help().to_string());
    has_the_tables(&crate::line::error::<Pack>("--help").to_string());
}

#[test]
fn a_table_from_a_macro_or_an_expression_is_lined_up_too() {
    /// Text.
    #[doc = concat!("| a | b |\n", "|-|-|")]
    /// | long | c |
    #[derive(Args, Debug)]
    #[command(epilog = format!("d|e\n-|-\n{}|f", 1234))]
    struct Tool;

    let page = crate::line::error::<Tool>("--help").to_string();
    assert!(page.contains("Text.\n| a    | b |\n|------|---|\n| long | c |\n"), "{page}");
    assert!(page.ends_with("| d    | e |\n|------|---|\n| 1234 | f |\n"), "{page}");
}

#[test]
fn on_a_narrow_page_each_cell_wraps_in_its_column() {
    for width in 20..70 {
        let page = Pack::command().help().width(width).to_string();
        let table: Vec<_> = page.lines().filter(|line| line.starts_with('|')).collect();
        assert!(table.iter().all(|line| line.width() == table[0].width()), "{page}");
        assert!(page.lines().all(|line| line.width() <= width), "{page}");
        let column = table.iter().filter_map(|line| line.split('|').nth(2)).collect::<String>();
        assert!(column.replace(' ', "").contains("Skipseverycheckthatitcandowithout"), "{page}");
    }
}

#[test]
#[ignore = "needs mandoc and groff"]
fn a_man_page_lines_a_table_up() {
    let page = Pack::command().man();
    assert_eq!(render::mandoc(&page, &["-Tlint"]), "");
    render::man(&page).iter().for_each(|page| has_the_tables(page));
}

#[test]
#[ignore = "needs cmark-gfm"]
fn markdown_has_a_table_in_an_option_too() {
    let html = render::html(&Pack::command().markdown());
    assert_eq!(html.matches("<table>").count(), 3, "{html}");
    assert!(html.contains("<td>The fastest</td>\n</tr>\n</tbody>\n</table>\n</li>"), "{html}");
}
