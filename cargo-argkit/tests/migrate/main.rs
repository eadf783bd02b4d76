//! `cargo argkit migrate`, run as a user runs it.

mod manifests;
mod meaning;
mod project;
mod promises;
mod rewrites;
