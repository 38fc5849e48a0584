// Finds dialects by make or model, and commands by name, code, field, value or description. It reads a pasted frame too.
'use strict';

const MOST_RESULTS = 40;
const LONGEST_QUERY = 100;
const DETECT = 'panelwire detect ADDRESS';
const search = document.querySelector('.search');
const query = search.querySelector('input');
const results = search.querySelector('.results');

/** A code without what the manuals and people write around it, so that 0x19, 19h and $19 are the same. */
function bareCode(text) {
  return text.toLowerCase().replace(/\{.*?}/g, '').split(/\s+/)
    .map(word => /^(?:0x|\\x|\$)([\da-f]+)$/.exec(word)?.[1].padStart(2, '0') ?? word.replace(/^([\da-f]{2})h$/, '$1'))
    .join('').replace(/[^a-z\d]/g, '');
}

/** How well one word of a query fits a command: 0 is not at all. */
function fit(command, word) {
  const isNumber = /^(0x|\\x|\$)[\da-f]+$/.test(word);
  const codes = command.codes.filter(code => !isNumber || /\d/.test(code)).flatMap(code => [code, ...code.split(' ')]).map(bareCode);
  const bare = bareCode(word);
  if (command.name === word || (bare !== '' && codes.includes(bare))) {
    return 8;
  }
  if (isNumber) {
    return 0;
  }
  if (command.name.includes(word) || command.name.replaceAll('-', '').includes(word)) {
    return command.name.startsWith(word) ? 6 : 4;
  }
  const isAmongWords = command.words.includes(word) || command.words.replaceAll('-', '').includes(word);
  if (isAmongWords || (bare.length >= 3 && codes.some(code => code.includes(bare)))) {
    return 2;
  }
  return command.doc.toLowerCase().includes(word) ? 1 : 0;
}

/** How well one word names a dialect: by its make or its name, or else by a proper name in its title or description. */
function dialectFit({name, title, doc}, word) {
  const isAmong = names => names.some(each => each.toLowerCase() === word || (word.length >= 4 && each.toLowerCase().startsWith(word)));
  if (isAmong([name, ...name.split('-'), title.split(' ')[0]])) {
    return 8;
  }
  return isAmong([...title.split(' '), ...doc.match(/(?<=[^.] )[A-Z]\w+/g) ?? []]) ? 1 : 0;
}

/** Returns the commands of some dialects that fit every word, the best first. The page's own dialect comes before others. */
function commandsFor(words, dialects) {
  const joined = bareCode(words.join(' '));
  return dialects.flatMap(dialect => {
    const ofDialect = words.map(word => dialectFit(dialect, word));
    const bonus = dialect.name === (PAGE.dialect ?? readersDisplay.dialect) ? 6.5 * words.length : 0;
    return COMMANDS.filter(command => command.dialect === dialect.name).flatMap(command => {
      const isItsCode = words.length > 1 && command.codes.some(code => bareCode(code) === joined);
      // "power on" means power before power-on-logo, and "power save" means power-save before power.
      const isNamed = `-${words.join('-')}-`.includes(`-${command.name}-`);
      const own = words.map(word => isNamed && command.name.split('-').includes(word) ? 8.25 : isItsCode ? 8 : fit(command, word));
      const fits = own.map((each, index) => Math.max(each, ofDialect[index]));
      const isAboutIt = own.some((each, index) => each > 0 && each >= ofDialect[index]);
      return isAboutIt && !fits.includes(0) ? [{command, score: fits.reduce((sum, next) => sum + next, bonus)}] : [];
    });
  }).sort((one, other) => other.score - one.score).map(({command}) => command);
}

function resultItem(href, model, name, ...details) {
  const address = model ? `${href}?${new URLSearchParams({model})}` : href;
  return element('li', {}, element('a', {href: address}, element('strong', {}, name), ...details.flatMap(detail => [' ', detail])));
}

function commandResult({href, name, codes, dialect, doc}, model) {
  return () => resultItem(PAGE.root + href, model, name,
    ...codes.map(code => element('code', {}, code)), element('em', {}, dialect), element('small', {}, doc));
}

function dialectResult({href, title, name, doc}, models = [], model = undefined, isOneOfFew = false) {
  const names = [...new Set(models.map(([pattern]) => pattern))].map(pattern => {
    const reasons = models.filter(([other, why]) => other === pattern && why).map(([, why]) => why);
    return reasons.length > 0 ? `${pattern} (${reasons.join(', ')})` : pattern;
  });
  return () => resultItem(PAGE.root + href, model, title,
    element('em', {}, name), element('small', {}, names.slice(0, 4).join(', ')), element('small', {className: isOneOfFew ? 'whole' : ''}, doc));
}

function modelResults(model) {
  const {likeness, dialects, rest} = model;
  const name = model.name.toUpperCase();
  const nameIn = dialect => modelForAddress(model, dialects.find(each => each.dialect.name === dialect).models);
  const commands = commandsFor(rest, dialects.map(({dialect}) => dialect));
  const unmatched = rest.filter(word => dialects.every(({dialect}) => dialectFit(dialect, word) === 0));
  const isOneModel = dialects.every(({dialect}) => nameIn(dialect.name));
  const advice = [
    {
      [LIKENESS.OTHER_SIZE]: `${name} is not listed, but another size of it is.`,
      [LIKENESS.SERIES]: `${name} is not listed, but seems to be of a series that is.`,
      [LIKENESS.SIMILAR]: `${name} is not listed. These dialects have models with similar names.`,
    }[likeness],
    dialects.length > 1 && isOneModel && likeness < LIKENESS.SIMILAR
      && `It is in ${dialects.length} dialects, and its firmware decides which it speaks.`,
    commands.length === 0 && unmatched.length > 0 && `No command of it matches “${unmatched.join(' ')}”.`,
    ...(dialects.length > 1 && isOneModel) || likeness > LIKENESS.PART ? ['To be sure, ask the display with', element('code', {}, DETECT)] : [],
  ].filter(Boolean);
  const found = commands.length > 0 && unmatched.length > 0
    ? commands.map(command => commandResult(command, nameIn(command.dialect)))
    : dialects.map(({dialect, models}) => dialectResult(dialect, models, nameIn(dialect.name), dialects.length > 1));
  return {found, advice};
}

