//! Declarations that hold themselves, such as `enum Expression { Not(Box<Expression>), .. }`.

use crate::bind::Scope;

/// No program nests its subcommands deeper than this unless they go on for ever.
const DEEPEST: usize = 16;

/// The command above `scope` whose subcommands come round again at it.
pub(super) fn start<'a>(scope: &'a Scope<'a>) -> Option<&'a Scope<'a>> {
    let table = |scope: &'a Scope<'a>| scope.menu().map(|menu| menu.table.bytes);
    let own = table(scope)?;
    let alike = scope.and_ancestors().skip(1).find(|above| table(above) == Some(own))?;
    // Two enums may be spelled alike and hold different things, so the tables alone prove nothing.
    goes_down(scope, DEEPEST).then_some(alike)
}

fn goes_down(scope: &Scope<'_>, levels: usize) -> bool {
    let mut found = levels == 0;
    if let (Some(menu), 1..) = (scope.menu(), levels) {
        menu.each(&mut |scope| found = found || goes_down(scope, levels - 1));
    }
    found
}
