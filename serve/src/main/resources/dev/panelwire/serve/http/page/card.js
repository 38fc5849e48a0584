// One display in the overview. Its elements are made once, and an update touches only the text that differs.
import {controls, oneDisplay} from './controls.js';
import {el, redrawing, setAttribute, setText} from './dom.js';
import {mayChange} from './site.js';
import {displayLink, featureText, stateOf} from './words.js';

const SHOWN = {power: 'Power', input: 'Input', volume: 'Volume', temperature: 'Temp.'};

export class Card {
  #badge = el('span', {class: 'badge'});
  #note = el('p', {class: 'note'});
  #values = Object.keys(SHOWN).map(feature => [feature, el('dd', {'data-feature': feature})]);
  #drawControls;

  constructor(name) {
    const holder = el('div', {class: 'controls'});
    this.#drawControls = redrawing(holder);
    this.element = el('li', {class: 'card', 'data-name': name},
      el('div', {class: 'head'}, el('h3', {}, displayLink(name)), this.#badge),
      this.#note,
      el('dl', {class: 'values'}, this.#values.map(([feature, value]) => el('div', {}, el('dt', {}, SHOWN[feature]), value))),
      holder);
  }

  update(display) {
    const {name, model, dialect, area, tags} = display;
    const state = stateOf(display);
    this.rank = state.rank;
    this.area = area;
    this.on = display.power === 'on' && !display.stale;
    this.words = [name, area, ...tags, model, dialect].join(' ').toLowerCase();
    setAttribute(this.element, 'data-trouble', state.rank > 0);
    setAttribute(this.element, 'data-stale', display.stale);
    setAttribute(this.#badge, 'data-tone', state.tone);
    setText(this.#badge, state.word);
    setText(this.#note, state.note || [model, dialect, display.mute === 'on' && 'muted'].filter(Boolean).join(' · '));
    setAttribute(this.#note, 'title', state.note);
    for (const [feature, element] of this.#values) setText(element, featureText(display, feature));
    this.#drawControls(mayChange(name), () => mayChange(name) && controls(oneDisplay(name)));
  }
}
