# shellcheck shell=sh disable=SC2034,SC2154 # The launcher reads this, and shares its variables.
# What the launcher does only in a checkout: it builds the jars, and keeps its files there.

lock=$lib/launcher.lock

built() { [ -f "$lib/pagewalk.jar" ] && [ -f "$lib/pagewalk-start.jar" ]; }

stale() {
  ! built || [ -n "$(find "$root/pom.xml" "$root/src/main" "$root/puzzles" -newer "$lib/pagewalk.jar")" ]
}

build() {
  command -v mvn >/dev/null || fail "the game has to be built, which needs Maven (mvn) on the PATH."
  mkdir -p "$lib" 2>/dev/null && [ -w "$lib" ] ||
    fail "the game has to be built, but $lib cannot be written to."
  # One build at a time. The link holds its owner's process id, so a dead owner blocks nobody.
  until ln -s $$ "$lock" 2>/dev/null; do
    [ -L "$lock" ] || break
    if kill -0 "$(readlink "$lock")" 2>/dev/null; then sleep 1; else rm -f "$lock"; fi
  done
  if stale; then
    echo "pagewalk: building the game. The first build downloads its libraries..." >&2
    log=$lib/build.log
    # Half a build must not pass for a fresh jar.
    trap 'rm -f "$lib/pagewalk.jar" "$lock"; exit 130' INT TERM HUP
    if ! (cd "$root" && mvn --batch-mode --quiet -Dquick package) </dev/null >"$log" 2>&1; then
      rm -f "$lib/pagewalk.jar" "$lock"
      tail -n 20 "$log" >&2
      fail "the build failed. It needs a JDK 17 or later. The whole log is in $log"
    fi
    trap - INT TERM HUP
  fi
  rm -f "$lock"
}

# A read-only checkout runs the jars that it has, since copying it may have changed its times.
if [ -w "$lib" ] || ! built; then
  if [ -L "$lock" ] || stale; then build; fi
  cache=$lib
fi

# Whoever cannot save here gets their own data folder, unless their progress is here already.
if [ -w "$root/saves" ] || [ -O "$root/saves/journal.jsonl" ] || { [ ! -e "$root/saves" ] && [ -w "$root" ]; }; then
  export PAGEWALK_SAVES="${PAGEWALK_SAVES:-$root/saves}"
fi
