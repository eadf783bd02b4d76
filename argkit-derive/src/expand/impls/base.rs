//! What lets a struct lie over a base, as `parse_over` has it.

use proc_macro2::TokenStream;

use crate::attr::{Attrs, Key};
use crate::expand::glue::glue;
use crate::model::{Field, Members, Role};

/// The method by which it takes from a base each field that was not given. Any struct may be
/// flattened into one that has a base.
pub fn merge(members: &Members<'_>) -> TokenStream {
    let step = |field: &Field<'_>| {
        let ident = field.ident;
        let both = glue!(&mut self.#ident, &mut __base.#ident);
        match field.role {
            Role::Flatten => {
                let merge = merge_group(field);
                glue!(__under.group(#both, |__own, __base, __under| #merge);)
            }
            _ if field.has_slot() => glue!(__under.field(#both);),
            _ => glue!(::core::mem::swap(#both);),
        }
    };
    let steps = members.0.iter().map(step);
    glue! {
        #[inline]
        pub fn __argkit_under(&mut self, __base: &mut Self, __under: &mut __argkit::Under<'_>) {
            #(#steps)*
        }
    }
}

fn merge_group(field: &Field<'_>) -> TokenStream {
    let merge = call(field, glue!(__argkit_under(__base, __under)));
    if !field.is_optional {
        return merge;
    }
    glue!(if let (__argkit::Some(__own), __argkit::Some(__base)) = (__own, __base) #merge)
}

/// A block that calls a method of the struct that a flattened field has in `__own`, if that has any.
fn call(field: &Field<'_>, method: TokenStream) -> TokenStream {
    let own = if field.shape.name == "Box" { glue!((**__own)) } else { glue!(__own) };
    glue!({ use __argkit::NoMembers as _; #own.#method })
}

/// The method that checks a merged value: the structs flattened into it, and then itself.
pub fn validate_all(members: &Members<'_>, attrs: &Attrs) -> Option<TokenStream> {
    let of_group = |field: &Field<'_>| {
        let (ident, validate) = (field.ident, call(field, glue!(__argkit_validate_all(__link)?;)));
        match field.is_optional {
            true => glue!(if let __argkit::Some(__own) = &self.#ident #validate),
            false => glue!(let __own = &self.#ident; #validate),
        }
    };
    let mut steps = TokenStream::from_iter(
        members.0.iter().filter(|it| it.role == Role::Flatten).map(of_group),
    );
    if attrs.has(Key::Validate) {
        steps.extend(glue!(Self::__argkit_validate(self, __link)?;));
    }
    (!steps.is_empty()).then(|| {
        glue! {
            #[inline]
            pub fn __argkit_validate_all(&self, __link: &__argkit::Link<'_>) -> __argkit::Option<()> {
                #steps __argkit::Some(())
            }
        }
    })
}

/// The body of `impl Defaults`.
pub fn defaults() -> TokenStream {
    glue! {
        fn __member(&self, __path: &[__argkit::usize]) -> __argkit::Member {
            use __argkit::NoMembers as _;
            self.__argkit_member(__path)
        }

        fn __merge(&mut self, __base: &mut Self, __under: &mut __argkit::Under<'_>) {
            use __argkit::NoMembers as _;
            self.__argkit_under(__base, __under)
        }

        fn __validate(&self, __link: &__argkit::Link<'_>) -> __argkit::Option<()> {
            use __argkit::NoMembers as _;
            self.__argkit_validate_all(__link)
        }
    }
}
