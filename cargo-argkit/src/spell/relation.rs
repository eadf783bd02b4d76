//! What may not be given together: conflicts, overrides and groups.

use super::attribute::LINE_BREAK;
use super::speller::Speller;
use super::whole::{Rule, Says, Whole};
use crate::find::Place;
use crate::finding::Task;
use crate::read::{Command, Key, Role, Wrap};

impl<'a> Speller<'_, 'a> {
    pub fn rules(&mut self, top: &Command<'a>) -> Vec<Rule> {
        let mut whole = Whole::new(top);
        for member in whole.arguments() {
            let field = whole.field(member).clone();
            let is_above = |it: usize| whole.field(it).id == field.id;
            if (whole.own..whole.members.len()).any(is_above) {
                self.changes.task(field.part.place(), Task::SharedGlobal(field.id.clone()));
            }
            for other in
                Vec::from_iter(field.settings.texts(Key::Overrides).flat_map(|id| whole.named(id)))
            {
                self.exclude(&mut whole, "overrides", member, other);
            }
            let mut others =
                Vec::from_iter(field.settings.texts(Key::Conflicts).flat_map(|id| whole.named(id)));
            if field.settings.has(Key::Exclusive) {
                others = whole.arguments();
            }
            others
                .into_iter()
                .for_each(|other| self.exclude(&mut whole, "conflicts", member, other));
        }
        (0..whole.groups.len()).for_each(|group| self.group(&mut whole, group));
        self.subcommand_conflicts(&mut whole);
        self.requirements(&mut whole);
        whole.rules
    }

    /// Either end can say it, so it is said by the one that can name the other.
    fn exclude(
        &mut self,
        whole: &mut Whole<'_, 'a>,
        key: &'static str,
        member: usize,
        other: usize,
    ) {
        if member == other
            || key == "conflicts"
                && (whole.overrides(member, other) || whole.conflict(member, other))
        {
            return;
        }
        whole.conflicts.insert((member.min(other), member.max(other)));
        let place = whole.field(member).part.place();
        let (Some(one), Some(two)) = (whole.absent_with(member), whole.absent_with(other)) else {
            let required = if whole.absent_with(member).is_none() { member } else { other };
            return self.changes.task(
                place,
                Task::Required(
                    whole.field(required).id.clone(),
                    format!("{key} = {}", whole.field(other).id),
                ),
            );
        };
        let are_options = [one, two].iter().all(|it| whole.field(*it).role != Role::Positional);
        let mut ends = [(one, two), (two, one)];
        // A struct that other commands flatten too cannot name what only this one has.
        ends.sort_by_key(|(from, _)| whole.holder(*from).wholes().len());
        match ends.iter().find_map(|(from, to)| Some((*from, whole.name(*from, *to)?))) {
            Some((from, name)) if one != two && (are_options || key == "conflicts") => {
                whole.add_to(from, Says::Target(key, name))
            }
            _ => {
                let verb = if key == "conflicts" { "conflicts with" } else { key };
                self.changes.task(
                    place,
                    Task::OutOfReach(format!(
                        "{} {verb} {}",
                        whole.title(member),
                        whole.title(other)
                    )),
                );
            }
        }
    }

    fn group(&mut self, whole: &mut Whole<'_, 'a>, group: usize) {
        let (id, settings) = (whole.groups[group].id.clone(), whole.groups[group].settings.clone());
        let members = if settings.has(Key::Skip) { Vec::new() } else { whole.members_of(group) };
        for other in Vec::from_iter(
            settings.texts(Key::Conflicts).filter(|it| *it != id).flat_map(|id| whole.named(id)),
        ) {
            members.iter().for_each(|member| self.exclude(whole, "conflicts", *member, other));
        }
        if whole.groups[group].allows_several || members.len() < 2 {
            return;
        }
        let pairs = Vec::from_iter(members.iter().flat_map(|one| {
            members.iter().filter(move |it| one < it).map(move |other| (*one, *other))
        }));
        let holder = whole.holder(members[0]);
        let is_own = whole.groups[group].declared.is_none_or(|(_, node)| node == holder.node);
        if is_own
            && members.iter().all(|it| {
                whole.are_siblings(members[0], *it) && !whole.field(*it).is_always_required()
            })
        {
            whole.conflicts.extend(pairs);
            let names =
                Vec::from_iter(members.iter().map(|it| whole.field(*it).part.ident.to_string()));
            whole.add(
                holder.part.place(),
                Says::Entry(format!("at_most_one({})", names.join(", "))),
            );
        } else {
            pairs.into_iter().for_each(|(one, other)| self.exclude(whole, "conflicts", one, other));
        }
    }

    /// A global may follow the subcommand, and a variable is not on the line.
    fn subcommand_conflicts(&mut self, whole: &mut Whole<'_, 'a>) {
        let subcommand = (0..whole.own).find(|it| {
            whole.field(*it).role == Role::Subcommand && whole.field(*it).wrap == Wrap::Option
        });
        let Some(subcommand) = subcommand.filter(|_| whole.says(Key::ConflictsWithSubcommands))
        else {
            return;
        };
        for member in whole.arguments() {
            if whole.field(member).settings.any(&[Key::Global, Key::Env]).is_none() {
                let path = whole.path(member);
                let is_plain = |it: &usize| {
                    !whole.path(*it).contains(&path[0])
                        || whole.field(*it).settings.any(&[Key::Global, Key::Env]).is_none()
                };
                let other = if whole.arguments().iter().all(is_plain)
                    && whole.absent_with(member).is_some()
                {
                    path[0]
                } else {
                    member
                };
                self.exclude(whole, "conflicts", subcommand, other);
            }
        }
    }

    /// Says the rules for one part. `rules` has those of each command that it is in.
    pub fn relations(&mut self, command: &Command<'a>, place: Place, rules: &[&[Rule]]) {
        let own = Vec::from_iter(rules.iter().copied().flatten().filter(|rule| rule.at == place));
        if own.iter().any(|rule| !rules.iter().all(|all| all.contains(rule))) {
            self.changes.task(place, Task::Shared(command.part.ident.to_string()));
        }
        let (mut targets, mut arms) = (Vec::<(&str, Vec<&str>)>::new(), Vec::new());
        for rule in own {
            match &rule.says {
                Says::Entry(entry) => self.say(entry),
                Says::Arm(arm) if !arms.contains(&arm) => arms.push(arm),
                Says::Arm(_) => {}
                Says::Target(key, name) => match targets.iter_mut().find(|(known, _)| known == key)
                {
                    Some((_, names)) if names.contains(&&**name) => {}
                    Some((_, names)) => names.push(name),
                    None => targets.push((key, vec![name])),
                },
            }
        }
        for (key, names) in targets {
            self.say(if let [only] = names[..] {
                format!("{key} = {only}")
            } else {
                format!("{key} = [{}]", names.join(", "))
            });
        }
        if !arms.is_empty() {
            let arms = String::from_iter(arms.iter().map(|arm| format!("{LINE_BREAK}    {arm},")));
            self.say(format!(
                "validate = |args| match args {{{arms}{LINE_BREAK}    _ => Ok(()),{LINE_BREAK}}}"
            ));
        }
    }
}
