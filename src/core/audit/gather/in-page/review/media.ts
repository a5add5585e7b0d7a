import type { ReviewKit, Sighting } from './kit.ts';

export type MediaFault =
  'no-captions' | 'transcript-only' | 'no-transcript' | 'autoplay' | 'unstoppable' | 'unnamed-embed';

export async function readMedia({ all, isExposed, nameOf, notes, textOf }: ReviewKit): Promise<Sighting<MediaFault>[]> {
  const FIRST_FRAME_MS = 500;
  const { found, note } = notes<MediaFault>();
  const players = all<HTMLMediaElement>('audio, video').filter(
    (player) => player.srcObject === null && (player.controls || player.matches('[src], :has(source)')),
  );

  // Whether a file has any sound is known only once its start has been decoded.
  const arriving = players.filter((player) => player.readyState < 2 && player.networkState === player.NETWORK_LOADING);
  await Promise.all(
    arriving.map(
      (player) =>
        new Promise((done) => {
          for (const event of ['loadeddata', 'error']) player.addEventListener(event, done, true);
          setTimeout(done, FIRST_FRAME_MS);
        }),
    ),
  );
  const isSilent = (player: HTMLMediaElement & { webkitAudioDecodedByteCount?: number }): boolean =>
    player.localName === 'video' && player.readyState >= 2 && player.webkitAudioDecodedByteCount === 0;

  const offersTranscript =
    players.length > 0 && /trans[ck]ri[pz]|text (version|alternative)/i.test(document.body.textContent ?? '');
  const hasText = (player: Element): boolean =>
    offersTranscript ||
    player.matches('[aria-describedby], [aria-details]') ||
    textOf(player.nextElementSibling).length > 200;
  const hasOwnControls = (): boolean =>
    all('button, [role="button"]').some((button) => /pause|stop|mute|sound/i.test(nameOf(button)));

  for (const player of players.filter((player) => !isSilent(player))) {
    const isMuted = player.muted || player.hasAttribute('muted');
    if (player.autoplay && !isMuted && (player.loop || !(player.duration <= 3))) {
      note(player.controls || hasOwnControls() ? 'autoplay' : 'unstoppable', player, player.localName);
    }
    const hasCaptions = [...player.textTracks].some(({ kind }) => kind === 'captions' || kind === 'subtitles');
    if (hasCaptions || (isMuted && !player.controls)) continue;
    if (player.matches('video')) note(hasText(player) || isMuted ? 'transcript-only' : 'no-captions', player);
    else if ((player.autoplay || (player.controls && isExposed(player))) && !hasText(player))
      note('no-transcript', player);
  }

  // axe-core reports an object with no alternative.
  for (const embed of all(
    'embed:not([title], [aria-label], [aria-labelledby], [role="none"], [role="presentation"], object *)',
  )) {
    if (isExposed(embed)) note('unnamed-embed', embed);
  }
  return found;
}
