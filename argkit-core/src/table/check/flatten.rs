//! The rules that span `flatten`.
//!
//! [`verdicts`] walks a table once and gives each member's first fault. The derive then calls
//! [`Verdict::enforce`] in a constant for each member, so that the error points at that member.
//! A clash inside one member is for that member's own type to report, and is passed over.

use super::text::{Buffer, SEED, hash, text};
use crate::table::format::{CommandFlags, FieldFlags, OfField, Tag, is_short, lead_length};
use crate::table::record::{Table, as_str};

/// A field, or a variant: only a flag that both may have is read without asking which.
type Record = crate::table::record::Record<OfField>;

/// One member's fault, if it has one.
#[derive(Clone, Copy)]
pub struct Verdict(Option<Fault>);

#[derive(Clone, Copy)]
struct Fault {
    before: &'static str,
    name: Buffer<96>,
    after: &'static str,
}

impl Verdict {
    /// # Panics
    ///
    /// With the fault's message, which in a constant is a compile error.
    #[track_caller]
    pub const fn enforce(&self) {
        if let Some(fault) = &self.0 {
            let mut message = Buffer::<320>::EMPTY;
            message.push(fault.before.as_bytes());
            message.push(fault.name.bytes());
            message.push(fault.after.as_bytes());
            panic!("{}", as_str(message.bytes()));
        }
    }
}

/// How many places the set of names needs, to stay half empty.
pub const fn capacity(table: &Table) -> usize {
    let (mut count, mut members, mut flattened) = (1, table.fields(), table.flattened);
    while let Some(member) = members.pop() {
        let mut entries = member.entries;
        while matches!(entries.pop(), Some(entry) if entry.is_name()) {
            count += 2;
        }
    }
    while let [table, rest @ ..] = flattened {
        count += capacity(table);
        flattened = rest;
    }
    count
}

/// For a generic type, whose tables are not known until it is used: `CAPACITY` cannot follow them.
pub const GENERIC_CAPACITY: usize = 8192;

pub const fn verdicts<const MEMBERS: usize, const CAPACITY: usize>(
    table: &Table,
) -> [Verdict; MEMBERS] {
    let (head, mut members) = table.split::<OfField>();
    let mut walk = Walk::<CAPACITY> {
        names: [(0, 0); CAPACITY],
        place: 0,
        member: Record::EMPTY,
        earlier: FieldFlags::NONE,
        met: FieldFlags::NONE,
        of_subcommands: head.flags.has(CommandFlags::ENUM),
    };
    let (mut verdicts, mut flattened) = ([Verdict(None); MEMBERS], table.flattened);
    while let Some(member) = members.pop() {
        (walk.member, walk.earlier) = (member, walk.met);
        let misfit = match flattened {
            [table, ..] if member.flags.has(FieldFlags::FLATTEN) => walk.misfit(table),
            _ => None,
        };
        let clash = walk.visit(&member, &mut flattened, &Buffer::EMPTY);
        verdicts[walk.place] = Verdict(first(misfit, clash));
        walk.place += 1;
    }
    verdicts
}

struct Walk<const CAPACITY: usize> {
    /// The hash of each name so far and the place of its member, in an open-addressed set.
    names: [(u64, usize); CAPACITY],
    /// The member of the outermost table that is being judged, and its place.
    member: Record,
    place: usize,
    /// Of the kinds that a command has only one of: those before that member, and all so far.
    earlier: FieldFlags,
    met: FieldFlags,
    of_subcommands: bool,
}

