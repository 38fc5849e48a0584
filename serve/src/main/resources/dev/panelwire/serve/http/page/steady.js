// Holds back the updates that would move something while a finger, the mouse or the keyboard is on it.

const AFTER_TOUCH_MILLIS = 4000;
const PAUSE_MILLIS = 500;

/** Returns a function that runs some work soon, once however often it is called. */
export function soon(work, millis) {
  let timer;
  return () => {
    timer ??= setTimeout(() => {
      timer = undefined;
      work();
    }, millis);
  };
}

/** Returns a function that runs some work soon, but not while an element is in use. */
export function steady(element, work, signal) {
  let touched = -Infinity;
  let hovered = false;
  for (const type of ['pointerdown', 'pointermove', 'pointerup', 'touchmove']) {
    element.addEventListener(type, event => {
      if (event.pointerType === 'mouse') hovered = true;
      else touched = performance.now();
    }, {passive: true});
  }
  element.addEventListener('pointerleave', () => hovered = false);
  const inUse = () => hovered
    || performance.now() - touched < AFTER_TOUCH_MILLIS
    || (element.contains(document.activeElement) && document.activeElement.matches(':focus-visible, select, input'));
  const request = soon(() => {
    if (signal.aborted) return;
    if (inUse()) request();
    else work();
  }, PAUSE_MILLIS);
  return request;
}

/** Gives an element these children in this order, and moves only those that are out of place. */
export function order(parent, children) {
  const focused = document.activeElement;
  const wanted = new Set(children);
  [...parent.children].filter(child => !wanted.has(child)).forEach(child => child.remove());
  const places = new Map([...parent.children].map((child, place) => [child, place]));
  let next = parent.firstElementChild;
  children.forEach((child, index) => {
    // One card that has to go far back must not make all the others pass it.
    if (next && child === next.nextElementSibling && places.get(children[index + 1]) > places.get(child)) next = child;
    if (child === next) next = next.nextElementSibling;
    else parent.insertBefore(child, next);
  });
  if (focused !== document.activeElement) focused.focus({preventScroll: true});
}
