# The part of `in_root` that needs root's rights.
set -euo pipefail
root=$1 user=$2 way=$3 project=$4 here=$5
shift 5
umask 022

# FreeCAD crashes at start if its user has no entry in passwd, or if /proc/self/exe is missing.
uid=${user%:*}
install -d -o "$uid" "$root/home/$uid"
grep -q "^[^:]*:[^:]*:$uid:" "$root/etc/passwd" ||
  echo "user$uid:x:$user::/home/$uid:/bin/sh" >>"$root/etc/passwd"
[[ ! -L $root/proc ]] || rm "$root/proc" # as debootstrap leaves it in a container
mkdir -p "$root/proc"

if [[ $way == sealed ]]; then
  here=/
  mkdir -p "$root/proc/self" "$root$root/var"
  ln -sfn /usr/lib/freecad/bin/freecad-python3 "$root/proc/self/exe"
  ln -sfn /var/tmp "$root$root/var/tmp" # so that it has one name, inside and outside
else
  mount -t proc proc "$root/proc"
  mount --rbind /dev "$root/dev"
  for folder in /tmp "$project" "$here"; do
    mkdir -p "$root$folder"
    mount --bind "$folder" "$root$folder"
  done
fi
exec chroot --userspec="$user" "$root" env -i -C "$here" HOME="/home/$uid" "$@"
