import { modifier } from 'ember-modifier';

const STEPS = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

const clamp = (value, max) => Math.min(Math.max(value, 0), max);

/** Moves an element within its parent, by pointer or by the arrow keys. */
export default modifier((element) => {
  const listeners = new AbortController();
  const listen = (type, listener) =>
    element.addEventListener(type, listener, { signal: listeners.signal });
  let grip;

  function moveBy(x, y) {
    const { clientWidth, clientHeight } = element.parentElement;
    const { offsetLeft, offsetTop, offsetWidth, offsetHeight, style } = element;
    style.left = `${clamp(offsetLeft + x, clientWidth - offsetWidth)}px`;
    style.top = `${clamp(offsetTop + y, clientHeight - offsetHeight)}px`;
  }

  function pointerOffset({ clientX, clientY }) {
    const { left, top } = element.getBoundingClientRect();
    return { x: clientX - left, y: clientY - top };
  }

  listen('pointerdown', (event) => {
    element.setPointerCapture(event.pointerId);
    grip = pointerOffset(event);
  });

  listen('pointermove', (event) => {
    if (!element.hasPointerCapture(event.pointerId)) return;
    const { x, y } = pointerOffset(event);
    moveBy(x - grip.x, y - grip.y);
  });

  listen('keydown', (event) => {
    const step = STEPS[event.key];
    if (!step) return;
    event.preventDefault();
    moveBy(step[0] * 16, step[1] * 16);
    element.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  });

  return () => listeners.abort();
});
