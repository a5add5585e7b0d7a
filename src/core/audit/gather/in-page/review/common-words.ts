/** Counts, for each language that it knows, how many of that language's commonest words occur among `words`. */
export type CountWords = ((words: string[]) => Map<string, number>) & { knows(language: string): boolean };

export function createWordCounter(): CountWords {
  // A word that several languages use must be listed under each, or it would count against the others.
  const COMMON: Record<string, string> = {
    en: 'the and of to a in is that it for you with on as are was this be at by not or from have an they which will can your we if has but their there when what were been would these i he she his her my our do no so me all also',
    de: 'der die das und ist nicht ein eine einen einem einer zu den dem des mit von für auf sich auch werden wird sind oder wenn ich sie wir es im in an bei aus nach wie dass kann nur über was so war hat also will um am du er diese dieser',
    fr: 'le la les de des du un une et est en que qui dans pour pas sur au aux avec ce cette ces il elle nous vous je ne se sont par plus ou mais à a on son sa ses être été très votre suis y si me ont tout ma mon l d qu',
    es: 'el la los las de del un una y es en que por para con no se su sus al lo como más pero este esta está son hay muy también cuando sin sobre a o me mi yo tu le ha si ser qué todo',
    it: 'il lo la le gli i di del della dei delle un una e è che per con non si sono in a da al alla nel nella come più ma anche questo questa ha se o su mi ho essere dal',
    pt: 'o a os as de do da dos das um uma e é que em no na nos nas para com não se por mais como mas ao seu sua são está foi você também ou eu muito pelo pela este esta ser me',
    nl: 'de het een en van is dat die in op te voor met niet zijn aan er ook als bij maar om dan naar wordt worden deze dit ik je we wij u kan uit heeft was of over hij ze',
    sv: 'och att det som en ett är på för med av den till inte har de om jag vi du kan från men så eller när också i var ska detta sig',
    da: 'og at det som en et er på for med af den til ikke har de om jeg vi du kan fra men så eller når også i var skal dette sig der av å seg',
    pl: 'i w z na się nie do to że jest o jak ale po co tak za od przez dla są czy lub oraz być może tylko jego tym a które który',
    tr: 've bir bu için ile da de olarak çok daha en gibi olan ama değil var ne her veya ise kadar sonra göre ya o ben',
    id: 'yang dan di ini itu dengan untuk dari tidak dalam akan pada adalah ke juga atau anda kami bisa dapat oleh sebagai saya ada',
    fi: 'ja on ei että se hän oli ovat mutta kun tai jos niin myös kuin tämä joka voi ole sen minä me sinä kanssa',
    cy: 'y yr a ac yn i o ar mae am ei eich bod wedi gan hwn hon ond neu gyda chi ni yw sydd ydych os at',
    la: 'lorem ipsum dolor sit amet consectetur adipiscing elit sed do ut et in non est ad ex qui a id eu at enim nulla vel cum quis nec ac',
  };
  const languagesOf = new Map<string, string[]>();
  for (const [language, words] of Object.entries(COMMON)) {
    for (const word of words.split(' ')) languagesOf.set(word, [...(languagesOf.get(word) ?? []), language]);
  }
  const count = (words: string[]): Map<string, number> => {
    const counts = new Map<string, number>();
    for (const word of new Set(words)) {
      // A letter alone is as often an option or a variable.
      for (const language of languagesOf.get(word) ?? [])
        counts.set(language, (counts.get(language) ?? 0) + (word.length > 1 ? 1 : 0.4));
    }
    return counts;
  };
  return Object.assign(count, { knows: (language: string) => Object.hasOwn(COMMON, language) });
}
