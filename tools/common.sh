# Shared by the scripts in this folder.

PROJECT=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
LIBRARIES=(python3-numpy python3-ezdxf python3-matplotlib)
FREECAD_PACKAGES=(freecad freecad-python3 xvfb xauth libgl1-mesa-dri fonts-dejavu-core)

as_root() {
  if ((EUID)); then sudo "$@"; else "$@"; fi
}

install_missing() {
  local package missing=()
  for package; do
    [[ $(dpkg-query -W -f '${Status}' "$package" 2>/dev/null) == *" installed" ]] || missing+=("$package")
  done
  ((${#missing[@]})) || return 0
  echo "Installing with apt: ${missing[*]}" >&2
  as_root apt-get update >&2 &&
    as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends "${missing[@]}" >&2
}

# Prints the version of FreeCAD that apt has or offers, if any.
packaged_freecad() {
  if ! apt-cache show xvfb >/dev/null 2>&1 || [[ -z $(ls /var/lib/apt/lists/*Packages* 2>/dev/null) ]]; then
    echo "Fetching apt's package lists." >&2
    as_root apt-get update >&2
  fi
  LC_ALL=C apt-cache policy freecad | sed -n 's/^ *Candidate: \([0-9]*:\)\?//p'
}

# Makes .venv: this project, with the newest libraries and no FreeCAD. Takes pip's extras.
ensure_venv() {
  local stamp=$PROJECT/.venv/installed${1:-}
  cmp -s "$PROJECT/pyproject.toml" "$stamp" && return
  install_missing python3 python3-venv
  echo "Installing Flatwing and its Python packages in $PROJECT/.venv." >&2
  /usr/bin/python3 -m venv "$PROJECT/.venv"
  "$PROJECT/.venv/bin/pip" install --quiet --editable "$PROJECT${1:-}" >&2
  cp "$PROJECT/pyproject.toml" "$stamp"
}
