// One player sounds at a time, a cursor follows it, and a click on a picture plays from there.
const players = [...document.querySelectorAll('audio')];

for (const player of players) {
  const picture = player.closest('.track').querySelector('.picture');
  const follow = () => {
    picture.querySelector('i').style.left = `${(100 * player.currentTime) / player.duration}%`;
    if (!player.paused) requestAnimationFrame(follow);
  };
  player.addEventListener('play', () => {
    players.filter((other) => other !== player).forEach((other) => other.pause());
    follow();
  });
  picture.addEventListener('click', (click) => {
    const { left, width } = picture.getBoundingClientRect();
    player.currentTime = (player.duration * (click.clientX - left)) / width;
    player.play();
  });
}
