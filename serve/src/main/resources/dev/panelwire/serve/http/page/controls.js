// The controls for power, input, volume and scenes. They only give orders: what a display has is shown beside them, never in them.
import {change} from './changes.js';
import {button, el, form, labelled, option, put} from './dom.js';
import {site} from './site.js';

const has = (displays, feature) => displays.some(display => display.features?.includes(feature) ?? true);

export function powerButtons(target) {
  return el('span', {class: 'pair'}, [['On', 'on'], ['Off', 'off']].map(([text, power]) =>
    button(text, () => change(target, `switch ${power}`, {settings: {power}}), {'aria-label': `Switch ${power} ${target.label}`})));
}

export function sceneButtons(target) {
  return site.scenes.length > 0 && el('div', {class: 'row scenes', role: 'group', 'aria-label': `Scenes for ${target.label}`},
    el('span', {class: 'muted'}, 'Scenes'),
    site.scenes.map(({name}) => button(name, () => change(target, `scene ${name}`, {scene: name}))));
}

/** Makes the forms for input and volume. Each has a button, since the arrow keys change a closed list at every step. */
export function settingForms(target) {
  const displays = target.displays();
  const inputs = [...new Set(displays.flatMap(display => display.inputs ?? []))].sort(new Intl.Collator('en', {numeric: true}).compare);
  const setting = (feature, label, control, read) => form({class: 'setting'}, () => {
    change(target, `${feature} ${control.value}`, {settings: {[feature]: read(control.value)}});
    control.value = '';
  }, labelled(label, control), el('button', {'aria-label': `Set the ${feature} of ${target.label}`}, 'Set'));
  return [
    inputs.length > 0 && setting('input', 'New input',
      el('select', {name: 'input', required: true}, option('', 'Choose…'), inputs.map(input => option(input))), String),
    has(displays, 'volume') && setting('volume', 'New volume',
      el('input', {name: 'volume', type: 'number', min: 0, max: 100, required: true, placeholder: '0 to 100%'}), Number),
  ];
}

/** Makes the power buttons, and a button that builds the other controls when they are asked for. */
export function controls(target, {scenesShown = false} = {}) {
  const panel = el('div', {class: 'more', hidden: true});
  const toggle = button('More', () => {
    panel.hidden = !panel.hidden;
    toggle.setAttribute('aria-expanded', !panel.hidden);
    put(panel, !panel.hidden && [settingForms(target), !scenesShown && sceneButtons(target)]);
  }, {class: 'toggle', 'aria-expanded': 'false', 'aria-label': `More for ${target.label}`});
  return [scenesShown && sceneButtons(target), powerButtons(target), toggle, panel];
}

export const oneDisplay = name => ({name, label: name, displays: () => [site.displays.get(name)].filter(Boolean)});
