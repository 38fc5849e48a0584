// The open alerts with the server's problems, and what the schedule does next.
import {get} from './api.js';
import {el, redrawing, setAttribute, setText} from './dom.js';
import {on, site} from './site.js';
import {soon, steady} from './steady.js';
import {CLOCK, DAY, alertText, badge, count, displayLink, inZone, title, when} from './words.js';

const MOST_ALERTS = 50;
const MOST_ENTRIES = 5;
const MOST_NAMES = 3;
const SCHEDULE_MILLIS = 30_000;

/** On a phone a panel lies above the cards. It starts closed there, so that its news moves none of them. */
function panel(id) {
  const summary = el('summary', {});
  const body = el('div', {});
  return {summary, body, element: el('details', {id, class: 'panel', open: matchMedia('(min-width: 60rem)').matches}, summary, body)};
}

export function alertsPanel(signal) {
  const {summary, body, element} = panel('alerts');
  const draw = redrawing(body);
  let alerts = [];
  const drawWhenStill = steady(body, () => draw([alerts, site.facts.problems], () => el('ul', {class: 'lines'},
    Object.entries(site.facts.problems).map(([part, lines]) =>
      el('li', {}, el('div', {class: 'head'}, el('b', {}, title(part)), badge({word: 'Problem', tone: 'bad'})), el('pre', {}, lines.join('\n')))),
    alerts.slice(0, MOST_ALERTS).map(alert => el('li', {},
      el('div', {class: 'head'}, displayLink(alert.name), badge({word: title(alert.alert), tone: 'bad'})),
      el('p', {}, alert.alert === 'lost' ? 'It does not answer.' : alertText(alert)),
      el('p', {class: 'muted'}, `Since ${when(alert.since)}`))),
    alerts.length > MOST_ALERTS && el('li', {}, `And ${alerts.length - MOST_ALERTS} more.`))), signal);

  async function load() {
    try {
      alerts = await get('alerts');
      const problems = Object.keys(site.facts.problems).length;
      const parts = [problems > 0 && count(problems, 'server problem'), alerts.length > 0 && count(alerts.length, 'open alert')];
      setText(summary, parts.filter(Boolean).join(', ') || 'No open alerts');
      setAttribute(summary, 'class', parts.some(Boolean) ? 'bad' : '');
      drawWhenStill();
    } catch (error) {
      setText(summary, `Alerts: ${error.message}`);
    }
  }

  const loadSoon = soon(load, 1000);
  on('event', event => event.event.startsWith('alert') && loadSoon(), signal);
  on('site', load, signal);
  setText(summary, 'Alerts');
  load();
  return element;
}

/** Shows the entries for every display, or only those for one. */
export function schedulePanel(signal, name) {
  const {summary, body, element} = panel('schedule');
  const draw = redrawing(body);
  const whom = names => !names ? 'all displays' : names.length > MOST_NAMES ? count(names.length, 'display') : names.join(', ');

  async function load() {
    try {
      const entries = (await get('schedule')).filter(entry => !name || (entry.displays?.includes(name) ?? true)).slice(0, MOST_ENTRIES);
      const [next] = entries;
      setText(summary, next ? `Next: ${next.scene}, ${inZone(next.time, {weekday: 'short', ...CLOCK})}` : 'Nothing scheduled this week');
      draw([entries, site.facts.zone], () => next && el('ul', {class: 'lines'},
        entries.map(({time, scene, keep, displays}) => el('li', {},
          el('div', {class: 'head'}, el('b', {}, scene, keep && ', kept'), inZone(time, {weekday: 'short', ...DAY, ...CLOCK})),
          !name && el('p', {class: 'muted'}, whom(displays)))),
        el('li', {class: 'muted'}, `Times are in ${site.facts.zone}.`)));
    } catch (error) {
      setText(summary, `Schedule: ${error.message}`);
    }
  }

  const timer = setInterval(load, SCHEDULE_MILLIS);
  signal.addEventListener('abort', () => clearInterval(timer));
  on('site', load, signal);
  setText(summary, 'Schedule');
  load();
  return element;
}
