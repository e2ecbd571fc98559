// The operator's dial, and the call as each end sees it.
import { byId, element, setText } from './dom.js';
import { send } from './server.js';

for (const digit of '1234567890') {
  // From the keyboard, digits are typed in the field.
  const key = element('button', { type: 'button', tabIndex: -1 }, digit);
  key.addEventListener('click', () => (byId('number').value += digit));
  byId('keypad').append(key);
}

byId('dial').addEventListener('submit', (submission) => {
  submission.preventDefault();
  send('dial', { value: byId('number').value });
});
byId('release').addEventListener('click', () => {
  byId('number').value = '';
  send('release');
});

export function showCall(frame) {
  for (const end of ['near', 'far']) {
    const { state, number } = frame[end].status.call;
    setText(byId(`${end}-call`), state === 'idle' ? state : `${state} ${number}`.trim());
  }
}
