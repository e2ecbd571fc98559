// The front panel's switches. Each is a plain input, so the keyboard works it.
import { element } from './dom.js';
import { send } from './server.js';

export function rotary(end, name, title, positions) {
  const choices = positions.map((value) => {
    const input = element('input', { type: 'radio', name: `${end}-${name}`, value });
    input.dataset.switch = name;
    input.addEventListener('change', () => send('switch', { end, name, value }));
    return element('label', {}, input, element('span', {}, value));
  });
  const knob = element('i', { className: 'knob' });
  knob.addEventListener('click', () => {
    const now = choices.findIndex((choice) => choice.control.checked);
    choices[(now + 1) % choices.length].click();
  });
  return element('fieldset', { className: 'rotary' }, element('legend', {}, title), knob, ...choices);
}

export function toggle(end, name, title) {
  const input = element('input', { type: 'checkbox', id: `${end}-${name}`, value: 'on' });
  input.setAttribute('role', 'switch');
  input.dataset.switch = name;
  input.addEventListener('change', () => send('switch', { end, name, value: input.checked ? 'on' : 'off' }));
  return element('label', { className: 'toggle' }, input, element('span', {}, title));
}

export function pushButton(end, name, title) {
  const button = element('button', { id: `${end}-${name}`, className: `push ${name}` }, element('i'), title);
  button.addEventListener('click', () => send(name, { end }));
  return button;
}
