//! Values of several items: lists, arrays, tuples and maps.
//!
//! [`Cut`] turns an occurrence into [`Items`], and a [`Take`] builds its value from as many as it needs.

use std::marker::PhantomData;

use super::{Convert, Fault, Input, Occurrence, Reason, TypeInfo, Word};

pub trait Take {
    type Value;

    /// How many items one value is, or a multiple of which a list is.
    const WIDTH: usize;
    const IS_LIST: bool = false;

    fn take(&self, items: &mut Items<'_>) -> Result<Self::Value, Fault>;

    fn describe(&self, info: &mut TypeInfo);
}

pub struct Items<'a> {
    /// The rules and origin that each item shares.
    like: Occurrence<'a>,
    delimiter: &'a [u8],
    cuts_words: bool,
    /// What is left of the text being cut.
    text: Option<&'a [u8]>,
    /// The words after that text.
    words: &'a mut [Word],
    /// How many items that text has given.
    number: usize,
    /// How many items are left in all.
    left: usize,
    is_words: bool,
}

/// The first item of `text`, and the text after its delimiter.
fn first_item<'a>(text: &'a [u8], delimiter: &[u8]) -> (&'a [u8], Option<&'a [u8]>) {
    let at = text.windows(delimiter.len().max(1)).position(|bytes| bytes == delimiter);
    let (item, rest) = text.split_at_checked(at.unwrap_or(text.len())).unwrap_or((text, &[]));
    (item, rest.strip_prefix(delimiter))
}

/// The empty text has no items, so that `--list=` can say so.
fn count(text: &[u8], delimiter: &[u8]) -> usize {
    let first = Some(text).filter(|text| !text.is_empty());
    std::iter::successors(first, |text| first_item(text, delimiter).1).count()
}

impl<'a> Items<'a> {
    fn new(given: &'a mut Occurrence<'_>, delimiter: &'a [u8], cuts_words: bool) -> Self {
        let like = given.with(Input::Bare);
        let is_words = matches!(given.input, Input::Words(_) | Input::Items(_));
        let (text, words): (&[u8], &mut [Word]) = match &mut given.input {
            Input::Bare | Input::Nothing => (&[], &mut []),
            Input::Whole(text) => (text, &mut []),
            Input::Part(text) => (text, &mut []),
            Input::Words(words) | Input::Items(words) => (&[], words),
        };
        let in_word = |word: &Word| if cuts_words { count(&word.bytes, delimiter) } else { 1 };
        let left = count(text, delimiter) + words.iter().map(in_word).sum::<usize>();
        let text = Some(text).filter(|text| !text.is_empty());
        Self { like, delimiter, cuts_words, text, words, number: 0, left, is_words }
    }

    fn next(&mut self) -> Occurrence<'a> {
        self.left = self.left.saturating_sub(1);
        loop {
            if let Some(text) = self.text {
                let item;
                (item, self.text) = first_item(text, self.delimiter);
                self.number += 1;
                return self.like.with(Input::Part(item));
            }
            let Some((word, rest)) = std::mem::take(&mut self.words).split_first_mut() else {
                return self.like.with(Input::Bare);
            };
            (self.words, self.number) = (rest, 0);
            self.like.origin = self.like.origin.of_word(word.index);
            if !self.cuts_words {
                return self.like.with(Input::Whole(&mut word.bytes));
            }
            self.text = Some(&word.bytes[..]).filter(|text| !text.is_empty());
        }
    }

    #[cold]
    #[inline]
    fn blame(&self, mut fault: Fault, item: &Occurrence<'_>) -> Fault {
        let is_alone = self.number <= 1 && self.text.is_none();
        if self.is_words {
            fault.0.index = Some(item.origin.index);
        } else if !is_alone {
            fault.0.item = self.number;
        }
        if self.is_words || !is_alone {
            fault.0.part.get_or_insert_with(|| item.bytes().to_vec());
        }
        fault
    }

    fn check_count(&self, width: usize, is_list: bool) -> Result<(), Fault> {
        let left = self.left;
        if left == width || is_list && left.checked_rem(width) == Some(0) {
            return Ok(());
        }
        let reason = if is_list { Reason::CountOfElement } else { Reason::Count };
        Err(Fault::with(reason, format_args!("{width}\n{left}")))
    }
}

/// A value that is cut into items at a delimiter, unless they came as separate words.
pub struct Cut<T> {
    take: T,
    delimiter: char,
    /// Separate words are cut as well.
    cuts_words: bool,
}

pub fn cut<T: Take>(take: T, delimiter: Option<char>) -> Cut<T> {
    Cut { take, delimiter: delimiter.unwrap_or(','), cuts_words: delimiter.is_some() }
}

impl<T: Take> Convert for Cut<T> {
    type Value = T::Value;

