// The builder's frame in the page's address, such as ?request=set&id=7&set.level=10, so that Back, a reload and a link bring it back.
'use strict';

/** Sets the controls to the frame in the page's address, and returns what they cannot hold of it. */
function loadFrame(requests, {id, group, groupOff}) {
  const given = new URLSearchParams(location.search);
  const unread = new Set([...given.keys()].filter(key => key === 'request' || isValueKey(key)));
  for (const {tab, controls} of requests) {
    if (given.get('request') === tab.value) {
      requests.forEach(request => request.tab.checked = request.tab === tab);
      unread.delete('request');
      // A link never has a secret, and the sample must not pass for it.
      controls.filter(each => SECRET_NAME.test(each.name)).forEach(each => each.load(''));
    }
    for (const each of controls) {
      const key = `${tab.value}.${each.name}`;
      if (given.has(key) && each.load(given.get(key))) {
        unread.delete(key);
      }
    }
  }
  id.value = PAGE.format && hasPart(PAGE.format, 'ID') ? given.get('id') ?? id.value : id.value;
  groupOff.checked = given.get('group') === 'off' && Boolean(PAGE.formatWithoutGroup);
  group.value = groupOff.checked ? group.value : given.get('group') ?? group.value;
  return [...unread].map(key => `The link has ${key}=${given.get(key)}, which this command does not take. Change a control to go on.`);
}

function isFrameKey(key) {
  return ['request', 'id', 'group'].includes(key) || isValueKey(key);
}

function isValueKey(key) {
  return /^(get|set|do)\./.test(key);
}

/** Keeps a frame in the address. An empty model says that the frame is for no special display, whatever its reader chose. */
function saveFrame({tab, controls}, {id, group, groupOff}) {
  const isAny = displayParameters().length === 0;
  keepInAddress(key => isFrameKey(key) || (isAny && key === 'model'), [
    ...isAny ? [['model', '']] : [],
    ['request', tab.value],
    ...id.parentElement.hidden ? [] : [['id', id.value]],
    ...groupOff.checked ? [['group', 'off']] : group.parentElement.hidden ? [] : [['group', group.value]],
    ...controls.flatMap(each => each.save(`${tab.value}.${each.name}`)),
  ]);
}
