# shellcheck shell=bash

_slcrmgr() {
    local line=${COMP_LINE:0:COMP_POINT} words option=''
    # Not COMP_WORDS, in which bash has split key=value in three.
    read -ra words <<<"$line"
    [[ $line != *[[:space:]] ]] || words+=('')
    words=("${words[@]:1}")

    while ((${#words[@]} > 1)) && [[ -n $option || ${words[0]} == -* ]]; do
        case $option:${words[0]} in
        :-c | :-f | :--ca | :--host | :--port | :--user | :--fingerprint) option=${words[0]} ;;
        *) option='' ;;
        esac
        words=("${words[@]:1}")
    done

    COMPREPLY=()
    case $option:${words[0]} in
    -c:* | -f:* | --ca:*) compopt -o default ;;
    --host:*) mapfile -t COMPREPLY < <(compgen -A hostname -- "$2") ;;
    -*) ;;
    :-*)
        mapfile -t COMPREPLY < <(compgen -W '-c -f --host --port --user --ca --fingerprint --json --csv
            --no-transaction' -- "$2")
        ;;
    *)
        mapfile -t COMPREPLY < <("${1/#\~/$HOME}" --complete "${words[*]}" 2>/dev/null)
        [[ ${COMPREPLY[0]:-} != *= ]] || compopt -o nospace
        # Bash replaces only what follows the word's last = or colon.
        COMPREPLY=("${COMPREPLY[@]#"${words[-1]%"$2"}"}")
        ;;
    esac
}

complete -F _slcrmgr slcrmgr
