//! Converters that add a step to another: `range`, `choices`, `validate`, and bare options.

use std::fmt::Display;
use std::ops::{Bound, RangeBounds};

use super::shape::{Items, Take};
use super::sourced::{Source, Sourced};
use super::{Cause, Convert, Fault, Input, Occurrence, Reason, TypeInfo};

/// `inner`, with `step` in charge of calling it.
struct Around<C, F> {
    inner: C,
    step: F,
}

fn around<C: Convert, T>(
    inner: C,
    step: impl Fn(&C, &mut Occurrence<'_>) -> Result<T, Fault>,
) -> impl Convert<Value = T> {
    Around { inner, step }
}

impl<C: Convert, T, F: Fn(&C, &mut Occurrence<'_>) -> Result<T, Fault>> Convert for Around<C, F> {
    type Value = T;

    fn convert(&self, given: &mut Occurrence<'_>) -> Result<T, Fault> {
        (self.step)(&self.inner, given)
    }

    fn describe(&self, info: &mut TypeInfo) {
        self.inner.describe(info);
    }
}

/// A test of a value. Only its maker asks anything of `W`, so that a wrong one is one error.
pub struct Test<T, W> {
    with: W,
    run: fn(&W, &T) -> Result<(), Fault>,
    /// Changes the cause for a number that its type cannot even hold.
    reword: fn(&W, &mut Cause),
}

/// Leaves the text where it is, as the message needs it if `test` then fails.
pub fn tested<C: Convert, W>(inner: C, test: Test<C::Value, W>) -> impl Convert<Value = C::Value> {
    around(inner, move |inner, given| {
        given.keeps_input = true;
        let value = inner.convert(given).map_err(|mut fault| {
            (test.reword)(&test.with, &mut fault.0);
            fault
        })?;
        (test.run)(&test.with, &value).map(|()| value)
    })
}

/// For an array or a tuple, which is some of the items of a value.
pub fn tested_items<T: Take, W>(inner: T, test: Test<T::Value, W>) -> impl Take<Value = T::Value> {
    struct Tested<T: Take, W>(T, Test<T::Value, W>);

    impl<T: Take, W> Take for Tested<T, W> {
        type Value = T::Value;

        const WIDTH: usize = T::WIDTH;

        fn take(&self, items: &mut Items<'_>) -> Result<T::Value, Fault> {
            let value = self.0.take(items)?;
            (self.1.run)(&self.1.with, &value).map(|()| value)
        }

        fn describe(&self, info: &mut TypeInfo) {
            self.0.describe(info);
        }
    }

    Tested(inner, test)
}

pub fn validate<T, E: Display, F: Fn(&T) -> Result<(), E>>(function: F) -> Test<T, F> {
    Test {
        with: function,
        run: |function, value| function(value).map_err(|error| Fault::foreign(&error)),
        reword: |_, _| {},
    }
}

fn ensure(holds: bool, reason: Reason) -> Result<(), Fault> {
    if holds { Ok(()) } else { Err(Fault::new(reason)) }
}

pub fn range<T: PartialOrd, R: RangeBounds<T>>(range: R) -> Test<T, R> {
    Test {
        with: range,
        run: |range, value| ensure(range.contains(value), Reason::OutOfRange),
        reword: |range, cause| {
            cause.reason = match (cause.reason, range.start_bound(), range.end_bound()) {
                (Reason::BelowType, Bound::Unbounded, _) => Reason::BelowOpenEnd,
                (Reason::AboveType, _, Bound::Unbounded) => Reason::AboveOpenEnd,
                (Reason::BelowType | Reason::AboveType, ..) => Reason::OutOfRange,
                (reason, ..) => reason,
            }
        },
    }
}

/// `choices` of values, so that `0x10` is `16`.
pub fn among_values<T: PartialEq>(values: &[T]) -> Test<T, &[T]> {
    Test {
        with: values,
        run: |values, value| ensure(values.contains(value), Reason::NotAChoice),
        reword: |_, cause| {
            if let Reason::BelowType | Reason::AboveType | Reason::Zero = cause.reason {
                // Or the limits of the type would be listed as the choices.
                cause.texts.0.clear();
                cause.reason = Reason::NotAChoice;
            }
        },
    }
}

/// `choices` of words. The declared spelling is the one converted, in whatever case it was typed.
pub fn among_words<C: Convert, W: IntoIterator<Item: AsRef<str>>>(
    inner: C,
    words: impl Fn() -> W,
) -> impl Convert<Value = C::Value> {
    around(inner, move |inner, given| {
        let typed = given.bytes();
        if words().into_iter().any(|word| word.as_ref().as_bytes() == typed) {
            return inner.convert(given);
        }
        let is_it = |word: &W::Item| word.as_ref().as_bytes().eq_ignore_ascii_case(typed);
        match words().into_iter().find(is_it).filter(|_| given.ignore_case) {
            Some(word) => inner.convert(&mut given.with(Input::Part(word.as_ref().as_bytes()))),
            None => Err(Fault::new(Reason::NotAChoice)),
        }
    })
}

/// For `ignore_case` on one field.
pub fn in_any_case<C: Convert>(inner: C) -> impl Convert<Value = C::Value> {
    around(inner, |inner, given| {
        given.ignore_case = true;
        inner.convert(given)
    })
}

pub fn trimmed<C: Convert>(inner: C) -> impl Convert<Value = C::Value> {
    around(inner, |inner, given| {
        let bytes = given.bytes();
        let text = given.as_str().map_or(bytes.trim_ascii(), |text| text.trim().as_bytes());
        if text.len() == bytes.len() {
            return inner.convert(given);
        }
        inner.convert(&mut given.with(Input::Part(text)))
    })
}

pub fn sourced<C: Convert>(inner: C) -> impl Convert<Value = Sourced<C::Value>> {
    around(inner, |inner, given| Ok(Sourced::new(inner.convert(given)?, Source::of(&given.origin))))
}

/// The inner `Option` of an `Option<Option<T>>`.
pub fn optional<C: Convert>(inner: C) -> impl Convert<Value = Option<C::Value>> {
    around(inner, |inner, given| (!given.is_bare()).then(|| inner.convert(given)).transpose())
}

pub fn implicit<C: Convert>(
    inner: C,
    value: impl Fn() -> C::Value,
) -> impl Convert<Value = C::Value> {
    around(
        inner,
        move |inner, given| if given.is_bare() { Ok(value()) } else { inner.convert(given) },
    )
}

pub fn implicit_text<C: Convert>(inner: C, text: &'static str) -> impl Convert<Value = C::Value> {
    around(inner, move |inner, given| match given.input {
        Input::Bare => inner.convert(&mut given.with(Input::Part(text.as_bytes()))),
        _ => inner.convert(given),
    })
}

/// `flagged, implicit = value`, whose type needs no conversion.
pub fn constant<T>(value: impl Fn() -> T) -> impl Convert<Value = T> {
    struct Constant<F>(F);

    impl<T, F: Fn() -> T> Convert for Constant<F> {
        type Value = T;

        fn convert(&self, _: &mut Occurrence<'_>) -> Result<T, Fault> {
            Ok(self.0())
        }
    }

    Constant(value)
}
