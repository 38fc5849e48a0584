// The comparison's page: one feature of two dialects, side by side. A feature is a command's name or a portable feature.
// Fields are matched by their subjects, so a brightness in a command of its own meets one that is part of another.
'use strict';

const comparePanel = document.querySelector('.compare');
const codeTables = [...document.querySelectorAll('article .scroll')];

function fieldsOf(commands) {
  return commands.flatMap(command => command.fields.map(field => ({command, field})));
}

function shareASubject(one, other) {
  return one.subjects.some(subject => other.subjects.includes(subject));
}

/** What a dialect has of a feature: the command of that name, and any fields elsewhere that are about it. */
function sideOf(dialect, feature) {
  const named = dialect.commands.filter(({name}) => name === feature);
  const about = fieldsOf(dialect.commands).filter(({command, field}) => !named.includes(command) && field.subjects.includes(feature));
  return {dialect, commands: [...named, ...new Set(about.map(({command}) => command))], fields: [...fieldsOf(named), ...about]};
}

/** Returns the fields of two sides in pairs. A field's partner may be in any command of the other dialect, or missing. */
function pairsOf(sides) {
  const pairs = [];
  const isFree = ({field}) => pairs.every(pair => pair.every(each => each?.field !== field));
  const sameSubject = (own, other) => other.fields.filter(({field}) => shareASubject(own.field, field));
  const sameName = (own, other) => other.fields.filter(({field}) => field.name === own.field.name);
  const elsewhere = (own, other) => fieldsOf(other.dialect.commands).filter(({field}) => shareASubject(own.field, field));
  for (const candidates of [sameSubject, sameName, elsewhere, () => [undefined]]) {
    sides.forEach((side, index) => side.fields.forEach(own => {
      const free = candidates(own, sides[1 - index]).filter(each => each === undefined || isFree(each));
      if (isFree(own) && free.length > 0) {
        pairs.push(index === 0 ? [own, free[0]] : [free[0], own]);
      }
    }));
  }
  const all = sides.flatMap(side => side.fields.map(({field}) => field));
  const place = pair => Math.min(...pair.map(each => all.indexOf(each?.field)).filter(index => index >= 0));
  return pairs.sort((one, other) => place(one) - place(other));
}

/** The further commands of a side: those that hold a partner, that are tied to its own, or that the other side's are tied to. */
function relatedTo({dialect, commands}, partners, other) {
  const names = commands.map(({name}) => name);
  const tied = [...commands, ...other.commands].flatMap(command => command.tied);
  return dialect.commands.filter(command => !commands.includes(command) && (
    partners.some(each => each?.command === command)
    || tied.includes(command.name)
    || command.tied.some(name => names.includes(name))));
}

function proseAndCode(pieces) {
  return pieces.map((text, index) => index % 2 === 0 || text === '' ? text : element('code', {}, text));
}

function remarks({doc, limit}) {
  return [doc, limit && `${limit[0].toUpperCase()}${limit.slice(1)}.`].filter(Boolean).map(text => element('small', {}, text));
}

function commandLink({name, href}) {
  return element('a', {href}, name);
}

function commandsCell({commands}, partners) {
  if (commands.length === 0) {
    return [element('em', {}, partners.some(Boolean) ? 'It has no such command, but these fields elsewhere.' : 'It has no such command.')];
  }
  return commands.map(command =>
    element('div', {}, element('strong', {}, commandLink(command)), ' ', ...proseAndCode(command.codes), ...remarks(command)));
}

function fieldCell(own, partner, side) {
  if (own === undefined) {
    return [element('em', {}, 'No matching field')];
  }
  const {command, field} = own;
  const isPlain = side.commands.length === 1 && side.commands[0] === command;
  const codes = side.commands.includes(command) ? [] : proseAndCode(command.codes);
  const theirs = partner?.field.choices ?? [];
  const onlyHere = theirs.length === 0 ? [] : field.choices.filter(name => !theirs.includes(name));
  return [
    element('div', {}, element('strong', {}, field.name), ...isPlain ? [] : [' in ', commandLink(command), ' ', ...codes], ...remarks(field)),
    ...onlyHere.length === 0 ? [] : [element('div', {className: 'only'}, `Only here: ${onlyHere.join(', ')}`)],
    ...field.forms.map(({frames, lines}) => element('div', {},
      element('small', {}, `In the ${frames.join(' and the ')}:`),
      ...lines.map(line => element('span', {className: 'line'}, ...proseAndCode(line))))),
  ];
}

