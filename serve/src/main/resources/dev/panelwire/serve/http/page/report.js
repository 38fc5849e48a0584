// A month's figures for each display, as a table and as a file.
import {get, path, request, succeeded} from './api.js';
import {button, el, labelled, loading, option, table} from './dom.js';
import {now, site} from './site.js';
import {displayLink, inZone, valueText} from './words.js';

const COLUMNS = {
  'on-hours': 'Hours on', 'watched-hours': 'Hours watched', outages: 'Outages', 'outage-hours': 'Hours lost',
  faults: 'Faults', alerts: 'Alerts', hottest: 'Hottest, °C',
};
const MOST_MONTHS = 120;

export function reportPage() {
  const figures = el('div', {class: 'panel', id: 'report'});
  const problem = el('div', {});
  const show = loading(figures);
  const load = () => show(async () => table(`Report for ${month.value}`, ['Display', ...Object.values(COLUMNS)],
    (await get(path('reports', month.value))).map(line => [displayLink(line.name), ...Object.keys(COLUMNS).map(key => valueText(line[key]))])));
  const month = el('select', {id: 'month', onchange: load}, keptMonths().map(first =>
    option(first.toISOString().slice(0, 7), first.toLocaleDateString('en-GB', {month: 'long', year: 'numeric', timeZone: 'UTC'}))));
  load();
  return el('div', {},
    el('div', {class: 'bar lead'}, el('h1', {}, 'Report'),
      el('div', {class: 'setting'}, labelled('Month', month),
        button('Download CSV', () => loading(problem)(() => download(month.value)), {id: 'download', class: 'primary'}))),
    problem, figures);
}

function keptMonths() {
  const [month, year] = [{month: 'numeric'}, {year: 'numeric'}].map(part => Number(inZone(now(), part)));
  const length = Math.min(MOST_MONTHS, Math.ceil(site.facts['keep-days'] / 30) + 1);
  return Array.from({length}, (_, back) => new Date(Date.UTC(year, month - 1 - back)));
}

// A plain link could not carry the token.
async function download(month) {
  const href = URL.createObjectURL(await (await succeeded(request(path('reports', `${month}.csv`)))).blob());
  el('a', {href, download: `report-${month}.csv`}).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
