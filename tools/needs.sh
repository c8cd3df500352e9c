# shellcheck shell=bash
# Finds what is missing on this machine; installs it on Debian, and elsewhere says what to install.
# It keeps to bash 3.2, which is what macOS has.

missing_names=()
missing_debian=()

lack() {
  missing_names+=("$1")
  missing_debian+=("${@:2}")
}

# need_command COMMAND NAME DEBIAN_PACKAGE...
need_command() {
  command -v "$1" >/dev/null || lack "${@:2}"
}

need_r_packages() {
  local absent="$*" package
  if command -v Rscript >/dev/null; then
    absent=$(Rscript -e 'for (p in commandArgs(TRUE))
      if (!nzchar(system.file(package = p))) cat(p, "")' "$@")
  fi
  for package in $absent; do
    lack "the R package $package" "r-cran-$(printf %s "$package" | LC_ALL=C tr '[:upper:]' '[:lower:]')"
  done
}

need_to_run() {
  need_command Rscript "R 4.1 or later" r-base-core fonts-dejavu-core
  need_command javac "a JDK, 17 or later" default-jdk-headless
  need_command mvn Maven maven
  need_r_packages rJava readxl jsonlite
}

install_missing() {
  [ ${#missing_names[@]} -gt 0 ] || return 0
  local as_root=()
  [ "$(id -u)" = 0 ] || as_root=(sudo)
  if ! command -v apt-get >/dev/null || ! command -v "${as_root[0]:-true}" >/dev/null; then
    echo "Please install the following, and run this again:" >&2
    printf '  %s\n' "${missing_names[@]}" >&2
    echo "R packages come from install.packages(). After installing Java, run: R CMD javareconf" >&2
    exit 1
  fi
  echo "Installing from Debian: ${missing_debian[*]}" >&2
  ${as_root[@]+"${as_root[@]}"} apt-get update -qq
  ${as_root[@]+"${as_root[@]}"} env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends "${missing_debian[@]}" >/dev/null
}
