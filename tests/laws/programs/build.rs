//! Writes the declarations, their twins, and the list of them all.

use std::{env, fs, path::Path};

use model::{Body, Item, Twin};

fn setting(name: &str, default: u64) -> u64 {
    println!("cargo::rerun-if-env-changed={name}");
    env::var(name).map_or(default, |text| {
        text.parse().unwrap_or_else(|_| panic!("{name} is {text:?}, which is no number"))
    })
}

/// Leaves out what `shared` has, since the time of a run is mostly that of compiling it.
fn module(name: &str, body: &Body, shared: &[Item]) -> String {
    let (outer, derives) =
        if shared.is_empty() { ("crate", ", ToArgs, PartialEq") } else { ("super", "") };
    let mut text = format!("pub mod {name} {{\nuse {outer}::*;\n");
    let items = model::items(body);
    for Item { name, text: item, derive, facts, .. } in
        items.iter().filter(|it| !shared.contains(it))
    {
        text += &format!("#[derive({derive}{derives})]\n{item}\n");
        text += &format!(
            "impl Facts for {name} {{ fn list(&self, out: &mut Vec<String>) {{ {facts} }} }}\n"
        );
    }
    text + &format!("pub type Root = {};\n", items.last().expect("a program is a type").name)
}

fn main() {
    let seed = setting("LAWS_SEED", 1);
    let (mut modules, mut list) = (String::new(), String::new());
    for seed in model::covering_seeds(seed, setting("LAWS_COUNT", 100) as usize) {
        let (body, name) = (model::generate(seed), format!("seed{seed}"));
        modules += &module(&name, &body, &[]);
        let mut twins = String::new();
        for kind in Twin::ALL {
            twins += &match kind.of(&body, seed) {
                None => "None, ".into(),
                Some(twin) => {
                    let inner = format!("{kind:?}").to_lowercase();
                    modules += &(module(&inner, &twin, &model::items(&body)) + "}\n");
                    format!("Some(Reader::of::<{name}::{inner}::Root>()), ")
                }
            };
        }
        modules += "}\n";
        list += &format!("Program::of::<{name}::Root>({seed}, &[{twins}]),\n");
    }
    let text = format!(
        "{modules}pub const SEED: u64 = {seed};\npub static PROGRAMS: &[Program] = &[\n{list}];\n"
    );
    let folder = env::var_os("OUT_DIR").expect("cargo sets it");
    fs::write(Path::new(&folder).join("programs.rs"), text).expect("the folder is cargo's own");
}
