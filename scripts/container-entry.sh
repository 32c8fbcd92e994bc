#!/bin/sh
# Storage mounted at /data may belong to another user, and the app is still of use without it.
if [ -z "${DATA_DIR:-}" ]; then
  if [ -d /data ] && [ -w /data ]; then
    export DATA_DIR=/data
  else
    echo "/data is missing or can't be written, so conversations will last only as long as this container." >&2
  fi
fi
exec node dist/cli.js "$@"
