//! Every test that runs in this process, with a module for each topic.

mod line;
mod meaning;
mod program;

mod commands;
mod completions;
mod composition;
mod declaring;
mod dialects;
mod doc_comments;
mod documents;
mod examples;
mod files;
mod format;
mod growth;
mod habits;
mod help;
mod loose;
mod meetings;
#[cfg(not(windows))]
mod misuse;
mod peers;
mod reading;
mod relations;
mod shapes;
mod slips;
mod to_args;
mod tokenizer;
mod unusual;
mod values;
