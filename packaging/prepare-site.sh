#!/bin/sh
# Makes the directories that the engine writes in, with starter data if there is no data directory yet.
# --for-service also makes the user slcr, and gives it those directories.
set -eu

for_service=false
if [ "${1:-}" = --for-service ]; then
    for_service=true
    shift
fi
if [ $# -ne 1 ] || [ "${1#-}" != "$1" ]; then
    echo "Usage: prepare-site [--for-service] DIRECTORY" >&2
    exit 2
fi
site=$1
starter=$(dirname "$0")/../../share/slcr/starter

umask 022
mkdir -p "$site"
umask 027

# All or nothing: a starter file that the operator deleted must not come back and route calls.
if [ ! -e "$site/data" ] && [ ! -L "$site/data" ]; then
    draft=$(mktemp -d "$site/data.XXXXXX")
    cp -R "$starter/." "$draft"
    chmod 750 "$draft"
    mv "$draft" "$site/data"
fi
mkdir -p "$site/state" "$site/log" "$site/cdr"

if $for_service; then
    getent group slcr >/dev/null || groupadd --system slcr
    getent passwd slcr >/dev/null ||
        useradd --system --gid slcr --home-dir "$site" --no-create-home --shell /usr/sbin/nologin slcr
    for directory in data state log cdr; do
        # Any other owner is the operator's choice.
        if [ "$(stat -c %u "$site/$directory")" = 0 ] && [ ! -L "$site/$directory" ]; then
            chown -R slcr:slcr "$site/$directory"
        fi
    done
fi
