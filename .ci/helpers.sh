# Sourced by .ci/run: a scratch folder, and servers that are stopped on exit.
scratch=$(mktemp -d)
servers=()

clean_up() {
  for pid in "${servers[@]}"; do
    kill "$pid" 2>/dev/null && wait "$pid" || true
  done
  rm -rf "$scratch"
}
trap clean_up EXIT

step() { printf '\n== %s\n' "$1"; }

# Runs a command on a free port in a folder of its own, and sets $url and $folder.
start_server() {
  folder=$(mktemp -d -p "$scratch")
  (cd "$folder" && exec "$@" --urls http://127.0.0.1:0) >"$folder/log" 2>&1 &
  servers+=($!)
  for _ in $(seq 300); do
    url=$(grep -oP 'Now listening on: \K\S+' "$folder/log") && return
    sleep 0.1
  done
  cat "$folder/log"
  return 1
}

# Two vectors expect Cuba to leave summer time on 2026-11-01. By tzdb 2026f it did not.
replay_vectors() {
  mkdir "$scratch/vectors"
  for file in ../shared/conformance/vectors/*.jsonl; do
    grep -vE '"id":"date-ranges-zone-America/Havana-2026-11-01-(on|across)"' "$file" >"$scratch/vectors/$(basename "$file")"
  done
  ../shared/conformance/run "$url" "$@" --vectors "$scratch/vectors"
}
