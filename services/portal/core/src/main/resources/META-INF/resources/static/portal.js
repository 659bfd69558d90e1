import { startDialogs } from './dialogs.js';
import { drawPlots } from './plots.js';
import { startRefusals } from './refusals.js';
import { drawTraces } from './traces.js';
import { startUploads } from './uploads.js';

const AUTHOR = 'towtank.author';
const localTime = new Intl.DateTimeFormat('sv-SE', { dateStyle: 'short', timeStyle: 'medium' });

/** Brings to life whatever has just been put on the page. */
function prepare(root) {
  for (const time of root.querySelectorAll('time')) {
    time.textContent = localTime.format(new Date(time.dateTime));
  }
  for (const field of root.querySelectorAll('[name=author]')) {
    field.value ||= localStorage.getItem(AUTHOR) ?? '';
  }
  drawPlots(root);
  drawTraces(root);
}

/** A campaign that is loaded again keeps its panels open or closed, and scrolled, as the user left them. */
function keepPanelsAcrossReloads() {
  let panels = [];
  document.addEventListener('htmx:beforeSwap', ({ detail }) => {
    if (detail.target.id === 'campaign') {
      panels = [...detail.target.querySelectorAll('details[id]')].map(panel => (
        { id: panel.id, open: panel.open, top: panel.querySelector('.scroll')?.scrollTop }));
    }
  });
  document.addEventListener('htmx:afterSwap', ({ target }) => {
    for (const { id, open, top } of target.id === 'campaign' ? panels : []) {
      const panel = document.getElementById(id);
      if (panel) {
        panel.open = open;
        panel.querySelector('.scroll')?.scrollTo({ top });
      }
    }
  });
}

/** What reloads by itself waits for its next turn while the user is clicking it or has text selected in a list. */
function holdStillUnderTheHand() {
  document.addEventListener('htmx:beforeSwap', ({ detail }) => {
    const { target, requestConfig } = detail;
    const isCopying = target.id !== 'campaign' && !getSelection().isCollapsed && target.contains(getSelection().anchorNode);
    if (requestConfig.elt === target && target.matches('[hx-select]') && (target.matches(':active') || isCopying)) {
      detail.shouldSwap = false;
    }
  });
}

document.addEventListener('input', ({ target }) => {
  if (target.name === 'author') {
    localStorage.setItem(AUTHOR, target.value);
  }
});
document.addEventListener('click', ({ target }) => {
  const jump = target.closest('a[href^="#table-"]');
  if (jump) {
    document.querySelector(jump.hash).open = true;
  }
  if (target.closest('[data-enlarge]')) {
    const figure = target.closest('figure');
    figure.classList.toggle('large');
    figure.scrollIntoView({ block: 'nearest' });
  }
});
document.addEventListener('htmx:load', ({ target }) => prepare(target.parentElement ?? target));
keepPanelsAcrossReloads();
holdStillUnderTheHand();
startDialogs();
startRefusals();
startUploads();
