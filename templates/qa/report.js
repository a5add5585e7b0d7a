const filters = document.querySelector('.filters');
const issues = [...document.querySelectorAll('.issue')];
const viewer = document.querySelector('.viewer');

function applyFilters() {
  const wanted = [...new FormData(filters)].filter(([, value]) => value);
  for (const issue of issues) issue.hidden = wanted.some(([key, value]) => issue.dataset[key] !== value);
  const shown = issues.filter((issue) => !issue.hidden).length;
  const status = shown ? `Showing ${shown} of ${issues.length}.` : 'No issue fits both filters.';
  document.querySelector('.showing').textContent = wanted.length ? status : '';
}

function reveal(hash) {
  const issue = issues.find(({ id }) => `#${id}` === hash);
  if (!issue) return;
  if (issue.hidden) {
    filters.reset();
    applyFilters();
  }
  issue.open = true;
  issue.scrollIntoView();
}

function enlarge(picture) {
  viewer.querySelector('img')?.remove();
  viewer.append(Object.assign(new Image(), { src: picture.src, alt: picture.alt }));
  viewer.showModal();
}

// Each picture is in the file once, however often it is shown.
for (const picture of document.querySelectorAll('[data-same]')) {
  picture.src = document.getElementById(picture.dataset.same).src;
  picture.hidden = false;
}

if (filters) {
  filters.hidden = false;
  filters.addEventListener('change', applyFilters);
  // Going back to the report restores the form, but not what it hid.
  addEventListener('pageshow', () => setTimeout(applyFilters));
}

document.addEventListener('click', ({ target }) => {
  const picture = target.closest('.enlarge')?.querySelector('img');
  if (picture) enlarge(picture);
  else if (viewer.contains(target)) viewer.close();
  else reveal(target.closest('a')?.getAttribute('href'));
});

addEventListener('hashchange', () => reveal(location.hash));
addEventListener('beforeprint', () => {
  for (const details of document.querySelectorAll('details')) details.open = true;
});
reveal(location.hash);
