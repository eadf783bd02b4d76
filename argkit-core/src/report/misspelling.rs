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
fn are_opposites<'a>(mut typed: &'a [u8], mut known: &'a [u8]) -> bool {
    /// A word without such a prefix.
    #[inline(never)]
    fn root(word: &[u8]) -> &[u8] {
        let [first, second, rest @ ..] = word else { return word };
        match (&[first | 0x20, second | 0x20], rest) {
            (b"no", [b'-' | b'_', root @ ..]) | (b"di", [b's', root @ ..]) => root,
            (b"no" | b"un" | b"de" | b"in" | b"im" | b"ex" | b"en", root) => root,
            _ => word,
        }
    }

    // The prefix may be on a later part of a name: `dirs-exclude`.
    let (mut ours, mut theirs) = (typed, known);
    while let ([one, our_rest @ ..], [other, their_rest @ ..]) = (ours, theirs) {
        if one != other {
            break;
        }
        (ours, theirs) = (our_rest, their_rest);
        if *one == b'-' {
            (typed, known) = (ours, theirs);
        }
    }
    let whole = edits(typed, known);
    let is_with =
        |one: &[u8], other: &[u8]| one.starts_with(b"with-") && other.starts_with(b"without-");
    is_with(typed, known)
        || is_with(known, typed)
        || edits(root(typed), known) < whole
        || edits(typed, root(known)) < whole
        || typed.first_chunk::<2>() != known.first_chunk()
            && edits(root(typed), root(known)) < whole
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
