// Every command of a display, by topic. A command's form is built, and its values are read, when it is opened.
import {get, path} from './api.js';
import {outcomeOfReply, send, showMessage} from './changes.js';
import {button, el, form, loading, put, setText} from './dom.js';
import {field} from './fields.js';
import {mayChange, now, on, site} from './site.js';
import {badge, title, valueText, when} from './words.js';

export function commandList(signal, display) {
  const element = el('div', {id: 'commands'}, 'Loading…');
  const show = loading(element);
  const load = () => show(async () => {
    const commands = await get(path('displays', display, 'commands'));
    const rows = commands.filter(command => command.get || maySet(display, command)).map(command => [command, row(display, command)]);
    const topics = [...new Set(rows.map(([command]) => command.topic))].map(topic =>
      el('section', {}, el('h3', {}, title(topic)), rows.filter(([command]) => command.topic === topic).map(([, one]) => one)));
    const empty = el('p', {class: 'muted', role: 'status'});
    const oninput = event => {
      const words = event.target.value.toLowerCase().split(/\s+/);
      for (const [{name, topic, doc}, one] of rows) one.hidden = !words.every(word => `${name} ${topic} ${doc}`.toLowerCase().includes(word));
      for (const topic of topics) topic.hidden = !topic.querySelector('details:not([hidden])');
      setText(empty, topics.every(topic => topic.hidden) ? 'No setting matches.' : '');
    };
    return [el('input', {type: 'search', placeholder: `Filter ${rows.length} settings`, 'aria-label': 'Filter the settings', oninput}), topics, empty];
  });
  // The site is sent afresh when the server is back.
  on('site', () => element.querySelector(':scope > [role=alert]') && load(), signal);
  load();
  return element;
}

function maySet(display, {set, disruptive}) {
  if (!set || !mayChange(display)) return false;
  const secret = Object.values(set.properties).some(schema => schema.format === 'password');
  return site.facts.you.role === 'administer' || !(disruptive || secret);
}

function row(display, command) {
  const body = el('div', {});
  const ontoggle = () => put(body, details.open && [el('p', {class: 'muted'}, command.doc), commandForm(display, command)]);
  const details = el('details', {'data-command': command.name, ontoggle},
    el('summary', {}, command.name, command.disruptive && [' ', badge({word: 'Disruptive', tone: 'wait'})]), body);
  return details;
}

function commandForm(display, command) {
  const route = path('displays', display, 'commands', command.name);
  const settable = maySet(display, command) ? command.set.properties : {};
  const asked = command.get?.properties ?? {};
  const reported = command.report?.properties ?? {};
  // An argument, such as a page, says which values are meant. It belongs to the get, and to the set too if that has it.
  const args = Object.entries(asked).map(([name, schema]) => field(name, [schema, settable[name]].filter(Boolean), {argument: true}));
  const fields = Object.entries(settable).filter(([name]) => !(name in asked)).map(([name, schema]) => field(name, [schema], {kept: name in reported}));
  const report = el('dl', {class: 'values'});
  const readState = el('p', {role: 'status', class: 'read'});
  const outcome = el('p', {role: 'status', class: 'result'});
  const given = some => Object.fromEntries(some.filter(one => one.value() !== undefined).map(one => [one.name, one.value()]));
  const tell = ({text, ...kind}) => put(outcome, badge(kind), ' ', text);
  let latest = 0;
  let sending = false;
  let edited = false;

  async function read() {
    const turn = ++latest;
    put(report);
    put(readState, 'Reading…');
    fields.forEach(one => one.hold(undefined));
    try {
      const {fields: values = {}} = await get(route, given(args));
      if (turn !== latest) return;
      put(readState, el('small', {}, `As read on ${when(now())}.`));
      put(report, Object.entries(values).map(([name, value]) => el('div', {}, el('dt', {}, name),
        el('dd', {'data-field': name}, valueText(value), typeof value === 'number' && unitOf(reported[name])))));
      fields.forEach(one => one.hold(values[one.name]));
    } catch (error) {
      if (turn === latest) put(readState, badge({word: 'Not read', tone: 'bad'}), ' ', error.message);
    }
  }

  // Only what the user has filled in is sent, and the server keeps the other fields as the display has them.
  async function submit() {
    if (sending) return;
    const body = given(fields);
    if (command.get && fields.length > 0 && Object.keys(body).length === 0) {
      tell({word: 'Not sent', tone: 'quiet', text: 'Give a new value first.'});
      return;
    }
    const which = given(args.filter(one => one.name in settable));
    sending = true;
    edited = false;
    tell({word: 'Pending', tone: 'wait'});
    const reply = await send(route, {method: 'POST', body: {...which, ...body}});
    sending = false;
    // An outcome stands in the form only while that is as it was sent. Beside other values it would seem to be theirs.
    if (edited || !element.isConnected) {
      put(outcome);
      showMessage([`${display}: ${command.name}`, ...Object.entries(which).map(pair => pair.join(' '))].join(', ')).end([outcomeOfReply(reply)]);
    } else {
      tell(outcomeOfReply(reply));
      if (!reply.error && !reply.cancelled) fields.forEach(one => one.clear());
    }
    if (command.get && !reply.cancelled && element.isConnected) read();
  }

  function onEdit() {
    edited = true;
    if (!sending) put(outcome);
  }

  args.forEach(one => one.element.addEventListener('change', read));
  if (command.get) read();
  const canSet = maySet(display, command);
  const element = form({oninput: onEdit}, canSet ? submit : read,
    args.length > 0 && el('div', {class: 'fields'}, args.map(one => one.element)),
    report, readState,
    fields.length > 0 && el('div', {class: 'fields'}, fields.map(one => one.element)),
    el('div', {class: 'row'}, canSet && el('button', {class: 'primary'}, command.get ? 'Set' : 'Send'), command.get && button('Read again', read)),
    outcome);
  return element;
}

const unitOf = schema => schema?.['x-unit'] && ` ${schema['x-unit']}`;
