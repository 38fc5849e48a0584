// Puts values, times, states and results into words.
import {el} from './dom.js';
import {site} from './site.js';

const UNITS = {volume: '%', backlight: '%', brightness: '%', contrast: '%', temperature: ' °C', hours: ' h'};
const LASTING = ['model', 'serial-number', 'firmware'];
const formats = new Map();

export const count = (number, noun) => `${number.toLocaleString('en')} ${noun}${number === 1 ? '' : 's'}`;

export const title = word => word.charAt(0).toUpperCase() + word.slice(1).replaceAll('-', ' ');

export const displayLink = name => el('a', {href: `#/display/${encodeURIComponent(name)}`}, name);

/** The text of an alert starts with its display's name. */
export const alertText = ({name, text}) => text.startsWith(`${name}: `) ? text.slice(name.length + 2) : text;

export function valueText(value, feature) {
  if (value === undefined) return '–';
  if (Array.isArray(value)) return value.join(', ') || (feature === 'health' ? 'no fault' : 'none');
  if (typeof value === 'object') return Object.entries(value).map(([key, one]) => `${key} ${valueText(one)}`).join(', ');
  return value + (typeof value === 'number' ? UNITS[feature] ?? '' : '');
}

/** Writes a display's value. One that the site does not poll may have changed since it was read, so it says when that was. */
export function featureText(display, feature) {
  const old = display.read[feature] && !LASTING.includes(feature) && !site.facts.features.includes(feature);
  return valueText(display[feature], feature) + (old ? ` on ${when(display.read[feature])}` : '');
}

/** Writes a time in the site's zone, whatever the browser's is. */
export function inZone(time, parts) {
  // Java has names for fixed offsets that a browser does not know.
  const timeZone = site.facts.zone.replace(/^(UTC|GMT|UT)(?=[+-])/, '').replace(/^(Z|UT)$/, 'UTC');
  const options = {timeZone, hourCycle: 'h23', ...parts};
  const key = JSON.stringify(options);
  if (!formats.has(key)) formats.set(key, new Intl.DateTimeFormat('en-GB', options));
  return formats.get(key).format(new Date(time));
}

export const CLOCK = {hour: '2-digit', minute: '2-digit'};
export const DAY = {day: 'numeric', month: 'short'};
export const when = time => inZone(time, {...DAY, ...CLOCK});

/** Returns a display's state as a word, a tone and a note, with its rank among those in trouble. */
export function stateOf(display) {
  const {presence, alerts, failed, pending, health = [], read} = display;
  const lastRead = Object.values(read).sort().at(-1);
  const age = lastRead ? `Stale values from ${when(lastRead)}.` : 'It has not been read.';
  const troubles = [
    presence === 'lost' && ['Lost', lastRead ? age : 'It has not answered.'],
    presence === 'answering' && display.stale && ['Stale', age],
    failed && ['Failed', `Failed: ${failed.what}, by ${failed.by}.`],
    (health.length > 0 || alerts.includes('unhealthy')) && ['Unhealthy', `It reports ${health.join(', ') || 'a fault'}.`],
    alerts.includes('too-hot') && ['Too hot', 'It is above the limit.'],
    alerts.includes('schedule-failed') && ['Off schedule', 'The schedule has failed.'],
  ].filter(Boolean);
  const calm = {
    unknown: ['Waiting', 'It has not answered yet.'],
    asleep: ['Asleep', `Silent since it was switched off. ${age}`],
    starting: ['Starting', ''],
  }[presence] ?? [title(display.power ?? 'answering'), ''];
  const notes = [...pending.map(change => `Pending: ${change.what}, by ${change.by}.`), ...troubles.map(([, note]) => note)];
  const [word, note] = troubles[0] ?? calm;
  return {
    word: pending.length === 0 ? word : display.stale ? `${word}, pending` : 'Pending',
    tone: pending.length > 0 ? 'wait' : troubles.length > 0 ? 'bad' : word === 'On' ? 'good' : 'quiet',
    note: notes.join(' ') || note,
    rank: presence === 'lost' ? 2 : Math.min(1, troubles.length),
  };
}

/** Returns what became of a change to one display. Only what was read back in full is "Done". */
export function outcomeOf({error, done, confirmed, unsupported, reason, warnings = [], settings = []}) {
  if (error) return {word: 'Failed', tone: 'bad', text: error};
  const reasons = settings.filter(one => one.outcome === 'unconfirmed').map(one => `${one.setting}: ${one.reason ?? 'not read back.'}`);
  const text = [unsupported, reason, ...warnings, ...reasons].filter(Boolean).join(' ');
  // A setting that has failed without an error is one that the display does not have.
  const skipped = settings.filter(one => one.outcome === 'failed').length;
  if (!done || (skipped > 0 && skipped === settings.length)) return {word: 'Skipped', tone: 'wait', text};
  if (skipped > 0) return {word: 'Partly skipped', tone: 'wait', text};
  if (!confirmed) return {word: 'Not confirmed', tone: 'wait', text: text || 'It was sent, but could not be read back.'};
  return {word: 'Done', tone: 'good', text};
}

export const badge = ({word, tone}) => el('span', {class: 'badge', 'data-tone': tone}, word);