impl<const CAPACITY: usize> Walk<CAPACITY> {
    /// What is wrong with flattening this table here, whatever stands beside it.
    const fn misfit(&self, table: &Table) -> Option<Fault> {
        let (head, mut members) = table.split::<OfField>();
        fault(match (head.flags.has(CommandFlags::ENUM), self.of_subcommands) {
            (true, false) => {
                "this enum holds subcommands; write `subcommand` in place of `flatten`"
            }
            (false, true) => {
                "a `flatten` variant holds an enum of subcommands, and this is a struct; remove `flatten`"
            }
            _ if self.member.flags.has(FieldFlags::REPEAT_LAST)
                && !self.of_subcommands
                && !head.flags.has(CommandFlags::ONE_OF) =>
            {
                "`repeat = last` chooses among the options of a `OneOf`, and this is a struct; write `overrides` on its fields"
            }
            _ if self.has_prefix() && members.pop().is_some() && !can_be_renamed(table) => {
                "a `prefix` renames options and variables, and this type has none; remove the `prefix`"
            }
            _ => return None,
        })
    }

    const fn has_prefix(&self) -> bool {
        !text(self.member.entries, Tag::Prefix).is_empty()
    }

    /// `prefix` is that of all the flattened fields above `record`.
    const fn visit(
        &mut self,
        record: &Record,
        flattened: &mut &'static [Table],
        prefix: &Buffer<96>,
    ) -> Option<Fault> {
        if let (true, [table, rest @ ..]) = (record.flags.has(FieldFlags::FLATTEN), *flattened) {
            *flattened = rest;
            return self.group(record, table, *prefix);
        }
        if self.of_subcommands {
            return first(self.single_variant(record), self.claim_names(record, &[]));
        }
        if record.flags.has(FieldFlags::POSITIONAL) {
            return self.positional(record);
        }
        first(self.single(record), self.claim_names(record, prefix.bytes()))
    }

    const fn group(
        &mut self,
        owner: &Record,
        table: &Table,
        mut prefix: Buffer<96>,
    ) -> Option<Fault> {
        let (head, mut members) = table.split::<OfField>();
        if head.flags.has(CommandFlags::ENUM) != self.of_subcommands {
            return None;
        }
        prefix.push(text(owner.entries, Tag::Prefix));
        let (mut found, mut flattened) = (None, table.flattened);
        while let Some(member) = members.pop() {
            found = first(found, self.visit(&member, &mut flattened, &prefix));
        }
        found
    }

    const fn single(&mut self, member: &Record) -> Option<Fault> {
        let kind = member
            .flags
            .only(FieldFlags::SUBCOMMAND.or(FieldFlags::UNKNOWN).or(FieldFlags::CONFIG));
        let again = self.earlier.only(kind);
        self.met = self.met.or(kind);
        fault(match again {
            FieldFlags::NONE
                if self.earlier.has(FieldFlags::REST)
                    && !self.earlier.has(FieldFlags::LAST)
                    && kind.has(FieldFlags::SUBCOMMAND) =>
            {
                REST_OR_SUB
            }
            FieldFlags::NONE => return None,
            FieldFlags::SUBCOMMAND => "this gives the command a second `subcommand`; keep one",
            FieldFlags::UNKNOWN => "this gives the command a second `unknown` list; keep one",
            _ => "this gives the command a second `config` file; keep one",
        })
    }

    const fn single_variant(&mut self, variant: &Record) -> Option<Fault> {
        let kind = variant
            .flags
            .only(FieldFlags::new(CommandFlags::FALLBACK.or(CommandFlags::EXTERNAL).0));
        self.met = self.met.or(kind);
        fault(match CommandFlags::new(self.earlier.only(kind).0) {
            CommandFlags::NONE => return None,
            CommandFlags::FALLBACK => "this gives the command a second `fallback`; keep one",
            _ => "this gives the command a second `external`; keep one",
        })
    }

