// Finds dialects by model, and commands by name, code, field, value or description. The page's own dialect comes first.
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
      score: fits.reduce((sum, next) => sum + next, command.dialect === PAGE.dialect ? 6.5 * fits.length : 0),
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

/** Whether a word is part of a model's name, or that name with a size before it or a suffix after it. */
function isModel(pattern, word) {
  const plain = text => text.replace(/[^\w*]/g, '');
  const wild = plain(pattern).replaceAll('x', '.').replace(/\*+/g, '.*');
  return plain(word).length >= 4 && /\d/.test(word)
    && (plain(pattern).toLowerCase().includes(plain(word))
      || (wild.length >= 4 && new RegExp(`^\\d*${wild}`, 'i').test(plain(word))));
}

/** The dialects that have a model of the query, or whose title and description hold every word of it. */
function dialectMatches(words) {
  return DIALECTS.flatMap(dialect => {
    const models = dialect.models.filter(([pattern]) => [...words, words.join('')].some(word => isModel(pattern, word)));
    const about = `${dialect.name} ${dialect.title} ${dialect.doc}`.toLowerCase();
    return models.length > 0 || words.every(word => word.length >= 3 && about.includes(word)) ? [{dialect, models}] : [];
  });
}

function dialectResult({dialect, models}) {
  const names = [...new Set(models.map(([pattern, why]) => why ? `${pattern} (${why})` : pattern))];
  return element('li', {}, element('a', {href: PAGE.root + dialect.href},
    element('strong', {}, dialect.title), ' ',
    element('em', {}, dialect.name), ' ',
    element('small', {}, names.length === 0 ? dialect.doc : names.slice(0, 4).join(', '))));
}

function showResults() {
  const words = query.value.toLowerCase().split(/\s+/).filter(word => word !== '');
  const dialects = words.length === 0 ? [] : dialectMatches(words);
  // A word such as "input" in a dialect's description must not push the command of that name down.
  const found = words.length === 0 ? [] : [
    ...dialects.filter(({models}) => models.length > 0).map(match => () => dialectResult(match)),
    ...matches(words).map(command => () => result(command)),
    ...dialects.filter(({models}) => models.length === 0).map(match => () => dialectResult(match)),
  ];
  const shown = found.slice(0, MOST_RESULTS);
  results.hidden = words.length === 0;
  results.querySelector('p').textContent = found.length === 0
    ? 'No command or model matches.'
    : `${found.length} found${shown.length < found.length ? `; the first ${shown.length} are shown` : ''}.`;
  results.querySelector('ul').replaceChildren(...shown.map(make => make()));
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
