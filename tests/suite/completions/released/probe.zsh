#compdef probe
# Tab completion for zsh, made by argkit. The program itself says what to offer.

_argkit_probe() {
    local quote=${compstate[quote]} program=${(Q)words[1]} line text wanted
    local -a fields closed open expl
    local -i length result=1
    [[ $program == '~/'* ]] && program=$HOME${program#?}
    text=${(Q)${:-$quote$PREFIX${quote#\$}}}
    for line in ${(f)"$($program --complete-line "${(@Q)words[2,CURRENT-1]}" "$text" </dev/null 2>/dev/null)"}; do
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
            paths | folders) wanted=$fields[1] ;;
        esac
    done
    local any_case='m:{a-zA-Z}={A-Za-z}'
    if (($#closed + $#open)); then
        _describe argument closed -M $any_case -- open -M $any_case -S '' && result=0
    fi
    case $wanted in
        paths) _files && result=0 ;;
        folders) _wanted directories expl directory _path_files -/ && result=0 ;;
    esac
    return result
}

(($+functions[compdef])) || { autoload -Uz compinit && compinit }
compdef _argkit_probe 'probe'
# From a folder in `fpath`, this file is loaded by the first Tab, which wants its answer.
if [[ $zsh_eval_context[-1] == loadautofunc ]]; then
    _argkit_probe
fi
