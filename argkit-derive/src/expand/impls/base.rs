//! What lets a struct lie over a base, as `parse_over` has it.

use proc_macro2::TokenStream;

use crate::attr::{Attrs, Key};
use crate::expand::glue::glue;
use crate::model::{Field, Members, Role};

/// The method by which it takes from a base each field that was not given. Any struct may be
/// flattened into one that has a base.
pub fn merge(members: &Members<'_>, attrs: &Attrs) -> TokenStream {
    let step = |field: &Field<'_>| {
        let ident = field.ident;
        let both = glue!(&mut self.#ident, &mut __base.#ident);
        match field.role {
            Role::Flatten => {
                let merge = of_group(field);
                glue!(__under.group(#both, |__own, __base, __under| #merge)?;)
            }
            _ if field.has_slot() => glue!(__under.field(#both);),
            _ => glue!(::core::mem::swap(#both);),
        }
    };
    let steps = members.0.iter().map(step);
    let validate =
        attrs.has(Key::Validate).then(|| glue!(Self::__argkit_validate(self, __under.link)?;));
    glue! {
        #[inline]
        pub fn __argkit_under(&mut self, __base: &mut Self, __under: &mut __argkit::Under<'_>) -> __argkit::Option<()> {
            #(#steps)* #validate __argkit::Some(())
        }
    }
}

fn of_group(field: &Field<'_>) -> TokenStream {
    let own = if field.shape.name == "Box" { glue!((**__own)) } else { glue!(__own) };
    let merge = glue!({ use __argkit::NoMembers as _; #own.__argkit_under(__base, __under) });
    if !field.is_optional {
        return merge;
    }
    glue!(match (__own, __base) {
        (__argkit::Some(__own), __argkit::Some(__base)) => #merge,
        _ => __argkit::Some(()),
    })
}

/// The body of `impl Defaults`.
pub fn defaults(is_sound: bool) -> TokenStream {
    let fallback = (!is_sound).then(|| {
        glue!(
            use __argkit::NoMembers as _;
        )
    });
    glue! {
        fn member(&self, __path: &[__argkit::usize]) -> __argkit::Option<__argkit::String> {
            #fallback self.__argkit_member(__path)
        }

        fn merge(&mut self, __base: &mut Self, __under: &mut __argkit::Under<'_>) -> __argkit::Option<()> {
            #fallback self.__argkit_under(__base, __under)
        }
    }
}
