// Buttons that break a terminal's codec. A second press mends it.
import { element } from './dom.js';
import { send } from './server.js';

const FAULTS = [
  ['UNPLUGGED', 'Unplug'],
  ['STALLED', 'Stall'],
  ['NO_CLOCK', 'No bit clock'],
  ['WRONG_RATE', 'Wrong rate'],
];

const buttons = [];

for (const row of document.querySelectorAll('#faults [data-end]')) {
  const { end } = row.dataset;
  for (const [fault, title] of FAULTS) {
    const button = element('button', { id: `${end}-${fault}`, ariaPressed: 'false' }, title);
    button.addEventListener('click', () => {
      send('fault', { end, value: button.ariaPressed === 'true' ? 'NONE' : fault });
    });
    buttons.push({ button, end, fault });
    row.append(button);
  }
  row.append(element('button', { onclick: () => send('underrun', { end }) }, 'Underrun'));
}

export function showFaults(frame) {
  for (const { button, end, fault } of buttons) button.ariaPressed = String(frame[end].injected === fault);
}
