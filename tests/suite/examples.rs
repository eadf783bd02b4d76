//! The examples, run as processes. Each has a transcript: what was typed, and all that came of it.

mod cargo_ship;
mod find;
mod particles;
mod serve;
mod transcript;
mod vcs;
mod wc;
