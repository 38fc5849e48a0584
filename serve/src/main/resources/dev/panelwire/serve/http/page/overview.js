// All displays by area, with trouble first.
import {Card} from './card.js';
import {controls} from './controls.js';
import {button, el, redrawing, setText} from './dom.js';
import {alertsPanel, schedulePanel} from './panels.js';
import {mayChange, on, site} from './site.js';
import {placeByRank, soon, steady} from './steady.js';
import {count} from './words.js';

// On a large site, drawing each change by itself would keep the browser busy.
const BATCH_MILLIS = 120;

// The server takes an area's name in any case.
const keyOf = area => area.toLowerCase();

class Area {
  list = el('ul', {class: 'cards'});
  #size = el('span', {class: 'muted'});
  #drawControls;

  constructor(area) {
    const holder = el('div', {class: 'controls'});
    this.#drawControls = redrawing(holder);
    const displays = () => [...site.displays.values()].filter(display => keyOf(display.area) === keyOf(area));
    this.target = {area, label: area || 'No area', displays};
    this.element = el('section', {class: 'area', 'data-area': area},
      el('div', {class: 'bar'}, el('h2', {}, this.target.label), this.#size, holder), this.list);
  }

  /** Shows some of its cards. Its controls go while any is filtered out, since they would reach that one too. */
  show(cards, shown) {
    const allowed = shown.length === cards.length && cards.every(card => mayChange(card.element.dataset.name));
    this.rank = shown.reduce((worst, card) => Math.max(worst, card.rank), 0);
    setText(this.#size, (shown.length < cards.length ? `${shown.length} of ` : '') + count(cards.length, 'display'));
    this.#drawControls(allowed, () => allowed && controls(this.target));
    placeByRank(this.list, shown);
  }
}

export function overview(signal) {
  const cards = new Map();
  const areas = new Map();
  const summary = el('p', {id: 'summary', class: 'muted'});
  const holder = el('div', {class: 'controls', id: 'all'});
  const drawControls = redrawing(holder);
  const list = el('div', {id: 'areas'});
  const filter = el('input', {type: 'search', id: 'filter', placeholder: 'Name, area, tag or model', 'aria-label': 'Filter the displays', oninput: arrange});
  const troubleOnly = el('input', {type: 'checkbox', id: 'trouble-only', onchange: arrange});
  const resort = button('Sort again', () => {
    arrange();
    list.querySelector('a')?.focus();
  }, {id: 'sort', class: 'unseen'});
  const empty = el('p', {class: 'muted', role: 'status'});
  const arrangeWhenStill = steady(list, arrange, signal);
  const changed = new Set();
  let complete = site.names.length > 0 && site.displays.size === site.names.length;
  const drawSoon = soon(drawChanged, BATCH_MILLIS);

  function summarise() {
    const all = [...cards.values()];
    const troubled = all.filter(card => card.rank > 0).length;
    setText(summary, `${count(all.length, 'display')} · ${all.filter(card => card.on).length} on · ${troubled || 'none'} in trouble`);
  }

  function arrange() {
    const words = filter.value.toLowerCase().split(/\s+/);
    const matches = card => words.every(word => card.words.includes(word)) && (!troubleOnly.checked || card.rank > 0);
    const members = new Map();
    for (const card of site.names.map(name => cards.get(name)).filter(Boolean)) {
      const key = keyOf(card.area);
      if (!areas.has(key)) areas.set(key, new Area(card.area));
      if (!members.has(key)) members.set(key, []);
      members.get(key).push(card);
    }
    members.forEach((all, key) => areas.get(key).show(all, all.filter(matches)));
    const shown = [...members.keys()].map(key => areas.get(key)).filter(area => area.list.firstChild);
    placeByRank(list, shown);
    setText(empty, shown.length === 0 && cards.size > 0 ? 'No display matches.' : '');
    resort.classList.add('unseen');
    drawAll([...cards.values()].every(matches));
  }

  function drawAll(unfiltered) {
    const allowed = unfiltered && site.names.some(mayChange);
    const label = site.ownDisplays ? 'All your displays' : 'All displays';
    const displays = () => [...site.displays.values()].filter(display => mayChange(display.name));
    drawControls([allowed, label, site.scenes], () => allowed && controls({label, displays}, {scenesShown: true}));
  }

  function update(display) {
    if (!cards.has(display.name)) cards.set(display.name, new Card(display.name));
    const card = cards.get(display.name);
    const {rank, area, words} = card;
    card.update(display);
    if (rank === card.rank && area === card.area && words === card.words) return;
    if (rank !== card.rank) resort.classList.remove('unseen');
    arrangeWhenStill();
  }

  function drawChanged() {
    [...changed].map(name => site.displays.get(name)).filter(Boolean).forEach(update);
    changed.clear();
    summarise();
    // The first cards are placed at once, wherever the mouse happens to rest.
    if (!list.firstChild || !complete) arrange();
    complete ||= cards.size === site.names.length;
  }

  function updateAll() {
    for (const [name, card] of cards) {
      if (site.displays.has(name)) continue;
      cards.delete(name);
      card.element.inert = true;
    }
    site.displays.forEach(update);
    summarise();
    arrangeWhenStill();
  }

  on('display', ({name}) => {
    changed.add(name);
    drawSoon();
  }, signal);
  on('site', updateAll, signal);
  updateAll();
  arrange();
  return el('div', {class: 'overview'},
    el('div', {class: 'bar lead'}, el('div', {}, el('h1', {}, 'All displays'), summary), holder),
    el('aside', {'aria-label': 'Alerts and schedule'}, alertsPanel(signal), schedulePanel(signal)),
    el('div', {},
      el('div', {class: 'row tools'}, filter, el('label', {class: 'check'}, troubleOnly, 'Only trouble'), resort),
      list, empty));
}
