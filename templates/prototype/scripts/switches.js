// Remembers switches and ticks, and keeps a checklist's count in step.
for (const block of document.querySelectorAll('[data-block]:has([data-switch])')) {
  const app = window.prototypeApp;
  const switches = [...block.querySelectorAll('[data-switch]')];
  const key = `switches:${document.body.dataset.screen}:${block.dataset.block}`;
  const count = () => {
    const done = switches.filter(({ checked }) => checked).length;
    block.querySelector('[data-done]')?.replaceChildren(done);
    block.querySelector('progress')?.setAttribute('value', done);
  };
  for (const [index, isOn] of (app.memory.read(key) ?? []).entries())
    if (switches[index]) switches[index].checked = isOn;
  count();
  block.addEventListener('change', () => {
    app.memory.write(
      key,
      switches.map(({ checked }) => checked),
    );
    count();
  });
}
