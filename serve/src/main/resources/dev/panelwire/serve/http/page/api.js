// Sends requests with the token. Every address is relative, so the page works under a proxy's path.

// Several sites can share one origin behind a proxy.
const TOKEN_KEY = `panelwire-token ${location.pathname}`;

export const token = {
  get: () => sessionStorage.getItem(TOKEN_KEY) ?? localStorage.getItem(TOKEN_KEY),
  keep: (secret, stay) => (stay ? localStorage : sessionStorage).setItem(TOKEN_KEY, secret),
  forget: () => [sessionStorage, localStorage].forEach(storage => storage.removeItem(TOKEN_KEY)),
};

/** Joins the parts of a path. A browser would resolve a part of dots, and so reach other displays than the one named. */
export function path(...parts) {
  const dots = parts.find(part => /^\.\.?$/.test(part));
  if (dots) throw new Error(`The name "${dots}" cannot be part of an address. Give it another.`);
  return parts.map(encodeURIComponent).join('/');
}

export function request(route, {method, query = {}, body, signal, secret = token.get()} = {}) {
  const search = Object.entries(query).map(pair => pair.map(encodeURIComponent).join('=')).join('&');
  const headers = {...secret && {Authorization: `Bearer ${secret}`}, ...body && {'Content-Type': 'application/json'}};
  return fetch(`api/${route}${search && '?'}${search}`, {method, headers, signal, body: body && JSON.stringify(body)});
}

/** Returns a response that is a success, or throws an error with the server's words and the status. */
export async function succeeded(pending) {
  const response = await pending.catch(() => {
    throw new Error('The server does not answer.');
  });
  if (response.ok) return response;
  const {error} = await response.json().catch(() => ({}));
  throw Object.assign(new Error(error ?? `The server answered with status ${response.status}.`), {status: response.status});
}

export async function get(route, query, signal) {
  return (await succeeded(request(route, {query, signal}))).json();
}
