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

/** Gives a parent the `element` of each item, the highest `rank` first. Only those whose rank has changed are moved. */
export function placeByRank(parent, items) {
  const focused = document.activeElement;
  const staying = new Set(items.filter(item => item.placedAt === item.rank).map(item => item.element));
  [...parent.children].filter(child => !staying.has(child)).forEach(child => child.remove());
  let next = parent.firstElementChild;
  for (const item of [...items].sort((one, other) => other.rank - one.rank)) {
    item.placedAt = item.rank;
    if (item.element === next) next = next.nextElementSibling;
    else parent.insertBefore(item.element, next);
  }
  if (focused !== document.activeElement) focused.focus({preventScroll: true});
}
