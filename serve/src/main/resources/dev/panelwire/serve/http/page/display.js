// The page of one display.
import {commandList} from './commands.js';
import {oneDisplay, powerButtons, sceneButtons, settingForms} from './controls.js';
import {el, redrawing, setAttribute, setText} from './dom.js';
import {eventList} from './history.js';
import {schedulePanel} from './panels.js';
import {usagePlot} from './plot.js';
import {mayChange, on, site} from './site.js';
import {featureText, stateOf, title} from './words.js';

const ALWAYS = ['power', 'input', 'volume', 'temperature'];
const WHERE_KNOWN = ['mute', 'screen', 'backlight', 'brightness', 'contrast', 'tiling', 'health', 'hours', 'model', 'serial-number', 'firmware'];

export function displayPage(signal, name) {
  const target = oneDisplay(name);
  const badge = el('span', {class: 'badge', 'data-tone': 'quiet'}, 'Waiting');
  const place = el('p', {class: 'muted'});
  const note = el('p', {class: 'note'});
  const reasons = el('p', {class: 'reasons bad'});
  const values = [...ALWAYS, ...WHERE_KNOWN].map(feature => [feature, el('dd', {'data-feature': feature})]);
  const holder = el('div', {class: 'more'});
  const drawControls = redrawing(holder);
  const commands = el('div', {});
  const drawCommands = redrawing(commands);
  const state = el('section', {class: 'panel state', 'data-name': name},
    el('h2', {}, 'State'), holder,
    el('dl', {class: 'values'}, values.map(([feature, value]) => el('div', {}, el('dt', {}, title(feature)), value))),
    note, reasons);
  const body = el('div', {class: 'columns'},
    el('div', {}, state, el('section', {class: 'panel'}, el('h2', {}, 'Settings'), commands)),
    el('div', {},
      el('section', {class: 'panel'}, el('h2', {}, 'Temperature and on-time'), usagePlot(name)),
      schedulePanel(signal, name),
      el('section', {class: 'panel'}, el('h2', {}, 'Events'), eventList(signal, {name, limit: 15}))));

  function update() {
    const display = site.displays.get(name);
    body.hidden = !display;
    if (!display) {
      const missing = site.names.length > 0 && !site.names.includes(name);
      setText(badge, missing ? 'Not found' : 'Waiting');
      setAttribute(badge, 'data-tone', 'quiet');
      setText(place, missing ? 'The inventory has no display of this name.' : '');
      return;
    }
    const {word, tone, note: text} = stateOf(display);
    setText(badge, word);
    setAttribute(badge, 'data-tone', tone);
    setAttribute(state, 'data-stale', display.stale);
    setText(place, [display.area, display.dialect, display.target, `id ${display.id}`].filter(Boolean).join(' · '));
    setText(note, text);
    const [problem, error] = [display.presence === 'lost' && display.problem, display.failed?.error];
    setText(reasons, [!error?.includes(problem) && problem, error].filter(Boolean).join('\n'));
    for (const [feature, element] of values) {
      setText(element, featureText(display, feature));
      element.parentElement.hidden = !ALWAYS.includes(feature) && display[feature] === undefined;
    }
    const allowed = mayChange(name);
    drawControls([allowed, site.scenes, display.inputs], () =>
      allowed && [el('div', {class: 'row'}, powerButtons(target), sceneButtons(target)), settingForms(target)]);
    drawCommands([allowed, site.facts.you.role, display.dialect], () => commandList(signal, name));
  }

  on('display', display => display.name === name && update(), signal);
  on('site', update, signal);
  update();
  return el('div', {}, el('div', {class: 'lead'}, el('div', {class: 'row'}, el('h1', {}, name), badge), place), body);
}
