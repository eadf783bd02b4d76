//! What must be given: always, unless something else is, or once something else is.

use super::speller::Speller;
use super::whole::{Says, Whole};
use crate::find::Place;
use crate::finding::{Note, Task};
use crate::read::{Action, Command, Field, Key, Role, Setting, Test, Wrap};

impl<'a> Speller<'_, 'a> {
    pub fn requirements(&mut self, whole: &mut Whole<'_, 'a>) {
        let subcommand = (0..whole.own).find(|it| whole.field(*it).role == Role::Subcommand);
        let negating = subcommand.filter(|_| {
            whole.says(Key::NegatesRequired) || whole.says(Key::ConflictsWithSubcommands)
        });
        for member in whole.arguments() {
            let settings = whole.field(member).settings.clone();
            let is_required = settings
                .last(Key::Required)
                .map_or(whole.field(member).is_always_required(), |it| it.is_on);
            let unless =
                Vec::from_iter(settings.texts(Key::RequiredUnless).flat_map(|id| whole.named(id)));
            if let Some(own) = whole
                .absent_with(member)
                .filter(|_| is_required || settings.has(Key::RequiredUnless))
            {
                // clap does not miss an argument beside one that it conflicts with.
                let rivals = (0..whole.members.len())
                    .filter(|it| whole.conflict(member, *it) && !settings.has(Key::RequiredUnless));
                let exclusive = whole
                    .arguments()
                    .into_iter()
                    .filter(|it| whole.field(*it).settings.has(Key::Exclusive));
                let any = Vec::from_iter(
                    [own].into_iter().chain(unless).chain(rivals).chain(exclusive).chain(negating),
                );
                self.need(whole, None, &any);
            }
            if let Some(range) = self.counted_range(whole.field(member)) {
                let (name, text) = (
                    whole.field(member).part.ident,
                    format!("the count of {} must be in {range}", whole.title(member)),
                );
                let (at, says) = refusal(
                    &whole.holder(member),
                    &name.to_string(),
                    &format!("!({range}).contains({name})"),
                    &text,
                );
                whole.add(at, says);
            }
            for id in settings.texts(Key::Requires) {
                self.requires(whole, member, &whole.named(id));
            }
            let keys = [Key::RequiredIf, Key::RequiredIfs, Key::RequiresIf, Key::RequiresIfs];
            for setting in settings.0.iter().filter(|it| keys.contains(&it.key)) {
                if let Err(task) = setting
                    .rows()
                    .iter()
                    .try_for_each(|row| self.conditional(whole, member, setting, row))
                {
                    self.changes.task(setting.place, task);
                }
            }
        }
        for group in 0..whole.groups.len() {
            let (settings, members) =
                (whole.groups[group].settings.clone(), whole.members_of(group));
            if settings.has(Key::Required) && !members.is_empty() {
                self.need(whole, None, &Vec::from_iter(members.iter().copied().chain(negating)));
            }
            for id in settings.texts(Key::Requires) {
                members.iter().for_each(|member| self.requires(whole, *member, &whole.named(id)));
            }
        }
        if let Some(subcommand) = subcommand.filter(|_| whole.says(Key::SubcommandRequired)) {
            self.need(whole, None, &[subcommand]);
        }
    }

    fn requires(&mut self, whole: &mut Whole<'_, 'a>, member: usize, any: &[usize]) {
        if any.is_empty()
            || any.contains(&member)
            || matches!(any, [only] if whole.conflict(member, *only))
        {
            return;
        }
        if let [only] = *any {
            if (0..whole.members.len())
                .any(|rival| whole.conflict(only, rival) && !whole.conflict(member, rival))
            {
                self.changes.note(
                    whole.field(member).part.place(),
                    Note::RequiredAnyway(whole.field(only).id.clone()),
                );
            }
        }
        self.need(whole, Some(member), any);
    }

    /// `required_if_eq(other, word)`, or `requires_if(word, other)`.
    fn conditional(
        &mut self,
        whole: &mut Whole<'_, 'a>,
        member: usize,
        setting: &Setting,
        row: &[syn::Expr],
    ) -> Result<(), Task> {
        let (names, source, unclear) =
            (self.changes.names, self.source(setting), || Task::NotLiteral(setting.name.clone()));
        let is_own_value = matches!(setting.key, Key::RequiresIf | Key::RequiresIfs);
        let [first, second] = row else { return Err(unclear()) };
        let (id, test) = if is_own_value { (second, first) } else { (first, second) };
        let (id, test) = (
            names.text(source, id).ok_or_else(unclear)?,
            Test::read(names, source, test).ok_or_else(unclear)?,
        );
        for other in whole.named(&id) {
            let (cause, needed) = if is_own_value { (member, other) } else { (other, member) };
            match &test {
                _ if whole.field(needed).is_always_required() || whole.conflict(cause, needed) => {}
                Test::Equals(word) if whole.field(cause).takes_value() || word != "true" => {
                    let name = whole
                        .name(needed, cause)
                        .filter(|_| whole.are_siblings(needed, cause))
                        .ok_or_else(|| {
                            Task::OutOfReach(format!(
                                "{} {word} requires {}",
                                whole.title(cause),
                                whole.title(needed)
                            ))
                        })?;
                    whole.add_to(needed, Says::Entry(format!("required_if({name} = {word:?})")));
                }
                _ => self.requires(whole, cause, &[needed]),
            }
        }
        Ok(())
    }

    /// One of `any` must be given, once `cause` is.
    fn need(&mut self, whole: &mut Whole<'_, 'a>, cause: Option<usize>, any: &[usize]) {
        let Some(listed) = any.iter().map(|it| whole.absent_with(*it)).collect::<Option<Vec<_>>>()
        else {
            return;
        };
        let mut any = Vec::new();
        listed.into_iter().for_each(|it| any.extend((!any.contains(&it)).then_some(it)));
        let holds_cause = |it: &usize| cause.is_some_and(|cause| whole.path(cause).contains(it));
        if any.iter().any(holds_cause) {
            return;
        }
        // A rule of a struct that is absent is not checked, so the struct is needed too.
        let around = whole.path(any[0]).into_iter().take(shared_depth(whole, &any).unwrap_or(0));
        if let Some(absent) =
            around.rev().find(|it| cause.is_none() && whole.field(*it).is_optional())
        {
            self.need(whole, None, &[absent]);
        }
        let first = whole.field(any[0]).clone();
        let said = match (cause, &any[..]) {
            (None, [only]) if first.takes_value() && !first.is_optional() => {
                Some((whole.field(*only).part.place(), Says::Entry("required".to_owned())))
            }
            (Some(cause), [only]) => whole
                .name(cause, *only)
                .map(|name| (whole.field(cause).part.place(), Says::Target("requires", name))),
            (None, [_, _, ..]) => any_of(whole, &any),
            _ => None,
        };
        match said.or_else(|| checked(whole, cause, &any)) {
            Some((at, says)) => whole.add(at, says),
            None => {
                let place = cause.map_or(first.part.place(), |it| whole.field(it).part.place());
                self.changes.task(place, Task::OutOfReach(sentence(whole, cause, &any)));
            }
        }
    }
}

