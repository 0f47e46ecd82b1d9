export * from './figures/figure';
export * from './figures/offer-figures';
export * from './figures/service-figures';
export * from './figures/wording';
