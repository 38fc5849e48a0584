// The reader's display, which is one for all pages. It comes from the address, or else from the browser's storage.
// Links carry it along, because a browser may give local files no storage, or one for each file.
'use strict';

const DISPLAY_KEYS = ['model', 'dialect', 'platform', 'protocol'];
const DISPLAY_STORAGE = 'panelwire.display';
const NO_DISPLAY = {model: '', dialect: '', platforms: [], version: ''};

const displayPanel = document.querySelector('.display');
const platformBoxes = [...displayPanel.querySelectorAll('[name=platform]')];
const versionInput = displayPanel.querySelector('[name=protocol]');
const platformFilter = displayPanel.querySelector('[name=filter]');
const useModel = displayPanel.querySelector('.use');

/** What the reader chose. Its platforms and its version are those of its own dialect, which need not be this page's. */
let readersDisplay = NO_DISPLAY;

/** Returns this dialect's platforms that list a model. A model that is listed as it is written has no others. */
function platformsOfModel(model) {
  const bare = name => name.replace(/\/.*|[^\w*]/g, '');
  const listing = regexOf => platformBoxes
    .filter(box => JSON.parse(box.dataset.models).some(pattern => new RegExp(regexOf(bare(pattern)), 'i').test(bare(model))))
    .map(box => box.value);
  const wild = pattern => pattern.replaceAll('x', '.').replace(/\*+/g, '.*');
  const exact = listing(pattern => `^${wild(pattern)}$`);
  // People add a size or a suffix, and leave out a size that does not matter.
  const loose = () => listing(pattern => `^\\d*${wild(pattern.replace(/^x+/, '')) || '$'}(?!\\d)`);
  return bare(model) === '' ? [] : exact.length > 0 ? exact : loose();
}

function displayOfModel(model, dialect = PAGE.dialect ?? '') {
  return {...NO_DISPLAY, model, dialect, platforms: dialect === PAGE.dialect ? platformsOfModel(model) : []};
}

/** Reads the first version in a text, as the SDK does, so that a label such as V2.05 works. */
function versionIn(text) {
  const [, whole = '', fraction = ''] = /(\d+)(?:[.,](\d*))?/.exec(text) ?? [];
  return whole === '' || whole.length > 3 || fraction.length > 3 ? undefined : whole + (fraction && `.${fraction}`);
}

/** The display as this page's controls have it, with a problem if its version is none of this dialect's. */
function chosenDisplay() {
  const platforms = platformBoxes.filter(box => box.checked).map(box => box.value);
  const typed = versionInput?.value.trim() ?? '';
  if (typed === '') {
    return {platforms, name: platforms.join(', ')};
  }
  const version = versionIn(typed);
  const {oldest} = PAGE.protocols;
  if (version === undefined || Number(version) < oldest) {
    const problem = `The protocol version must be a number from ${oldest} on, such as ${versionInput.dataset.newest}.`;
    return {platforms, name: platforms.join(', '), problem};
  }
  return {platforms, protocol: Number(version), name: [...platforms, `protocol ${version}`].join(', ')};
}

/** Returns the display as parameters of an address on a page of some dialect. */
function displayParameters(pagesDialect) {
  const {model, dialect, platforms, version} = readersDisplay;
  const named = [['model', model], ...platforms.map(platform => ['platform', platform]), ['protocol', version]]
    .filter(([, value]) => value !== '');
  return named.length === 0 || dialect === pagesDialect ? named : [...named, ['dialect', dialect]];
}

function displayInAddress() {
  const given = new URLSearchParams(location.search);
  if (!DISPLAY_KEYS.some(key => given.has(key))) {
    return undefined;
  }
  const [model, version] = ['model', 'protocol'].map(key => given.get(key)?.trim() ?? '');
  const platforms = given.getAll('platform');
  const found = {...displayOfModel(model, given.get('dialect') ?? undefined), version};
  return platforms.length > 0 ? {...found, platforms} : model || version ? found : NO_DISPLAY;
}

function storedDisplay() {
  try {
    return JSON.parse(localStorage.getItem(DISPLAY_STORAGE)) ?? undefined;
  } catch {
    return undefined;
  }
}

function rememberDisplay(display) {
  readersDisplay = display;
  try {
    localStorage.setItem(DISPLAY_STORAGE, JSON.stringify(display));
  } catch {
    // The address and the links still have it.
  }
  showDisplay();
}

/** Makes a display the reader's, in place of any other, and sets this page's controls to it. */
function takeDisplay(display) {
  const isOwn = display.dialect === PAGE.dialect;
  const platforms = isOwn && display.platforms.length > 0 ? display.platforms : platformsOfModel(display.model);
  platformBoxes.forEach(box => box.checked = platforms.includes(box.value));
  if (versionInput) {
    versionInput.value = isOwn ? display.version : '';
  }
  rememberDisplay(display);
}

