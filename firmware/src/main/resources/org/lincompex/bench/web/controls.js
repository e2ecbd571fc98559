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

function showTuningError(end, hz) {
  const value = byId(`${end}-tuning-error`);
  setText(value, `${Math.abs(hz).toFixed(1)} Hz`);
  value.classList.toggle('alarm', Math.abs(hz) > LARGEST_ERROR_HZ);
}

for (const input of inputs) {
  input.addEventListener(input.type === 'range' ? 'input' : 'change', () => {
    showValue(input);
    send(input.id, { value: input.value });
  });
}

export function showControls({ controls, near, far }) {
  for (const input of isSettled() ? inputs : []) {
    // Setting a menu to what it already shows would move the highlight while it is open.
    if (input.value !== String(controls[input.id])) input.value = controls[input.id];
    showValue(input);
  }
  showTuningError('far', controls.mistuning - far.status.mistuning_hz);
  // A transceiver that hears the other station high is heard low by it.
  showTuningError('near', -controls.mistuning - near.status.mistuning_hz);
}
