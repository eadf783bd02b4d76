//! The manual as doctests: `cargo test --doc` runs every Rust block of these pages.

macro_rules! pages {
    ($($module:ident $path:literal)*) => {
        $(
            #[cfg(doctest)]
            #[doc = include_str!(concat!("../", $path))]
            mod $module {}
        )*

        #[cfg(test)]
        const PAGES: &[&str] = &[$($path),*];
    };
}

pages! {
    readme "README.md"
    architecture "docs/architecture.md"
    performance "docs/performance.md"
    crate_readme "argkit/README.md"
    reference "argkit/reference.md"
    completions "docs/completions.md"
    dialects "docs/dialects.md"
    documents "docs/documents.md"
    errors "docs/errors.md"
    files "docs/files.md"
    from_clap "docs/from-clap.md"
    from_others "docs/from-others.md"
    help "docs/help.md"
    loose "docs/loose.md"
    recipes "docs/recipes.md"
    to_args "docs/to-args.md"
    tokenizer "docs/tokenizer.md"
    tutorial "docs/tutorial.md"
}

#[cfg(test)]
mod tests {
    use std::path::Path;

    #[test]
    fn every_page_is_listed() {
        let root = Path::new(env!("CARGO_MANIFEST_DIR"));
        let docs = root.join("docs").read_dir().unwrap();
        let docs =
            docs.map(|entry| format!("docs/{}", entry.unwrap().file_name().to_str().unwrap()));
        let missing: Vec<_> = docs
            .chain(["README.md".to_owned()])
            .filter(|page| page.ends_with(".md") && root.join(page).exists())
            .filter(|page| !super::PAGES.contains(&page.as_str()))
            .collect();
        assert!(missing.is_empty(), "add {missing:?} to `pages!` in tests/docs.rs");
    }

    #[test]
    fn every_attribute_is_in_an_example_of_the_reference() {
        let blocks = include_str!("../argkit/reference.md").split("```").skip(1).step_by(2);
        let lines: Vec<_> = blocks.flat_map(str::lines).map(str::trim_start).collect();
        let source = include_str!("../argkit-derive/src/attr/key.rs");
        let (arg, command) = source.split_once("const COMMAND").unwrap();
        for (specs, start) in [(arg, "#[arg("), (command, "#[command(")] {
            let attributes = lines.iter().filter(|line| line.starts_with(start));
            let used: Vec<_> =
                attributes.flat_map(|line| line.split([' ', ',', '(', ')'])).collect();
            let names: Vec<_> = specs.split("(Key::").filter_map(name_of_spec).collect();
            let missing: Vec<_> = names.iter().filter(|name| !used.contains(name)).collect();
            assert!(names.len() > 20 && missing.is_empty(), "no example has {start}{missing:?})]");
        }
    }

    /// `short`, of `Short, "short", ..`.
    fn name_of_spec(spec: &str) -> Option<&str> {
        spec.split_once(", ")?.1.strip_prefix('"')?.split('"').next()
    }
}
