//! The files that the derive and the core each hold a copy of.

#[test]
fn the_derive_writes_the_format_that_the_core_reads() {
    let written = include_str!("../../argkit-derive/src/format.rs");
    let read = include_str!("../../argkit-core/src/table/format.rs");
    for (written, read) in written.lines().zip(read.lines()) {
        assert_eq!(written, read, "copy the file that has changed over the other");
    }
    assert_eq!(written.len(), read.len(), "copy the file that has changed over the other");
}

#[test]
fn no_two_flags_of_one_kind_share_a_bit() {
    let (mut kind, mut taken) = ("", std::collections::HashSet::new());
    for line in include_str!("../../argkit-core/src/table/format.rs").lines() {
        kind = if line.starts_with("impl") { line } else { kind };
        if let Some((_, bit)) = line.split_once("Self::bit(") {
            assert!(taken.insert((kind, bit)), "{line}");
        }
    }
    assert!(taken.len() > 50, "the flags are no longer spelled as this test expects");
}

#[test]
fn a_literal_is_cleaned_as_computed_text_is() {
    let literal = include_str!("../../argkit-derive/src/prose.rs");
    let computed = include_str!("../../argkit-core/src/layout/prose.rs");
    assert!(literal == computed, "copy the file that has changed over the other");
}
