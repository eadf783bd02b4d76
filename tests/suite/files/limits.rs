//! Files that cannot be read to their end.

use super::{Folder, Tool};

const MIB: usize = 1 << 20;
const TOO_LARGE: &str = "it goes past the limit of 64 MiB for all files together";

#[test]
fn a_loop_is_named() {
    let folder =
        Folder::with(&[("a", "'@%b'"), ("b", "x\n'@%c' y"), ("c", "'@%b'"), ("d", "'@%d' '@%d'")]);
    assert_eq!(
        folder.refusal::<Tool>("@%a"),
        "cannot read the response file '%b': it names itself, in a loop: %b -> %c -> %b (at %c:1)"
    );
    assert!(folder.refusal::<Tool>("@%d").contains("in a loop: %d -> %d"));
}

#[cfg(unix)]
#[test]
fn a_loop_is_seen_through_a_link() {
    let folder = Folder::with(&[("a", "'@%link'")]);
    std::os::unix::fs::symlink(folder.path("a"), folder.path("link")).unwrap();
    assert!(folder.refusal::<Tool>("@%a").contains("in a loop: %a -> %link"));
}

#[test]
fn files_nest_sixteen_deep() {
    let folder = Folder::with(&[("16", "end")]);
    for depth in 0..16 {
        folder.write(&depth.to_string(), folder.expand(&format!("'@%{}'", depth + 1)));
    }
    assert_eq!(folder.parse::<Tool>("@%1").words, ["end"]);
    assert_eq!(
        folder.refusal::<Tool>("@%0"),
        "cannot read the response file '%16': response files may nest only 16 deep (at %15:1)"
    );
}

#[test]
fn small_files_that_multiply_come_to_an_end() {
    let folder = Folder::with(&[("9", &format!("#{}", "-".repeat(MIB)))]);
    for depth in 0..9 {
        folder.write(&depth.to_string(), folder.expand(&format!("'@%{}' ", depth + 1)).repeat(10));
    }
    assert!(folder.refusal::<Tool>("@%0").contains(TOO_LARGE));
}

#[test]
fn a_file_that_is_named_too_often_is_not_called_too_large() {
    let folder = Folder::with(&[("empty", "")]);
    folder.write("a", folder.expand("'@%empty'\n").repeat(200_000));
    assert_eq!(
        folder.refusal::<Tool>("@%a"),
        "cannot read the response file '%empty': it goes past the limit of 131072 files, \
         which counts a file each time it is named (at %a:131072)"
    );
}

#[test]
fn the_limit_is_for_all_files_together() {
    let folder = Folder::new();
    folder.write("comment", format!("#{}", "-".repeat(16 * MIB - 1)));
    folder.write("settings", "jobs = 1");
    assert_eq!(
        folder.refusal::<Tool>("@%comment @%comment @%comment @%comment --config %settings"),
        format!("cannot read the settings file '%settings': {TOO_LARGE}")
    );
}

#[test]
fn a_file_past_the_limit_is_refused() {
    let folder = Folder::new();
    std::fs::File::create(folder.path("a")).unwrap().set_len(64 * MIB as u64 + 1).unwrap();
    for line in ["@%a", "--config %a"] {
        assert!(folder.refusal::<Tool>(line).ends_with(TOO_LARGE), "{line}");
    }
}

#[cfg(unix)]
#[test]
fn an_endless_stream_is_refused() {
    for line in ["@/dev/zero", "--config /dev/zero"] {
        assert!(Folder::new().refusal::<Tool>(line).ends_with(TOO_LARGE), "{line}");
    }
}

#[test]
fn a_folder_is_refused() {
    let folder = Folder::new();
    std::fs::create_dir(folder.path("a")).unwrap();
    for (line, sort) in [("@%a", "response"), ("--config %a", "settings")] {
        let expected = format!("cannot read the {sort} file '%a': it is a folder");
        assert_eq!(folder.refusal::<Tool>(line), expected);
    }
}

#[test]
fn settings_that_nest_without_end_are_refused() {
    let arrays = format!("name = {}", "[".repeat(100_000));
    let keys = format!("{}b = 1", "a.".repeat(100_000));
    for text in [arrays, keys] {
        let refusal = Folder::with(&[("a", &text)]).refusal::<Tool>("--config %a");
        assert!(refusal.starts_with("cannot read the settings file '%a'"), "{refusal}");
        assert!(refusal.ends_with("its arrays or tables are nested too deeply"), "{refusal}");
    }
}
