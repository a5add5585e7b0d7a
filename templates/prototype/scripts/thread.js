// Adds replies to a conversation, and remembers them for it.
for (const thread of document.querySelectorAll('[data-thread]')) {
  const app = window.prototypeApp;
  const about = thread.dataset.thread;
  const key = `replies:${about}:${new URLSearchParams(app.query()).get(about) ?? app.inHand(about)?.id}`;
  const replies = app.memory.read(key) ?? [];
  const show = (text) => {
    const message = app.element('', 'message-own', 'li');
    message.append(app.element(text, '', 'p'), app.element('You, just now'));
    thread.querySelector('.messages').append(message);
  };
  replies.forEach(show);
  thread.querySelector('form').addEventListener('submit', (event) => {
    event.preventDefault();
    const input = event.target.querySelector('input');
    const text = input.value.trim();
    if (text) show(text);
    if (text && app.isRealistic) app.memory.write(key, [...(app.memory.read(key) ?? []), text]);
    input.value = '';
    input.focus();
  });
}