function wordResults(words) {
  const isNamed = dialect => words.every(word => dialectFit(dialect, word) > 0) && words.some(word => dialectFit(dialect, word) > 1);
  const isDescribed = ({name, title, doc}) => words.every(word => word.length >= 3 && `${name} ${title} ${doc}`.toLowerCase().includes(word));
  // A word such as "input" in a dialect's description must not push the command of that name down.
  return [
    ...DIALECTS.filter(isNamed).map(dialect => dialectResult(dialect)),
    ...commandsFor(words, DIALECTS).map(command => commandResult(command)),
    ...DIALECTS.filter(dialect => !isNamed(dialect) && isDescribed(dialect)).map(dialect => dialectResult(dialect)),
  ];
}

/** Returns what is `found` for some words, each as a function that makes its item, and any `advice`. */
function resultsFor(words) {
  const model = modelAmong(words);
  const plain = wordResults(words);
  // A name that is only like a model's may be something else, such as HDMI1.
  if (model && (model.likeness === LIKENESS.SAME || plain.length === 0)) {
    return modelResults(model);
  }
  if (model?.likeness === LIKENESS.PART && model.rest.length === 0) {
    return {found: [...commandsFor(words, DIALECTS).map(command => commandResult(command)), ...modelResults(model).found], advice: []};
  }
  const [unknown, others] = [words.filter(looksLikeModel), words.filter(word => !looksLikeModel(word))];
  const withoutModel = plain.length === 0 && unknown.length === 1 && others.length > 0 ? wordResults(others) : [];
  return withoutModel.length === 0 ? {found: plain, advice: []} : {
    found: withoutModel,
    advice: [
      `${unknown[0].toUpperCase()} is no listed model, so these match the other words. Ask the display for its dialect with`,
      element('code', {}, DETECT),
    ],
  };
}

/** A frame with a secret leads to its command, since the reader's page would need the frame in its address. */
function frameResults(text, needsMeaning) {
  const frames = readFrames(text);
  const hrefOf = ({operation, reader}) => holdSecret(frames) ? PAGE.root + (operation ?? reader.dialect).href : readerHref(text);
  return frames.flatMap(({findings = []}) => readingsOf(findings.filter(each => each.fit === findings[0].fit)))
    .filter(({findings: [{meaning, operation}]}) => !needsMeaning || meaning || operation)
    .map(({heading, direction, problems, findings}) => () => resultItem(hrefOf(findings[0]), undefined, heading,
      element('small', {className: 'whole'}, `${direction}, in ${findings.map(({reader}) => reader.dialect.name).join(', ')}`),
      ...problems.map(problem => element('small', {className: 'whole problem'}, problem))));
}

function nextSteps(text) {
  const step = (href, name, why) => resultItem(href, undefined, name, element('small', {className: 'whole'}, why));
  return [
    step(readerHref(text), 'Read it as a frame', 'Choose its dialect there, and the wrong part is named.'),
    step(`${PAGE.root}index.html`, 'See all dialects', 'Each says which displays speak it, and lists its commands.'),
  ];
}

function listResults(text, {found, advice}) {
  const shown = found.slice(0, MOST_RESULTS);
  const [count, said] = results.querySelectorAll('p');
  const told = found.length > 0 ? advice
    : ['Try fewer words, or the make alone. A model that is not listed may still speak a dialect: ask it with', element('code', {}, DETECT)];
  count.textContent = found.length === 0
    ? 'No command, model or frame matches.'
    : `${found.length} found${shown.length < found.length ? `; the first ${shown.length} are shown` : ''}.`;
  said.replaceChildren(...told.flatMap(each => [each, ' ']));
  said.hidden = told.length === 0;
  results.querySelector('ul').replaceChildren(...found.length === 0 ? nextSteps(text) : shown.map(make => make()));
}

async function showResults() {
  const text = query.value.trim();
  const words = text.toLowerCase().split(/\s+/);
  results.hidden = text === '';
  if (text === '') {
    return;
  }
  // Anything longer can only be a frame.
  const {found, advice} = text.length > LONGEST_QUERY ? {found: [], advice: []} : resultsFor(words);
  listResults(text, {found, advice});
  // One word that finds something is meant as a name or a code.
  if (found.length === 0 || !/^[\w.-]+$/.test(text)) {
    await withFrameReader();
    const frames = text === query.value.trim() ? frameResults(text, found.length > 0) : [];
    if (frames.length > 0) {
      listResults(text, {found: [...frames, ...advice.length === 0 ? found : []], advice: []});
    }
  }
}

results.querySelector('ul').before(element('p', {className: 'advice'}));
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
  if (event.key === '/' && !event.target.matches('input, select, textarea')) {
    event.preventDefault();
    query.focus();
  }
});
