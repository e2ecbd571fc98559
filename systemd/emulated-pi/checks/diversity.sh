# shellcheck shell=bash
# With a second receiver as well, the loop stays within its instructions. One card has no channel
# for that receiver, so this runs on the mock board.

# shellcheck source=systemd/emulated-pi/guest/blocks.sh
. ./blocks.sh

settings=("${EVERYTHING[@]//\"/}" cards.diversity=true)
stop_terminal
lincompex run --board mock --pace real-time --socket mock.sock "${settings[@]/#/--set=}" \
  --line-in given/overs.wav --radio-in given/first.wav --second-radio-in given/second.wav &>mock.log &
pid=$!
(within 40 "the mock board's audio is running" grep -q 'audio is running' mock.log) ||
  fail "the terminal said: $(tail -n 3 mock.log)"
sleep $WARM_UP_SECONDS

# With this priority nothing interrupts a block, and the thread sleeps after each.
find_audio_thread $pid
chrt --fifo --pid 45 "$thread"
trace_blocks sched_switch
read_status --socket mock.sock
kill $pid
wait $pid || true

expect "the receivers in use" "$(field in_use)" both
judge_blocks prev_state=S
