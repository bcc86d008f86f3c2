#!/bin/sh
# Runs a command of the relay as the user `node`. With `exec`, SIGTERM reaches the relay itself.
set -eu
cd /app

if [ "$(id -u)" = 0 ]; then
  # Hosts mount a new volume as root's.
  find data ! -user node -exec chown -h node:node {} +
  export HOME=/home/node
  exec setpriv --reuid=node --regid=node --init-groups --no-new-privs node dist/cli/main.js "$@"
fi
exec node dist/cli/main.js "$@"
