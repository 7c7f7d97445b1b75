# Sourced by .ci/run: a scratch folder, and servers that are stopped on exit.
scratch=$(mktemp -d)
postgres_folder=

clean_up() {
  for pid in $(jobs -p); do
    kill "$pid" 2>/dev/null && wait "$pid" || true
  done
  if [[ -n $postgres_folder ]]; then
    postgres_tool pg_ctl stop --mode immediate --silent || true
  fi
  rm -rf "$scratch" "$postgres_folder"
}
trap clean_up EXIT

step() { printf '\n== %s (at %d s)\n' "$1" "$SECONDS"; }

# PostgreSQL refuses to run as root.
postgres_tool() {
  local as_owner=() programs=(/usr/lib/postgresql/*/bin)
  ((EUID != 0)) || as_owner=(runuser --user postgres --)
  (cd "$postgres_folder" && PGDATA=data "${as_owner[@]}" "${programs[-1]}/$1" "${@:2}")
}

# Starts a new cluster on a free loopback port, and names it to the tests.
start_postgres() {
  local port
  port=$(node --eval 'const probe = net.createServer().listen(0, "127.0.0.1", () => { console.log(`${probe.address().port}`); probe.close(); })')
  postgres_folder=$(mktemp -d)
  ((EUID != 0)) || chown postgres "$postgres_folder"
  postgres_tool initdb --auth trust --username postgres --encoding UTF8 --locale C.UTF-8 --no-sync >/dev/null
  postgres_tool pg_ctl start --wait --log log --options "-c listen_addresses=127.0.0.1 -p $port -k $postgres_folder"
  export FORMSTATE_TEST_POSTGRES="Host=127.0.0.1;Port=$port;Username=postgres"
}

# Runs a command on a free port in a folder of its own, and sets $url and $folder.
start_server() {
  folder=$(mktemp -d -p "$scratch")
  (cd "$folder" && exec "$@" --urls http://127.0.0.1:0) >"$folder/log" 2>&1 &
  for _ in $(seq 600); do
    url=$(grep -soP 'Now listening on: \K\S+' "$folder/log") && return
    sleep 0.1
  done
  cat "$folder/log"
  return 1
}

expect_text() {
  [[ $2 == *"$1"* ]] || { echo "Expected \"$1\" in: ${2:0:500}"; return 1; }
}