fn sentence(whole: &Whole<'_, '_>, cause: Option<usize>, any: &[usize]) -> String {
    let needed = Vec::from_iter(any.iter().map(|member| whole.title(*member))).join(" or ");
    cause.map_or(format!("{needed} is required"), |cause| {
        format!("{} requires {needed}", whole.title(cause))
    })
}

/// How many flattened fields lead to the struct that holds all of these.
fn shared_depth(whole: &Whole<'_, '_>, members: &[usize]) -> Option<usize> {
    let paths = Vec::from_iter(members.iter().map(|it| whole.path(*it)));
    let is_shared =
        |at: &usize| paths.iter().all(|path| path.len() > at + 1 && path[*at] == paths[0][*at]);
    members.iter().all(|it| *it < whole.own).then(|| (0..).take_while(is_shared).count())
}

/// A flattened field stands for its members, if all of them will do.
fn any_of(whole: &mut Whole<'_, '_>, any: &[usize]) -> Option<(Place, Says)> {
    let depth = shared_depth(whole, any)?;
    let mut names = Vec::new();
    for member in any {
        let own = whole.path(*member)[depth];
        let mut inside = whole.arguments().into_iter().filter(|it| whole.path(*it).contains(&own));
        if own != *member && !inside.all(|it| any.contains(&it)) {
            return None;
        }
        let name = whole.field(own).part.ident.to_string();
        names.extend((!names.contains(&name)).then_some(name));
    }
    let (at, names) = (whole.holder(whole.path(any[0])[depth]).part.place(), names.join(", "));
    let exclusion = Says::Entry(format!("at_most_one({names})"));
    let count = whole.rules.len();
    whole.rules.retain(|rule| rule.at != at || rule.says != exclusion);
    Some((
        at,
        Says::Entry(format!(
            "{}({names})",
            if whole.rules.len() < count { "one_of" } else { "any_of" }
        )),
    ))
}

