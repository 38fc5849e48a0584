// What every page has: its data, the menu, and the choice of the reader's display.
'use strict';

const PAGE = JSON.parse(document.querySelector('.page-data').textContent);

/** Makes an element. Children that are strings stay text. */
function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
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

const platformBoxes = [...document.querySelectorAll('.display [name=platform]')];
const versionInput = document.querySelector('.display [name=protocol]');

/** The display that the reader chose, with a problem if its version is none of this dialect's. */
function chosenDisplay() {
  const platforms = platformBoxes.filter(box => box.checked).map(box => box.value);
  const version = versionInput?.value.trim().replace(',', '.') ?? '';
  if (version === '') {
    return {platforms, name: platforms.join(', ')};
  }
  if (!/^\d{1,3}(\.\d{1,3})?$/.test(version) || Number(version) < PAGE.protocols.oldest) {
    const problem = `The protocol version must be a number from ${PAGE.protocols.oldest} on.`;
    return {platforms, name: platforms.join(', '), problem};
  }
  return {platforms, protocol: Number(version), name: [...platforms, `protocol ${version}`].join(', ')};
}

function showDisplay() {
  const display = chosenDisplay();
  document.querySelector('.display summary strong').textContent = display.name || 'any';
  if (versionInput) {
    document.querySelector('.display .problem').textContent = display.problem ?? '';
  }
  for (const marked of document.querySelectorAll('[data-where]')) {
    marked.classList.toggle('lacking', display.name !== '' && !exists(JSON.parse(marked.dataset.where), display));
  }
  document.dispatchEvent(new Event('displaychange'));
}

// A browser may refuse storage to local files. The choice then lasts for one page.
function withStorage(use) {
  try {
    use(localStorage, `panelwire.${PAGE.dialect}`);
  } catch (refused) {
    console.info('The choice of display is not remembered.', refused);
  }
}

function restoreDisplay() {
  withStorage((storage, key) => {
    const saved = JSON.parse(storage.getItem(key)) ?? {platforms: [], version: ''};
    platformBoxes.forEach(box => box.checked = saved.platforms.includes(box.value));
    if (versionInput) {
      versionInput.value = saved.version;
    }
  });
  showDisplay();
}

if (document.querySelector('.display')) {
  restoreDisplay();
  window.addEventListener('pageshow', event => event.persisted && restoreDisplay());
  document.querySelector('.display').addEventListener('input', () => {
    const choice = {platforms: chosenDisplay().platforms, version: versionInput?.value ?? ''};
    withStorage((storage, key) => storage.setItem(key, JSON.stringify(choice)));
    showDisplay();
  });
}

document.querySelector('.menu').addEventListener('click', ({target}) => {
  target.setAttribute('aria-expanded', document.body.classList.toggle('menu-open'));
  window.scrollTo(0, 0);
});

const menu = document.querySelector('nav');
const currentTop = menu.querySelector('[aria-current]')?.offsetTop ?? 0;
if (currentTop > menu.clientHeight * 0.9) {
  menu.scrollTop = currentTop - menu.clientHeight / 2;
}
