// The radio signal, newest at the top: the whole band, and the control tone magnified.
import { byId, setText } from './dom.js';
import { decode } from './server.js';

const TONE_SPAN_HZ = 320;

/** The magnified view spreads only the loudest shades over the colours, which thins the trace. */
const TONE_CONTRAST = 4;

/** The level at a fractional bin, from the parabola through its neighbours. */
function between(shades, place) {
  const bin = Math.min(shades.length - 2, Math.max(1, Math.round(place)));
  const [before, at, after] = shades.subarray(bin - 1, bin + 2);
  const t = place - bin;
  return at + (t * (after - before)) / 2 + (t * t * (after - 2 * at + before)) / 2;
}

export class Waterfall {
  constructor(format) {
    this.format = format;
    this.colours = format.palette.map((rgb) => [rgb >> 16, (rgb >> 8) & 255, rgb & 255, 255]);
  }

  add(encodedRows, system) {
    const rows = encodedRows.map(decode).reverse();
    const centreHz = this.format.control_hz[system];
    const binAt = (share) => (centreHz + (share - 0.5) * TONE_SPAN_HZ) / this.format.bin_hz;
    this.scroll(byId('band'), rows, (row) => (share) => between(row, share * (row.length - 1)));
    this.scroll(byId('tone'), rows, (row) => {
      const peak = Math.max(...row.subarray(binAt(0), binAt(1)));
      return (share) => peak - TONE_CONTRAST * (peak - between(row, binAt(share)));
    });
    setText(byId('tone-centre'), `${centreHz} Hz`);
  }

  /** For a row, `shading` gives the shade at each share of the width. */
  scroll(canvas, rows, shading) {
    const image = new ImageData(canvas.width, rows.length);
    rows.map(shading).forEach((shadeAt, y) => {
      for (let x = 0; x < canvas.width; x++) {
        const shade = Math.max(0, Math.min(this.colours.length - 1, Math.round(shadeAt(x / canvas.width))));
        image.data.set(this.colours[shade], 4 * (y * canvas.width + x));
      }
    });
    const pen = canvas.getContext('2d');
    pen.drawImage(canvas, 0, rows.length);
    pen.putImageData(image, 0, 0);
  }
}
