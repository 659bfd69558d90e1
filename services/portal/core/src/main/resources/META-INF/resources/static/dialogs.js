const dialog = document.getElementById('dialog');

export async function openDialog(address) {
  dialog.replaceChildren();
  await htmx.ajax('get', address, { source: dialog, target: dialog });
  if (dialog.open || !dialog.hasChildNodes()) {
    return;
  }
  // A modal dialog would lock the emergency stop away.
  if (document.getElementById('abort')) {
    dialog.show();
  } else {
    dialog.showModal();
  }
  dialog.querySelector('input:not([type=hidden]), textarea')?.focus();
}

export function startDialogs() {
  document.addEventListener('click', ({ target }) => {
    const opener = target.closest('[data-dialog]');
    if (opener) {
      openDialog(opener.dataset.dialog);
    } else if (target.closest('[data-close]')) {
      dialog.close();
    }
  });
  document.addEventListener('keydown', ({ key }) => key === 'Escape' && dialog.close());
  document.addEventListener('saved', () => dialog.close());
}