    const fn positional(&mut self, member: &Record) -> Option<Fault> {
        let (flags, met) = (member.flags, self.earlier);
        let endless = flags.has(FieldFlags::STACKABLE)
            && !flags.has(FieldFlags::ARITY)
            && text(member.entries, Tag::Terminator).is_empty();
        let kinds =
            if endless { FieldFlags::REST.or(FieldFlags::STACKABLE) } else { FieldFlags::REST };
        self.met = self.met.or(flags.only(kinds.or(FieldFlags::LAST)));
        let after = if self.member.flags.has(FieldFlags::GLOBAL) {
            "> cannot be `global`; flatten the options apart from it"
        } else if met.has(FieldFlags::LAST) && flags.has(FieldFlags::LAST) {
            "> gives the command a second `last` list; keep one"
        } else if met.has(FieldFlags::LAST) {
            "> stands after a `last` list, which ends the line; move it up"
        } else if flags.has(FieldFlags::LAST) && !met.has(FieldFlags::REST) {
            return None;
        } else if met.has(FieldFlags::REST) {
            "> could never be reached: a `rest` list before it takes every word; move it up"
        } else if flags.has(FieldFlags::REST) {
            return if met.has(FieldFlags::SUBCOMMAND) { fault(REST_OR_SUB) } else { None };
        } else if met.has(FieldFlags::STACKABLE) && (endless || !flags.has(FieldFlags::REQUIRED)) {
            "> could never be reached: a list before it takes every spare word; make one an option"
        } else {
            return None;
        };
        let mut name = Buffer::EMPTY;
        name.push(text(member.entries, Tag::Hint));
        Some(Fault { before: "the positional <", name, after })
    }

    const fn claim_names(&mut self, member: &Record, prefix: &[u8]) -> Option<Fault> {
        let (mut entries, mut found) = (member.entries, None);
        let (mut dropped, mut kept) = (None, false);
        while let Some(entry) = entries.pop() {
            if !entry.is_name() {
                break;
            }
            let negation = if entry.is(Tag::Negation) { "no-".len() } else { 0 };
            let (lead, stem) = entry.text.split_at(lead_length(entry.text) + negation);
            if !prefix.is_empty() && is_short(entry.text) {
                dropped = Some(entry.text);
                continue;
            }
            kept |= entry.is(Tag::Name);
            if !self.insert(hash(hash(hash(SEED, lead), prefix), stem)) && found.is_none() {
                let mut name = Buffer::EMPTY;
                name.push(lead);
                name.push(prefix);
                name.push(stem);
                let after = if self.of_subcommands {
                    "` is used twice, across `flatten`; rename one of the subcommands"
                } else {
                    "` is used twice, across `flatten`; rename one, or give the `flatten` a `prefix`"
                };
                found = Some(Fault { before: "the name `", name, after });
            }
        }
        if let (Some(short), true) = (dropped, !kept && self.has_prefix()) {
            let mut name = Buffer::EMPTY;
            name.push(short);
            let after = "`, which has no other; give that option a long name";
            return Some(Fault { before: "a `prefix` drops the short name `", name, after });
        }
        found
    }

    /// Whether no earlier member has the hash.
    const fn insert(&mut self, hash: u64) -> bool {
        let hash = hash | 1 << 63;
        let mut probes = 0;
        while probes < CAPACITY {
            let cell = &mut self.names[((hash % CAPACITY as u64) as usize + probes) % CAPACITY];
            if cell.0 == 0 {
                *cell = (hash, self.place);
            }
            if cell.0 == hash {
                return cell.1 == self.place;
            }
            probes += 1;
        }
        true
    }
}

/// Whether a table has an option or a variable, at any depth.
const fn can_be_renamed(table: &Table) -> bool {
    let (mut members, mut flattened) = (table.fields(), table.flattened);
    while let Some(member) = members.pop() {
        let mut entries = member.entries;
        while let Some(entry) = entries.pop() {
            if entry.is_name() || entry.is(Tag::Env) || entry.is(Tag::BareEnv) {
                return true;
            }
        }
    }
    while let [table, rest @ ..] = flattened {
        if can_be_renamed(table) {
            return true;
        }
        flattened = rest;
    }
    false
}

const REST_OR_SUB: &str =
    "a command cannot have both `rest` and a `subcommand`; use an `external` variant";

const fn fault(message: &'static str) -> Option<Fault> {
    Some(Fault { before: message, name: Buffer::EMPTY, after: "" })
}

const fn first(one: Option<Fault>, other: Option<Fault>) -> Option<Fault> {
    if one.is_some() { one } else { other }
}
