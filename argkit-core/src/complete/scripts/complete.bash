# Tab completion for bash, made by argkit. The program itself says what to offer.
# Load it with `eval "$(..)"`: in bash 3.2, which macOS has, `source <(..)` reads nothing.

# Reads more of the line into `words` and the unfinished `word`, as the program would get them.
# Bash's own COMP_WORDS keeps the quotes, and cuts at `=` and `:` too.
_argkit_@ID@_read() {
    local letter name variable='^\$(([A-Za-z_][A-Za-z0-9_]*)[^A-Za-z0-9_]|\{([A-Za-z_][A-Za-z0-9_]*)\})'
    local -i at
    for ((at = 0; at < ${#1}; at++)); do
        letter=${1:at:1}
        case $quote$letter in
            [[:space:]])
                [[ $is_begun && ! $is_target ]] && words+=("$word")
                [[ $is_begun ]] && is_target=''
                word='' is_begun='' is_split=''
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
            \$ | \"\$)
                if [[ ${1:at} =~ $variable ]] && name=${BASH_REMATCH[2]}${BASH_REMATCH[3]} && [[ ${!name-} ]]; then
                    at+=${#name} letter=${!name}
                    [[ ${BASH_REMATCH[3]} ]] && at+=2
                    [[ ! $quote && $letter == *[[:space:]\*\?\[]* ]] && is_split=1
                fi
                word+=$letter ;;
            \~)
                if [[ ! $is_begun ]] && _argkit_@ID@_home "${1:at}"; then
                    at+=${#tilde}-1 letter=$home
                fi
                word+=$letter ;;
            *) word+=$letter ;;
        esac
        is_begun=1
    done
}

# If a path starts with `~/` or `~user/`, sets `tilde` to that, and `home` to what it stands for.
_argkit_@ID@_home() {
    local pattern='^~[A-Za-z0-9._+-]*/'
    [[ $1 =~ $pattern ]] || return
    tilde=${BASH_REMATCH[0]}
    eval "home=$tilde"
}

# If `asked` is an alias, makes it the program and the words that the alias gives that.
_argkit_@ID@_unalias() {
    local seen=' ' definition word quote is_begun is_target is_split raw=''
    local -a words
    while [[ $seen != *" ${asked[0]-} "* ]] && definition=$(alias -- "${asked[0]-}" 2>/dev/null); do
        seen+="${asked[0]} " words=() word='' quote='' is_begun='' is_target=''
        # Bash has quoted it.
        eval "definition=${definition#*=}"
        _argkit_@ID@_read "$definition "
        asked=(${words[@]+"${words[@]}"} "${asked[@]:1}")
    done
    [[ $seen == ' ' ]] && return
    # Tab must not run what stands before the program, such as `sudo`.
    while ((${#asked[@]})); do
        [[ ${asked[0]##*/} == @NAME@ ]] && type -P -- "${asked[0]}" >/dev/null && return
        asked=("${asked[@]:1}")
    done
    asked=(@NAME@)
}

# Adds a candidate: its kind, its text, and its line in a list.
_argkit_@ID@_offer() {
    local whole=$kept$2 start=$raw rest
    if [[ ${COMP_TYPE-} == 63 ]]; then
        COMPREPLY+=("$3")
        return
    fi
    # What was typed stays as it was typed, if that gives the start of the candidate. Unlike `[[`,
    # `[` takes no notice of `nocasematch`.
    rest=${whole:${#word}}
    [[ ! $is_split ]] && [ "${whole:0:${#word}}" = "$word" ] || start='' rest=${whole:fixed}
    if [[ $rest == *[![:alnum:]\ ,./:=@_+-]* || ! $quote && $rest == *' '* ]]; then
        printf -v rest '%s%q%s' "$quote" "$rest" "$quote$quote"
    fi
    if [[ $1 == part ]]; then
        spacing=-o
    elif [[ ! $has_compopt && ! $quote ]]; then
        rest+=' '
    fi
    COMPREPLY+=("$start$rest")
}

# Prints the paths that start with this text, in any case if the user has asked for that.
_argkit_@ID@_list() {
    set +f
    shopt -u failglob globskipdots
    shopt -s nullglob
    [[ $(bind -v) == *'completion-ignore-case on'* ]] && shopt -s nocaseglob
    printf '%s\0' "$1"*
} 2>/dev/null

# Adds the folders that fit, and the files that pass this test, if there is one.
_argkit_@ID@_paths() {
    local typed=${word:${#kept}} path
    # This `~` is in quotes or inside a word, where bash would leave it as it is.
    _argkit_@ID@_home "$typed" && typed=$home${typed:${#tilde}}
    while IFS= read -r -d '' path; do
        text=$kept$path
        [ "${text:0:fixed}" = "${word:0:fixed}" ] || continue
        if [[ -d $path ]]; then
            _argkit_@ID@_offer part "$path/" "${path##*/}/"
        elif [[ $1 ]] && { test "$1" "$path" || [[ $1 == -e && -L $path ]]; }; then
            _argkit_@ID@_offer word "$path" "${path##*/}"
        fi
    done < <(_argkit_@ID@_list "$typed")
}

_argkit_@ID@() {
    # Readline will replace only `raw`, which follows the first `fixed` letters of the word.
    local line=${COMP_LINE:0:COMP_POINT} raw=$2 word='' quote='' is_begun='' is_target='' is_split=''
    local kept='' kind text about tilde home file_test=-e spacing=+o has_compopt=''
    local -a words=()
    _argkit_@ID@_read "${line%"$2"}"
    local -i fixed=${#word}
    _argkit_@ID@_read "$2"
    local -a asked=("${words[0]-$1}")
    [[ ${asked[0]} == "$1" ]] && _argkit_@ID@_unalias
    type compopt &>/dev/null && has_compopt=1
    COMPREPLY=()
    if [[ $is_target ]]; then
        _argkit_@ID@_paths -e
    else
        while IFS=$'\t' read -r kind text about; do
            case $kind in
                keep) kept=$text ;;
                word | part)
                    [[ $about ]] && printf -v about '%-22s  %s' "$text" "$about"
                    about=${about:-$text}
                    _argkit_@ID@_offer "$kind" "$text" "${about:0:${COLUMNS:-80}-1}" ;;
                runnable) file_test=-x ;;
                paths) _argkit_@ID@_paths "$file_test" ;;
                folders) _argkit_@ID@_paths '' ;;
            esac
        done < <("${asked[0]}" --complete-line "${asked[@]:1}" "${words[@]:1}" "$word" </dev/null 2>/dev/null)
    fi
    compopt "$spacing" nospace 2>/dev/null
    return 0
}

# Before bash 4 there is no `compopt`, and a candidate that ends the word brings its own space.
complete -o nospace -F _argkit_@ID@ -- @NAME@
