// The form that asks for a token.
import {request, succeeded, token} from './api.js';
import {el, form, labelled, loading} from './dom.js';

/** Keeps a token only once the server has taken it. */
export function signInPage(notice, signedIn) {
  const secret = el('input', {type: 'password', id: 'token', required: true, autocomplete: 'current-password'});
  const stay = el('input', {type: 'checkbox', id: 'stay'});
  const problem = el('div', {}, notice && el('p', {class: 'bad', role: 'alert'}, notice));
  let taken = false;
  const submit = () => loading(problem)(async () => {
    const typed = secret.value.trim();
    if (!/^[!-~]+$/.test(typed)) throw new Error('A token has only characters of ASCII, and no space.');
    await succeeded(request('site', {secret: typed}));
    // A second press may have got there first.
    if (taken) return;
    taken = true;
    token.keep(typed, stay.checked);
    signedIn();
  });
  return form({class: 'panel sign-in'}, submit,
    el('h1', {}, 'Sign in'),
    el('p', {class: 'muted'}, 'Whoever looks after this site can give you a token.'),
    labelled('Token', secret),
    el('label', {class: 'check'}, stay, 'Stay signed in on this device'),
    problem,
    el('button', {class: 'primary'}, 'Sign in'));
}
