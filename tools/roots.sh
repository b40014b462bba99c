# Debian roots, for the releases of FreeCAD that this system does not package. Needs common.sh.

SETTINGS=(PATH=/usr/sbin:/usr/bin:/sbin:/bin LANG=C.UTF-8 PYTHONPATH=/usr/lib/freecad-python3/lib PYTHONDONTWRITEBYTECODE=1)
BOOTSTRAPPED=etc/apt/apt.conf.d/99host # the last file that `bootstrap` writes

# Prints the folder of a release's root, which is named after the Debian suite that has it.
root_of() {
  local suite
  case $1 in
    0.20) suite=bookworm ;;
    1.0) suite=trixie ;;
    1.1) suite=sid ;;
    *) return 1 ;;
  esac
  echo "${XDG_CACHE_HOME:-$HOME/.cache}/flatwing/$suite"
}

may_mount() {
  as_root unshare --mount mount -t proc proc /proc 2>/dev/null
}

# in_root ROOT UID:GID shared|sealed COMMAND...
# A shared root sees this project, the current folder and /tmp. A sealed one needs no right to
# mount, and has only ROOT/var/tmp in common with this system.
in_root() {
  local root=$1 user=$2 way=$3 launch=() name passed=()
  [[ $way == sealed ]] || launch=(unshare --mount)
  for name in FREECAD_USER_HOME FREECAD_USER_TEMP; do
    [[ -z ${!name:-} ]] || passed+=("$name=${!name}")
  done
  as_root "${launch[@]}" bash "$PROJECT/tools/enter-root.sh" "$root" "$user" "$way" "$PROJECT" "$PWD" \
    "${SETTINGS[@]}" "${passed[@]}" "${@:4}"
}

# Passes debootstrap's output on, and explains its most likely failure.
explain_bootstrap() {
  local line
  while IFS= read -r line; do
    echo "$line"
    [[ $line != *"signed by unknown key"* ]] ||
      echo "The package debian-archive-keyring is too old to verify Debian's releases, as on Ubuntu 22.04; install one from 2023 or later."
  done
}

bootstrap() {
  local root=$1
  install_missing debootstrap debian-archive-keyring &&
    as_root rm -rf --one-file-system "$root" &&
    # An older debootstrap does not know the suite, but every suite takes the script of sid.
    as_root debootstrap --variant=minbase "${root##*/}" "$root" "" sid 2>&1 | explain_bootstrap &&
    { apt-config dump | grep '^Acquire::Check-' || true; } | as_root tee "$root/$BOOTSTRAPPED"
}

# Builds the root if need be, and adds the packages that it lacks. It removes none, so clones that
# want different packages can share it.
ensure_root() {
  local root=$1 way=sealed
  shift
  [[ $(missing_in "$root" "$@") ]] || return 0
  say "Installing FreeCAD in $root (a few minutes, 2 to 4 GB)."
  if may_mount; then way=shared; fi
  mkdir -p "${root%/*}" && (
    flock 9 &&
      { [[ -e $root/$BOOTSTRAPPED ]] || bootstrap "$root"; } &&
      in_root "$root" 0:0 $way DEBIAN_FRONTEND=noninteractive sh -ec '
        dpkg --configure --pending || true # after an interruption
        apt-get -q update
        apt-get -q install -y --no-install-recommends "$@"
        apt-get clean' - "$@"
  ) 9>"$root.lock" >&2 </dev/null
}
