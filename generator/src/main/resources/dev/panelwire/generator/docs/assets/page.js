// What every page has: its data, its address and the menu.
'use strict';

const PAGE = JSON.parse(document.querySelector('.page-data').textContent);

/** Makes an element. Children that are strings stay text. */
function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  if (made.matches('input, select')) {
    // After Back, a browser would fill the control in again without an event, and the page would contradict it.
    made.autocomplete = 'off';
  }
  return made;
}

function hex(byte) {
  return byte.toString(16).toUpperCase().padStart(2, '0');
}

/** Whether a display has something. No platform rules nothing out, and no version means the newest. */
function exists(where, {platforms, protocol}) {
  const has = platform => platforms.includes(platform);
  const version = protocol ?? Infinity;
  const here = version >= (where.since ?? 0)
    && (where.before === undefined || version < where.before)
    && (platforms.length === 0 || ((where.only.length === 0 || where.only.some(has)) && !where.except.some(has)));
  return here || (where.or !== undefined && exists(where.or, {platforms, protocol}));
}

const addressParameters = new URLSearchParams(location.search);
let addressIsStale = false;

/** Puts parameters in the page's address, in place of those whose keys are replaced. */
function keepInAddress(isReplaced, parameters) {
  [...addressParameters.keys()].filter(isReplaced).forEach(key => addressParameters.delete(key));
  parameters.forEach(([key, value]) => addressParameters.append(key, value));
  if (!addressIsStale) {
    // Browsers limit how often an address may change, so the changes of one event are written together.
    addressIsStale = true;
    queueMicrotask(writeAddress);
  }
}

function writeAddress() {
  addressIsStale = false;
  const url = Object.assign(new URL(location.href), {search: addressParameters});
  if (url.href !== location.href) {
    history.replaceState(null, '', url);
  }
}

// Back from an anchor keeps the page as it is, but brings an older address.
window.addEventListener('popstate', writeAddress);

document.querySelector('.menu').addEventListener('click', ({target}) => {
  target.setAttribute('aria-expanded', document.body.classList.toggle('menu-open'));
  window.scrollTo(0, 0);
});

const menu = document.querySelector('nav');
const currentTop = menu.querySelector('[aria-current]')?.offsetTop ?? 0;
if (currentTop > menu.clientHeight * 0.9) {
  menu.scrollTop = currentTop - menu.clientHeight / 2;
}
