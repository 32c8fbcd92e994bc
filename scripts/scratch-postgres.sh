#!/usr/bin/env bash
# A throwaway PostgreSQL server for the tests, on a free loopback port.
#   export TEST_DATABASE_URL=$(scripts/scratch-postgres.sh start FOLDER)
#   scripts/scratch-postgres.sh stop FOLDER
set -euo pipefail
folder=$(realpath -m "${2:?usage: scratch-postgres.sh start|stop FOLDER}")
bin=$(compgen -G '/usr/lib/postgresql/*/bin' | sort -V | tail -1) || bin=$(pg_config --bindir)

# PostgreSQL refuses to run as root.
as_owner() { if ((EUID == 0)); then runuser -u postgres -- "$@"; else "$@"; fi; }

if [[ $1 == stop ]]; then
  cd "$folder"
  as_owner "$bin/pg_ctl" stop --silent --pgdata data --mode immediate
  rm -rf data log
  exit
fi

mkdir -p "$folder"
cd "$folder"
password=$(node -p 'crypto.randomUUID()')
port=$(node -e 'const server = net.createServer().listen(0, "127.0.0.1", () => {
  process.stdout.write(String(server.address().port));
  server.close();
})')
(umask 077 && echo "$password" >password)
((EUID != 0)) || chown postgres . password
as_owner "$bin/initdb" --pgdata data --username deepcritical --pwfile password --auth scram-sha-256 \
  --encoding UTF8 --no-locale --no-sync >/dev/null
rm password
as_owner "$bin/pg_ctl" start --silent --wait --pgdata data --log log --options \
  "-p $port -c listen_addresses=127.0.0.1 -c unix_socket_directories= -c fsync=off -c max_connections=300" >&2
echo "postgres://deepcritical:$password@127.0.0.1:$port/postgres"
