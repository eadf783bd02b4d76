# Tab completion for bash, made by argkit. The program itself says what to offer.

# Reads more of the line into `words` and the unfinished `word`, without their quotes. Bash's own
# COMP_WORDS keeps the quotes, and cuts at `=` and `:` too.
_argkit_probe_read() {
    local letter
    local -i at
    for ((at = 0; at < ${#1}; at++)); do
        letter=${1:at:1}
        case $quote$letter in
            [[:space:]])
                [[ $is_begun && ! $is_target ]] && words+=("$word")
                [[ $is_begun ]] && is_target=''
                word='' is_begun=''
                continue ;;
            [\<\>])
                [[ $word == *[!0-9\&]* && ! $is_target ]] && words+=("$word")
                word='' is_begun='' is_target=1
                continue ;;
            \' | \") quote=$letter ;;
            \'\' | \"\") quote='' ;;
            \\ | \"\\)
                at+=1 letter=${1:at:1}
                [[ $letter ]] || raw=${raw%\\}
                [[ $letter == $'\n' ]] && continue
                [[ $quote && $letter == [!\\\"\$\`] ]] && word+=\\
                word+=$letter ;;
            *) word+=$letter ;;
        esac
        is_begun=1
    done
}

# Sets `expanded` to a path with its leading `~/` or `$NAME/` filled in.
_argkit_probe_expand() {
    local pattern='^\$([A-Za-z_][A-Za-z0-9_]*)(/.*)'
    expanded=$1
    if [[ $1 == '~/'* ]]; then
        expanded=$HOME${1:1}
    elif [[ $1 =~ $pattern ]]; then
        expanded=${!BASH_REMATCH[1]-}${BASH_REMATCH[2]}
    fi
}

# Adds a candidate: its kind, its text, and its line in a list.
_argkit_probe_offer() {
    local whole=$kept$2 start=$raw rest
    if [[ ${COMP_TYPE-} == 63 ]]; then
        COMPREPLY+=("$3")
        return
    fi
    # What was typed stays as it was typed, unless the candidate has it in another case.
    rest=${whole:${#word}}
    [[ $whole == "$word"* ]] || start='' rest=${whole:fixed}
    if [[ $rest == *[![:alnum:]\ ,./:=@_+-]* || ! $quote && $rest == *' '* ]]; then
        printf -v rest '%s%q%s' "$quote" "$rest" "$quote$quote"
    fi
    COMPREPLY+=("$start$rest")
    [[ $1 == word ]] || compopt -o nospace 2>/dev/null
}

_argkit_probe() {
    # Readline will replace only `raw`, which follows the first `fixed` letters of the word.
    local line=${COMP_LINE:0:COMP_POINT} raw=$2 word='' quote='' is_begun='' is_target=''
    local kept='' expanded kind text about path
    local -a words=()
    _argkit_probe_read "${line%"$2"}"
    local -i fixed=${#word}
    _argkit_probe_read "$2"
    COMPREPLY=()
    if [[ $is_target ]]; then
        compopt -o default 2>/dev/null
        return 0
    fi
    _argkit_probe_expand "${words[0]-$1}"
    while IFS=$'\t' read -r kind text about; do
        case $kind in
            keep) kept=$text ;;
            word | part)
                [[ $about ]] && printf -v about '%-22s  %s' "$text" "$about"
                about=${about:-$text}
                _argkit_probe_offer "$kind" "$text" "${about:0:${COLUMNS:-80}-1}" ;;
            paths | folders)
                _argkit_probe_expand "${word:${#kept}}"
                while IFS= read -r -d '' path; do
                    text=${word:${#kept}}${path:${#expanded}}
                    if [[ -d $path ]]; then
                        _argkit_probe_offer part "$text/" "${path##*/}/"
                    elif [[ $kind == paths && ( -e $path || -L $path ) ]]; then
                        _argkit_probe_offer word "$text" "${path##*/}"
                    fi
                done < <(set +f; shopt -u failglob; shopt -s nullglob; printf '%s\0' "$expanded"*) ;;
        esac
    done < <("$expanded" --complete-line "${words[@]:1}" "$word" </dev/null 2>/dev/null)
    return 0
}

complete -F _argkit_probe -- 'probe'
