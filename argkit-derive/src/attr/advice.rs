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
action: a `bool` is a switch; write `stackable` to append, `flagged, stackable` to count, `default = true` to clear
num_args number_of_values: write `arity = ..`
value_delimiter use_value_delimiter: a collection is cut at commas already; for another mark, write `delimiter = ':'`
value_terminator: write `terminator = \";\"`
multiple multiple_occurrences: write `stackable`
hide: write `hidden`
hide_short_help hide_long_help hide_possible_values: remove it, as both pages list the same options, with their choices; a `heading` sets rare ones apart
hide_env_values: remove it, as help never shows a variable's value
hide_default_value: write `secret`
aliases short_alias short_aliases: write `alias = \"--old\"`, once for each
visible_alias visible_aliases visible_short_alias: list every name: `\"--name\", \"--other\"`
conflicts_with conflicts_with_all exclusive: write `conflicts = [field, other_field]`
requires_all: write `requires = [field, other_field]`
group groups required_unless_present required_unless_present_any: write `#[command(one_of(a, b))]` or `any_of(a, b)` on the struct
required_if_eq requires_if default_value_if: check this in `#[command(validate = f)]`
overrides_with overrides_with_all: write `negatable` for `--no-x`, or `repeat = last`; for two switches, compare the places of `Sourced` fields
allow_hyphen_values: write `allow_dash`
allow_negative_numbers: remove it, as a negative number is always a value
require_equals: remove it; an optional value is always attached
trailing_var_arg last raw: write `rest`
index: write `positional`; positionals stand in the order of their fields
help_heading next_help_heading: write `heading = \"..\"`
long_help: write one doc comment, in place of `help` too; `-h` shows its first paragraph, and `--help` all of it
verbatim_doc_comment: remove it; lists and code blocks are kept, but the lines of a paragraph are joined
display_order: remove it; help follows the order of the fields
value_hint: a path completes by itself; for more, write `complete_as = folders`, `programs`, `paths` or `nothing`
add: write `complete = f`
from_global: remove this field, and read the `global` one from the parent's struct";

const CLAP_COMMAND: &str = "\
about long_about before_help: write a doc comment; `-h` shows its first paragraph, and `--help` all of it
author after_help after_long_help: write `epilog = \"..\"`
bin_name display_name: write `name = \"..\"`
long_version: write `version = ..`
propagate_version: write `version` on each subcommand that should have it
override_usage: write `usage = \"..\"`
help_template override_help: write `help_with = f`
disable_help_flag disable_help_subcommand: write `no_help`
hide: write `hidden`
aliases visible_alias visible_aliases: write `alias = \"..\"`, once for each
subcommand: remove it; a variant that holds an `Args` enum has subcommands already
external_subcommand allow_external_subcommands: write `external` on a variant that holds `Vec<OsString>`
subcommand_required arg_required_else_help: remove it; a `subcommand` field is required unless it is an `Option`
args_conflicts_with_subcommands subcommand_negates_reqs: write `fallback` on the variant to use when none is named
infer_long_args: write `abbreviations`
args_override_self: write `repeat = last`
allow_hyphen_values: write `allow_dash`
allow_negative_numbers: remove it, as a negative number is always a value
trailing_var_arg: write `#[arg(rest)]` on the list
group groups: write `one_of(a, b)`, `any_of(a, b)` or `all_or_none(a, b)`
next_help_heading subcommand_help_heading: write `heading = \"..\"`
rename_all: names are in kebab case; give any other as it is typed
verbatim_doc_comment: remove it; lists and code blocks are kept, but the lines of a paragraph are joined
term_width max_term_width: remove it; help follows `COLUMNS` and the terminal";