function takeControls() {
  const {platforms} = chosenDisplay();
  const version = versionInput?.value.trim() ?? '';
  const listed = platformsOfModel(readersDisplay.model);
  const stillFits = listed.length > 0 ? listed.every(name => platforms.includes(name)) : !isOfAnotherDialect();
  const model = stillFits ? readersDisplay.model : '';
  rememberDisplay(model || version || platforms.length > 0 ? {model, dialect: PAGE.dialect, platforms, version} : NO_DISPLAY);
}

function isOfAnotherDialect() {
  return !['', PAGE.dialect].includes(readersDisplay.dialect) && platformsOfModel(readersDisplay.model).length === 0;
}

/** Says why a display does not narrow this page, with the way on. */
function displayRemark(here) {
  const {model, dialect, platforms} = readersDisplay;
  const own = DIALECTS.find(({name}) => name === dialect);
  if (own && isOfAnotherDialect()) {
    const href = COMMANDS.find(each => each.dialect === dialect && each.name === PAGE.command)?.href ?? own.href;
    return ['Its dialect is ', element('a', {href: PAGE.root + href}, own.title), PAGE.dialect ? ', and this page is about another.' : '.'];
  }
  const unknown = dialect === PAGE.dialect ? platforms.filter(name => !here.platforms.includes(name)) : [];
  if (unknown.length > 0) {
    return [`This dialect has no platform ${unknown.join(' or ')}.`];
  }
  return model && platformBoxes.length > 0 && here.platforms.length === 0
    ? ['No platform lists this model, so nothing is ruled out. Choose its platform if you know it.']
    : [];
}

/** Marks what a display lacks, and leaves of each field's ranges only the one that it uses. */
function narrowTo(display) {
  const isKnown = display.name !== '';
  for (const limit of document.querySelectorAll('.limit[data-where]')) {
    limit.classList.toggle('lacking', isKnown && !exists(JSON.parse(limit.dataset.where), display));
  }
  for (const variant of document.querySelectorAll('.variant')) {
    const [own, ...outranking] = JSON.parse(variant.dataset.cases).map(where =>
      exists(where, display) && (where.only.length === 0 || display.platforms.length > 0));
    variant.classList.toggle('lacking', isKnown && (!own || outranking.includes(true)));
  }
  document.body.classList.toggle('version-only', isKnown && display.platforms.length === 0);
}

function showDisplay() {
  const here = chosenDisplay();
  const {model, platforms, version} = readersDisplay;
  const details = isOfAnotherDialect() ? [...platforms, version && `protocol ${versionIn(version) ?? version}`].filter(Boolean).join(', ') : here.name;
  const name = model && details ? `${model} (${details})` : model || details;
  const isChosen = Boolean(model || version) || platforms.length > 0;
  displayPanel.hidden = !isChosen && !displayPanel.querySelector('details');
  displayPanel.querySelector('strong').textContent = name || 'any';
  displayPanel.querySelector('.clear').hidden = !isChosen;
  displayPanel.querySelector('.remark').replaceChildren(...displayRemark(here));
  if (versionInput) {
    displayPanel.querySelector('.problem').textContent = here.problem ?? '';
  }
  narrowTo(here);
  keepInAddress(key => DISPLAY_KEYS.includes(key), displayParameters(PAGE.dialect));
  document.dispatchEvent(new Event('displaychange'));
}

function filterPlatforms() {
  const typed = platformFilter.value.trim();
  const words = typed.toLowerCase().split(/\s+/);
  const listing = platformsOfModel(typed);
  for (const box of platformBoxes) {
    const label = box.parentElement;
    const about = `${label.textContent} ${label.title}`.toLowerCase();
    label.hidden = !listing.includes(box.value) && !words.every(word => about.includes(word));
  }
  Object.assign(useModel, {hidden: listing.length === 0, textContent: `Use ${typed}`});
  displayPanel.querySelector('.none').hidden = platformBoxes.some(box => !box.parentElement.hidden);
}

displayPanel.addEventListener('input', ({target}) => target === platformFilter ? filterPlatforms() : takeControls());
displayPanel.querySelector('.clear').addEventListener('click', () => takeDisplay(NO_DISPLAY));
useModel?.addEventListener('click', () => takeDisplay(displayOfModel(platformFilter.value.trim())));
platformFilter?.addEventListener('keydown', ({key}) => key === 'Enter' && !useModel.hidden && useModel.click());

document.addEventListener('click', ({target}) => {
  const link = target.closest('a[href]:not([href^="#"])');
  if (link) {
    link.dataset.plain ??= link.href;
    const url = new URL(link.dataset.plain);
    if (!DISPLAY_KEYS.some(key => url.searchParams.has(key))) {
      const carried = displayParameters();
      (carried.length > 0 ? carried : [['model', '']]).forEach(([key, value]) => url.searchParams.append(key, value));
      link.href = url;
    }
  }
});

// After Back, the address has the display of that time, and the reader may have chosen another since.
const cameBack = performance.getEntriesByType('navigation')[0]?.type === 'back_forward';
takeDisplay((cameBack ? storedDisplay() ?? displayInAddress() : displayInAddress() ?? storedDisplay()) ?? NO_DISPLAY);
window.addEventListener('pageshow', ({persisted}) => persisted && takeDisplay(storedDisplay() ?? readersDisplay));