/// What no relation can say is checked on the value.
fn checked(whole: &Whole<'_, '_>, cause: Option<usize>, any: &[usize]) -> Option<(Place, Says)> {
    let members = Vec::from_iter(cause.into_iter().chain(any.iter().copied()));
    let depth = shared_depth(whole, &members)?;
    let holder = whole.holder(whole.path(members[0])[depth]);
    let (mut bound, mut tests) = (Vec::new(), Vec::new());
    for member in &members {
        let fields =
            Vec::from_iter(whole.path(*member).into_iter().skip(depth).map(|it| whole.field(it)));
        let (last, outer) = fields.split_last()?;
        let is_visible = |field: &&Field<'_>| {
            field.part.source.id == holder.part.source.id
                || !matches!(field.syntax.vis, syn::Visibility::Inherited)
        };
        if outer.iter().any(|field| field.is_optional()) || !fields.iter().all(is_visible) {
            return None;
        }
        let names = Vec::from_iter(fields.iter().map(|field| field.part.ident.to_string()));
        tests.push(given(last, &names.join("."), Some(*member) == cause)?);
        bound.extend((!bound.contains(&names[0])).then(|| names[0].clone()));
    }
    Some(refusal(&holder, &bound.join(", "), &tests.join(" && "), &sentence(whole, cause, any)))
}

fn refusal(holder: &Command<'_>, fields: &str, test: &str, text: &str) -> (Place, Says) {
    let ty = holder.model.declarations[holder.node.declaration].part.ident;
    let variant = holder.node.variant.map_or(String::new(), |_| format!("::{}", holder.part.ident));
    (
        holder.part.place(),
        Says::Arm(format!("{ty}{variant} {{ {fields}, .. }} if {test} => Err({text:?})")),
    )
}

/// The test for whether a field was given, or was not, where its value shows that.
fn given(field: &Field<'_>, name: &str, is_given: bool) -> Option<String> {
    let value = if name.contains('.') { name.to_owned() } else { format!("*{name}") };
    let (yes, no) = match (field.wrap, field.action) {
        _ if field.has_default() && field.takes_value() => return None,
        (Wrap::Plain, Some(Action::SetTrue)) => (value, format!("!{name}")),
        (Wrap::Plain, Some(Action::SetFalse)) => (format!("!{name}"), value),
        (Wrap::Plain, Some(Action::Count)) => (format!("{value} > 0"), format!("{value} == 0")),
        (Wrap::Vec, _) => (format!("!{name}.is_empty()"), format!("{name}.is_empty()")),
        _ if field.is_optional() && (field.takes_value() || !field.is_argument()) => {
            (format!("{name}.is_some()"), format!("{name}.is_none()"))
        }
        _ => return None,
    };
    Some(if is_given { yes } else { no })
}
