// The page's line to the bench.
import { byId, setText } from './dom.js';

const NOTICE_MS = 10000;
const RETRY_MS = 2000;

/** Frames already on their way still show a control where it was. */
const SETTLE_MS = 400;

let queue = Promise.resolve();
let unanswered = 0;
let answeredAt = -Infinity;
let noticeTimer;

export function notify(text) {
  clearTimeout(noticeTimer);
  setText(byId('notice'), text);
  noticeTimer = setTimeout(() => setText(byId('notice'), ''), NOTICE_MS);
}

/** Requests go in order, so that a slider ends where it was let go. Gives { ok, text }. */
export function send(action, parameters = {}, body = undefined) {
  unanswered++;
  queue = queue
    .then(() => fetch(`${action}?${new URLSearchParams(parameters)}`, { method: 'POST', body }))
    .then(async (response) => ({ ok: response.ok, text: await response.text() }))
    .catch(() => ({ ok: false, text: 'The bench did not answer.' }))
    .then((answer) => {
      unanswered--;
      answeredAt = performance.now();
      notify(answer.text);
      return answer;
    });
  return queue;
}

/** Whether the bench's word on where the controls stand is newer than the user's. */
export const isSettled = () => unanswered === 0 && performance.now() - answeredAt > SETTLE_MS;

export function watch(onFormat, onFrame) {
  const events = new EventSource('events');
  events.addEventListener('format', (event) => {
    document.body.classList.remove('lost');
    notify('');
    onFormat(JSON.parse(event.data));
  });
  events.addEventListener('frame', (event) => onFrame(JSON.parse(event.data)));
  events.addEventListener('error', () => {
    events.close();
    document.body.classList.add('lost');
    notify('The bench has stopped, or is open in too many pages. Trying again…');
    setTimeout(() => watch(onFormat, onFrame), RETRY_MS);
  });
}

export const decode = (base64) => Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));
