//! A real shell in a terminal that tmux provides, with a home folder of its own.

use std::fs;
use std::path::PathBuf;
use std::process::Command;
use std::time::{Duration, Instant};

use argkit::Shell;
use tempfile::TempDir;

/// Only a failure waits this long.
const PATIENCE: Duration = Duration::from_secs(90);

pub struct Terminal {
    home: TempDir,
    pub shell: Shell,
}

impl Terminal {
    /// A home with the empty folders `bin`, which is on `PATH`, and `work`, where the shell starts.
    pub fn new(shell: Shell) -> Self {
        let terminal = Self { home: tempfile::tempdir().unwrap(), shell };
        for folder in ["bin", "work"] {
            fs::create_dir(terminal.path(folder)).unwrap();
        }
        terminal
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.home.path().join(name)
    }

    pub fn write(&self, name: &str, text: &str) {
        let path = self.path(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
    }

    /// Starts the shell with `setup` in its start-up file. Its prompt is `>>`, and the variables
    /// `DIR` and `SPACED` name the folders `work/src` and `work/my dir`.
    pub fn start(&self, setup: &str) {
        let (file, settings, command): (_, _, &[&str]) = match self.shell {
            Shell::Bash => (".bashrc", "PS1='>> '", &["bash", "--noprofile", "-i"]),
            Shell::Zsh => {
                (".zshrc", "PS1='>> '; unsetopt autoremoveslash", &["zsh", "--no-globalrcs", "-i"])
            }
            Shell::Fish => (".config/fish/config.fish", FISH, &["fish", "-i"]),
            Shell::Elvish => (".config/elvish/rc.elv", ELVISH, &["elvish", "-i"]),
            Shell::Nushell => (".config/nushell/config.nu", NUSHELL, &["nu", "--no-history"]),
            Shell::PowerShell => (POWERSHELL_PROFILE, POWERSHELL, &["pwsh", "-NoLogo"]),
            shell => panic!("{shell} cannot be started"),
        };
        let path = std::env::var_os("PATH").unwrap();
        let is_installed = std::env::split_paths(&path).any(|it| it.join(command[0]).is_file());
        assert!(is_installed, "{} is not on PATH", command[0]);
        // Without this folder, fish starts a process that reads every man page to fill it.
        fs::create_dir_all(self.path(".local/share/fish/generated_completions")).unwrap();
        self.write(file, &format!("{settings}\n{setup}\n"));
        self.tmux(&[&["new-session", "-d", "-x", "160", "-y", "50"], command].concat());
        self.wait_for_prompt();
    }

    fn command(&self) -> Command {
        let path = std::env::var_os("PATH").unwrap();
        let path = [self.path("bin")].into_iter().chain(std::env::split_paths(&path));
        let mut tmux = Command::new("tmux");
        tmux.env_clear().env("PATH", std::env::join_paths(path).unwrap()).env("LANG", "C.UTF-8");
        tmux.env("HOME", self.home.path()).env("XDG_RUNTIME_DIR", self.home.path());
        // Else PowerShell would call its makers.
        tmux.env("POWERSHELL_TELEMETRY_OPTOUT", "1").env("POWERSHELL_UPDATECHECK", "Off");
        tmux.env("DIR", self.path("work/src")).env("SPACED", self.path("work/my dir"));
        tmux.current_dir(self.path("work")).arg("-S").arg(self.path("socket"));
        tmux.args(["-u", "-f", "/dev/null"]);
        tmux
    }

    fn tmux(&self, words: &[&str]) -> String {
        let output = self.command().args(words).output().expect("cannot run tmux");
        assert!(output.status.success(), "tmux: {}", String::from_utf8_lossy(&output.stderr));
        String::from_utf8_lossy(&output.stdout).into_owned()
    }

    pub fn press(&self, key: &str) {
        self.tmux(&["send-keys", key]);
    }

    /// Types more of the line. The shell takes keys in order, so there is nothing to wait for.
    pub fn type_in(&self, keys: &str) {
        self.tmux(&["send-keys", "-l", "--", keys]);
    }

    /// Types `keys` and Enter, and gives what is printed between that line and the next prompt.
    #[track_caller]
    pub fn run(&self, keys: &str) -> String {
        self.clear();
        self.type_in(&format!("{keys}\r"));
        let printed = |screen: &str| {
            let (_, from_the_line) = screen.trim_end().strip_suffix("\n>>")?.rsplit_once(">> ")?;
            Some(from_the_line.split_once('\n')?.1.to_owned())
        };
        let screen = self.wait_until(&format!("the end of {keys:?}"), |it| printed(it).is_some());
        printed(&screen).unwrap()
    }

    #[track_caller]
    pub fn wait_until(&self, what: &str, holds: impl Fn(&str) -> bool) -> String {
        let start = Instant::now();
        loop {
            let screen = self.tmux(&["capture-pane", "-p"]);
            if holds(&screen) {
                return screen;
            }
            let shell = self.shell;
            assert!(start.elapsed() < PATIENCE, "{shell} never showed {what}:\n{}", screen.trim());
            std::thread::sleep(Duration::from_millis(25));
        }
    }

    #[track_caller]
    pub fn wait_for(&self, text: &str) -> String {
        self.wait_until(&format!("`{text}`"), |screen| screen.contains(text))
    }

    #[track_caller]
    pub fn wait_for_prompt(&self) {
        self.wait_until("a prompt", |screen| screen.trim_end().lines().last() == Some(">>"));
    }

    /// Clears the screen, from an empty line.
    #[track_caller]
    pub fn clear(&self) {
        self.wait_for_prompt();
        self.press("C-l");
        self.wait_until("a clear screen", |screen| screen.trim() == ">>");
    }
}

impl Drop for Terminal {
    fn drop(&mut self) {
        // There is no server if the shell could not be started, and that is reported already.
        let _ = self.command().arg("kill-server").output();
    }
}

const FISH: &str = "
set -g fish_greeting
set fish_autosuggestion_enabled 0
function fish_prompt; printf '>> '; end";

/// Elvish shows even one candidate in a menu if it has to add quotes, and keys would then filter that.
const ELVISH: &str = "
set edit:insert:binding[Tab] = { edit:completion:smart-start; edit:completion:accept }
set edit:insert:binding[Ctrl-O] = { edit:completion:start }
set edit:prompt = { put '>> ' }
set edit:rprompt = { }
set edit:insert:binding[Ctrl-L] = { edit:clear }";

/// When Tab finds nothing, a menu says so, and Enter would only close that.
const NUSHELL: &str = "
$env.config.keybindings = [{modifier: none, keycode: enter, mode: emacs, event: [{send: esc}, {send: enter}]}]
$env.config.show_banner = false
$env.PROMPT_COMMAND = ''
$env.PROMPT_COMMAND_RIGHT = ''
$env.PROMPT_INDICATOR = '>> '";

const POWERSHELL_PROFILE: &str = ".config/powershell/Microsoft.PowerShell_profile.ps1";

const POWERSHELL: &str = "
function prompt { '>> ' }
Set-PSReadLineOption -PredictionSource None -HistorySaveStyle SaveNothing -ContinuationPrompt '.. '
Set-PSReadLineKeyHandler Ctrl+o MenuComplete";
