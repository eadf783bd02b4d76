//! Text that was made at run time, and is then as good as a table's own.
//!
//! The engine borrows all of its text, which keeps the code to free it out of every program. What a
//! declaration computes is little and seldom changes, so one copy of each text is kept for good.

use std::sync::{Mutex, PoisonError};

#[inline]
pub fn intern(text: String) -> &'static str {
    static TEXTS: Mutex<Vec<&'static str>> = Mutex::new(Vec::new());

    let mut texts = TEXTS.lock().unwrap_or_else(PoisonError::into_inner);
    match texts.binary_search(&text.as_str()) {
        Ok(place) => texts[place],
        Err(place) => {
            let text = &*text.leak();
            texts.insert(place, text);
            text
        }
    }
}
