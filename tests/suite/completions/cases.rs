//! What is typed after `probe`, and the words that it then gets. Every shell runs this one table.

use std::fs;
use std::os::unix::fs::{PermissionsExt, symlink};

use argkit::Shell::{self, Bash, Elvish, Fish, Nushell, PowerShell, Zsh};

use super::terminal::Terminal;
use crate::program;

/// A shell that evaluated any of this would make the file `ran`.
pub const CODE: &str = "$(touch ran)`touch ran`(touch ran);touch ran";

/// Keys, words, and the shells that are left out. In the words, `HOME` and `CODE` stand for those.
pub type Case = (&'static str, &'static str, &'static [Shell]);

/// What a shell does with a quote when the word may go on.
const LEAVE_OPEN: &[Shell] = &[Zsh, Fish];
const CLOSE: &[Shell] = &[Bash, Elvish, Nushell, PowerShell];

/// The scripts of the release pass these too.
pub const OF_THE_RELEASE: &[Case] = &[
    ("co\t pl\t", "[count][plain.txt]", &[]),
    ("--lev\t hi\t", "[--levels][high]", &[]),
    ("--levels=hi\t", "[--levels=high]", &[]),
    ("-lhi\t", "[-lhigh]", &[]),
    ("-l low,hi\t", "[-l][low,high]", &[]),
    ("-l lo\t,hi\t", "[-l][low,high]", &[Fish]),
    ("--file=caf\t", "[--file=café.txt]", &[]),
    ("--file sr\tm\t", "[--file][src/main.rs]", &[]),
    ("count 'my fi\t", "[count][my file.txt]", &[]),
    ("count \"my dir/it\t", "[count][my dir/it's here.md]", &[]),
    ("count 'my file.txt' pl\t", "[count][my file.txt][plain.txt]", &[]),
    ("count od\t", "[count][odd.CODE]", &[]),
    ("--odd a\t", "[--odd][a:b\\c*'d\"$VARIABLE!!CODE]", &[]),
    ("--odd 'a\t", "[--odd][a:b\\c*'d\"$VARIABLE!!CODE]", &[]),
    ("--odd \"a\t", "[--odd][a:b\\c*'d\"$VARIABLE!!CODE]", &[]),
    ("--items 'k l,i\t", "[--items][k l,item]", &[Zsh]),
    ("--items 'k l,i\t'", "[--items][k l,item]", &[Bash, Fish, Elvish, Nushell, PowerShell]),
    // Elvish drops a candidate that differs in case.
    ("--levels=HI\t", "[--levels=high]", &[Elvish]),
    // What follows the cursor is no part of the question.
    ("co plain.txt\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\t", "[count][plain.txt]", &[]),
    ("--under m\t", "[--under][my dir/]", &[]),
    ("--under=m\t", "[--under=my dir/]", &[]),
    ("--exec probe-r\t", "[--exec][probe-runs]", &[]),
    ("--exec ./tools/b\t", "[--exec][./tools/build.sh]", &[]),
    ("--new pl\t", "[--new][pl]", &[PowerShell]),
];

pub const OF_TODAY: &[Case] = &[
    // A path goes on after a folder.
    ("--file 'my d\tin\t", "[--file][my dir/in.txt]", &[]),
    ("--file \"my d\tin\t", "[--file][my dir/in.txt]", &[]),
    ("--file='my d\tin\t", "[--file=my dir/in.txt]", &[]),
    ("--file Bo\tin\t", "[--file][Bob’s [old] $files/in.txt]", &[]),
    ("--file=Bo\tin\t", "[--file=Bob’s [old] $files/in.txt]", &[]),
    ("--file sr\tmain.rs", "[--file][src/main.rs]", &[]),
    ("--file 'my d\tin.txt", "[--file][my dir/in.txt]", LEAVE_OPEN),
    ("--file 'my d\tin.txt'", "[--file][my dir/in.txt]", CLOSE),
    ("--key 'my d\tx", "[--key][my dir/x]", LEAVE_OPEN),
    ("--key 'my d\tx'", "[--key][my dir/x]", CLOSE),
    ("--key 'my k\t1", "[--key][my key=1]", LEAVE_OPEN),
    ("--key 'my k\t1'", "[--key][my key=1]", CLOSE),
    ("--file my\\ d\tin\t", "[--file][my dir/in.txt]", &[Elvish, Nushell, PowerShell]),
    ("--items k\\ l,i\t", "[--items][k l,item]", &[Elvish, Nushell, PowerShell]),
    // PowerShell puts no space after any candidate.
    ("co\tpl\tcaf\t", "[count][plain.txt][café.txt]", &[PowerShell]),
    // A dot in a one-dash word.
    ("-fsrc/m\t", "[-fsrc/main.rs]", &[]),
    ("-fsrc/main.r\t", "[-fsrc/main.rs]", &[]),
    ("-f./sr\tm\t", "[-f./src/main.rs]", &[]),
    ("-fsr\tmain.rs", "[-fsrc/main.rs]", &[]),
    ("-kv\t", "[-kv1.2]", &[]),
    // Hidden files.
    ("--file=.h\t", "[--file=.hidden]", &[]),
    ("--file .h\t", "[--file][.hidden]", &[]),
    ("--file src/\t", "[--file][src/main.rs]", &[]),
    // What stands earlier on the line. Elvish gives a script no word that has a wildcard.
    ("--key '*' co\t", "[--key][*][count]", &[]),
    ("--key '' co\t", "[--key][][count]", &[]),
    ("--key sr* co\t", "[--key][src][count]", &[Elvish]),
    ("2>/dev/null co\t", "[count]", &[Nushell]),
    ("--levels 2> /dev/null hi\t", "[--levels][high]", &[Nushell]),
    // The home folder. Fish and elvish drop a candidate that does not start as the word does.
    ("--file ~/do\tn\t", "[--file][HOME/docs/notes.txt]", &[]),
    ("--file ~/fa\t", "[--file][HOME/far away]", &[]),
    ("--file=~/do\tn\t", "[--file=HOME/docs/notes.txt]", &[Fish, Elvish]),
    ("--file=~/fa\t", "[--file=HOME/far away]", &[Fish, Elvish]),
    ("--file '~/fa\t", "[--file][HOME/far away]", &[Fish, Elvish]),
    ("-f~/docs/n\t", "[-fHOME/docs/notes.txt]", &[Fish, Elvish]),
    ("'@~/docs/n\t", "[@HOME/docs/notes.txt]", &[Fish, Elvish]),
    ("--inputs a,~/docs/n\t", "[--inputs][a,HOME/docs/notes.txt]", &[Fish, Elvish]),
    ("--under=~/do\t", "[--under=HOME/docs/]", &[Fish, Elvish]),
    ("--file=~/do\t", "[--file=~/do]", &[Bash, Zsh, Nushell, PowerShell]),
    // Variables. Nushell has none inside a word. In quotes, elvish has none, and zsh's own first
    // Tab expands one.
    ("--file $DIR/m\t", "[--file][HOME/work/src/main.rs]", &[Nushell]),
    ("--file=$DIR/m\t", "[--file=HOME/work/src/main.rs]", &[Nushell]),
    ("--file=$HOME/do\tn\t", "[--file=HOME/docs/notes.txt]", &[Nushell]),
    ("-f$HOME/docs/n\t", "[-fHOME/docs/notes.txt]", &[Nushell]),
    ("--inputs a,$DIR/m\t", "[--inputs][a,HOME/work/src/main.rs]", &[Nushell]),
    ("--file=$SPACED/in\t", "[--file=HOME/work/my dir/in.txt]", &[Nushell]),
    ("--file=\"$SPACED/in\t", "[--file=HOME/work/my dir/in.txt]", &[Nushell, Elvish, Zsh]),
    ("--file=${DIR}/m\t", "[--file=HOME/work/src/main.rs]", &[Nushell, Elvish, Fish]),
    // Programs, and nothing.
    ("--exec ./tools/\t", "[--exec][./tools/build.sh]", &[]),
    ("--exec=./too\t", "[--exec=./tools/]", &[]),
    ("--exec ~/work/tools/\t", "[--exec][HOME/work/tools/build.sh]", &[]),
    ("--new pl\t", "[--new][pl]", &[]),
    ("--new=pl\t", "[--new=pl]", &[]),
    ("--under pl\t", "[--under][pl]", &[]),
];

/// A home with the program and the files that the cases name.
pub fn home(shell: Shell) -> Terminal {
    let terminal = Terminal::new(shell);
    symlink(program::path("tab-probe"), terminal.path("bin/probe")).unwrap();
    let odd = format!("odd.{CODE}");
    for name in [
        &odd,
        ".hidden",
        "plain.txt",
        "café.txt",
        "my file.txt",
        "my dir/in.txt",
        "my dir/it's here.md",
        "Bob’s [old] $files/in.txt",
        "src/.main.rs",
        "src/main.rs",
        "tools/about.txt",
        "../bin/probe-reads",
        "../docs/notes.txt",
        "../far away",
    ] {
        terminal.write(&format!("work/{name}"), "");
    }
    for name in ["bin/probe-runs", "work/tools/build.sh"] {
        terminal.write(name, "#!/bin/sh\n");
        fs::set_permissions(terminal.path(name), fs::Permissions::from_mode(0o755)).unwrap();
    }
    terminal
}

/// Runs each case as the words of `command`, and reports all that go wrong.
#[track_caller]
pub fn check(terminal: &Terminal, command: &str, cases: &[Case]) {
    let (home, mut wrong) = (terminal.path("work"), Vec::new());
    let home = home.parent().unwrap().to_str().unwrap();
    for (keys, words, _) in cases.iter().filter(|case| !case.2.contains(&terminal.shell)) {
        let words = words.replace("HOME", home).replace("CODE", CODE);
        let printed = terminal.run(&format!("{command} {}", spelled_for(terminal.shell, keys)));
        if printed != format!("got {words}") {
            wrong.push(format!("{keys:?} should give {words}, but printed: {printed}"));
        }
    }
    assert!(wrong.is_empty(), "in {}:\n{}", terminal.shell, wrong.join("\n"));
    assert!(!terminal.path("work/ran").exists(), "{} evaluated a candidate", terminal.shell);
}

/// Each shell has its own way to name a variable of the environment.
fn spelled_for(shell: Shell, keys: &str) -> String {
    let keys = keys.replace('\x02', "\x1b[D");
    match shell {
        Elvish => keys.replace('$', "$E:"),
        PowerShell => {
            let keys = keys.replace("$DIR", "$env:DIR").replace("${DIR", "${env:DIR");
            keys.replace("$SPACED", "$env:SPACED").replace("/dev/null", "$null")
        }
        _ => keys,
    }
}
