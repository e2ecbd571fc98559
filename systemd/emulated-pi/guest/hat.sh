# shellcheck shell=bash
# Adds what a Pi with a HAT would have: a config.txt, a sound card with its mixer, and a watchdog.

mkdir -p /boot/firmware /var/lib/alsa
# A second fitting must not undo what setup has written.
[ -e /boot/firmware/config.txt ] ||
  printf 'dtparam=audio=on\ndtoverlay=vc4-kms-v3d\n[pi4]\narm_boost=1\n' >/boot/firmware/config.txt
echo "options snd-aloop id=$CARD pcm_substreams=1" >/etc/modprobe.d/hat.conf
printf 'snd-aloop\nsoftdog\n' >/etc/modules-load.d/hat.conf
cp hat.state /var/lib/alsa/asound.state
