//! The paths in code that does not parse by itself, such as the body of a macro.

use proc_macro2::{Spacing, TokenStream, TokenTree};

use super::resolve::Space;

pub fn paths_in(tokens: TokenStream) -> Vec<(syn::Path, Space)> {
    let (trees, mut paths) = (Vec::from_iter(tokens), Vec::new());
    let is = |at: usize, mark: char| matches!(trees.get(at), Some(TokenTree::Punct(it)) if it.as_char() == mark);
    let is_joint = |at: usize| matches!(trees.get(at), Some(TokenTree::Punct(it)) if it.spacing() == Spacing::Joint);
    let mut at = 0;
    while let Some(tree) = trees.get(at) {
        let start = at;
        at += 1;
        if let TokenTree::Group(group) = tree {
            paths.extend(paths_in(group.stream()));
        }
        if !matches!(tree, TokenTree::Ident(_)) {
            continue;
        }
        while is(at, ':')
            && is_joint(at)
            && is(at + 1, ':')
            && matches!(trees.get(at + 2), Some(TokenTree::Ident(_)))
        {
            at += 3;
        }
        let is_member = start > 0 && (is(start - 1, '.') || is(start - 1, '$'));
        let space = if is(at, '!') { Space::Macros } else { Space::Items };
        let path = syn::parse2(trees[start..at].iter().cloned().collect()).ok();
        paths.extend(path.filter(|_| !is_member).map(|path| (path, space)));
    }
    paths
}
