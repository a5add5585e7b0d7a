// A browser allows six connections to one origin, so one tab holds the event stream and tells the others.
(() => {
  const { events, version } = document.currentScript.dataset;
  const tabs = new BroadcastChannel('draftline-reload');
  const own = Number(version);

  const hear = (latest) => {
    if (latest > own) location.reload();
    // That tab missed a change while it was loading.
    else if (latest < own) tabs.postMessage(own);
  };
  tabs.onmessage = ({ data }) => hear(data);
  tabs.postMessage(own);

  const listen = () =>
    new Promise((handOver) => {
      const stream = new EventSource(events);
      stream.onmessage = ({ data }) => {
        tabs.postMessage(Number(data));
        hear(Number(data));
      };
      stream.onerror = () => stream.readyState === EventSource.CLOSED && handOver();
    });
  if (navigator.locks) navigator.locks.request('draftline-reload', listen);
  else listen();
})();
