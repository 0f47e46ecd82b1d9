import { FLOWS, MODELS, ROLES, TRIMS, trimsOf } from '../vendor-files.fixture';

/** Each gives its sheets, or its files, by name. `h` writes a header, and `n` a number in the chosen unit. */
export const LAYOUTS = {
  long: ({ h, n, words }) => ({
    Curves: [
      [words.vendor, words.model, words.speed, h('impeller'), 'quantity', h('flow'), 'value'],
      ...TRIMS.flatMap((t) =>
        ROLES.flatMap((role) =>
          FLOWS.map((q, i) => [
            'Acme',
            t.model,
            2900,
            n('impeller', t.mm),
            h(role),
            n('flow', q),
            n(role, t[role][i]),
          ]),
        ),
      ),
    ],
  }),
  'columns, with a row of units and each model written once': ({ n, words, units }) => ({
    Curves: [
      [`${words.vendor}: Acme`],
      [`${words.speed}: 2900 rpm`],
      [],
      [words.model, ...['impeller', 'flow', ...ROLES].map((role) => words[role])],
      ['', ...['impeller', 'flow', ...ROLES].map((role) => units[role])],
      ...TRIMS.flatMap((t, at) =>
        FLOWS.map((q, i) => [
          i || at % 2 ? '' : t.model,
          i ? '' : n('impeller', t.mm),
          n('flow', q),
          ...ROLES.map((role) => n(role, t[role][i])),
        ]),
      ),
    ],
  }),
  'a block for each impeller': (style) => ({
    Curves: [
      [style.words.vendor, 'Acme'],
      ...TRIMS.flatMap((t) => [
        [],
        [style.words.model, t.model],
        [style.words.speed, 2900],
        [style.h('impeller'), style.n('impeller', t.mm)],
        ...columnsOf(t, style),
      ]),
    ],
  }),
  'a sheet for each pump': (style) =>
    Object.fromEntries(
      MODELS.map((model) => [
        model,
        trimsOf(model).flatMap((t) => [
          [`Ø ${style.n('impeller', t.mm)} ${style.units.impeller}`],
          ...columnsOf(t, style),
          [],
        ]),
      ]),
    ),
  'a sheet for each quantity': ({ h, n, words }) =>
    Object.fromEntries(
      ROLES.map((role) => [
        words[role],
        [
          [words.model, h('impeller'), h('flow'), h(role)],
          ...TRIMS.flatMap((t) =>
            FLOWS.map((q, i) => [t.model, n('impeller', t.mm), n('flow', q), n(role, t[role][i])]),
          ),
        ],
      ]),
    ),
  'a block for each quantity, with a column for each impeller': ({ h, n, words, units }) => ({
    Curves: MODELS.flatMap((model) => [
      [`${words.model}: ${model}`],
      ...ROLES.flatMap((role) => [
        [h(role)],
        [h('flow'), ...trimsOf(model).map((t) => `${n('impeller', t.mm)} ${units.impeller}`)],
        ...FLOWS.map((q, i) => [n('flow', q), ...trimsOf(model).map((t) => n(role, t[role][i]))]),
        [],
      ]),
    ]),
  }),
  'a pair of columns for each curve': ({ h, n, units }) => ({
    Curves: [
      TRIMS.flatMap((t) => ROLES.flatMap(() => [`${t.model} Ø${n('impeller', t.mm)} ${units.impeller}`, ''])),
      TRIMS.flatMap(() => ROLES.flatMap((role) => [h('flow'), h(role)])),
      ...FLOWS.map((q, i) =>
        TRIMS.flatMap((t) => ROLES.flatMap((role) => [n('flow', q), n(role, t[role][i])])),
      ),
    ],
  }),
  'a selection table': ({ h, n, words }) => ({
    Curves: [
      [words.model, h('impeller'), h('flow'), ...FLOWS.map((q) => n('flow', q))],
      ...TRIMS.flatMap((t) =>
        ROLES.map((role) => [
          t.model,
          n('impeller', t.mm),
          h(role),
          ...t[role].map((value) => n(role, value)),
        ]),
      ),
    ],
  }),
};

function columnsOf(trim, { h, n }) {
  return [
    ['flow', ...ROLES].map(h),
    ...FLOWS.map((q, i) => [n('flow', q), ...ROLES.map((role) => n(role, trim[role][i]))]),
  ];
}
