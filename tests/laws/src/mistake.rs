//! Ways to make a right input wrong. A new one is a row here.

use fastrand::Rng;
use model::Body;

use crate::input::Input;
use crate::word::{Role, Word};

pub struct Mistake {
    pub name: &'static str,
    /// Each value is still where its option takes it, so the program can tell which are secret.
    pub keeps_places: bool,
    /// `None` if the input has nothing that it applies to.
    apply: fn(&mut Input, &Body, &mut Rng) -> Option<()>,
}

static MISTAKES: &[Mistake] = &[
    Mistake {
        name: "a word is left out",
        keeps_places: false,
        apply: |input, _, rng| {
            input.words.remove(rng.choice(0..input.words.len())?);
            Some(())
        },
    },
    Mistake {
        name: "a word is typed twice",
        keeps_places: false,
        apply: |input, _, rng| insert(rng.choice(&input.words)?.clone(), input, rng),
    },
    Mistake {
        name: "a word is out of place",
        keeps_places: false,
        apply: |input, _, rng| {
            insert(input.words.remove(rng.choice(0..input.words.len())?), input, rng)
        },
    },
    Mistake {
        name: "a stray word",
        keeps_places: false,
        apply: |input, _, rng| {
            let text =
                rng.choice(["--odd", "--odd=w88888", "-w", "w88888", "--", "-", "-5", ""])?;
            insert(Word::new(text, Role::Verbatim), input, rng)
        },
    },
    Mistake {
        name: "a stray subcommand",
        keeps_places: false,
        apply: |input, program, rng| {
            let (path, _) = rng.choice(program.commands())?;
            insert(Word::new(*path.last()?, Role::Subcommand), input, rng)
        },
    },
    Mistake {
        name: "a value on the line is spoiled",
        keeps_places: true,
        apply: |input, _, rng| {
            let has_value = |word: &&mut Word| {
                matches!(word.role, Role::NameAndValue | Role::Value | Role::Positional)
            };
            let words: Vec<_> = input.words.iter_mut().filter(has_value).collect();
            spoil(&mut rng.choice(words)?.text, rng)
        },
    },
    Mistake {
        name: "a variable is spoiled",
        keeps_places: true,
        apply: |input, _, rng| spoil(&mut rng.choice(&mut input.variables)?.1, rng),
    },
    Mistake {
        name: "a setting has the wrong shape",
        keeps_places: true,
        apply: |input, _, rng| {
            let line = rng.choice(&mut input.file)?;
            let (key, value) = line.split_once(" = ")?;
            let shapes = [format!("[[[{value}]]]"), format!("{{ zz = {value} }}"), "1.5".into()];
            *line = format!("{key} = {}", rng.choice(shapes)?);
            Some(())
        },
    },
    Mistake {
        name: "a setting has an unknown key",
        keeps_places: true,
        apply: |input, _, rng| {
            input.file.insert(rng.choice(0..input.file.len())?, "odd = 1".into());
            Some(())
        },
    },
];

impl Mistake {
    pub fn make(input: &mut Input, program: &Body, rng: &mut Rng) -> Option<&'static Self> {
        let mistake = rng.choice(MISTAKES)?;
        (mistake.apply)(input, program, rng).map(|()| mistake)
    }
}

fn insert(word: Word, input: &mut Input, rng: &mut Rng) -> Option<()> {
    input.words.insert(rng.usize(..=input.words.len()), word);
    Some(())
}

fn spoil(text: &mut String, rng: &mut Rng) -> Option<()> {
    text.push_str(rng.choice(["zz", ",zz", " zz"])?);
    Some(())
}
