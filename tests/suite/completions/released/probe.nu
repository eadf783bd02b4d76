# Tab completion for nushell, made by argkit. The program itself says what to offer.

# A word as the program would get it. Its last quote may not be closed yet.
def argkit_probe_unquote []: string -> string {
    parse --regex r#'"(?<double>(?:\\.|[^"\\])*)"?|'(?<single>[^']*)'?|`(?<tick>[^`]*)`?|(?<bare>[^"'`]+)'#
    | each {|piece|
        let double = $piece.double | default '' | str replace --all --regex '\\(.)' '$1'
        [$double $piece.single $piece.tick $piece.bare] | compact | str join
    }
    | str join
}

def argkit_probe_quote []: string -> string {
    let word = $in
    if $word =~ '^(~/)?[\w@%+=:,./-]*$' {
        $word
    } else if $word =~ '^~/[^`*?\[]*$' {
        # Only these quotes leave `~` its meaning.
        '`' + $word + '`'
    } else {
        '"' + ($word | str replace --all --regex '["\\]' '\$0') + '"'
    }
}

def argkit_probe_paths [typed: string, only_folders: bool]: nothing -> table {
    let folder = $typed | str replace --regex '[^/\\]*$' ''
    let start = $typed | str replace $folder ''
    try { ls --all --short-names ($folder + '.' | path expand) } catch { [] }
    | where {|entry| ($entry.name starts-with $start) and ($start != '' or $entry.name !~ '^\.') }
    | each {|entry|
        let path = $folder + $entry.name
        if ($path | path expand | path type) == dir {
            {kind: part, text: ($path + '/'), about: ''}
        } else if not $only_folders {
            {kind: word, text: $path, about: ''}
        }
    }
}

def argkit_probe [spans: list<string>]: nothing -> table {
    let words = $spans | each { argkit_probe_unquote }
    let program = $words.0 | str replace --regex '^\^' ''
    let program = if $program starts-with '~' { $program | path expand --no-symlink } else { $program }
    let lines = try { ^$program --complete-line ...($words | skip 1) | complete | get stdout } catch { '' }
        | lines
        | each {|line| $line + "\t\t" | split row "\t" | {kind: $in.0, text: $in.1, about: $in.2} }
    let kept = $lines | where kind == keep | each { get text } | str join
    $lines
    | each {|line|
        match $line.kind {
            word | part => [$line]
            paths | folders => (argkit_probe_paths ($words | last | str replace $kept '') ($line.kind == folders))
            _ => []
        }
    }
    | flatten
    | each {|it|
        let space = if $it.kind == word { ' ' } else { '' }
        {value: (($kept + $it.text | argkit_probe_quote) + $space), description: (if $it.about != '' { $it.about })}
    }
}

# There is one completer for all programs, so this one hands the others to the one before it.
$env.config.completions.external.completer = do {
    let before = $env.config.completions.external.completer?
    {|spans: list<string>|
        let name = $spans.0 | argkit_probe_unquote | path basename | str replace --all --regex '^\^|\.exe$' ''
        if $name == "probe" {
            argkit_probe $spans
        } else if $before != null {
            do $before $spans
        }
    }
}
