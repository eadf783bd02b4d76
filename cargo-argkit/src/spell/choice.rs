//! A `ValueEnum`, and its variants.

use super::speller::Speller;
use crate::read::{Case, Command, Key};

impl<'a> Speller<'_, 'a> {
    pub fn choice(&mut self, command: &Command<'a>) {
        let (settings, ident) = (&command.settings, command.part.ident);
        if command.node.variant.is_none() {
            self.case(command, Case::Kebab);
        } else if settings.has(Key::Skip) {
            self.say("skip");
        } else {
            let word = settings
                .texts(Key::Name)
                .last()
                .map_or_else(|| command.case.apply(ident), str::to_owned);
            self.say_if(!command.type_case().implies(ident, &word), &format!("{word:?}"));
            let aliases = settings.texts(Key::Alias).chain(settings.texts(Key::VisibleAlias));
            aliases
                .filter(|alias| *alias != word)
                .for_each(|alias| self.say(format!("alias = {alias:?}")));
            self.say_if(settings.has(Key::Hide), "hidden");
            self.prose("help", settings.get(Key::Help));
        }
        self.remainder(settings);
    }

    /// Says the case of its names, unless it has that already.
    pub fn case(&mut self, command: &Command<'a>, usual: Case) {
        self.say_if(command.case != usual, &format!("rename_all = {:?}", command.case.name()));
    }
}
