//! Picks a type's conversion by the traits that it has.
//!
//! `pick::<T>().converter()` takes the first rank whose bounds `T` meets, since each derefs to
//! the next. So an alias works, and in generic code the declared bounds decide.

use std::any::type_name;
use std::ffi::OsString;
use std::fmt::Display;
use std::path::PathBuf;
use std::str::FromStr;

use super::choice::{self, Choice};
use super::scalar::{Radix, Scalar};
use super::{Convert, Fault, Kind, Occurrence, Reason, TypeInfo};
use crate::os;
use crate::table::Table;

/// Declares types that each deref to the next.
macro_rules! ranks {
    ($rank:ident $(=> $next:ident $(=> $rest:ident)*)?) => {
        pub struct $rank<T>(std::marker::PhantomData<fn() -> T>);

        impl<T> $rank<T> {
            pub const NEW: Self = Self(std::marker::PhantomData);
        }

        $(
            impl<T> std::ops::Deref for $rank<T> {
                type Target = $next<T>;

                fn deref(&self) -> &$next<T> {
                    &$next::NEW
                }
            }

            ranks!($next $(=> $rest)*);
        )?
    };
}

pub(crate) use ranks;

ranks!(Pick => ByChoice => ByOsString => ByFromStr => BySilentFromStr => ByString => ByStr => ByNothing);

/// A call, as each constant that glue borrowed would be one more for the compiler to evaluate.
pub fn pick<T>() -> Pick<T> {
    Pick::NEW
}

/// A rank is its own converter.
macro_rules! converter {
    ($rank:ident where [$($bounds:tt)*] { $($body:tt)* }) => {
        impl<T> $rank<T> where $($bounds)* {
            pub fn converter(&self) -> Self {
                Self::NEW
            }
        }

        impl<T> Convert for $rank<T> where $($bounds)* {
            type Value = T;

            $($body)*
        }
    };
}

// No built-in type can be a `Choice`, so the commonest rank may come first.
converter!(Pick where [T: Scalar] {
    fn convert(&self, given: &mut Occurrence<'_>) -> Result<T, Fault> {
        T::read(given)
    }

    fn describe(&self, info: &mut TypeInfo) {
        info.learn::<T>();
    }
});

converter!(ByChoice where [T: Choice] {
    fn convert(&self, given: &mut Occurrence<'_>) -> Result<T, Fault> {
        let place = choice::place_of(&T::__TABLE, given.bytes(), given.ignore_case);
        place.and_then(T::__at).ok_or_else(|| choice::refusal(&T::__TABLE))
    }

    fn describe(&self, info: &mut TypeInfo) {
        (info.table, info.measure) = (T::__TABLE, T::__MEASURE);
    }
});

converter!(ByOsString where [T: From<OsString>] {
    fn convert(&self, given: &mut Occurrence<'_>) -> Result<T, Fault> {
        Ok(os::from_bytes(given.take()).into())
    }

    fn describe(&self, info: &mut TypeInfo) {
        info.kind = Kind::Path;
    }
});

converter!(ByFromStr where [T: FromStr, T::Err: Display] {
    fn convert(&self, given: &mut Occurrence<'_>) -> Result<T, Fault> {
        given.as_str()?.parse().map_err(|error| Fault::foreign(&error))
    }
});

converter!(BySilentFromStr where [T: FromStr] {
    fn convert(&self, given: &mut Occurrence<'_>) -> Result<T, Fault> {
        given.as_str()?.parse().map_err(|_| Fault::new(Reason::Unexplained))
    }
});

converter!(ByString where [T: From<String>] {
    fn convert(&self, given: &mut Occurrence<'_>) -> Result<T, Fault> {
        Ok(given.as_str()?.to_owned().into())
    }
});

converter!(ByStr where [T: for<'a> From<&'a str>] {
    fn convert(&self, given: &mut Occurrence<'_>) -> Result<T, Fault> {
        Ok(given.as_str()?.into())
    }
});

/// Nothing has this trait: it is here for its message.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be read from a word",
    label = "argkit has no conversion for this type",
    note = "implement `FromStr` for it, derive `argkit::Choice`, or add `#[arg(parse = your_function)]`",
    note = "if it derives `Args` or `OneOf`, add `#[arg(flatten)]` or `#[arg(subcommand)]`"
)]
pub trait Readable {}

impl<T> ByNothing<T> {
    pub fn converter(&self) -> Self
    where
        T: Readable,
    {
        Self::NEW
    }
}

// With no bound, so that the message above is the only one.
impl<T> Convert for ByNothing<T> {
    type Value = T;

    fn convert(&self, _: &mut Occurrence<'_>) -> Result<T, Fault> {
        Err(Fault::new(Reason::Unexplained))
    }
}

/// `parse = f`. Only [`parse`] asks anything of `F`, so that a wrong function is one error.
pub struct Parse<T, F> {
    function: F,
    call: fn(&F, &str) -> Result<T, Fault>,
}

pub fn parse<T, E: Display, F: Fn(&str) -> Result<T, E>>(function: F) -> Parse<T, F> {
    Parse {
        function,
        call: |function, text| function(text).map_err(|error| Fault::foreign(&error)),
    }
}

impl<T, F> Convert for Parse<T, F> {
    type Value = T;

    fn convert(&self, given: &mut Occurrence<'_>) -> Result<T, Fault> {
        (self.call)(&self.function, given.as_str()?)
    }

    fn describe(&self, info: &mut TypeInfo) {
        // By name, as a `TypeId` would ask that `T` borrows nothing.
        if type_name::<T>() == type_name::<PathBuf>() {
            info.kind = Kind::ParsedPath;
        }
    }
}

/// `radix = N`. Only [`radix`] asks anything of `T`.
pub struct InRadix<T> {
    read: fn(&mut Occurrence<'_>) -> Result<T, Fault>,
    describe: fn(&mut TypeInfo),
}

pub fn radix<T: Radix, const N: u32>() -> InRadix<T> {
    const { assert!(N == 16 || T::ONLY.is_none(), "a float takes only `radix = 16`") };
    InRadix {
        read: |given| T::read_in(given, N),
        describe: |info| {
            info.learn::<T>();
            info.in_radix = Some(|decimal| Ok(T::read(decimal)?.spell_in(N)));
        },
    }
}

impl<T> Convert for InRadix<T> {
    type Value = T;

    fn convert(&self, given: &mut Occurrence<'_>) -> Result<T, Fault> {
        (self.read)(given)
    }

    fn describe(&self, info: &mut TypeInfo) {
        (self.describe)(info);
    }
}

/// `Pick::<T>::CHOICES` is the inherent constant for a `Choice`, and this one for any other type.
pub trait NoChoices {
    const CHOICES: Option<Table> = None;
}

impl<T> NoChoices for Pick<T> {}

impl<T: Choice> Pick<T> {
    pub const CHOICES: Option<Table> = Some(T::__TABLE);
}
