//! Changes to a line, and its way back to words.

use std::ffi::{OsStr, OsString};

use super::ask::main_name;
use super::{Entry, Loose, read};
use crate::report::Error;
use crate::report::undeclared::Wrong;
use crate::table::is_short;
use crate::token::form::ESCAPE;

impl Loose {
    /// Gives an option these values in place of those it had. It stays where it first stood, under
    /// the name typed there, and is repeated if one occurrence has no room for them all.
    pub fn set(&mut self, names: &str, values: impl IntoIterator<Item: Into<OsString>>) {
        let values: Vec<OsString> = values.into_iter().map(Into::into).collect();
        let (place, name) = self.make_room(names);
        let room = self.rules.count(name.as_encoded_bytes()).max;
        let entries = values.chunks(room.max(1)).map(|values| Entry {
            name: name.clone(),
            is_attached: room == 0 || self.is_no_value(&values[0]),
            values: values.to_vec(),
            ..Entry::default()
        });
        let entries: Vec<Entry> = entries.collect();
        self.entries.splice(place..place, entries);
    }

    /// Makes an option stand once, with no value.
    #[inline]
    pub fn set_switch(&mut self, names: &str) {
        let (place, name) = self.make_room(names);
        self.entries.insert(place, Entry { name, ..Entry::default() });
    }

    /// Removes every occurrence of an option, with its values.
    #[inline]
    pub fn remove(&mut self, names: &str) {
        self.entries.retain(|entry| !entry.is_among(names));
        self.is_changed = true;
    }

    /// Puts these in place of the positionals, one for one. Any more go at the end.
    pub fn set_positionals(&mut self, words: impl IntoIterator<Item: Into<OsString>>) {
        let mut words = words.into_iter().fuse().map(|word| vec![word.into()]);
        self.entries.retain_mut(|entry| {
            if entry.is_positional() {
                (entry.values, entry.index) = (words.next().unwrap_or_default(), None);
            }
            !entry.is_positional() || !entry.values.is_empty()
        });
        self.entries.extend(words.map(|values| Entry { values, ..Entry::default() }));
        self.is_changed = true;
    }

    /// Words, without the program's name, that the same rules read as this line is now.
    /// [`shell_line`](crate::shell_line) quotes them as one line.
    ///
    /// # Errors
    ///
    /// When no words can say what a change has made, such as a second value that looks like an option.
    #[inline]
    pub fn to_args(&self) -> Result<Vec<OsString>, Error> {
        if !self.is_changed {
            return Ok(self.words.clone());
        }
        let in_order = self.write(self.entries.iter(), false);
        if self.misread(&in_order).is_none() {
            return Ok(in_order);
        }
        // A positional may look like an option, or follow one that would take it.
        let escaped = self.write(self.named().chain(self.placed()), true);
        self.misread(&escaped).map_or(Ok(escaped), |entry| Err(entry.error(Wrong::Unwritable)))
    }

    /// Removes an option, and gives the place and the name for what comes in its stead.
    #[inline]
    fn make_room(&mut self, names: &str) -> (usize, OsString) {
        let first = self.entries.iter().position(|entry| entry.is_among(names) || entry.is_escaped);
        let place = first.unwrap_or(self.entries.len());
        let typed = self.entries.get(place).filter(|entry| !entry.is_positional());
        let name = typed.map_or_else(|| main_name(names).into(), |entry| entry.name.clone());
        self.remove(names);
        (place, name)
    }

    fn is_no_value(&self, word: &OsStr) -> bool {
        !read::is_value(word.as_encoded_bytes(), &self.rules)
    }

    fn write<'a>(&self, entries: impl Iterator<Item = &'a Entry>, escapes: bool) -> Vec<OsString> {
        let (mut words, mut is_escaped, mut last_index) = (Vec::<Vec<u8>>::new(), false, None);
        for entry in entries {
            let mut values = entry.values.iter().map(|value| value.as_encoded_bytes());
            if entry.is_positional() {
                if !is_escaped && (escapes || entry.is_escaped) {
                    words.push(ESCAPE.to_vec());
                    is_escaped = true;
                }
            } else {
                // Letters that shared a word go on sharing it: `-5` alone would be a number.
                let is_shared = entry.index.is_some() && entry.index == last_index;
                let mut word = match is_shared.then(|| words.pop()).flatten() {
                    Some(mut cluster) => {
                        cluster.extend(&entry.name()[1..]);
                        cluster
                    }
                    None => entry.name().to_vec(),
                };
                let is_letter = is_short(entry.name()) && word.starts_with(b"-");
                // `-d=` would give `=`.
                let is_attached = entry.is_attached && !(is_letter && entry.values[0].is_empty());
                if let Some(value) = is_attached.then(|| values.next()).flatten() {
                    word.extend(self.rules.marks(entry.name()).first());
                    word.extend(value);
                }
                words.push(word);
            }
            words.extend(values.map(<[u8]>::to_vec));
            last_index = entry.index;
        }
        words.into_iter().map(crate::os::from_bytes).collect()
    }

    /// The first entry that these words do not give back.
    #[inline]
    fn misread(&self, words: &[OsString]) -> Option<&Entry> {
        let again = read::entries(words, &self.rules);
        let (placed, named): (Vec<_>, Vec<_>) = again.iter().partition(|it| it.is_positional());
        let mut again = named.into_iter().chain(placed);
        let wrong = self.named().chain(self.placed()).find(|ours| {
            again.next().is_none_or(|it| it.name != ours.name || it.values != ours.values)
        });
        wrong.or_else(|| again.next().and(self.entries.last()))
    }
}
