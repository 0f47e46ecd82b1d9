/** What may become of a row of a batch's file, in the order in which it is told. */
export const ROW_OUTCOMES = [
  { outcome: 'accepted', label: 'Accepted', meaning: 'Good, and taken into the batch' },
  { outcome: 'wrong', label: 'Wrong', meaning: 'With an error of their own' },
  {
    outcome: 'heldBack',
    label: 'Held back',
    meaning: 'Not run because of an error elsewhere in their plant',
  },
  { outcome: 'skipped', label: 'Skipped', meaning: 'Totals, remarks and headings' },
] as const;
