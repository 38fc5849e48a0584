// The page's copy of the site, which the server's stream of events keeps up to date.
import {get, request, succeeded} from './api.js';

const SILENCE_MILLIS = 10_000;
const CHECK_MILLIS = 250;
const RETRY_MILLIS = 1000;

/** `facts` is the reply of /api/site, and `names` is the inventory's order. */
export const site = {facts: undefined, scenes: [], names: [], displays: new Map(), ownDisplays: undefined, clockOffset: 0};

const news = new EventTarget();
const tell = (type, detail) => news.dispatchEvent(new CustomEvent(type, {detail}));

/** Listens for `site`, `display`, `event`, `live`, `hindered` or `refused`, until a signal ends it. */
export const on = (type, listener, signal) => news.addEventListener(type, event => listener(event.detail), {signal});

/** Returns the server's time, since a phone's clock may be wrong. */
export const now = () => Date.now() + site.clockOffset;

export function mayChange(name) {
  return site.facts.you.role !== 'look' && (site.ownDisplays?.has(name) ?? true);
}

export async function loadSite(signal) {
  const [facts, scenes] = await Promise.all([get('site', {}, signal), get('scenes', {}, signal)]);
  const ownDisplays = facts.you.displays && new Set(facts.you.displays);
  Object.assign(site, {facts, scenes, ownDisplays, clockOffset: Date.parse(facts.time) - Date.now()});
}

/** Follows the stream, and connects again whenever it ends or falls silent, until the token is refused. */
export async function follow() {
  for (;;) {
    const connection = new AbortController();
    let lastHeard = Date.now();
    // A timer stands still while a phone sleeps, so the silence is measured on the clock.
    const watchdog = setInterval(() => Date.now() - lastHeard >= SILENCE_MILLIS && connection.abort(), CHECK_MILLIS);
    try {
      await read(connection.signal, () => lastHeard = Date.now());
      tell('live', false);
    } catch (error) {
      if (error.status === 401) return tell('refused');
      tell('live', false);
      if (error.status) tell('hindered', error.message);
    } finally {
      clearInterval(watchdog);
      connection.abort();
    }
    await new Promise(resume => setTimeout(resume, RETRY_MILLIS));
  }
}

async function read(signal, heard) {
  const response = await succeeded(request('events', {signal}));
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  // The page is live only once every display has been sent afresh.
  let awaited;
  let rest = '';
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    heard();
    const messages = (rest + chunk.value).split('\n\n');
    rest = messages.pop();
    for (const message of messages) {
      const [, type, json] = /^event: (\S+)\ndata: (.*)$/s.exec(message);
      const data = JSON.parse(json);
      if (type === 'site') {
        await takeNames(data.displays, signal);
        awaited = new Set(data.displays);
      } else if (type === 'display') {
        site.displays.set(data.name, data);
        awaited.delete(data.name);
        tell('display', data);
      } else if (type === 'event') {
        tell('event', data);
      }
    }
    if (awaited?.size === 0) tell('live', true);
  }
}

async function takeNames(names, signal) {
  await loadSite(signal);
  const kept = new Set(names);
  [...site.displays.keys()].filter(name => !kept.has(name)).forEach(name => site.displays.delete(name));
  site.names = names;
  tell('site');
}
