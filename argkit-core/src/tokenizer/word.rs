//! The types that a tokenizer takes its words in.

use core::ffi::CStr;

/// One element of a line, as a [`Tokenizer`](crate::Tokenizer) takes it and gives it back.
///
/// It is `&str`, `&[u8]` or `&CStr`, and with `std` also `OsString` or `String`. No other type can be one.
#[diagnostic::on_unimplemented(
    message = "a tokenizer cannot read words of type `{Self}`",
    note = "a word is `&str`, `&[u8]`, `&CStr`, `OsString` or `String`; for a slice of them, add `.iter().cloned()`"
)]
pub trait Word: Bytes {}

/// Out of other crates' reach, which seals `Word`.
pub trait Bytes {
    fn raw(&self) -> &[u8];

    /// The word from `at` on, where a letter starts.
    fn tail(self, at: usize) -> Self;
}

macro_rules! words {
    ($($type:ty: |$word:ident, $at:ident| $raw:expr, $tail:expr;)*) => {$(
        impl Word for $type {}

        impl Bytes for $type {
            fn raw(&self) -> &[u8] {
                let $word = self;
                $raw
            }

            #[inline]
            fn tail(self, $at: usize) -> Self {
                let $word = self;
                $tail
            }
        }
    )*};
}

words! {
    &str: |word, at| word.as_bytes(), &word[at..];
    &[u8]: |word, at| word, &word[at..];
    &CStr: |word, at| word.to_bytes(), &word[at..];
}

#[cfg(feature = "std")]
words! {
    String: |word, at| word.as_bytes(), word[at..].to_owned();
    std::ffi::OsString: |word, at| word.as_encoded_bytes(), crate::os::from_bytes(word.raw()[at..].to_vec());
}
