// Starts the page, chooses the view by the address's hash, and shows who is signed in and whether the page is live.
import {token} from './api.js';
import {displayPage} from './display.js';
import {el, failure, put, setAttribute, setText} from './dom.js';
import {historyPage} from './history.js';
import {overview} from './overview.js';
import {reportPage} from './report.js';
import {signInPage} from './sign-in.js';
import {follow, loadSite, on, site} from './site.js';

const VIEWS = new Map([['display', displayPage], ['history', historyPage], ['report', reportPage]]);
const RETRY_MILLIS = 2000;
const STALE = 'Stale: the server does not answer, so what this page shows may no longer hold. It keeps trying.';

const main = document.querySelector('main');
const byId = id => document.getElementById(id);
let view;

function show(build) {
  view?.abort();
  view = new AbortController();
  put(main, build(view.signal));
  const heading = main.querySelector('h1');
  heading.tabIndex = -1;
  document.title = `${heading.textContent} · Panelwire`;
  return heading;
}

function route() {
  const [, kind = '', ...name] = location.hash.split('/');
  const current = VIEWS.has(kind) ? `#/${kind}` : '#/';
  document.querySelectorAll('nav a').forEach(link => setAttribute(link, 'aria-current', link.hash === current && 'page'));
  return show(signal => (VIEWS.get(kind) ?? overview)(signal, decoded(name.join('/'))));
}

function decoded(text) {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

function showLive(live) {
  setAttribute(document.body, 'data-live', live);
  setText(byId('connection'), live ? 'Live' : 'Stale');
  if (live || !byId('stale').textContent) setText(byId('stale'), live ? '' : STALE);
}

function showAccount() {
  const {tokens, you} = site.facts;
  byId('account').hidden = !tokens;
  setText(byId('you'), `${you.name} · may ${you.role}`);
}

async function start() {
  try {
    await loadSite();
  } catch (error) {
    if (error.status === 401) return signIn();
    show(() => el('div', {class: 'panel sign-in'}, el('h1', {}, 'Not connected'), failure(error)));
    return setTimeout(start, RETRY_MILLIS);
  }
  document.querySelector('nav').hidden = false;
  showAccount();
  route();
  addEventListener('hashchange', () => {
    route().focus();
    scrollTo(0, 0);
  });
  follow();
}

function signIn() {
  const notice = token.get() && 'The server no longer takes your token.';
  token.forget();
  show(() => signInPage(notice, start));
  byId('token').focus();
}

on('site', showAccount);
on('live', showLive);
on('hindered', reason => setText(byId('stale'), `Stale: ${reason} This page keeps trying.`));
// Loading the page afresh leaves nothing of the site on it.
on('refused', () => location.reload());
addEventListener('storage', () => site.facts?.tokens && !token.get() && location.reload());
byId('sign-out').addEventListener('click', () => {
  token.forget();
  location.reload();
});
start();
