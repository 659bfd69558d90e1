// Shows why a request failed: beside the field or file at fault, so that nothing typed is lost.

const outage = document.getElementById('outage');

export function showOutage(message) {
  outage.textContent = message;
  outage.hidden = !message;
  document.body.classList.toggle('cut-off', Boolean(message));
}

function refusalOf(xhr) {
  const refusal = new DOMParser().parseFromString(xhr.responseText, 'text/html').querySelector('.refusal');
  if (refusal) {
    return refusal;
  }
  const textContent = xhr.status === 0
    ? 'The portal does not answer, so this may not have been done.'
    : { 401: 'You are logged out. Reload the page to log in.', 403: 'You may not do this.', 413: 'The upload is too large.' }[xhr.status]
      ?? `The portal answered with status ${xhr.status}.`;
  return Object.assign(document.createElement('p'), { className: 'refusal', role: 'alert', textContent });
}

/** A refusal begins with its key's path or its file's name. The longest that fits is the nearest place; a group's is its first field. */
function placeOf(refusal, form) {
  const start = refusal.dataset.key || refusal.textContent;
  const fits = name => start.startsWith(name) && /^($|[:,.[ ])/.test(start.slice(name.length));
  const nameOf = place => place.dataset.key ?? place.dataset.file;
  const places = [...form.querySelectorAll('.field[data-key], [data-file]')];
  return places.filter(place => fits(nameOf(place))).sort((a, b) => nameOf(b).length - nameOf(a).length)[0]
    ?? places.find(place => nameOf(place).startsWith(`${start}.`));
}

function show({ detail: { elt, xhr, target, requestConfig } }) {
  const refusal = refusalOf(xhr);
  const form = elt.closest('form');
  if (target?.id === 'answer') {
    target.replaceChildren(refusal);
    document.querySelector(`#operator [name="${refusal.dataset.key}"]`)?.focus();
  } else if (elt.id === 'dialog') {
    elt.replaceChildren(refusal, Object.assign(document.createElement('button'), { textContent: 'Close', onclick: () => elt.close() }));
  } else if (form && requestConfig.verb === 'post') {
    const place = placeOf(refusal, form);
    if (place) {
      place.append(refusal);
    } else {
      form.querySelector('footer').before(refusal);
    }
    for (let folded = refusal.closest('details'); folded; folded = folded.parentElement.closest('details')) {
      folded.open = true;
    }
    place?.querySelector('input, select, textarea')?.focus();
    refusal.scrollIntoView({ block: 'nearest' });
  } else {
    showOutage(`${xhr.status === 0 ? 'The portal does not answer.' : refusal.textContent} What is shown is out of date.`);
  }
}

export function startRefusals() {
  for (const failure of ['htmx:responseError', 'htmx:sendError', 'htmx:timeout']) {
    document.addEventListener(failure, show);
  }
  document.addEventListener('htmx:beforeRequest', ({ detail: { elt, target, requestConfig } }) => {
    if (target?.id === 'answer') {
      target.textContent = 'Sent. Waiting for the gateway…';
    } else if (requestConfig.verb === 'post') {
      elt.querySelectorAll('.refusal').forEach(refusal => refusal.remove());
    }
  });
  document.addEventListener('htmx:afterRequest', ({ detail }) => detail.successful && showOutage(''));
}
