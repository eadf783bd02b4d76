# Tab completion for zsh, made by argkit. The program itself says what to offer.

# If `asked` is an alias, makes it the program and the words that the alias gives that.
_argkit_@ID@_unalias() {
    local -a seen
    while [[ -n ${aliases[$asked[1]]} && ${seen[(Ie)$asked[1]]} == 0 ]]; do
        seen+=($asked[1])
        asked=(${(z)aliases[$asked[1]]} "${(@)asked[2,-1]}")
    done
    (($#seen)) || return 0
    # Tab must not run what stands before the program, such as `sudo`.
    while (($#asked)); do
        program=${${(Q)asked[1]}/#\~\//$HOME/}
        [[ $program:t == @NAME@ && ! -d ${(M)program:#*/*} ]] && return
        shift asked
    done
    program=@NAME@
    asked=(${(q)program})
}

# Zsh leaves a `~` as it is in quotes or inside a word, so there the folder is written out.
_argkit_@ID@_home() {
    [[ -n $IPREFIX$quote && $PREFIX == (\\|)\~* ]] || return 0
    local typed=${PREFIX#*\~} home=$HOME
    local user=${typed%%/*}
    [[ -n $user ]] && home=${nameddirs[$user]:-$userdirs[$user]}
    [[ -n $home ]] || return
    [[ -n $quote ]] || home=${(q)home}
    PREFIX=$home/${${typed#$user}#/}
    # Else PREFIX would be put back as this function returns.
    compstate[restore]=''
}

_argkit_@ID@() {
    local quote=${compstate[quote]} program line text wanted files
    local -a asked=("$words[1]") fields closed open expl
    local -i length result=1
    # Without this option, zsh has expanded the alias already.
    [[ -o complete_aliases ]] && _argkit_@ID@_unalias
    program=${(Q)asked[1]}
    asked=("${(@)asked[2,-1]}" "${(@)words[2,CURRENT-1]}")
    [[ $program == '~/'* ]] && program=$HOME${program#?}
    text=${(Q)${:-$quote$PREFIX${quote#\$}}}
    for line in ${(f)"$($program --complete-line "${(@Q)asked}" "$text" </dev/null 2>/dev/null)"}; do
        fields=("${(@ps:\t:)line}")
        # `_describe` cuts at a colon, and takes a backslash as an escape.
        text=${${fields[2]//\\/\\\\}//:/\\:}${fields[3]:+:${fields[3]//\\/\\\\}}
        case $fields[1] in
            keep)
                # PREFIX still has its backslashes, so the kept text may be longer there.
                for ((length = $#fields[2]; length < $#PREFIX; length++)); do
                    [[ ${(Q)${:-$quote$PREFIX[1,length]${quote#\$}}} == "$fields[2]" ]] && break
                done
                compset -p $length ;;
            word) closed+=("$text") ;;
            part) open+=("$text") ;;
            runnable) files='*(-*)' ;;
            paths | folders) wanted=$fields[1] ;;
        esac
    done
    local any_case='m:{a-zA-Z}={A-Za-z}'
    if (($#closed + $#open)); then
        _describe argument closed -M $any_case -- open -M $any_case -S '' && result=0
    fi
    [[ -n $wanted ]] && _argkit_@ID@_home || return result
    if [[ $wanted == folders ]]; then
        _wanted directories expl directory _path_files -/ && result=0
    elif [[ -n $files ]]; then
        _wanted executables expl program _path_files -/ -g $files && result=0
    else
        _files && result=0
    fi
    return result
}

(($+functions[compdef])) || { autoload -Uz compinit && compinit }
compdef _argkit_@ID@ @NAME@
# From a folder in `fpath`, this file is loaded by the first Tab, which wants its answer.
if [[ $zsh_eval_context[-1] == loadautofunc ]]; then
    _argkit_@ID@
fi
