# shellcheck shell=bash

_slcr() {
    case $3 in
    -c | -l)
        compopt -o default
        COMPREPLY=()
        ;;
    *) mapfile -t COMPREPLY < <(compgen -W '-c -l --check --move-to-fleet --take-fleet-data --help --version' -- "$2") ;;
    esac
}

complete -F _slcr slcr
