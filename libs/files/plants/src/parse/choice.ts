import { squeezed } from '../wording';

const OTHER_WORDS = new Map(
  Object.entries({
    vfd: 'speed',
    vsd: 'speed',
    variablespeed: 'speed',
    carbonsteel: 'steel',
    stainless: 'stainless-steel',
    galvanizedsteel: 'galvanised-steel',
    frp: 'grp',
    submersible: 'submerged',
    metric: 'si',
  }),
);

/** The choice that a word stands for, in any letter case and spacing; or else the word. */
export function choiceOf<Choice>(word: string, choices: readonly Choice[] = []): Choice | string {
  const plain = squeezed(word);
  const found = choices.find((choice) => squeezed(String(choice)) === plain);
  return found ?? choices.find((choice) => choice === OTHER_WORDS.get(plain)) ?? word;
}
