// Sends a change, asks first where that is needed, and tells what became of it on each display.
import {get, path, request} from './api.js';
import {button, el, put} from './dom.js';
import {badge, count, outcomeOf} from './words.js';

const JOB_POLL_MILLIS = 300;
const SUCCESS_SHOWN_MILLIS = 5000;
const MOST_MESSAGES = 20;

/** Asks a question in a dialog, and returns whether the user agreed. */
export function ask(question, consent) {
  return new Promise(answer => {
    const onclose = () => {
      dialog.remove();
      answer(dialog.returnValue === 'yes');
    };
    const dialog = el('dialog', {'aria-labelledby': 'question', onclose},
      el('p', {id: 'question'}, question),
      el('div', {class: 'row'},
        button('Cancel', () => dialog.close(), {autofocus: true}),
        button(consent, () => dialog.close('yes'), {class: 'primary'})));
    document.body.append(dialog);
    dialog.showModal();
  });
}

/** Returns the reply to a change. It has an `error` unless that succeeded, and `cancelled` if the user thought better of it. */
export async function send(route, options, progress) {
  const {status, reply} = await exchange(route, options, progress);
  const needsConsent = status === 409 && reply.remedy === 'confirm';
  if (!needsConsent) return reply;
  if (!await ask(`${reply.error} Send it all the same?`, 'Send it')) return {cancelled: true};
  return (await exchange(route, {...options, query: {...options.query, confirm: true}}, progress)).reply;
}

async function exchange(route, options, progress) {
  try {
    const response = await request(route, options);
    let reply = await response.json();
    if (response.status !== 202) return {status: response.status, reply};
    do {
      await new Promise(resume => setTimeout(resume, JOB_POLL_MILLIS));
      reply = await get(path('jobs', reply.job));
      if (reply.state === 'running') progress(reply);
    } while (reply.state === 'running');
    return reply;
  } catch {
    return {reply: {unknown: true, error: 'The server gave no answer, so this may or may not have been carried out.'}};
  }
}

/** Returns what became of a request for one display, or of one that was refused as a whole. */
export function outcomeOfReply(reply) {
  if (reply.cancelled) return {word: 'Cancelled', tone: 'quiet', text: 'Nothing was sent.'};
  return reply.unknown ? {word: 'Not confirmed', tone: 'wait', text: reply.error} : outcomeOf(reply);
}

/**
 * Applies `{settings}` or a `{scene}` to a target, which has a `label` and is one display by `name`, an `area`, or else all.
 * A group's change is a job, since a proxy would not wait for a large one.
 */
export async function change(target, what, {settings, scene}) {
  const {name, area, label} = target;
  const heading = `${label}: ${what}`;
  if (name === undefined && area === undefined && !await ask(`${heading}?`, 'Yes, all of them')) return;
  const message = showMessage(heading);
  const one = name !== undefined;
  const query = {
    ...(scene || !one) && {'skip-unsupported': true},
    ...!one && {job: true},
    ...area !== undefined && {area},
    ...one && scene && {name},
  };
  const progress = job => message.progress(`${job.finished} of ${count(job.displays, 'display')}`);
  try {
    const route = scene ? path('scenes', scene) : one ? path('displays', name) : 'displays';
    const reply = await send(route, {method: scene ? 'POST' : 'PATCH', query, body: settings}, progress);
    const outcomes = reply.results?.map(result => ({name: result.name, ...outcomeOf(result)}));
    message.end(outcomes ?? [outcomeOfReply(reply)]);
  } catch (error) {
    message.end([outcomeOf({error: error.message})]);
  }
}

/** Shows a change as pending, above the page, until it is given its outcomes. */
export function showMessage(heading) {
  const all = document.getElementById('outcomes');
  const opener = document.activeElement;
  const tally = el('span', {'aria-live': 'off'});
  const body = el('div', {}, badge({word: 'Pending', tone: 'wait'}), ' ', tally);
  const close = () => {
    if (box.contains(document.activeElement)) opener.focus({preventScroll: true});
    box.remove();
  };
  const box = el('div', {class: 'outcome'}, el('strong', {}, heading), button('Close', close), body);
  all.prepend(box);
  all.children[MOST_MESSAGES]?.remove();
  return {
    progress: text => put(tally, text),
    end(outcomes) {
      const kinds = [...new Map(outcomes.map(one => [one.word, one])).values()];
      const number = word => outcomes.length > 1 ? `${outcomes.filter(one => one.word === word).length} ${word.toLowerCase()}` : word;
      const noted = outcomes.filter(one => one.tone !== 'good' || one.text);
      put(body,
        el('div', {class: 'row'}, kinds.map(({word, tone}) => badge({word: number(word), tone}))),
        noted.length > 0 && el('ul', {}, noted.map(({name, word, text}) =>
          el('li', {}, name && el('b', {}, `${name}: ${word}. `), text))));
      if (noted.length === 0) setTimeout(close, SUCCESS_SHOWN_MILLIS);
      // Bad news comes back even if its message was closed while it was pending.
      else if (!box.isConnected) all.prepend(box);
    },
  };
}

// The messages come last in the order of tabbing, which is far away on a large site.
addEventListener('keydown', event => {
  if (event.key === 'Escape' && !document.querySelector('dialog')) document.querySelector('.outcome > button')?.click();
});
