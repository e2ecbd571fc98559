// The sliders and menus. Each is named for the control of the bench that it works.
import { byId, setText, signed } from './dom.js';
import { isSettled, send } from './server.js';

/** Clause 5.3.4. */
const LARGEST_ERROR_HZ = 2;

const inputs = document.querySelectorAll('[data-control]');

function showValue(input) {
  const value = input.parentElement.querySelector('[data-unit]');
  if (value) setText(value, `${input.min < 0 ? signed(input.value, 0) : input.value} ${value.dataset.unit}`);
}

for (const input of inputs) {
  input.addEventListener(input.type === 'range' ? 'input' : 'change', () => {
    showValue(input);
    send(input.id, { value: input.value });
  });
}

export function showControls(controls, farStatus) {
  for (const input of isSettled() ? inputs : []) {
    // Setting a menu to what it already shows would move the highlight while it is open.
    if (input.value !== String(controls[input.id])) input.value = controls[input.id];
    showValue(input);
  }
  const errorHz = Math.abs(controls.mistuning - farStatus.mistuning_hz);
  setText(byId('tuning-error'), `${errorHz.toFixed(1)} Hz`);
  byId('tuning-error').classList.toggle('alarm', errorHz > LARGEST_ERROR_HZ);
}
