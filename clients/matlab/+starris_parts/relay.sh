#!/usr/bin/env bash
# The program that the engine starts in place of the function handle of this name. It leaves each
# request in a file for attend.m, and passes the answer back.
set -eu
cd "$STARRIS_FOLDER"
rm -f $$.ready
mkfifo $$.ready
exec 3<>$$.ready
while request=$(head -n 1) && [[ $request ]]; do
  printf '%s\n' "$1" $$ "$request" >$$.request
  mv $$.request request
  read -r _ <&3
  cat $$.answer
done
