// A dialog starts on its safe choice, and Escape takes it.
(() => {
  const cancel = document.querySelector('.dialog-actions a');
  if (!cancel) return;
  cancel.focus();
  document.addEventListener('keydown', ({ key }) => key === 'Escape' && cancel.click());
})();
