// The files of a new campaign: dropping and listing them, their keys, and the upload's progress.

/** A file's name carries its folders, which campaign files may refer to. */
const named = (file, path) => new File([file], path);

async function filesUnder(entry) {
  if (entry.isFile) {
    return [named(await new Promise((found, failed) => entry.file(found, failed)), entry.fullPath.slice(1))];
  }
  const reader = entry.createReader();
  const files = [];
  for (let batch; (batch = await new Promise((read, failed) => reader.readEntries(read, failed))).length;) {
    files.push(...(await Promise.all(batch.map(filesUnder))).flat());
  }
  return files;
}

function startDropZone(zone) {
  const chosen = new Map();
  const list = zone.nextElementSibling;

  function line(file) {
    const item = document.createElement('li');
    const remove = Object.assign(document.createElement('button'), { type: 'button', className: 'link', textContent: 'remove' });
    remove.addEventListener('click', () => {
      chosen.delete(file.name);
      add([]);
    });
    item.dataset.file = file.name;
    item.append(`${file.name} · ${Math.ceil(file.size / 1000)} kB `, remove);
    return item;
  }

  /** A file of the same name takes the place of the earlier one, as a corrected file should. */
  function add(files) {
    files.forEach(file => chosen.set(file.name, file));
    const all = new DataTransfer();
    chosen.forEach(file => all.items.add(file));
    zone.querySelector('[name=file]').files = all.files;
    list.replaceChildren(...[...chosen.values()].map(line));
  }

  zone.addEventListener('change', ({ target }) => {
    add([...target.files].map(file => named(file, file.webkitRelativePath || file.name)));
    target.value = '';
  });
  // On the whole page, since a file that misses the zone would be opened in its place.
  document.addEventListener('dragover', event => event.preventDefault());
  document.addEventListener('drop', async event => {
    event.preventDefault();
    const dropped = [...event.dataTransfer.items].filter(item => item.kind === 'file').map(item => {
      const entry = item.webkitGetAsEntry();
      return entry ? filesUnder(entry) : [item.getAsFile()];
    });
    add((await Promise.all(dropped)).flat());
  });
}

/** Gives each chosen file the fields of an entry. What was typed for a file of the same name stays. */
function listEntries(input) {
  const holder = document.getElementById(input.dataset.entries);
  const earlier = new Map([...holder.children].map(entry => [entry.dataset.file, entry]));
  holder.replaceChildren(...[...input.files].map((file, index) => {
    const entry = earlier.get(file.name) ?? document.getElementById('entry').content.firstElementChild.cloneNode(true);
    entry.dataset.file = file.name;
    entry.querySelector('summary').textContent = `${input.name}: ${file.name}`;
    for (const field of entry.querySelectorAll('.field')) {
      field.dataset.key = `${input.name}[${index + 1}].${field.dataset.key.replace(/^.*]\./, '')}`;
      field.querySelector('[name]').name = field.dataset.key;
    }
    return entry;
  }));
}

function showProgress(form) {
  const bar = form.querySelector('footer progress');
  const note = form.querySelector('footer output');
  form.addEventListener('htmx:xhr:progress', ({ detail: { loaded, total } }) => {
    bar.hidden = false;
    if (loaded < total) {
      bar.value = loaded / total;
      note.textContent = `Sending, ${Math.floor(100 * loaded / total)} %`;
    } else {
      bar.removeAttribute('value');
      note.textContent = 'Reading and storing…';
    }
  });
  form.addEventListener('htmx:afterRequest', () => {
    bar.hidden = true;
    note.textContent = '';
  });
}

export function startUploads() {
  document.querySelectorAll('[data-drop]').forEach(startDropZone);
  document.querySelectorAll('[data-entries]').forEach(input => input.addEventListener('change', () => listEntries(input)));
  document.querySelectorAll('form[hx-encoding]').forEach(showProgress);
}