    fn convert(&self, given: &mut Occurrence<'_>) -> Result<T::Value, Fault> {
        let mut buffer = [0; 4];
        let delimiter = self.delimiter.encode_utf8(&mut buffer).as_bytes();
        let cuts_words = self.cuts_words && !matches!(given.input, Input::Items(_));
        let mut items = Items::new(given, delimiter, cuts_words);
        items.check_count(T::WIDTH, T::IS_LIST)?;
        let is_empty = items.left == 0;
        let value = self.take.take(&mut items);
        given.is_empty = is_empty;
        value
    }

    fn describe(&self, info: &mut TypeInfo) {
        self.take.describe(info);
    }
}

/// One item.
pub struct Item<C>(pub C);

impl<C: Convert> Take for Item<C> {
    type Value = C::Value;

    const WIDTH: usize = 1;

    fn take(&self, items: &mut Items<'_>) -> Result<C::Value, Fault> {
        let mut item = items.next();
        self.0.convert(&mut item).map_err(|fault| items.blame(fault, &item))
    }

    fn describe(&self, info: &mut TypeInfo) {
        self.0.describe(info);
    }
}

/// All the items, in a collection `L`.
pub struct List<L, T>(T, PhantomData<fn() -> L>);

pub fn list<L, T: Take>(take: T) -> List<L, T> {
    List(take, PhantomData)
}

impl<L: Default + Extend<T::Value>, T: Take> Take for List<L, T> {
    type Value = L;

    const WIDTH: usize = T::WIDTH;
    const IS_LIST: bool = true;

    fn take(&self, items: &mut Items<'_>) -> Result<L, Fault> {
        let mut list = L::default();
        while items.left > 0 {
            list.extend(Some(self.0.take(items)?));
        }
        Ok(list)
    }

    fn describe(&self, info: &mut TypeInfo) {
        self.0.describe(info);
        info.width = T::WIDTH;
    }
}

pub struct Array<T, const N: usize>(pub T);

impl<T: Take, const N: usize> Take for Array<T, N> {
    type Value = [T::Value; N];

    const WIDTH: usize = T::WIDTH * N;

    fn take(&self, items: &mut Items<'_>) -> Result<Self::Value, Fault> {
        let mut values = [const { None }; N];
        for value in &mut values {
            *value = Some(self.0.take(items)?);
        }
        Ok(values.map(|value| value.expect("the loop filled every place")))
    }

    fn describe(&self, info: &mut TypeInfo) {
        self.0.describe(info);
        info.width = T::WIDTH;
    }
}

/// Lets a part of a tuple speak if it holds the item that is meant, and says whether it does.
fn describe_part<T: Take>(part: &T, info: &mut TypeInfo) -> bool {
    let later = info.item.checked_sub(T::WIDTH);
    match later {
        Some(item) => info.item = item,
        None => part.describe(info),
    }
    later.is_none()
}

macro_rules! tuples {
    () => {};
    ($first:ident $($rest:ident)*) => {
        #[expect(non_snake_case, reason = "each part is named after its type")]
        impl<$first: Take, $($rest: Take),*> Take for ($first, $($rest),*) {
            type Value = ($first::Value, $($rest::Value),*);

            const WIDTH: usize = $first::WIDTH $(+ $rest::WIDTH)*;

            fn take(&self, items: &mut Items<'_>) -> Result<Self::Value, Fault> {
                let ($first, $($rest),*) = self;
                Ok(($first.take(items)?, $($rest.take(items)?),*))
            }

            fn describe(&self, info: &mut TypeInfo) {
                let ($first, $($rest),*) = self;
                info.item %= Self::WIDTH.max(1);
                let _ = describe_part($first, info) $(|| describe_part($rest, info))*;
                info.width = 0;
            }
        }

        tuples!($($rest)*);
    };
}

tuples!(A B C D E F G H I J K L);

/// `key=value`, cut at the first `=`.
pub struct Pair<K, V>(pub K, pub V);

impl<K: Convert, V: Convert> Convert for Pair<K, V> {
    type Value = (K::Value, V::Value);

    fn convert(&self, given: &mut Occurrence<'_>) -> Result<Self::Value, Fault> {
        let (key, Some(value)) = first_item(given.bytes(), b"=") else {
            return Err(Fault::new(Reason::NotPair));
        };
        let (mut key, mut value) = (given.with(Input::Part(key)), given.with(Input::Part(value)));
        let key = self.0.convert(&mut key).map_err(|fault| blame_half(fault, &key))?;
        Ok((key, self.1.convert(&mut value).map_err(|fault| blame_half(fault, &value))?))
    }

    /// A pair is no path or choice, whatever its value is. Only a settings file asks about its halves.
    fn describe(&self, info: &mut TypeInfo) {
        let (mut of_key, mut of_value) = (TypeInfo::PLAIN, TypeInfo::PLAIN);
        of_value.item = info.item;
        self.0.describe(&mut of_key);
        self.1.describe(&mut of_value);
        info.of_entry = (of_key.kind, of_value.kind);
        info.in_radix = of_value.in_radix;
    }
}

#[cold]
#[inline]
fn blame_half(mut fault: Fault, half: &Occurrence<'_>) -> Fault {
    fault.0.part.get_or_insert_with(|| half.bytes().to_vec());
    fault
}
