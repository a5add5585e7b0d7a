// Talks to the preview. Each call gives the open comments, or throws an error whose message is for the reviewer.
const { feedbackToken, slug } = document.querySelector('script[data-feedback-token]').dataset;
const ADDRESS = new URL('comments', import.meta.url);
const PATIENCE_MS = 10_000;

export { slug };

async function call(options) {
  const headers = { 'Content-Type': 'application/json', 'X-Draftline-Token': feedbackToken };
  const { comments, error } = await fetch(ADDRESS, { ...options, headers, signal: AbortSignal.timeout(PATIENCE_MS) })
    .then((response) => response.json())
    .catch(() => ({
      error: {
        message: 'The preview is not answering.',
        next: `Start it with "draftline preview ${slug}", then save again.`,
      },
    }));
  if (error) throw new Error(`${error.message} ${error.next}`);
  return comments;
}

export const loadComments = () => call({});
export const sendComment = (comment) => call({ method: 'POST', body: JSON.stringify(comment) });
