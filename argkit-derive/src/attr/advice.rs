//! What to say about an attribute that argkit does not have.

use super::key::Family;

pub fn for_unknown(name: &str, family: Family) -> String {
    let (own, other) = (family.name(), family.other().name());
    let of_clap = if family == Family::Arg { CLAP_ARG } else { CLAP_COMMAND };
    let mut rows = of_clap.lines().filter_map(|row| row.split_once(": "));
    if let Some((_, advice)) = rows.find(|(names, _)| names.split(' ').any(|known| known == name)) {
        return format!("`{name}` is clap's spelling; {advice}");
    }
    if family.other().find(name).is_some() {
        let place = if family == Family::Arg { "the struct, enum or variant" } else { "a field" };
        return format!("`{name}` belongs in `#[{other}(..)]`, on {place}");
    }
    match nearest(name, &mut family.specs().iter().map(|spec| spec.name)) {
        Some(known) => format!("unknown attribute `{name}`; did you mean `{known}`?"),
        None => format!(
            "unknown attribute `{name}`; the docs of `argkit::Args` list what `#[{own}(..)]` takes"
        ),
    }
}

/// The one of `known` that `typed` was most likely meant as.
pub fn nearest<'a>(typed: &str, known: &mut dyn Iterator<Item = &'a str>) -> Option<&'a str> {
    let most = (typed.len() / 3).max(1);
    let scored = known.map(|known| (strsim::osa_distance(typed, known), known));
    let is_near =
        |(edits, known): &(usize, &str)| *edits <= most || typed.len() > 3 && known.contains(typed);
    scored.filter(is_near).min().map(|(_, known)| known)
}

// Each row is some names, then the advice for them.
const CLAP_ARG: &str = "\
long id name: a field is already `--its-name`; remove this, or give the name as it is typed: `\"--name\"`
value_name value_names: write `input_hint = \"FILE\"`
default_value default_value_t default_values default_values_t default_value_os default_value_os_t: write `default = ..`
default_missing_value default_missing_values: write `implicit = ..`
value_parser: a type needs none; for more, write `parse = f`, `range = 1..=9` or `choices = [..]`
value_enum arg_enum: remove it, and derive `argkit::Choice` on the enum
possible_values: write `choices = [..]`
action: a `bool` is a switch; write `stackable` to append, `flagged, stackable` to count, `default = true` to clear, `shows = help` or `shows = version` on a `()` field
num_args number_of_values: write `arity = ..`
value_delimiter use_value_delimiter: a collection is cut at commas already; for another mark, write `delimiter = ':'`
value_terminator: write `terminator = \";\"`
multiple multiple_occurrences: write `stackable`
hide: write `hidden`
hide_short_help: write `hide(short_help)`
hide_long_help: write `hide(long_help)`
hide_possible_values: write `hide(choices)`
hide_env: write `hide(env)`
hide_env_values: remove it, as help never shows a variable's value
hide_default_value: write `hide(default)`
aliases short_alias short_aliases: write `alias = \"--old\"`, once for each
visible_alias visible_aliases visible_short_alias: list every name: `\"--name\", \"--other\"`
conflicts_with conflicts_with_all exclusive: write `conflicts = [field, other_field]`
requires_all: write `requires = [field, other_field]`
group groups: write `#[command(at_most_one(a, b))]`, `one_of(a, b)` or `any_of(a, b)` on the struct
required_unless_present required_unless_present_any: write `#[command(any_of(this_field, other_field))]` on the struct
required_if_eq required_if_eq_any: write `required_if(field = \"word\")`, once for each
requires_if requires_ifs: write `required_if(this_field = \"word\")` on the other field
required_if_eq_all required_unless_present_all: check this in `#[command(validate = f)]`
default_value_if default_value_ifs default_values_if default_values_ifs: write `default_if(field = \"word\", value)`, or `default_if(field, value)`
overrides_with overrides_with_all: write `overrides = [field, other_field]`; for an option and itself, `repeat = last`
allow_hyphen_values: write `allow_dash`
allow_negative_numbers: remove it, as a negative number is always a value
require_equals: write `attached`
trailing_var_arg: write `trailing`
raw: write `last`
index: write `positional`; positionals stand in the order of their fields
help_heading next_help_heading: write `heading = \"..\"`
verbatim_doc_comment: write `verbatim`
display_order: write `order = 1`
next_line_help: remove it; a text moves under its name where there is no room beside it
value_hint: a path completes by itself; for more, write `complete_as = folders`, `programs`, `paths` or `nothing`
add: write `complete = f`
from_global: remove this field, and read the `global` one from the parent's struct";

const CLAP_COMMAND: &str = "\
about: write a doc comment, or `help = \"..\"`
long_about: write a doc comment of several paragraphs, or `long_help = \"..\"`
before_help before_long_help: write `prolog = \"..\"`
after_help: write `epilog = \"..\"`
after_long_help: write `long_epilog = \"..\"`
author: remove it; to show the author, write `prolog = \"..\"` or `epilog = \"..\"`
bin_name: write `name = \"..\"`, or `subcommand_of = \"cargo\"` for a program that cargo runs
override_usage: write `usage = \"..\"`
help_template: write `prolog` and `epilog` for text around the page, and `usage` for its usage; for another layout, `help_with = f`
override_help: write `help_with = f`
disable_help_flag: write `without(help_option)`
disable_help_subcommand: write `without(help_subcommand)`
disable_version_flag: write `without(version_option)`
hide: write `hidden`
aliases: write `alias = \"..\"`, once for each
visible_alias visible_aliases: list every name: `\"test\", \"t\"`
subcommand: remove it; a variant that holds an `Args` enum has subcommands already
external_subcommand allow_external_subcommands: write `external` on a variant that holds `Vec<OsString>` or `Vec<String>`
subcommand_required: remove it; a `subcommand` field is required unless it is an `Option`
arg_required_else_help: write `help_if_empty`
args_conflicts_with_subcommands subcommand_negates_reqs: write `fallback` on the variant to use when none is named
infer_long_args: write `abbreviations`
infer_subcommands: write `subcommand_prefixes`
args_override_self: write `repeat = last`
allow_hyphen_values: write `allow_dash`
allow_negative_numbers: remove it, as a negative number is always a value
trailing_var_arg: write `#[arg(trailing)]` on the list
group groups: write `at_most_one(a, b)`; for a required one, `one_of(a, b)`; for `multiple` too, `any_of(a, b)`
next_help_heading subcommand_help_heading: write `heading = \"..\"`
rename_all_env: a bare `env` is the field's name in capitals; give any other as `env = \"name\"`
verbatim_doc_comment: write `verbatim`
display_order: write `order = 1`
next_display_order: write `order = 1` on each field or variant that is to move
next_line_help: remove it; a text moves under its name where there is no room beside it
hide_possible_values: write `#[arg(hide(choices))]` on each field
color disable_colored_help: remove it; colour follows the terminal and `NO_COLOR`, and is never used without the `color` feature
term_width max_term_width: write `max_width = 120`";
