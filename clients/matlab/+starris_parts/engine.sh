#!/usr/bin/env bash
# Usage: engine.sh FOLDER OWNER COMMAND...
# Runs the command until it ends, the file stop appears or the process OWNER is gone. The folder
# gets its messages and, last of all, its status.
export STARRIS_FOLDER=$1 STARRIS_RELAY=${0%/*}/relay.sh
owner=$2
shift 2
# The launcher would make its class archive in a process that outlasts the run.
STARRIS_CDS=${STARRIS_CDS:-off} "$@" >>"$STARRIS_FOLDER/messages" 2>&1 &
engine=$!
while kill -0 $engine; do
  if [[ -e $STARRIS_FOLDER/stop ]] || ! kill -0 "$owner"; then
    kill $engine
    break
  fi
  sleep 0.2
done
wait $engine
echo $? >"$STARRIS_FOLDER/ending"
mv "$STARRIS_FOLDER/ending" "$STARRIS_FOLDER/status"
