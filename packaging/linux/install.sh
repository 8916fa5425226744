#!/bin/sh
# Puts Bearing Workbench in this user's menu and has it open .bwb files. The program stays in this folder.
# `install.sh --remove` undoes it.
set -eu

here=$(CDPATH='' cd -- "$(dirname -- "$0")" && pwd)
data=${XDG_DATA_HOME:-$HOME/.local/share}
entry=$data/applications/bearing-workbench.desktop
type=$data/mime/packages/bearing-workbench.xml
png=$data/icons/hicolor/256x256/apps/bearing-workbench.png
svg=$data/icons/hicolor/scalable/apps/bearing-workbench.svg

case "$*" in
"")
    for file in "$entry" "$type" "$png" "$svg"; do
        mkdir -p "${file%/*}"
        cat "$here/desktop/${file##*/}" >"$file" # cp would carry over a read-only folder's modes
    done
    # An Exec line is escaped twice: as a quoted argument, then as a string.
    program=$(printf '%s\n' "$here/workbench" | sed -e 's/["`$\\]/\\&/g' -e 's/\\/\\\\/g' -e 's/%/%%/g')
    {
        grep -v '^Exec=' "$here/desktop/${entry##*/}"
        printf 'Exec="%s" %%f\n' "$program"
    } >"$entry"
    outcome="Bearing Workbench is in your menu and opens .bwb files. Run this again if you move the folder."
    ;;
--remove)
    rm -f "$entry" "$type" "$png" "$svg"
    outcome="The menu entry and the .bwb association are removed. Your projects and own parts are untouched."
    ;;
*)
    echo "usage: install.sh [--remove]" >&2
    exit 2
    ;;
esac

if command -v update-mime-database >/dev/null && [ -d "$data/mime/packages" ]; then
    update-mime-database "$data/mime"
fi
if command -v update-desktop-database >/dev/null && [ -d "$data/applications" ]; then
    update-desktop-database "$data/applications"
fi
echo "$outcome"
