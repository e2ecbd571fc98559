# shellcheck shell=bash
# Inside the unit's sandbox, the audio thread has real-time priority and memory is locked. With
# everything on that one card allows, the terminal stays within its memory and its instructions.

# shellcheck source=systemd/emulated-pi/guest/blocks.sh
. ./blocks.sh

MOST_RESIDENT_MB=96
ALSA_WRITE=0x40184150

of_process() { awk -v name="$1:" '$1 == name { print $2 }' "/proc/$pid/status"; }

stop_terminal
# The package's file has a line for each setting, commented out.
for setting in "${EVERYTHING[@]}"; do
  IFS=.= read -r table name value <<<"$setting"
  sed -i "/^\[$table\]/,/^\[/s/^#$name = .*/$name = $value/" "$SETTINGS"
done
close rx_calibration
start_terminal
pid=$(unit MainPID)

expect "the user" "$(ps -o user:20= -p "$pid")" lincompex
expect "the system-call filter's mode" "$(of_process Seccomp)" 2
find_audio_thread "$pid"
expect "the audio thread's class and priority" "$class $priority" "FF 45"
(($(of_process VmLck) > 0)) || fail "no memory is locked"
! grep -i '^pi4j' "/proc/$pid"/task/*/comm || fail "Pi4J has threads that watch the inputs"

echo "common_pid == $thread && cmd == $ALSA_WRITE" >$TRACING/events/syscalls/sys_enter_ioctl/filter
key
far_end aplay "$CARD" given/overs.raw &
sleep $WARM_UP_SECONDS
trace_blocks sched_switch sys_enter_ioctl
is_on signal || fail "the terminal hears no signal"
busybox killall aplay
stand_by

read_status
resident_mb=$(($(of_process VmRSS) / 1024))
say "$resident_mb MB resident"
((resident_mb < MOST_RESIDENT_MB)) || fail "the terminal must be resident in under $MOST_RESIDENT_MB MB"
judge_blocks sys_ioctl
restore_setup
