# Tab completion for fish, made by argkit. The program itself says what to offer.

# Prints the part of a typed word that follows the kept text, with its quotes and variables as typed.
function __argkit_@ID@_rest --argument-names raw kept
    set -l length (string length -- $kept)
    while test $length -le (string length -- $raw)
        set -l start (string sub --length $length -- $raw)
        for quote in '' "'" '"'
            set -l text (string unescape -- "$start$quote"); or continue
            test "$text" = "$kept"; or break
            set -l rest (string sub --start (math $length + 1) -- $raw)
            # Inside a word, fish leaves a `~` as it is.
            string replace --regex -- '^~' '\\\\~' "$quote$rest"
            return
        end
        set length (math $length + 1)
    end
end

# Prints a path with its leading `~/` or `$NAME/` filled in.
function __argkit_@ID@_expand --argument-names path
    set -l parts (string match --regex -- '^\$(\w+)(/.*)' (string replace --regex -- '^~/' '$$HOME/' $path))
    and set -l name $parts[2]
    and set path "$$name$parts[3]"
    printf '%s\n' $path
end

function __argkit_@ID@
    set -l raw (commandline --current-token --cut-at-cursor)
    # The word may be inside a quote that is not closed yet.
    set -l word (string unescape -- "$raw"; or string unescape -- "$raw'"; or string unescape -- "$raw\"")
    set -l words
    set -l strings (commandline --tokenize --current-process --cut-at-cursor)
    # Those have the target of a redirection, and only `read` shows the operator before it.
    commandline --current-process --cut-at-cursor | read --null --local --list --tokenize tokens
    set -l operator
    for token in $tokens
        if not set -q strings[1]
            break
        else if test "$token" = "$strings[1]"
            string match --quiet --regex -- '^[0-9&]*[<>]' $operator ''; or set -a words $token
            set -e strings[1]
            set operator
        else
            set operator $token
        end
    end
    set -l program (string replace --regex -- '^~/' "$HOME/" $words[1])
    set -e words[1]
    set -l kept ''
    set -l file_test -n
    type --query -- $program; or return
    for line in ($program --complete-line $words "$word" </dev/null 2>/dev/null)
        set -l fields (string split -- \t $line)
        switch $fields[1]
            case keep
                set kept $fields[2]
                set raw (__argkit_@ID@_rest "$raw" $kept)
            case word part
                printf '%s%s\t%s\n' $kept $fields[2] "$fields[3]"
            case runnable
                set file_test -x
            case paths folders
                # A command that fish knows nothing of gets paths.
                for path in (complete --do-complete "__argkit_unknown $raw")
                    set -l name (string split -- \t $path)[1]
                    if string match --quiet -- '*/' $name
                        or begin; test $fields[1] = paths; and test $file_test (__argkit_@ID@_expand $name); end
                        printf '%s%s\n' $kept $path
                    end
                end
        end
    end
end

complete --command @NAME@ --erase
complete --command @NAME@ --no-files --keep-order --arguments '(__argkit_@ID@)'
