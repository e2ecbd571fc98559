// Plays the far end live. All the sources run together, so that a flip between them is instant.
import { byId } from './dom.js';
import { decode } from './server.js';

const LEAD_SECONDS = 0.25;
const LONGEST_LEAD_SECONDS = 0.8;
const FLIP_SECONDS = 0.01;

/** Telephone levels leave more headroom than a computer's loudspeaker can spare. */
const VOLUME = 2;

const choices = [...document.getElementsByName('heard')];

export class Listener {
  constructor(rateHz) {
    this.rateHz = rateHz;
    byId('listen').addEventListener('click', () => (this.context ? this.stop() : this.start()));
    for (const choice of choices) {
      choice.addEventListener('change', () => (this.context ? this.flip() : this.start()));
    }
  }

  start() {
    this.context = new AudioContext({ sampleRate: this.rateHz });
    this.faders = choices.map(() => new GainNode(this.context, { gain: 0 }));
    this.faders.forEach((fader) => fader.connect(this.context.destination));
    this.nextSample = 0;
    this.flip();
    byId('listen').ariaPressed = 'true';
  }

  stop() {
    this.context.close();
    this.context = undefined;
    byId('listen').ariaPressed = 'false';
  }

  flip() {
    choices.forEach((choice, n) => {
      this.faders[n].gain.setTargetAtTime(choice.checked ? VOLUME : 0, this.context.currentTime, FLIP_SECONDS);
    });
  }

  play(audio) {
    if (this.context?.state !== 'running') return;
    const lead = this.nextSample / this.rateHz - this.context.currentTime;
    if (lead > LONGEST_LEAD_SECONDS) return;
    // Counting whole samples makes the pieces join without a click.
    if (lead <= 0) this.nextSample = Math.round((this.context.currentTime + LEAD_SECONDS) * this.rateHz);
    const pieces = choices.map((choice) => new Float32Array(decode(audio[choice.value]).buffer));
    pieces.forEach((samples, n) => {
      const buffer = new AudioBuffer({ length: samples.length, sampleRate: this.rateHz });
      buffer.copyToChannel(samples, 0);
      const source = new AudioBufferSourceNode(this.context, { buffer });
      source.connect(this.faders[n]);
      source.start(this.nextSample / this.rateHz);
    });
    this.nextSample += pieces[0].length;
  }
}
