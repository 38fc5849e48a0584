// Finds the dialects of a model by its name. In a pattern, x is any one character and * any run.
'use strict';

/** How a name compares with a known model's, the best first. Only the first two are that model. */
const LIKENESS = {SAME: 0, PART: 1, OTHER_SIZE: 2, SERIES: 3, SIMILAR: 4, NONE: 5};

/** Whether a word could be a model's name, as opposed to a code, a version or a plain word. */
function looksLikeModel(word) {
  return /^(?!0x)(?=.*\d)[\w/-]{4,40}$/i.test(word);
}

function likenessOf(name, [pattern, why]) {
  const plain = text => text.replace(/\/.*|[^\w*]/g, '');
  const regex = text => text.replaceAll('x', '.').replace(/\*+/g, '.*');
  const [typed, known] = [plain(name).toUpperCase(), plain(pattern)];
  const matches = source => new RegExp(`^\\d*${source}`, 'i').test(typed);
  if (why === 'series') {
    // The size may stand before the series' name or within it, as in FW-55BZ35F.
    const spread = [...known].join('(\\d{2,3})?');
    return matches(known.length > 2 ? spread : `${known}\\d{3}`) ? LIKENESS.SERIES : LIKENESS.NONE;
  }
  if (known.length >= 4 && matches(`${regex(known)}$`)) {
    return LIKENESS.SAME;
  }
  if (known.toUpperCase().includes(typed) || (known.length >= 4 && matches(`${regex(known.replace(/^x+/, ''))}(?!\\d)`))) {
    return LIKENESS.PART;
  }
  // The size is the first two digits, and what follows a last dash is a variant.
  const [, before, after] = /^([A-Z]*)[\dx]{2}(.*)/.exec(plain(pattern.replace(/(\d[A-Z]*)-\w{1,3}$/, '$1'))) ?? [];
  if (before !== undefined && (before + after).length >= 3 && matches(`${before}${before ? '\\d{2,3}' : ''}${regex(after)}(?!\\d)`)) {
    return LIKENESS.OTHER_SIZE;
  }
  // Makes share letters, as in LH5542 and LH55QMB, so the number after them must be as long too.
  const [, letters, digits] = /^[\dx]*([A-Z]{2,})([\dx]+)/.exec(known) ?? [];
  return letters && matches(`${letters}\\d{${digits.length}}(?!\\d)`) ? LIKENESS.SIMILAR : LIKENESS.NONE;
}

/** Returns the dialects that know a name best, each with the `models` that are like it. */
function dialectsOfModel(name) {
  const all = DIALECTS.flatMap(dialect => dialect.models.map(model => ({dialect, model, likeness: likenessOf(name, model)})))
    .sort((one, other) => one.likeness - other.likeness);
  const likeness = all[0]?.likeness ?? LIKENESS.NONE;
  const best = all.filter(each => each.likeness === likeness && likeness < LIKENESS.NONE);
  const dialects = [...new Set(best.map(({dialect}) => dialect))]
    .map(dialect => ({dialect, models: best.filter(each => each.dialect === dialect).map(({model}) => model)}));
  return {likeness, dialects};
}

/** Returns the model that some words name, with the `rest` of them, or nothing. A name may have been typed with spaces. */
function modelAmong(words) {
  const runs = [1, 2, 3, 4].flatMap(count => words.slice(count - 1).map((unused, at) => ({at, count})))
    .map(({at, count}) => ({name: words.slice(at, at + count).join(''), rest: words.filter((word, index) => index < at || index >= at + count)}));
  return runs.filter(({name}) => looksLikeModel(name)).map(run => ({...run, ...dialectsOfModel(run.name)}))
    .filter(({dialects}) => dialects.length > 0)
    .sort((one, other) => one.likeness - other.likeness)[0];
}

/** What a page is told the model is: the name as it was typed, or the one model that this is a part of. */
function modelForAddress({name}, models) {
  const whole = [...new Set(models.map(([pattern]) => pattern))]
    .filter(pattern => pattern.toUpperCase().replace(/\W/g, '').includes(name.toUpperCase().replace(/\W/g, '')));
  return whole.length === 0 ? name.toUpperCase() : whole.length === 1 ? whole[0].replace(/\*$/, '') : undefined;
}
