//! Every test that runs in this process, with a module for each topic.

mod line;
mod meaning;
mod program;

mod by_name;
mod commands;
mod completions;
mod composition;
mod conditions;
mod declaring;
mod dialects;
mod doc_comments;
mod documents;
mod endings;
mod examples;
mod files;
mod format;
mod from_clap;
mod growth;
mod habits;
mod help;
mod imports;
mod loose;
mod meetings;
#[cfg(not(windows))]
mod misuse;
mod over;
mod overrides;
mod peers;
mod reading;
mod relations;
mod shapes;
mod slips;
mod to_args;
mod tokenizer;
mod typing;
mod unusual;
mod values;
