// Text only ever enters the page through these, so a file's name or a message cannot become markup.

export const byId = (id) => document.getElementById(id);

export function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** Leaves text that is already right alone, or a screen reader would say it with every frame. */
export function setText(target, text) {
  if (target.textContent !== text) target.textContent = text;
}

export function signed(value, digits) {
  const size = Math.abs(value).toFixed(digits);
  if (Number(size) === 0) return size;
  return (value < 0 ? '−' : '+') + size;
}
