# Shared by the scripts in this folder. A function that is called as a condition runs without
# `set -e`, so their steps are joined with &&.

PROJECT=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
RELEASES=(0.20 1.0 1.1)
LIBRARIES=(python3-numpy python3-ezdxf python3-matplotlib)
SCREEN_PACKAGES=(xvfb xauth libgl1-mesa-dri fonts-dejavu-core)
FREECAD_PACKAGES=(freecad freecad-python3 "${SCREEN_PACKAGES[@]}")
TEST_TOOLS=(poppler-utils locales-all)
UNAVAILABLE=69 # the exit status when a release of FreeCAD cannot be had

say() {
  echo "$*" >&2
}

has() {
  command -v "$1" >/dev/null
}

as_root() {
  if ((EUID == 0)); then
    "$@"
  elif has sudo; then
    sudo "$@"
  else
    say "This step needs root's rights, and there is no sudo."
    return 1
  fi
}

# Prints those of the packages that are not installed under a root folder, or under "" for this system.
missing_in() {
  local database=$1/var/lib/dpkg package
  for package in "${@:2}"; do
    [[ $(dpkg-query --admindir="$database" -W -f '${Status}' "$package" 2>/dev/null) == *" installed" ]] ||
      echo "$package"
  done
}

install_missing() {
  local missing
  missing=$(missing_in "" "$@" | xargs)
  [[ $missing ]] || return 0
  has apt-get || { say "There is no apt to install these with: $missing"; return 1; }
  say "Installing with apt: $missing"
  # One unreachable source fails the update, though the others may have all that is needed.
  as_root apt-get -q update >&2 || true
  # shellcheck disable=SC2086
  as_root env DEBIAN_FRONTEND=noninteractive apt-get -q install -y --no-install-recommends $missing >&2
}

# Prints the release of FreeCAD that apt has installed or else offers, if it is 0.20 or later.
packaged_freecad() {
  has apt-get || return 0
  local field=Installed version
  if [[ $(missing_in "" freecad) ]]; then
    field=Candidate
    if ! compgen -G '/var/lib/apt/lists/*Packages*' >/dev/null || ! apt-cache show xvfb &>/dev/null; then
      say "Fetching apt's package lists."
      as_root apt-get -q update >&2 || true
    fi
  fi
  version=$(LC_ALL=C apt-cache policy freecad | sed -nE "s/^ *$field: ([0-9]+:)?([0-9]+\.[0-9]+).*/\2/p")
  if printf '%s\n' "${RELEASES[0]}" "$version" | sort --version-sort --check=quiet; then echo "$version"; fi
}

# Makes .venv: this project, with the newest libraries and no FreeCAD. Takes pip's extras.
ensure_venv() {
  local stamp=$PROJECT/.venv/installed${1:-} python=python3
  cmp -s "$PROJECT/pyproject.toml" "$stamp" && return
  if has apt-get; then
    python=/usr/bin/python3
    install_missing python3 python3-venv || return
  fi
  say "Installing Flatwing and its Python packages in $PROJECT/.venv."
  "$python" -m venv "$PROJECT/.venv" &&
    "$PROJECT/.venv/bin/pip" install --quiet --editable "$PROJECT${1:-}" >&2 &&
    cp "$PROJECT/pyproject.toml" "$stamp"
}
