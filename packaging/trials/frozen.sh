#!/usr/bin/env bash
# Tries the Linux installers as a user with a Russian name would: frozen.sh ARCHIVE DEB
# Needs Xvfb, openbox, xdotool and OpenFOAM. Installs nothing.
set -euo pipefail
archive=$(realpath "$1") package=$(realpath "$2")
source "$(dirname "$0")/display.sh"
work=$(mktemp -d)
trap 'kill $(jobs -p) 2>/dev/null || true; wait; rm -rf "$work"' EXIT
home="$work/Рабочий стол"
mkdir -p "$home/Временные файлы"
cd "$home"

# Nothing of the builder's environment may help the program.
as_user=(env -i "HOME=$home" "TMPDIR=$home/Временные файлы" PATH=/usr/bin:/bin LANG=C.UTF-8)
program="$home/shaftworks/shaftworks"

fail() {
    echo "$1" >&2
    exit 1
}

try_package() {
    local megabytes=$(($(stat --format %s "$package") / 1000000))
    ((megabytes < 120)) || fail "The package has grown to $megabytes MB."
    dpkg-deb --field "$package" Depends
    dpkg-deb --extract "$package" "$work/root"
    diff --recursive --brief --no-dereference "$work/root/opt/shaftworks" "$home/shaftworks"
    for terms in "GNU LESSER GENERAL PUBLIC LICENSE" "Alliance for Sustainable Energy" "Project Chrono"; do
        grep --quiet "$terms" "$home/shaftworks/THIRD-PARTY-NOTICES.txt"
    done
}

try_selftest() {
    timeout 20m "${as_user[@]}" "$program" selftest --language ru
}

try_window() {
    start_display
    local on_screen=("${as_user[@]}" "DISPLAY=$DISPLAY" QT_QPA_PLATFORM=xcb "$program")
    local projects=("$home/Проекты"/*.json)
    timeout 5m "${on_screen[@]}" "${projects[0]}" --language ru --screenshot "Окно.png"
    test -s "Окно.png"

    timeout 5m "${on_screen[@]}" "${projects[-1]}" &
    local running=$! window
    window=$(timeout 2m xdotool search --sync --onlyvisible --limit 1 --class shaftworks)
    timeout 1m xdotool windowactivate --sync "$window" getwindowname "$window" key ctrl+q
    wait "$running" || fail "The window did not quit cleanly on Ctrl+Q."
    local log="$home/.local/share/Shaftworks/shaftworks.log"
    [[ -f $log && ! -s $log ]] || fail "The window logged errors: $(cat "$log")"
}

try_openfoam() {
    local projects=("$home/Проекты"/brush-seal*.json)
    timeout 20m "${as_user[@]}" "$program" solve "${projects[0]}" \
        --set method=openfoam "openfoam.keep_in=$home/Расчёты"
    grep --quiet "^Time = " "$home/Расчёты"/*/log.*Foam || fail "OpenFOAM's solver did not run."
}

tar --extract --file "$archive"
"${as_user[@]}" "$program" examples "Проекты" >/dev/null
for trial in package selftest window openfoam; do
    echo "-- $trial (at $SECONDS s)"
    "try_$trial"
done
echo "-- The frozen program passed in $SECONDS s"
