# shellcheck shell=bash disable=SC2034 # The checks use the variables.
# What the checks have to work with. Starting Java is slow here, so most of these need none.

CARD=sndrpihifiberry
SETTINGS=/etc/lincompex/lincompex.toml
GPIO_REGISTERS=0x3f200000

say() { echo "test:   $*"; }

fail() {
  say "$*" >&2
  exit 1
}

now_ms() {
  local seconds
  read -r seconds _ </proc/uptime
  echo $((10#${seconds/./} * 10))
}

# A new process costs the emulator far more than waiting on a pipe that nobody writes to.
sleep() { read -rt "$1" <>/run/test/silent || true; }

# within SECONDS WHAT COMMAND...: waits until the command succeeds, and sets waited_ms.
within() {
  local limit_ms pause=0.02 started_ms
  printf -v limit_ms %.0f "$1e3"
  # Each look costs the emulator time, so a long wait takes fewer.
  ((limit_ms <= 1000)) || pause=0.1
  ((limit_ms <= 20000)) || pause=0.5
  started_ms=$(now_ms)
  until "${@:3}"; do
    (($(now_ms) - started_ms < limit_ms)) || fail "not within $1 s: $2"
    sleep $pause
  done
  waited_ms=$(($(now_ms) - started_ms))
}

# The rows of the installation guide's pin plan, each as outputs.ptt=22.
pin_plan() {
  # shellcheck disable=SC2016 # The back quotes are Markdown's.
  sed -n 's/^|.*| `\([a-z]*puts\.[a-z_0-9]*\)` | \([0-9]*\) |.*/\1=\2/p' \
    /usr/share/doc/lincompex/installation.md
}

declare -A GPIO
if [ -d /usr/share/doc/lincompex ]; then
  for row in $(pin_plan); do GPIO[${row%=*}]=${row#*=}; done
fi

register() { busybox devmem $((GPIO_REGISTERS + $1)) 32 "${@:2}"; }

# is_driven GPIO LEVEL: whether the chip's registers have the pin as an output at that level.
is_driven() {
  local tens=$(($1 / 10))
  ((($(register 0x34) >> $1 & 1) == $2)) && ((($(register $((tens * 4))) >> $1 % 10 * 3 & 7) == 1))
}

is_on() { is_driven "${GPIO[outputs.$1]}" 1; }
is_off() { ! is_on "$1"; }

# QEMU gives an input the level that was last written to it, so these two move a switch.
close() { register 0x28 $((1 << ${GPIO[inputs.$1]})); }
open() { register 0x1c $((1 << ${GPIO[inputs.$1]})); }

# These tell watch-ptt when PTT may be on.
allow_ptt() { register 0xb0 1; }
forbid_ptt() { register 0xb0 0; }

await_audio() { within 40 "the RUNNING LED is lit" is_on running; }

# A check may find the terminal running or stopped, and begins with one of these two.
start_terminal() {
  systemctl --quiet is-active lincompex || systemctl start lincompex
  await_audio
}

stop_terminal() { systemctl stop lincompex; }

# The terminal is in duplex, so it keys as soon as it leaves standby.
key() {
  await_audio
  allow_ptt
  open standby
  within 2 "PTT is on out of standby" is_on ptt
}

stand_by() {
  close standby
  within 2 "PTT is off in standby" is_off ptt
  forbid_ptt
}

# cut_off SECONDS COMMAND...: keys the terminal, runs a command that ends it, and times PTT's going off.
cut_off() {
  key
  "${@:2}"
  within "$1" "PTT is off after ${*:2}" is_off ptt
  forbid_ptt
  close standby
  say "PTT off $waited_ms ms after ${*:2}"
}

stop_while_keyed() {
  start_terminal
  cut_off 0.5 systemctl stop --no-block lincompex
  stop_terminal
  expect "the result of stopping" "$(unit Result)" success
}

is_another_process() { [ "$(unit SubState)" = running ] && [ "$(unit MainPID)" != "$1" ]; }

# signal_and_recover SECONDS SIGNAL: the same for a signal, after which the service must come back.
signal_and_recover() {
  local pid
  start_terminal
  pid=$(unit MainPID)
  cut_off "$1" kill "-$2" "$pid"
  sleep 5
  within 30 "the service is back" is_another_process "$pid"
  key
  stand_by
}

unit() { systemctl show --value --property="$1" lincompex; }

begin_check() {
  trap '((BASH_SUBSHELL)) || say "this failed: $BASH_COMMAND" >&2' ERR
  log_cursor=$(journalctl --quiet --lines=0 --show-cursor | sed -n 's/^-- cursor: //p')
}

# The log since the check began.
log() { journalctl --quiet --output=cat --unit='lincompex*' ${log_cursor:+"--after-cursor=$log_cursor"}; }
logged() { grep -Eq "$1" <<<"$(log)"; }

# `field NAME` gives one field of the status that was last read.
read_status() { status=$(lincompex status --json "$@"); }
field() { sed -n "s/.*\"$1\":\"\\?\\([^,\"}]*\\).*/\\1/p" <<<"${status:?}"; }

expect() { [ "$2" = "$3" ] || fail "$1 is '$2', not '$3'"; }

# Does what a reboot would after setup.
restart_as_set_up() {
  udevadm control --reload
  udevadm trigger --settle --sysname-match='hidraw*' --sysname-match='ttyUSB*'
  systemctl daemon-reload
  systemctl restart lincompex
  await_audio
}

# exercise_ptt SECONDS: for another method than GPIO, whose check supplies is_keyed and is_unkeyed.
# The radio must be unkeyed at the start, in standby, and within these seconds of a kill.
exercise_ptt() {
  within 3 "the terminal has begun by unkeying" is_unkeyed
  key
  within 2 "the radio is keyed" is_keyed
  stand_by
  within 1 "the radio is unkeyed in standby" is_unkeyed
  key
  within 2 "the radio is keyed again" is_keyed
  kill -KILL "$(unit MainPID)"
  within "$1" "the radio is unkeyed after KILL" is_unkeyed
  say "the radio is unkeyed $waited_ms ms after KILL"
  close standby
  stop_terminal
  is_unkeyed || fail "the stop command has left the radio keyed"
}

# A check that runs setup ends with restore_setup, which also follows a check that failed.
save_setup() {
  tar -C / -cpf /run/test/setup.tar --ignore-failed-read --warning=none boot/firmware etc/lincompex etc/systemd etc/udev
}

restore_setup() {
  # Nothing follows the last script of a boot.
  [ ! -e /run/test/last ] || return 0
  stop_terminal
  rm -rf /etc/lincompex /etc/systemd /etc/udev
  tar -C / -xpmf /run/test/setup.tar
  udevadm control --reload
  systemctl daemon-reload
  for input in "${!GPIO[@]}"; do
    [[ $input != inputs.* ]] || open "${input#*.}"
  done
  close standby
  forbid_ptt
}
