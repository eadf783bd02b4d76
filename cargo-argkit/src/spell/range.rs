//! The range of a number.

use syn::{Expr, ExprRange, Lit, RangeLimits};

use super::speller::Speller;
use crate::names::{bare, last_name, literal};
use crate::read::{Field, Setting};

impl<'a> Speller<'_, 'a> {
    /// clap's ends are `i64` or `u64`, and argkit's are of the field's type.
    pub fn range(
        &mut self,
        field: &Field<'a>,
        setting: &Setting,
        range: &ExprRange,
    ) -> Option<String> {
        let ty = field.element_name();
        let mut end = |end: Option<&Expr>| end.and_then(|end| self.range_end(setting, end, &ty));
        let (least, most) = (end(range.start.as_deref()), end(range.end.as_deref()));
        let is_closed = matches!(range.limits, RangeLimits::Closed(_)) && most.is_some();
        (least.is_some() || most.is_some()).then(|| {
            format!(
                "{}..{}{}",
                least.unwrap_or_default(),
                if is_closed { "=" } else { "" },
                most.unwrap_or_default()
            )
        })
    }

    /// `None` if it is beyond every value of the type.
    fn range_end(&mut self, setting: &Setting, end: &Expr, ty: &str) -> Option<String> {
        let inner = match bare(end) {
            Expr::Cast(cast) => &*cast.expr,
            Expr::Call(call) if matches!(&*call.func, Expr::Path(it) if last_name(&it.path) == "from") => {
                call.args.first()?
            }
            other => other,
        };
        let (sign, size) =
            if let Expr::Unary(negated) = inner { ("-", &*negated.expr) } else { ("", inner) };
        if let Some(Lit::Int(number)) = literal(size) {
            let bits = ty.get(1..).and_then(|bits| bits.parse::<u32>().ok()).unwrap_or(64).min(64);
            let most =
                (1_u128 << (bits - u32::from(ty.starts_with('i')))) - u128::from(sign.is_empty());
            let fits = number.base10_parse::<u128>().is_ok_and(|it| it <= most)
                && (sign.is_empty() || !ty.starts_with('u'));
            return fits.then(|| {
                format!("{sign}{}", number.to_string().trim_end_matches(number.suffix()))
            });
        }
        let (source, text) = (self.source(setting), self.receiver(setting, inner));
        let is_typed = self
            .changes
            .names
            .constant(source, inner)
            .is_some_and(|(home, own, _)| home.text_of(own) == ty);
        Some(if is_typed || text.starts_with(&format!("{ty}::")) {
            text
        } else {
            format!("{text} as {ty}")
        })
    }
}
