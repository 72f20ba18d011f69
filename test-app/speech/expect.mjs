// Assertions on what Orca said. Case does not matter.
const countOf = (speech, phrase) =>
  speech.toLowerCase().split(phrase.toLowerCase()).length - 1;

export function says(speech, ...phrases) {
  for (const phrase of phrases)
    if (!countOf(speech, phrase)) throw new Error(`"${phrase}" was not said.`);
}

export function saysOnce(speech, phrase) {
  const count = countOf(speech, phrase);
  if (count !== 1) throw new Error(`"${phrase}" was said ${count} times.`);
}

export function omits(speech, phrase) {
  if (countOf(speech, phrase)) throw new Error(`"${phrase}" was said.`);
}
