# Tab completion for fish, made by argkit. The program itself says what to offer.

function __argkit_probe
    set -l words (commandline --tokenize --current-process --cut-at-cursor)
    set -l raw (commandline --current-token --cut-at-cursor)
    # The word may be inside a quote that is not closed yet.
    set -l word (string unescape -- "$raw"; or string unescape -- "$raw'"; or string unescape -- "$raw\"")
    set -l program (string replace --regex -- '^~/' "$HOME/" $words[1])
    set -e words[1]
    set -l kept ''
    type --query -- $program; or return
    for line in ($program --complete-line $words "$word" </dev/null 2>/dev/null)
        set -l fields (string split -- \t $line)
        switch $fields[1]
            case keep
                set kept $fields[2]
            case word part
                printf '%s%s\t%s\n' $kept $fields[2] "$fields[3]"
            case paths folders
                if test -n "$kept"
                    set raw (string sub --start (math 1 + (string length -- $kept)) -- "$word")
                    set raw (string escape --no-quoted -- $raw | string match --invert "''")
                end
                # A command that fish knows nothing of gets paths.
                for path in (complete --do-complete "__argkit_unknown $raw")
                    if test $fields[1] = paths; or string match --quiet --regex -- '/(\t|$)' $path
                        printf '%s%s\n' $kept $path
                    end
                end
        end
    end
end

complete --command 'probe' --erase
complete --command 'probe' --no-files --keep-order --arguments '(__argkit_probe)'
