//! New text for places in the sources. All else stays byte for byte.

use std::collections::BTreeMap;

use crate::find::{Place, Source};

/// No two overlap: a place that is replaced takes the edits inside it along.
pub struct Edits<'a> {
    sources: &'a [Source],
    texts: BTreeMap<Place, String>,
}

impl<'a> Edits<'a> {
    pub(super) fn new(sources: &'a [Source]) -> Self {
        Self { sources, texts: BTreeMap::new() }
    }

    /// What is inserted at either end of a place is not inside it.
    fn inside(&self, place: Place) -> impl Iterator<Item = (Place, &str)> {
        let edits =
            self.texts.range(place.before()..place.after()).map(|(at, text)| (*at, &**text));
        edits.filter(move |(at, _)| *at != place.before() && place.contains(*at))
    }

    pub fn in_file(&self, file: usize) -> impl Iterator<Item = (Place, &str)> {
        let start = |file| Place { file, start: 0, end: 0 };
        self.texts.range(start(file)..start(file + 1)).map(|(at, text)| (*at, &**text))
    }

    /// A place as it reads by now.
    pub fn text(&self, place: Place) -> String {
        self.spliced(place, self.inside(place).map(|(edit, new)| (edit, new.to_owned())))
    }

    /// Two removals may both take the white space between them.
    pub fn spliced(&self, place: Place, edits: impl Iterator<Item = (Place, String)>) -> String {
        let (old, mut text, mut at) = (&self.sources[place.file].text, String::new(), place.start);
        for (edit, new) in edits {
            text.extend([&old[at.min(edit.start)..edit.start], &new]);
            at = at.max(edit.end);
        }
        text + &old[at..place.end]
    }

    /// The replaced place that holds this one.
    pub fn around(&self, place: Place) -> Option<Place> {
        let (outer, _) = self.texts.range(..Place { end: usize::MAX, ..place }).next_back()?;
        (outer.contains(place) && place.start < outer.end).then_some(*outer)
    }

    pub fn replace(&mut self, place: Place, text: impl Into<String>) {
        if self.around(place).is_some_and(|outer| outer != place) {
            return;
        }
        for inner in Vec::from_iter(self.inside(place).map(|(inner, _)| inner)) {
            self.texts.remove(&inner);
        }
        self.texts.insert(place, text.into());
    }

    /// Puts a text before a place, after what was put there earlier.
    pub fn insert(&mut self, before: Place, text: &str) {
        self.texts.entry(before.before()).or_default().push_str(text);
    }

    /// The same, before what was put there earlier.
    pub fn insert_first(&mut self, before: Place, text: &str) {
        self.texts.entry(before.before()).or_default().insert_str(0, text);
    }

    /// Puts an attribute before a place, on a line of its own if that place starts one.
    pub fn insert_above(&mut self, place: Place, attribute: &str) {
        let source = &self.sources[place.file];
        self.insert(place, &format!("{attribute}{}", source.line_break(place.start)));
    }

    /// Removes a place with the spaces after it, and its lines if nothing else is on them.
    pub fn remove(&mut self, mut place: Place) {
        let source = &self.sources[place.file];
        let after = source.text[place.end..].trim_start_matches([' ', '\t', '\r']);
        place.end = source.text.len() - after.len();
        if after.starts_with('\n') && source.starts_line(place.start) {
            (place.start, place.end) = (source.line_start(place.start), place.end + 1);
        } else if after.starts_with('\n') {
            place.start = source.text[..place.start].trim_end_matches([' ', '\t']).len();
            place.end = source.text[..place.end].trim_end_matches('\r').len();
        }
        self.replace(place, "");
    }

    /// Removes an item, and the blank line that parted it from the next.
    pub fn remove_item(&mut self, place: Place) {
        let source = &self.sources[place.file];
        let is_blank = |line: &&str| line.trim().is_empty();
        let above = source.text[..source.line_start(place.start)].split_inclusive('\n').next_back();
        let mut below = source.text[place.end..].split_inclusive('\n');
        match (
            above.is_none_or(|line| is_blank(&line) || line.trim_end().ends_with('{')),
            below.next().filter(is_blank),
            below.next(),
        ) {
            (true, Some(end), Some(next)) if is_blank(&next) && source.starts_line(place.start) => {
                self.replace(
                    Place {
                        start: source.line_start(place.start),
                        end: place.end + end.len() + next.len(),
                        ..place
                    },
                    "",
                );
            }
            _ => self.remove(place),
        }
    }

    /// Removes some items of a list that goes on after them, each with one comma.
    pub fn remove_items(&mut self, items: &[(Place, bool)]) {
        let Some(last_kept) = items.iter().rposition(|(_, is_removed)| !is_removed) else { return };
        for (at, (item, _)) in items[..last_kept].iter().enumerate().filter(|(_, item)| item.1) {
            let between = &self.sources[item.file].text[item.end..items[at + 1].0.start];
            self.remove(Place {
                end: item.end + between.find(',').map_or(0, |comma| comma + 1),
                ..*item
            });
        }
        if let Some((last, true)) = items.last() {
            self.replace(items[last_kept].0.after().through(*last), "");
        }
    }
}
