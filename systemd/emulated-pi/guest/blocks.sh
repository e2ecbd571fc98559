# shellcheck shell=bash
# Counts the instructions that the audio thread runs for each block, by the kernel's trace.

MOST_INSTRUCTIONS=1000000
WARM_UP_SECONDS=15
MEASURED_SECONDS=15
TRACING=/sys/kernel/tracing

# These go with given/overs.wav and the recordings made from it.
# shellcheck disable=SC2034 # The checks use it.
EVERYTHING=(
  modes.noise_reduction=true modes.track_tuning=true 'privacy.mode="split"' 'privacy.key="some words"'
  'dialling.role="exchange"' calibration.interval_seconds=10
)

# find_audio_thread PID: sets thread, class and priority.
find_audio_thread() {
  # shellcheck disable=SC2034 # The check real-time looks at the class and the priority.
  read -r thread class priority < <(ps -L -o tid=,cls=,rtprio=,comm= -p "$1" | awk '$4 == "audio" { print $1, $2, $3 }')
}

# trace_blocks EVENT...: has the kernel note these events. sched_switch shows when the thread runs.
trace_blocks() {
  echo 0 >$TRACING/tracing_on
  echo 4096 >$TRACING/buffer_size_kb
  : >$TRACING/trace
  echo "prev_pid == $thread || next_pid == $thread" >$TRACING/events/sched/sched_switch/filter
  printf '%s\n' "$@" >$TRACING/set_event
  echo 1 >$TRACING/tracing_on
  sleep $MEASURED_SECONDS
  echo 0 >$TRACING/tracing_on
  echo >$TRACING/set_event
}

# block_instructions END: for each block, the instructions that the thread ran, and its number. END
# matches the line of the trace that ends a block. A stretch too short to be one joins the next.
block_instructions() {
  awk -v thread="$thread" -v end="$1" '
    !match($0, /[0-9]+\.[0-9]+: /) { next }
    { now = substr($0, RSTART, RLENGTH - 2) * 1e9 }
    index($0, "next_pid=" thread " ") { since = now; next }
    { ran += now - since; since = now }
    $0 ~ end && ran > 200000 { if (block) printf "%.0f %d\n", ran, block; block++; ran = 0 }' $TRACING/trace
}

# judge_blocks END: follows trace_blocks and read_status.
judge_blocks() {
  local count median worst
  expect "what is on" "$(field noise_reduction) $(field track_tuning) $(field privacy) $(field role)" \
    "true true split exchange"
  (($(field calibrations_received) >= (WARM_UP_SECONDS + MEASURED_SECONDS) / 5)) ||
    fail "only $(field calibrations_received) calibrations were received, and there is one every 5 s"
  block_instructions "$1" | sort -n >blocks
  count=$(wc -l <blocks)
  ((count >= MEASURED_SECONDS * 245)) || fail "the trace has only $count blocks"
  read -r median _ < <(sed -n "$((count / 2))p" blocks)
  read -r worst _ < <(tail -n 1 blocks)
  say "of $count blocks, the median took $median instructions and the worst $worst"
  say "the five worst:$(tail -n 5 blocks | awk '{ printf " %d (block %d)", $1, $2 }')"
  ((worst < MOST_INSTRUCTIONS)) || fail "each block must take under $MOST_INSTRUCTIONS instructions"
}