function sideBySide(dialects, feature) {
  const sides = dialects.map(dialect => sideOf(dialect, feature));
  const pairs = pairsOf(sides);
  const partners = index => pairs.map(pair => pair[index]);
  const related = sides.map((side, index) => relatedTo(side, partners(index), sides[1 - index]));
  const row = (className, cell) => element('tr', {className}, ...sides.map((side, index) => element('td', {}, ...cell(side, index))));
  const relatedCell = (side, index) => related[index].flatMap((command, at) => [at === 0 ? 'Related: ' : ', ', commandLink(command)]);
  return element('table', {className: 'pair'},
    element('thead', {}, element('tr', {}, ...dialects.map(({title}) => element('th', {scope: 'col'}, title)))),
    element('tbody', {},
      row('commands', (side, index) => commandsCell(side, partners(index))),
      ...pairs.map(pair => row('values', (side, index) => fieldCell(pair[index], pair[1 - index], side))),
      ...related.flat().length === 0 ? [] : [row('related', relatedCell)]));
}

function featuresOf(dialects) {
  return [...new Set(dialects.flatMap(({features, commands}) => [...features, ...commands.map(({name}) => name)]))].sort();
}

/** Leaves in the tables of codes only the columns of some dialects, and the rows that one of them has. */
function narrowCodeTables(dialects) {
  for (const box of codeTables) {
    const rows = [...box.querySelectorAll('tr')];
    for (const row of rows) {
      const cells = [...row.cells].slice(1);
      cells.forEach((cell, index) => cell.hidden = !dialects.includes(COMPARED[index]));
      row.hidden = cells.every(cell => cell.hidden || cell.textContent === '');
    }
    box.hidden = box.previousElementSibling.hidden = rows.slice(1).every(row => row.hidden);
    box.classList.toggle('narrowed', dialects.length < COMPARED.length);
  }
}

// A table that scrolls sideways in its own box cannot have headings that stick to the page, so they are moved along.
function keepHeadingsInView() {
  const top = document.querySelector('header').getBoundingClientRect().bottom;
  const heads = codeTables.map(box => ({head: box.querySelector('thead'), frame: box.getBoundingClientRect()}));
  const shifts = heads.map(({head, frame}) => Math.max(0, Math.min(top - frame.top, frame.height - head.offsetHeight)));
  heads.forEach(({head}, index) => head.style.translate = `0 ${shifts[index]}px`);
}

function startComparison() {
  const [first, second, feature] = ['first', 'second', 'feature'].map(name => element('select', {name}));
  const shown = element('div', {className: 'shown'});
  for (const menu of [first, second]) {
    menu.append(new Option('Choose…', ''), ...COMPARED.map(({name, title}) => new Option(title, name)));
    const wanted = addressParameters.get(menu.name) ?? (menu === first ? readersDisplay.dialect : '');
    menu.value = COMPARED.some(({name}) => name === wanted) ? wanted : '';
  }

  function show(wanted) {
    const pair = [first, second].map(menu => COMPARED.find(({name}) => name === menu.value));
    const dialects = pair.includes(undefined) ? COMPARED : pair;
    const theirs = featuresOf(dialects);
    const offered = featuresOf(COMPARED).filter(name => name === wanted || theirs.includes(name));
    feature.replaceChildren(new Option('Choose…', ''), ...offered.map(name => new Option(name)));
    feature.value = offered.includes(wanted) ? wanted : '';
    shown.replaceChildren(dialects === pair && feature.value !== ''
      ? sideBySide(pair, feature.value)
      : element('p', {role: 'status'}, dialects === pair
        ? 'Choose a feature, or a command in the tables below, to see its fields side by side.'
        : 'Choose two dialects and a feature to see its fields side by side.'));
    narrowCodeTables(dialects);
    keepHeadingsInView();
    const menus = [first, second, feature];
    keepInAddress(key => menus.some(({name}) => name === key), menus.filter(({value}) => value).map(({name, value}) => [name, value]));
  }

  for (const cell of document.querySelectorAll('article td:first-child')) {
    const name = cell.textContent;
    cell.replaceChildren(element('button', {type: 'button', title: 'See it side by side', onclick() {
      show(name);
      comparePanel.scrollIntoView();
      ([first, second].find(menu => menu.value === '') ?? feature).focus({preventScroll: true});
    }}, name));
  }
  comparePanel.append(
    element('div', {className: 'menus'},
      element('label', {}, 'Dialect', first), element('label', {}, 'Other dialect', second), element('label', {}, 'Feature', feature)),
    shown);
  comparePanel.addEventListener('change', () => show(feature.value));
  window.addEventListener('scroll', keepHeadingsInView);
  window.addEventListener('resize', keepHeadingsInView);
  show(addressParameters.get('feature'));
}

startComparison();
