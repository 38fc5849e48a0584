// What has happened, and who did it.
import {get} from './api.js';
import {button, el, failure, labelled, option, put} from './dom.js';
import {on, site} from './site.js';
import {steady} from './steady.js';
import {CLOCK, DAY, alertText, badge, displayLink, inZone, outcomeOf, title, valueText} from './words.js';

const KINDS = {'': 'Everything', action: 'Who did what', changed: 'Changes', alert: 'Alerts', lost: 'Outages', problem: 'Server problems'};

export function historyPage(signal) {
  const holder = el('div', {class: 'panel'});
  let shown;
  const show = () => {
    shown?.abort();
    shown = new AbortController();
    put(holder, eventList(shown.signal, {limit: 50, ...kind.value && {event: kind.value}}));
  };
  const kind = el('select', {id: 'kind', onchange: show}, Object.entries(KINDS).map(([value, text]) => option(value, text)));
  signal.addEventListener('abort', () => shown.abort());
  show();
  return el('div', {},
    el('div', {class: 'bar lead'},
      el('div', {}, el('h1', {}, 'History'), el('p', {class: 'muted'}, `Kept for ${site.facts['keep-days']} days. Times are in ${site.facts.zone}.`)),
      labelled('Show', kind)),
    holder);
}

/** Lists the events of a query, the newest first. It stays up to date until the user asks for older ones. */
export function eventList(signal, query) {
  const list = el('ol', {class: 'lines events'});
  const problem = el('div', {});
  const older = button('Show older', () => load(oldest), {hidden: true});
  const element = el('div', {}, list, problem, older);
  let oldest;
  let paged = false;

  async function load(before) {
    paged ||= before !== undefined;
    try {
      const events = await get('history', {...query, ...before && {before}});
      // Another load has got there first.
      if (before ? before !== oldest : paged) return;
      const lines = events.map(event => line(event, !query.name));
      if (before) list.append(...lines);
      else put(list, lines.length > 0 ? lines : el('li', {class: 'muted'}, 'Nothing has been recorded.'));
      oldest = events.at(-1)?.seq;
      older.hidden = events.length < query.limit;
      put(problem);
    } catch (error) {
      put(problem, failure(error));
    }
  }

  const refresh = steady(element, () => paged || load(), signal);
  on('event', event => (!query.name || event.name === query.name) && (!query.event || event.event === query.event) && refresh(), signal);
  on('site', refresh, signal);
  load();
  return element;
}

function line(event, withName) {
  return el('li', {},
    el('time', {class: 'muted', datetime: event.time}, inZone(event.time, {...DAY, ...CLOCK, second: '2-digit'})),
    withName && el('span', {}, event.name ? displayLink(event.name) : 'The server'),
    el('span', {class: 'what'}, describe(event)));
}

function describe(event) {
  const {feature, error = ''} = event;
  const marked = (word, tone, text) => [badge({word, tone}), ' ', text];
  switch (event.event) {
    case 'action': {
      const {word, tone, text} = outcomeOf({...event, done: event.outcome !== 'skipped', confirmed: event.outcome === 'done'});
      return [el('b', {}, event.by), `: ${event.what} `, ...marked(word, tone, text)];
    }
    case 'changed':
      return [`${title(feature)}: ${valueText(event.value, feature)}`, 'previous' in event && ` (was ${valueText(event.previous, feature)})`];
    case 'lost': return event.asleep ? 'It is silent in standby.' : marked('Lost', 'bad', error);
    case 'back': return marked('Back', 'good', 'It answers again.');
    case 'alert': return marked('Alert', 'bad', alertText(event));
    case 'alert-ended': return marked('Alert ended', 'good', alertText(event));
    case 'problem': return marked('Problem', 'bad', `${title(event.part)}: ${error}`);
    case 'problem-ended': return marked('Problem ended', 'good', title(event.part));
    case 'reloaded': return 'The edited files have taken effect.';
    default: return `${title(event.event)} ${feature ?? ''} ${error}`;
  }
}
