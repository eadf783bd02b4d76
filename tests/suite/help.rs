//! What people read: help pages and errors, at any width and on any stream.

mod built_in;
mod colors;
mod errors;
mod order;
mod pages;
mod secrets;
mod streams;
mod texts;
mod tips;
pub mod tool;
mod width;
