// The plot of a display's temperature and on-time, with the same in words and as a table.
import {get, path} from './api.js';
import {el, labelled, loading, option, put, svg, table} from './dom.js';
import {now} from './site.js';
import {CLOCK, DAY, inZone, valueText, when} from './words.js';

const HOUR = 3_600_000;
const FEWEST_HOURS = 6;
const HEAT = {top: 26, height: 90};
const BARS = {top: 156, height: 50};

export function usagePlot(name) {
  const figure = el('figure', {id: 'plot'});
  const show = loading(figure);
  const load = () => show(async () => plot(await get(path('displays', name, 'usage'), {days: days.value})));
  const days = el('select', {onchange: load}, option(1, 'The last day'), option(7, 'The last week'), option(31, 'The last month'));
  load();
  return [labelled('Period', days), figure];
}

function plot(hours) {
  if (hours.length === 0) return el('p', {class: 'muted'}, 'Nothing has been recorded in this period.');
  // The axis covers the hours that were recorded, and enough of them that a single one looks like an hour.
  const end = Math.max(Date.parse(hours.at(-1).hour), Math.floor(now() / HOUR) * HOUR) + HOUR;
  const start = Math.min(Date.parse(hours[0].hour), end - FEWEST_HOURS * HOUR);
  const width = 100 * HOUR / (end - start);
  const x = (hour, share) => `${width * ((Date.parse(hour.hour) - start) / HOUR + share)}%`;
  const measured = hours.filter(hour => hour.hottest !== undefined);
  const degrees = measured.map(hour => hour.hottest);
  const low = Math.floor((Math.min(...degrees) - 1) / 10) * 10;
  const high = Math.ceil((Math.max(...degrees) + 1) / 10) * 10;
  const y = hour => HEAT.top + HEAT.height * (high - hour.hottest) / (high - low);
  const total = key => duration(hours.reduce((sum, hour) => sum + hour[key], 0));
  const summary = `On for ${total('on-seconds')} of the ${total('watched-seconds')} watched. `
    + (measured.length > 0 ? `At its hottest it was ${Math.max(...degrees)} °C.` : 'It has reported no temperature.');

  const heat = measured.map((hour, index) => {
    const before = measured[index - 1];
    const joined = before && Date.parse(hour.hour) - Date.parse(before.hour) === HOUR;
    return [
      joined && svg('line', {class: 'heat', x1: x(before, 0.5), y1: y(before), x2: x(hour, 0.5), y2: y(hour)}),
      svg('circle', {class: 'heat', cx: x(hour, 0.5), cy: y(hour), r: width > 2 ? 3 : 0.5}),
    ];
  });
  const bars = hours.map(hour => {
    const height = hour['on-seconds'] && Math.max(2, BARS.height * Math.min(1, hour['on-seconds'] / 3600));
    return svg('rect', {class: 'on', x: x(hour, 0.1), width: `${width * 0.8}%`, y: BARS.top + BARS.height - height, height});
  });
  const times = [['start', 0], ['middle', 0.5], ['end', 1]].map(([anchor, share]) =>
    svg('text', {x: `${share * 100}%`, y: BARS.top + BARS.height + 18, 'text-anchor': anchor},
      inZone(start + share * (end - start), end - start > 48 * HOUR ? DAY : CLOCK)));
  const rows = () => hours.map(hour =>
    [when(hour.hour), duration(hour['on-seconds']), duration(hour['lost-seconds']), valueText(hour.hottest, 'temperature')]);
  const figures = el('div', {});
  return [
    svg('svg', {role: 'img', 'aria-label': summary, height: BARS.top + BARS.height + 24},
      axis(HEAT, measured.length > 0 ? 'Highest temperature, °C' : 'No temperature', measured.length > 0 ? [high, (low + high) / 2, low] : ['', '']),
      axis(BARS, 'Minutes on in each hour', [60, 0]), heat, bars, times),
    el('p', {}, summary),
    el('details', {ontoggle: () => put(figures, table('By the hour', ['Hour', 'On', 'Lost', 'Hottest'], rows()))},
      el('summary', {}, 'As a table'), figures),
  ];
}

function axis({top, height}, name, marks) {
  return [svg('text', {x: 0, y: top - 12}, name), ...marks.flatMap((mark, index) => {
    const y = top + height * index / (marks.length - 1);
    return [svg('line', {class: 'grid', x1: 0, x2: '100%', y1: y, y2: y}), svg('text', {x: -6, y: y + 4, 'text-anchor': 'end'}, mark)];
  })];
}

function duration(seconds) {
  if (seconds < 60) return `${seconds} s`;
  return seconds <= 3600 ? `${Math.round(seconds / 60)} min` : `${(seconds / 3600).toFixed(1)} h`;
}
