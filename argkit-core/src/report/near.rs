//! Which of some known words a typed one was meant as.

/// The longest word that is compared letter by letter.
const LONGEST: usize = 63;

/// How many bytes must be added, dropped, changed or swapped to make one word the other.
///
/// strsim has this, at more than twice the size in every program.
#[inline(never)]
fn edits(typed: &[u8], known: &[u8]) -> Option<usize> {
    // The distances from the last three starts of `typed` to each start of `known`.
    let mut rows = [[0_u8; LONGEST + 1]; 4];
    if typed.len() > LONGEST || known.len() > LONGEST {
        return None;
    }
    let same = |row: usize, column: usize| {
        typed.get(row).map(u8::to_ascii_lowercase) == known.get(column).map(u8::to_ascii_lowercase)
    };
    let mut distance = 0;
    for cell in 0..(typed.len() + 1) * (known.len() + 1) {
        let (row, column) = (cell / (known.len() + 1), cell % (known.len() + 1));
        let before = |up: usize, left: usize| rows[(row - up) % 4][(column - left) % (LONGEST + 1)];
        distance = (row + column) as u8;
        if row > 0 && column > 0 {
            let changed = before(1, 1) + u8::from(!same(row - 1, column - 1));
            distance = changed.min(before(1, 0) + 1).min(before(0, 1) + 1);
            if row > 1 && column > 1 && same(row - 1, column - 2) && same(row - 2, column - 1) {
                distance = distance.min(before(2, 2) + 1);
            }
        }
        rows[row % 4][column % (LONGEST + 1)] = distance;
    }
    Some(distance.into())
}

/// How many edits part two words, if so few that one is the other with a slip of the finger.
pub(super) fn slip(typed: &[u8], known: &[u8]) -> Option<usize> {
    let (shorter, longer) = (typed.len().min(known.len()), typed.len().max(known.len()));
    let is_slip = |edits: &usize| *edits <= (longer / 3).clamp(1, 3) && shorter > *edits.max(&1);
    edits(typed, known).filter(|edits| *edits == 0 || is_slip(edits))
}

/// Whether two words are nearer without the prefixes that turn a meaning round, as `decrypt` and
/// `encrypt` are.
#[inline(never)]
fn are_opposites(typed: &[u8], known: &[u8]) -> bool {
    /// The number of a word's prefix, from 1, and what follows it.
    #[inline(never)]
    fn split(word: &[u8]) -> (usize, &[u8]) {
        let prefixes = b"no un dis de in im ex en".split(|byte| *byte == b' ');
        let found = (1..).zip(prefixes).find_map(|(number, prefix)| {
            let (start, rest) = word.split_at_checked(prefix.len())?;
            start.eq_ignore_ascii_case(prefix).then_some((number, rest))
        });
        match found {
            Some((number, [b'-' | b'_', rest @ ..] | rest)) => (number, rest),
            None => (0, word),
        }
    }

    // The prefix may be on a later part of a name: `dirs-exclude`.
    let shared = typed.iter().zip(known).take_while(|(ours, theirs)| ours == theirs);
    let start = (1..).zip(shared).filter(|(_, pair)| *pair.0 == b'-').last().map_or(0, |it| it.0);
    let (typed, known) = (typed.get(start..).unwrap_or(&[]), known.get(start..).unwrap_or(&[]));
    let ((ours, our_root), (theirs, their_root)) = (split(typed), split(known));
    let is_nearer = |one, other| edits(one, other) < edits(typed, known);
    is_nearer(our_root, known)
        || is_nearer(typed, their_root)
        || ours != theirs && is_nearer(our_root, their_root)
}

/// The candidate nearest to some typed text, of those offered so far.
pub(crate) struct Nearest<'a> {
    typed: &'a [u8],
    /// 0 for the very same text, and 1 for the same in another case.
    pub distance: usize,
}

impl<'a> Nearest<'a> {
    pub fn to(typed: &'a [u8]) -> Self {
        Self { typed, distance: usize::MAX }
    }

    /// Says whether `known` is the nearest yet, and near enough to have been meant.
    ///
    /// Without the `suggest` feature only the very same text is.
    #[inline(never)]
    pub fn offer(&mut self, known: &str) -> bool {
        let (typed, known) = (self.typed, known.as_bytes());
        let distance = match typed == known {
            true => Some(0),
            false if cfg!(feature = "suggest") => likeness(typed, known),
            false => None,
        };
        let nearer = distance.filter(|distance| *distance < self.distance);
        nearer.map(|distance| self.distance = distance).is_some()
    }
}

fn likeness(typed: &[u8], known: &[u8]) -> Option<usize> {
    let is_part = typed.len().min(known.len()) >= 3
        && (known.starts_with(typed) || known.ends_with(typed) || typed.starts_with(known));
    let edits = if is_part { edits(typed, known) } else { slip(typed, known) }?;
    (!are_opposites(typed, known)).then_some(1 + edits.min(4))
}
