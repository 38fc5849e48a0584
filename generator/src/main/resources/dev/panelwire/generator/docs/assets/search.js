// Finds commands by name, code, field, value or description. Those of the page's own dialect come first.
'use strict';

const MOST_RESULTS = 40;
const search = document.querySelector('.search');
const query = search.querySelector('input');
const results = search.querySelector('.results');

/** How well one word of a query fits a command: 0 is not at all. */
function fit(command, word) {
  const code = /^(?:0x|\\x|\$)([0-9a-f]{1,2})$|^([0-9a-f]{2})h?$/.exec(word);
  if (command.name === word || (code && command.codes.includes(parseInt(code[1] ?? code[2], 16)))) {
    return 8;
  }
  if (code?.[1]) {
    return 0;
  }
  if (command.name.includes(word) || command.name.replaceAll('-', '').includes(word)) {
    return command.name.startsWith(word) ? 6 : 4;
  }
  if (command.words.includes(word)) {
    return 2;
  }
  return `${command.doc} ${command.dialect}`.toLowerCase().includes(word) ? 1 : 0;
}

function matches(words) {
  return COMMANDS
    .map(command => ({command, fits: words.map(word => fit(command, word))}))
    .filter(({fits}) => !fits.includes(0))
    .map(({command, fits}) => ({
      command,
      score: fits.reduce((sum, next) => sum + next, command.dialect === PAGE.dialect ? 4.5 * fits.length : 0),
    }))
    .sort((one, other) => other.score - one.score)
    .map(({command}) => command);
}

function result(command) {
  return element('li', {}, element('a', {href: PAGE.root + command.href},
    element('strong', {}, command.name), ' ',
    element('code', {}, command.codes.map(code => `0x${hex(code)}`).join(' ')), ' ',
    element('em', {}, command.dialect), ' ',
    element('small', {}, command.doc)));
}

function showResults() {
  const words = query.value.toLowerCase().split(/\s+/).filter(word => word !== '');
  const found = words.length === 0 ? [] : matches(words);
  const shown = found.slice(0, MOST_RESULTS);
  results.hidden = words.length === 0;
  results.querySelector('p').textContent = found.length === 0
    ? 'No command matches.'
    : `${found.length} found${shown.length < found.length ? `; the first ${shown.length} are shown` : ''}.`;
  results.querySelector('ul').replaceChildren(...shown.map(result));
}

query.addEventListener('input', showResults);
query.addEventListener('focus', showResults);

search.addEventListener('keydown', event => {
  const stops = [query, ...results.querySelectorAll('a')];
  const step = {ArrowDown: 1, ArrowUp: -1}[event.key];
  if (step) {
    event.preventDefault();
    stops[stops.indexOf(event.target) + step]?.focus();
  } else if (event.key === 'Enter' && event.target === query) {
    stops[1]?.click();
  } else if (event.key === 'Escape') {
    query.focus();
    results.hidden = true;
  }
});

for (const leaving of ['click', 'focusin']) {
  document.addEventListener(leaving, ({target}) => results.hidden ||= !search.contains(target));
}

document.addEventListener('keydown', event => {
  if (event.key === '/' && !event.target.matches('input, select')) {
    event.preventDefault();
    query.focus();
  }
});
